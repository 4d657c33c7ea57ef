"""Courses refer to problems by their seeds. If a pin fails, undo the change; never the pin."""

from hashlib import sha256

from nptests import Blocks, Summaries, practice


def columns(problem):
    data = problem.data
    names = data.names if isinstance(data, Blocks) else data
    return ([(name, data[name].tolist()) for name in names],)


def columns_or_summaries(problem):
    data = problem.data
    if isinstance(data, Summaries):
        return ([data.names, *(column.tolist() for column in (data.means, data.sds, data.sizes))],)
    return columns(problem)


def columns_and_options(problem):
    options = [getattr(problem.solution, name, None) for name in ("m", "lam")]
    return *columns(problem), problem.solution.title, options


def fingerprint(topic, givens=columns):
    """Of the choices, and the tuple `givens(problem)`, of seeds 0 to 9 at every level."""
    digest = sha256()
    for level in practice.LEVELS:
        for seed in range(10):
            problem = practice.problem(topic, seed=seed, level=level)
            choices = [question.answer for question in problem.questions if question.options]
            digest.update(ascii((*givens(problem), choices)).encode())
    return digest.hexdigest()[:12]
