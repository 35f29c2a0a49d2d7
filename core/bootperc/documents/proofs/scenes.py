"""The scenes that the proofs show: a permutation at some moment of its percolation.

A `Scene` says what is to be drawn, and is immutable. Some functions here make one, and the others
return a copy of one with something marked. `panels.py` then gives the scene a title.
"""

from collections.abc import Mapping
from dataclasses import replace

from bootperc.configuration import Configuration
from bootperc.engine.board import Board
from bootperc.engine.guided_path import path_board
from bootperc.frame import Frame
from bootperc.geometry import Cell, Rectangle
from bootperc.merging import Meld, Merging, forest_of
from bootperc.pages.annotations import Brace, CellLabel
from bootperc.pages.marks import Mark
from bootperc.pages.palette import DARK
from bootperc.pages.scene import Scene, View
from bootperc.permutation import Permutation
from bootperc.run import Run

_OPTIONAL_MARKS = frozenset(
    {Mark.WITNESS, Mark.SPINE, Mark.COMPONENT, Mark.LAST_MERGE, Mark.MUTABLE}
)
"""The reader may not have met these yet, so each is hidden until a step asks for it."""


class MergeScenes:
    """Makes the scene after any number of merges of one merging, without replaying them."""

    def __init__(self, merging: Merging) -> None:
        self.merging = merging
        self._seeds = Board(merging.permutation.values)
        # Reading these properties fills the caches that every scene needs. That work then falls
        # on building the argument, and not on showing its first slide.
        _ = self.end().focus
        _ = merging.meld_at(1).lineage
        _ = merging.permutation.component_ends

    def after(self, merges: int, *, since: int | None = None) -> Scene:
        """Return the scene after so many merges.

        If `since` is given, the cells that were still 0 after `since` merges, and are 1 in this
        scene, are marked as new.
        """
        configuration = self._configuration(merges)
        previous = configuration
        if since is not None:
            previous = self._configuration(max(since, 0))
        frame = Frame(
            number=merges,
            step=None,
            configuration=configuration,
            previous=previous,
            merging=self.merging,
            merges=merges,
            joined=None,
        )
        return _scene_of(frame)

    def merge(self, number: int) -> Scene:
        """Return the scene just after a merge, with its new cells and its meld marked.

        Merges count from 1, and 0 gives the start.
        """
        return with_marks(self.after(number, since=number - 1), Mark.LAST_MERGE)

    def end(self) -> Scene:
        """Return the scene after all the merges, with nothing marked as new."""
        return self.after(self.merging.total)

    def _configuration(self, merges: int) -> Configuration:
        mutations = self.merging.mutations(merges)
        return Configuration(path_board(forest_of(self.merging), self._seeds, mutations))


def start_of(pi: Permutation) -> Scene:
    """Return the scene before any mutation, which has only the seeds."""
    return _scene_of(Run(pi).frame())


def end_of(pi: Permutation) -> Scene:
    """Return the scene at the end of left merging."""
    return MergeScenes(Merging(pi)).end()


def run_by_mutations(pi: Permutation) -> Run:
    """Return a finished run of `pi` in which each step is one mutation."""
    run = Run(pi)
    run.advance("mutation")
    return run


def after_mutations(run: Run, mutations: int) -> Scene:
    """Return the scene, without tiles, after so many steps of a run that has only mutations."""
    # Seeking moves a run, and other threads may be making slides from this one.
    copy = run.copy()
    copy.seek(mutations)
    return without_tiles(_scene_of(copy.frame()))


def last_mutated_cell(scene: Scene) -> Cell:
    """Return the cell that has just mutated, in a scene from `after_mutations`."""
    assert scene.frame.step and scene.frame.step.cell
    return scene.frame.step.cell


def without_tiles(scene: Scene) -> Scene:
    """Return the scene with all its 1s in one colour, and its mutable cells marked.

    This is for a reader who has not met merges yet.
    """
    unmerged = replace(scene.frame, merges=0)
    return with_marks(replace(scene, frame=unmerged), Mark.MUTABLE)


def with_marks(scene: Scene, *marks: Mark) -> Scene:
    """Return the scene with these marks no longer hidden."""
    return replace(scene, hidden=scene.hidden - set(marks))


def with_components(scene: Scene) -> Scene:
    """Return the scene with the components of its permutation marked."""
    return with_marks(scene, Mark.COMPONENT)


def highlighted(scene: Scene, *rectangles: Rectangle) -> Scene:
    """Return the scene with all but these rectangles dimmed. With none, nothing is dimmed."""
    return replace(scene, lit=rectangles)


def labelled(scene: Scene, cells: Mapping[str, Cell]) -> Scene:
    """Return the scene with each name written in its cell. Names of one cell are joined by "="."""
    names_of: dict[Cell, list[str]] = {}
    for label, cell in cells.items():
        names_of.setdefault(cell, []).append(label)
    labels = [CellLabel(cell, "=".join(names)) for cell, names in names_of.items()]
    return replace(scene, labels=tuple(labels))


def with_braces(scene: Scene, *braces: Brace) -> Scene:
    """Return the scene with these braces under its columns."""
    return replace(scene, braces=braces)


def with_names(scene: Scene, **melds: Meld) -> Scene:
    """Return the scene with a brace under each meld, which is labelled with its keyword."""
    braces = [Brace(meld.first, meld.last, label) for label, meld in melds.items()]
    return with_braces(scene, *braces)


def with_children_named(scene: Scene, meld: Meld) -> Scene:
    """Return the scene with a meld's left child named X, and its right child named Y."""
    left, right = meld.children
    return with_names(scene, X=left, Y=right)


def with_path(scene: Scene, *cells: Cell) -> Scene:
    """Return the scene with a marked path, which is given by its two ends and its turns."""
    return replace(scene, path=cells)


def as_kings(scene: Scene) -> Scene:
    """Return the scene as a chessboard, with a king on each seed."""
    return replace(scene, view=View.KINGS)


def filled_neighbours(configuration: Configuration, cell: Cell) -> tuple[Cell, Cell]:
    """Return the filled neighbour in a mutable cell's row, and the one in its column."""
    first, second = configuration.neighbours(cell)
    return (first, second) if first.row == cell.row else (second, first)


def _scene_of(frame: Frame) -> Scene:
    # The palette is a placeholder: whatever draws the page puts in its own.
    return Scene(frame, DARK, hidden=_OPTIONAL_MARKS)
