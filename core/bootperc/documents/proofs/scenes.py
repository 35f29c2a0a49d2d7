"""Scenes of any moment, and names for what is in them."""

from collections.abc import Sequence
from dataclasses import replace

from bootperc.configuration import Configuration
from bootperc.engine.board import Board
from bootperc.engine.guided_path import path_board
from bootperc.frame import Frame
from bootperc.geometry import Rectangle
from bootperc.merging import Meld, Merging, forest_of
from bootperc.pages.marks import Mark
from bootperc.pages.page import Panel
from bootperc.pages.palette import DARK
from bootperc.pages.scene import Scene
from bootperc.pages.wording import merging_name
from bootperc.permutation import Permutation
from bootperc.run import Run

_ON_REQUEST = frozenset({Mark.WITNESS, Mark.SPINE, Mark.COMPONENT, Mark.LAST_MERGE, Mark.MUTABLE})


class MergeScenes:
    """The scenes of one merging."""

    def __init__(self, merging: Merging) -> None:
        self.merging, self._seeds = merging, Board(merging.permutation.values)
        _ = self.end().focus  # works out now what each later scene needs
        _ = merging.meld_at(1).lineage, merging.permutation.component_ends

    def after(self, merges: int, *, since: int | None = None) -> Scene:
        """The cells that came after `since` merges are marked as new; by default none is."""
        now = self._configuration(merges)
        before = now if since is None else self._configuration(max(since, 0))
        return _plain(Frame(merges, None, now, before, self.merging, merges, None))

    def merge(self, number: int) -> Scene:
        return showing(self.after(number, since=number - 1), Mark.LAST_MERGE)

    def end(self) -> Scene:
        return self.after(self.merging.total)

    def _configuration(self, merges: int) -> Configuration:
        cells = self.merging.mutations(merges)
        return Configuration(path_board(forest_of(self.merging), self._seeds, cells))


def start_of(permutation: Permutation) -> Scene:
    return _plain(Run(permutation).frame())


def end_of(permutation: Permutation) -> Scene:
    return MergeScenes(Merging(permutation)).end()


def at_step(run: Run, step: int) -> Scene:
    twin = run.copy()
    twin.seek(step)
    return before_tiles(_plain(twin.frame()))


def before_tiles(scene: Scene) -> Scene:
    """With its mutable cells, and all its 1s alike, for a reader who has not met merges yet."""
    return showing(replace(scene, frame=replace(scene.frame, merges=0)), Mark.MUTABLE)


def showing(scene: Scene, *marks: Mark) -> Scene:
    return replace(scene, hidden=scene.hidden - set(marks))


def _plain(frame: Frame) -> Scene:
    return Scene(frame, DARK, hidden=_ON_REQUEST)


def matrix(scene: Scene, *, bracketed: bool = False) -> Panel:
    """Under the name of its permutation."""
    return Panel(name(scene.frame.permutation), scene, bracketed=bracketed)


def tree(title: str, scene: Scene) -> Panel:
    return Panel(title, scene, is_tree=True, bracketed=True)


def own_tree(scene: Scene) -> Panel:
    """Under the name of its merging."""
    return tree(merging_name(scene.frame.merging), scene)


def lit(scene: Scene, *rectangles: Rectangle) -> Scene:
    return replace(scene, lit=rectangles)


def square(permutation: Permutation, start: int, stop: int) -> Rectangle:
    """The cells of the entries after position `start` up to `stop`, if they are components."""
    return Rectangle(permutation.n + 1 - stop, start + 1, permutation.n - start, stop)


def name(permutation: Permutation, beside: int = 0) -> str:
    """Spaced like a permutation of size `beside`, next to which 12 would read as twelve."""
    return entries(permutation.values, max(permutation.n, beside))


def entries(values: Sequence[int], n: int) -> str:
    """Some entries of a permutation of n, or the first few if they are many."""
    if n < 10:
        return "".join(map(str, values))
    text = " ".join(map(str, values[:12]))
    return text if len(text) <= 21 else f"{text[:18].rpartition(' ')[0]} …"


def joining(meld: Meld) -> str:
    """As in "1 and [3 2]"."""
    return " and ".join(map(meld_name, meld.children))


def meld_name(meld: Meld) -> str:
    """Its bracketing, or its ends if that would be long."""
    if meld.size <= 9 and len(text := str(meld)) <= 21:
        return text
    opening, closing = "()" if meld.rising else "[]"
    pi = meld.merging.permutation
    return f"{opening}{pi(meld.first)} … {pi(meld.last)}{closing}"


def shape(size: int) -> str:
    return f"{size:,}×{size:,}"


def bracket(meld: Meld) -> str:
    return "round" if meld.rising else "square"


def span(noun: str, first: int, last: int) -> str:
    """As in "row 3" and "rows 2–4"."""
    return f"{noun} {first:,}" if first == last else f"{noun}s {first:,}–{last:,}"
