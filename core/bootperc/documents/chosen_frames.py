"""Reads which frames of a run a user wants, and produces those frames.

Frame k is the state of the run after k steps, so frame 0 is the start.
"""

import re
from collections.abc import Iterable, Iterator, Sequence
from typing import SupportsIndex, TypeAlias

from bootperc import limits
from bootperc.choices import Order, StepKind
from bootperc.errors import BootpercError, LimitError, StepError, checked_integer, excerpt
from bootperc.frame import Frame
from bootperc.limits import Progress, portion
from bootperc.run import Run, log_of, restarted, total_steps
from bootperc.support.spacing import evenly_spaced

Frames: TypeAlias = str | SupportsIndex | Iterable[SupportsIndex] | None
"""A choice of frames: one number, several, a text such as "0,2..4,50%,-1", or None for all."""

# One item of such a text: a number (-1), a range (2..4) or a percentage (12.5%).
_ITEM = re.compile(
    r"(?P<first>-?\d{1,18})(?:\.\.(?P<last>-?\d{1,18}))?|(?P<percent>\d{1,3}(?:\.\d{1,9})?)%",
    re.ASCII,
)
_LEAST_COST_OF_A_STEP = 2_000
"""Each step counts as n towards `limits.FIGURE_WALK`, or as this much if n is smaller."""
_SECONDS_PER_REPORT = 0.05
_STEPPING_SHARE = 0.9
"""The part of a frame's progress that goes to reaching it. The rest is left for drawing it."""


class ChosenFrames:
    """Some frames of a run. Steps are taken only when a frame is asked for, and only that far.

    The frames are chosen among the run's recorded steps. If a `kind` of step is given, they are
    chosen among the steps of that kind from the start to the end. A run with no recorded steps is
    taken to the end by merges.
    """

    run: Run
    """A copy of the run, so that the caller can go on using theirs."""
    kind: StepKind | None
    """The kind of step to take, or None if the recorded steps are replayed."""
    last: int
    """The number of the last frame that there is, whether or not it is chosen."""
    count: int
    """How many frames are chosen. One that is chosen twice counts twice."""
    is_default: bool
    """Whether all frames are chosen only because no choice was made."""

    def __init__(self, run: Run, kind: StepKind | None, frames: Frames) -> None:
        if kind:
            self.run = _restarted_with_same_merges(run)
            self.kind = kind
        else:
            self.run = run.copy()
            self.kind = None if run.recorded else StepKind.MERGE
        self.permutation = self.run.permutation
        self.merging = self.run.merging
        self.last = total_steps(self.run, self.kind) if self.kind else self.run.recorded

        # A run can have a trillion frames, so the choice is kept as ranges.
        self._ranges = self._read_choice(frames)
        self.is_default = frames is None
        self.count = sum(map(len, self._ranges))
        if not self.count:
            raise BootpercError("Choose at least one frame.")

    def numbers(self, most: int) -> list[int]:
        """Return the chosen frame numbers. If there are more than `most`, pick that many evenly."""
        return [self._number_at(index) for index in evenly_spaced(self.count, most)]

    def check_reachable(self, numbers: Sequence[int]) -> None:
        """Refuse frames that take too long to reach. `frames` and `run_at` do not check this.

        The limit applies only to new mutations in random order, which must be taken one by one.
        """
        is_random = self.kind is StepKind.MUTATION and self.run.order is Order.RANDOM
        most = limits.FIGURE_WALK // max(self.permutation.n, _LEAST_COST_OF_A_STEP)
        if is_random and max(numbers) > most:
            raise LimitError(
                f"Random mutations are taken one by one, so at this n a figure goes up to step "
                f"{most:,}, not {max(numbers):,}. Choose earlier frames, or another kind of step."
            )

    def frames(self, numbers: Sequence[int], progress: Progress) -> Iterator[Frame]:
        """Yield the frames with these numbers, each once, in the order of the run."""
        run = self.run.copy()
        targets = sorted(set(numbers))
        for done, target in enumerate(targets):
            frame_progress = portion(progress, done / len(targets), (done + 1) / len(targets))
            self._move(run, target, frame_progress)
            yield run.frame()

    def run_at(self, number: int, progress: Progress) -> Run:
        """Return a copy of the run that stands at a frame."""
        run = self.run.copy()
        self._move(run, number, progress)
        return run

    def _number_at(self, index: int) -> int:
        for numbers in self._ranges:
            if index < len(numbers):
                return numbers[index]
            index -= len(numbers)
        raise IndexError(index)

    def _move(self, run: Run, target: int, progress: Progress) -> None:
        start = run.position
        progress(0)
        while run.position != target:
            if self.kind:
                run.advance(self.kind, target - run.position, seconds=_SECONDS_PER_REPORT)
            else:
                run.seek(target, seconds=_SECONDS_PER_REPORT)
            progress(_STEPPING_SHARE * (run.position - start) / (target - start))

    def _read_choice(self, frames: Frames) -> list[range]:
        if frames is None:
            return [range(self.last + 1)]
        if isinstance(frames, str):
            return self._read_text(frames)
        if isinstance(frames, range) and frames and min(frames[0], frames[-1]) >= 0:
            # Such a range may be huge, so it is kept as it is.
            self._check_exists(max(frames[0], frames[-1]))
            return [frames]

        ranges = []
        for item in frames if isinstance(frames, Iterable) else [frames]:
            number = self._from_start(checked_integer(item, "A frame", StepError))
            ranges.append(range(number, number + 1))
        return ranges

    def _read_text(self, text: str) -> list[range]:
        if text.strip() == "all":
            return [range(self.last + 1)]
        items = re.split(r"[\s,]+", text.replace("−", "-"))
        return [self._read_item(item) for item in items if item]

    def _read_item(self, item: str) -> range:
        match = _ITEM.fullmatch(item)
        if not match or float(match["percent"] or 0) > 100:
            raise BootpercError(
                f"'{excerpt(item)}' is no frame. Give step numbers, as in 0,2,-1 or 3..6, "
                "or a share of the run, as in 50%."
            )
        if match["percent"]:
            first = last = round(self.last * float(match["percent"]) / 100)
        else:
            first = self._from_start(int(match["first"]))
            last = self._from_start(int(match["last"] or match["first"]))
        direction = 1 if first <= last else -1
        return range(first, last + direction, direction)

    def _from_start(self, number: int) -> int:
        """Return a frame's number from the start. A negative one counts back from the end."""
        self._check_exists(number)
        return number % (self.last + 1)

    def _check_exists(self, number: int) -> None:
        if not -(self.last + 1) <= number <= self.last:
            known = f"frames 0 to {self.last:,}" if self.last else "only frame 0"
            raise StepError(f"There is no frame {number:,}; this run has {known}.")


def _restarted_with_same_merges(run: Run) -> Run:
    """Return a run with no steps that will follow the same tree, even if it was chosen by hand."""
    run = run.copy()
    # `restarted` keeps only the merges that were chosen up to the run's position.
    last_choice = max(
        (choice.position for choice in log_of(run).chosen_merges), default=run.position
    )
    run.seek(last_choice)
    return restarted(run)
