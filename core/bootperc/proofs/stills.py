"""Scenes of any moment, and names for what is in them."""

from collections.abc import Sequence
from dataclasses import replace

from bootperc.configuration import Configuration
from bootperc.engine.board import Board
from bootperc.engine.guided_path import path_board
from bootperc.figures import wording
from bootperc.figures.colours import DARK
from bootperc.figures.scene import Scene
from bootperc.frame import Frame
from bootperc.geometry import Rectangle
from bootperc.merging import Meld, Merging, forest_of
from bootperc.permutation import Permutation
from bootperc.run import Run


class Stills:
    """The scenes of one merging."""

    def __init__(self, merging: Merging) -> None:
        self.merging, self._seeds = merging, Board(merging.permutation.values)
        _ = self.end().marked  # works out now what each later scene needs
        _ = merging.meld_at(1).lineage, merging.permutation.component_ends

    def after(self, merges: int, *, since: int | None = None) -> Scene:
        """The cells that came after `since` merges are marked as new; by default none is."""
        now = self._configuration(merges)
        before = now if since is None else self._configuration(max(since, 0))
        return Scene(Frame(merges, None, now, before, self.merging, merges, None), DARK)

    def merge(self, number: int) -> Scene:
        return self.after(number, since=number - 1)

    def end(self) -> Scene:
        return self.after(self.merging.total)

    def _configuration(self, merges: int) -> Configuration:
        cells = self.merging.mutations(merges)
        return Configuration(path_board(forest_of(self.merging), self._seeds, cells))


def start_of(permutation: Permutation) -> Scene:
    return Scene(Run(permutation).frame(), DARK)


def end_of(permutation: Permutation) -> Scene:
    return Stills(Merging(permutation)).end()


def at_step(run: Run, step: int) -> Scene:
    twin = run.copy()
    twin.seek(step)
    return Scene(twin.frame(), DARK)


def lit(scene: Scene, *rectangles: Rectangle) -> Scene:
    return replace(scene, lit=rectangles)


def square(permutation: Permutation, start: int, stop: int) -> Rectangle:
    """The cells of the entries after position `start` up to `stop`, if they are components."""
    return Rectangle(permutation.n + 1 - stop, start + 1, permutation.n - start, stop)


def name(permutation: Permutation) -> str:
    return entries(permutation.values, permutation.n)


def entries(values: Sequence[int], n: int) -> str:
    """Some entries of a permutation of n, with the middle left out if they are many."""
    if n < 10:
        return "".join(map(str, values))
    if len(values) <= 12 and len(text := " ".join(map(str, values))) <= 28:
        return text
    return f"{values[0]} {values[1]} … {values[-1]}"


def joining(meld: Meld) -> str:
    """As in "1 and [3 2]"."""
    return " and ".join(map(wording.short_meld, meld.children))


def bracket(meld: Meld) -> str:
    return "round" if meld.rising else "square"


def span(noun: str, first: int, last: int) -> str:
    """As in "row 3" and "rows 2–4"."""
    return f"{noun} {first:,}" if first == last else f"{noun}s {first:,}–{last:,}"
