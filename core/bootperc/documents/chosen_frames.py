"""The steps of a run that a figure or a trace can show, and the choice among them."""

import re
from collections.abc import Iterable, Iterator, Sequence
from typing import SupportsIndex, TypeAlias

from bootperc import limits
from bootperc.choices import Order, StepKind
from bootperc.documents.document import spaced
from bootperc.errors import BootpercError, LimitError, StepError, excerpt, whole
from bootperc.frame import Frame
from bootperc.limits import Progress, portion
from bootperc.run import Run, log_of, restarted, whole_length

Frames: TypeAlias = str | SupportsIndex | Iterable[SupportsIndex] | None
_ITEM = re.compile(r"(-?\d{1,18})(?:\.\.(-?\d{1,18}))?|(\d{1,3}(?:\.\d{1,9})?)%", re.ASCII)
_SHORTEST_STEP = 2_000
"""A step costs as much as it would at this n, however small n is."""


class ChosenFrames:
    """A run's recorded steps or, given a kind of step or a run with none, all steps to the end.

    Steps are taken only as far as the frames that are asked for.
    """

    def __init__(self, run: Run, kind: StepKind | None, frames: Frames) -> None:
        self.run = run = run.copy()
        self.kind = kind or (None if run.recorded else StepKind.MERGE)
        if kind:  # other steps, but the same tree
            run.seek(max((fork.position for fork in log_of(run).forks), default=run.position))
            self.run = run = restarted(run)
        self.permutation, self.merging = run.permutation, run.merging
        self.last = whole_length(run, self.kind) if self.kind else run.recorded
        self._parts, self.is_default = self._read(frames), frames is None
        self.count = sum(map(len, self._parts))
        if not self.count:
            raise BootpercError("Choose at least one frame.")

    def spaced(self, most: int) -> list[int]:
        """The chosen step numbers; if there are more than `most`, that many, evenly spaced."""
        numbers = []
        for at in spaced(self.count, most):
            for part in self._parts:
                if at < len(part):
                    numbers.append(part[at])
                    break
                at -= len(part)
        return numbers

    def check_walk(self, numbers: Sequence[int]) -> None:
        """Refuse to go far by steps that have no closed form."""
        is_random = self.kind is StepKind.MUTATION and self.run.order is Order.RANDOM
        most = limits.FIGURE_WALK // max(self.permutation.n, _SHORTEST_STEP)
        if is_random and max(numbers) > most:
            raise LimitError(
                f"Random mutations are taken one by one, so at this n a figure goes up to step "
                f"{most:,}, not {max(numbers):,}. Choose earlier frames, or another kind of step."
            )

    def frames(self, numbers: Sequence[int], progress: Progress) -> Iterator[Frame]:
        """Each of these frames once, in the run's order."""
        run, targets = self.run.copy(), sorted(set(numbers))
        for done, target in enumerate(targets):
            self._go(run, target, portion(progress, done / len(targets), (done + 1) / len(targets)))
            yield run.frame()

    def run_at(self, number: int, progress: Progress) -> Run:
        self._go(run := self.run.copy(), number, progress)
        return run

    def _go(self, run: Run, target: int, progress: Progress) -> None:
        start = run.position
        progress(0)
        while run.position != target:
            if self.kind:
                run.advance(self.kind, target - run.position, seconds=0.05)
            else:
                run.seek(target, seconds=0.05)
            progress(0.9 * (run.position - start) / (target - start))

    def _read(self, frames: Frames) -> list[range]:
        if frames is None or (isinstance(frames, str) and frames.strip() == "all"):
            return [range(self.last + 1)]
        if isinstance(frames, str):
            items = re.split(r"[\s,]+", frames.replace("−", "-").strip(", "))
            return [self._item(item) for item in items if item]
        if isinstance(frames, range) and frames and min(frames[0], frames[-1]) >= 0:
            self._number(max(frames[0], frames[-1]))
            return [frames]
        listed = frames if isinstance(frames, Iterable) else [frames]
        numbers = (self._number(whole(each, "A frame", StepError)) for each in listed)
        return [range(number, number + 1) for number in numbers]

    def _item(self, text: str) -> range:
        found = _ITEM.fullmatch(text)
        if not found or float(found[3] or 0) > 100:
            raise BootpercError(
                f"'{excerpt(text)}' is no frame. Give step numbers, as in 0,2,-1 or 3..6, "
                "or a share of the run, as in 50%."
            )
        if found[3]:
            first = last = round(self.last * float(found[3]) / 100)
        else:
            first, last = self._number(int(found[1])), self._number(int(found[2] or found[1]))
        direction = 1 if first <= last else -1
        return range(first, last + direction, direction)

    def _number(self, number: int) -> int:
        if not -self.last - 1 <= number <= self.last:
            steps = f"frames 0 to {self.last:,}" if self.last else "only frame 0"
            raise StepError(f"There is no frame {number:,}; this run has {steps}.")
        return number % (self.last + 1)
