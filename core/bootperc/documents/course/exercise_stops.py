"""The stop of the tour that ends a part with its exercises. Each has two slides."""

from functools import partial

from bootperc.documents.course.interludes import interlude
from bootperc.documents.course.parts import Part
from bootperc.documents.exercises.exercise import Exercise
from bootperc.documents.exercises.sheets import one_of_each_kind
from bootperc.documents.proofs.argument import Argument, Slide, preparation, step
from bootperc.documents.proofs.paper_result import Result

STEPS_PER_EXERCISE = 2
"""The question, and then its answer."""


def exercises_of(part: Part) -> Result:
    """Return the stop with a part's exercises."""
    build = partial(_argument, part)
    stop = interlude(f"Practice on {part.label}", "Exercises", "Try these.", lambda: build(0))
    return stop._replace(build_for_seed=build)


def numbered_exercises(part: Part, seed: int = 0) -> list[tuple[str, Exercise]]:
    """Return a part's exercises, each with a number such as "2.1"."""
    drawn = one_of_each_kind(part.number, seed)
    return [(f"{part.number}.{index}", each.exercise) for index, each in enumerate(drawn, start=1)]


def _argument(part: Part, seed: int) -> Argument:
    steps = []
    for number, exercise in numbered_exercises(part, seed):
        steps.append(step(partial(_question, number, exercise)))
        steps.append(step(partial(_answer, number, exercise)))
    return Argument(preparation(*steps))


def _question(number: str, exercise: Exercise) -> Slide:
    return Slide(
        reason=f"{exercise.details}\n*Hint.* {exercise.hint}".strip(),
        panels=(exercise.picture,) if exercise.picture else (),
        headline=f"Exercise {number}. {exercise.question}",
        member=exercise.permutation,
    )


def _answer(number: str, exercise: Exercise) -> Slide:
    return _question(number, exercise)._replace(
        reason=f"*Answer.* {exercise.working}",
        panels=(exercise.solved_picture,) if exercise.solved_picture else (),
        member=exercise.permutation or exercise.found,
    )
