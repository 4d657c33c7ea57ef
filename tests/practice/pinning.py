from hashlib import sha256

from nptests import practice


def fingerprint(topic, givens):
    """Of the choices, and the tuple `givens(problem)`, of seeds 0 to 9 at every level."""
    digest = sha256()
    for level in practice.LEVELS:
        for seed in range(10):
            problem = practice.problem(topic, seed=seed, level=level)
            choices = [question.answer for question in problem.questions if question.options]
            digest.update(ascii((*givens(problem), choices)).encode())
    return digest.hexdigest()[:12]
