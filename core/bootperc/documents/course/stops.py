"""Puts the results and the interludes in the order of the tour."""

from bootperc.documents.course.exercise_stops import exercises_of
from bootperc.documents.course.interludes import (
    CONCLUSION,
    PUZZLE,
    REFERENCES,
    opening_of,
    summary_of,
)
from bootperc.documents.course.parts import PARTS, Part
from bootperc.documents.proofs.argument import Argument
from bootperc.documents.proofs.index import find
from bootperc.documents.proofs.paper_result import Result
from bootperc.merging import Merging
from bootperc.permutation import Permutation

STOPS_OF_PART = {
    part: (opening_of(part), *part.results, summary_of(part), exercises_of(part)) for part in PARTS
}
"""Each part's own stops. The first is its opening."""
STOPS = (
    PUZZLE,
    *(stop for stops in STOPS_OF_PART.values() for stop in stops),
    CONCLUSION,
    REFERENCES,
)


def stops_of_lecture(part: Part | None) -> tuple[Result, ...]:
    """Return the stops of one part as a lecture that stands alone, or with None, of them all."""
    if part is None:
        return STOPS
    before = (PUZZLE,) if part is PARTS[0] else ()
    after = (CONCLUSION,) if part is PARTS[-1] else ()
    return (*before, *STOPS_OF_PART[part], *after, REFERENCES)


def part_of(stop: Result) -> Part | None:
    """Return the part that a stop belongs to. The first stop and the last two have none."""
    return next((part for part, stops in STOPS_OF_PART.items() if stop in stops), None)


def is_top_level(stop: Result) -> bool:
    """Return whether a stop begins a main division of the course, as the opening of a part does."""
    part = part_of(stop)
    return part is None or stop is STOPS_OF_PART[part][0]


def stop_labelled(label: str) -> Result:
    """Return the stop with a label that the settings have kept, or else the first stop."""
    for stop in STOPS:
        if stop.label == label:
            return stop
    # An earlier release may have kept another list of numbers, whose first still finds the result.
    first_number = label.partition(",")[0].strip()
    matches = find(first_number) if first_number else []
    return matches[0] if matches else STOPS[0]


def argument_in_course(stop: Result, subject: Permutation | Merging) -> Argument:
    """Return a stop's argument as the course gives it, with its question before its statement."""
    return stop.argument(subject).opening_with(stop.question)
