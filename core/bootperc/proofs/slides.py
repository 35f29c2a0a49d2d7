"""What an argument is made of."""

from __future__ import annotations

from bisect import bisect_right
from collections.abc import Callable
from itertools import accumulate
from typing import NamedTuple

from bootperc.figures.columns import Columns
from bootperc.figures.scene import Scene
from bootperc.geometry import Cell
from bootperc.permutation import Permutation


class Panel(NamedTuple):
    """A scene under a title, as its grid or its tree."""

    title: str
    scene: Scene
    is_tree: bool = False
    bracketed: bool = True
    """Whether the bracketing stands under the title."""
    verdict: str = ""
    """A last line. It opens with ✓ or ✗."""


class Slide(NamedTuple):
    """One step: a sentence, and from the top a formula, then a table and panels side by side."""

    sentence: str
    panels: tuple[Panel, ...] = ()
    formula: Columns | None = None
    table: Columns | None = None
    member: Permutation | None = None
    """A permutation that the step counts, which the reader can take away."""
    another: Callable[[int], Slide] | None = None
    """The same step with the member that a seed draws."""
    at: Callable[[Cell], Slide] | None = None
    """The same step with the first panel's cursor on another cell."""


class Part(NamedTuple):
    """Like steps, each made from its number within the part when it is asked for."""

    steps: int
    make: Callable[[int], Slide]


def single(make: Callable[[], Slide], *, when: bool = True) -> Part:
    return Part(int(when), lambda _: make())


class Argument:
    """A row of slides. Making one changes nothing, so any thread may ask for any."""

    def __init__(self, *parts: Part) -> None:
        self._parts = [part for part in parts if part.steps > 0]
        *self.starts, self.length = accumulate((part.steps for part in self._parts), initial=0)

    def slide(self, number: int) -> Slide:
        at = bisect_right(self.starts, number) - 1
        return self._parts[at].make(number - self.starts[at])
