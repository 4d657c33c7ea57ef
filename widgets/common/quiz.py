"""Questions asked one at a time, marked, and remembered. Every way of answering builds on this."""

from collections.abc import Iterator, Sequence
from itertools import takewhile

from nptests.display import Heading, Html, Note, Part, Text, listed, say
from nptests.practice.answer_tables import Slot
from nptests.practice.attempt import Attempt, Work
from nptests.practice.exercise_kinds import folded
from nptests.practice.progress import Event

from .answer_fields import fields, running_sums
from .form import HTML, FormPanel, button, part

INVITATION = "To answer here, run the cells down to this one."


class Quiz(FormPanel):
    """A subclass defines `begin`, calls it, and then calls `arrange` with its `form`."""

    attempt: Attempt
    statement: Sequence[Part] = ()  # what all the questions are about

    def begin(self) -> None:
        """Make the `attempt`."""
        raise NotImplementedError

    def forget(self) -> None:
        self.attempt.progress.add(Event(self.attempt.item, "reset"))
        self.begin()
        self.turn_page()

    def act(self, action: str, typed: list[str]) -> None:
        attempt, place = self.attempt, self.attempt.place
        attempt.type(typed)
        work = attempt.work
        is_marked = bool(work and work.typed == work.checked)
        if action == "enter" and work:
            is_done = work.is_revealed or (
                is_marked and work.feedback is not None and work.feedback.correct
            )
            action = "next" if is_done else "check"
        if action == "type" or (action == "check" and is_marked):
            return
        if action == "next" and len(attempt.works) == 1:
            self.form.send({"leave": True})
            return
        attempt.do(action)
        if attempt.place != place:
            self.turn_page()
        elif action == "check":
            self.update()
            self.form.send({"mend": True})

    def update(self) -> None:
        work, self.problem = self.attempt.work, self.attempt.progress.note
        if work is None:
            self.write(lambda: f"<div>{self.ending()}</div>")
            return
        feedback = "" if work.feedback is None else work.feedback.to_html(HTML)
        parts = {"feedback": feedback, "help": HTML.render(_help(work)), **running_sums(work)}
        self.write(
            lambda: f"{self._statement()}<div>{self._asking(work)}</div>", work.marks(), **parts
        )

    def _statement(self) -> str:
        parts = [*self.statement, *self._so_far()]
        return f"<div>{HTML.render(parts)}</div>" if parts else ""

    def _so_far(self) -> Iterator[Part]:
        """The numbers settled so far, which the later questions need."""
        for work in self.attempt.works[: self.attempt.place]:
            question = work.exercise.question
            if work.is_settled and not question.options:
                yield say("**Your** #1: #2", work.exercise.called, question.answer_text())

    def _asking(self, work: Work) -> str:
        exercise, works, place = work.exercise, self.attempt.works, self.attempt.place
        steps = exercise.problem.questions if exercise.problem else ()
        unsettled = {x.exercise.question.key for x in works if not x.is_settled}
        earlier = takewhile(lambda step: step.key != exercise.question.key, steps)
        known = {step.key: step.answer for step in earlier if step.key not in unsettled}
        has_data = exercise.table and any(
            isinstance(entry, Slot) and entry.beside for entry in exercise.table.rows[0]
        )
        opening = [Heading(f"Question {place + 1} of {len(works)}", 2)] * (len(works) > 1)
        shown = () if has_data else exercise.shown
        buttons = [button(label, label.lower()) for label in ("Check", "Hint", "Solution")]
        buttons += [button("Back", "back")] * (place > 0)
        buttons += [button("Next", "next")] * (len(works) > 1)
        printed = exercise.printed and folded(
            "Table of critical values", HTML.part(exercise.printed)
        )
        return "".join(
            [
                HTML.render([*opening, exercise.question.prompt_text, *shown]),
                fields(work, known, self.form.model_id),
                f"<div>{''.join(buttons)}</div>",
                part("feedback", spoken=True),
                part("help", spoken=True),
                printed or "",
            ]
        )

    def ending(self) -> str:
        """What went wrong, once the last question has been passed."""
        works = self.attempt.works
        tried = [work for work in works if work.tries or work.is_revealed]
        faults = [work for work in tried if not work.is_right_at_once]
        left = [str(i) for i, work in enumerate(works, 1) if not work.is_settled]
        title = f"Still open: question {listed(left)}" if left else "Finished"
        lines = [say("#1 #2", work.exercise.question.prompt_text, _fault(work)) for work in faults]
        if not left and not faults:
            lines = [say("Every answer was right at the first try.")]
        return HTML.render([Heading(title, 2), *map(Note, lines)]) + self.next_steps(bool(faults))

    def next_steps(self, has_faults: bool) -> str:
        advice = "Press Reset to try those steps again, or read on." if has_faults else "Read on."
        return HTML.part(advice) + button("Back", "back", first=True)

    def static_html(self) -> str:
        """It shows no progress, so that a saved lesson is the same for everyone."""
        top = Html().render([Heading(self.title), Note(INVITATION), *self.statement])
        return top + "".join(work.exercise.folded_html() for work in self.attempt.works)


def _help(work: Work) -> Iterator[Part]:
    question = work.exercise.question
    yield from question.hint_notes(work.hints)
    if work.is_revealed:
        yield say("**Answer:** #1", question.answer_text())
        yield from work.exercise.solution


def _fault(work: Work) -> Text:
    if slips := dict.fromkeys(each.slips[0] for each in work.tries if each.slips):
        return say("**Your slip:** #1.", "; ".join(slips).rstrip("."))
    if work.tries and work.tries[0].verdict == "follows":
        return say("**Your method was right,** but an earlier answer was not.")
    return say("**You needed the solution.**" if work.is_revealed else "**Not right at first.**")
