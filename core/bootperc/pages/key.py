"""Works out which marks a picture uses, so that its key (its legend) can leave out the others.

`page.key_to` gathers the marks of all the pictures on a page into one `Key`.
"""

from typing import NamedTuple

from bootperc.merging import Meld
from bootperc.pages.marks import Mark
from bootperc.pages.scene import Scene, View

_COLUMNS_SAMPLED = 12


class Key(NamedTuple):
    """The legend to some pictures, as a block of a page."""

    marks: frozenset[Mark]
    """The marks to explain. A medium leaves out any that it does not draw."""
    tiles: tuple[Meld, ...] = ()
    """Some of the merged tiles in the pictures, from which a sample of a tile takes its colours."""
    latest: tuple[Meld, ...] = ()
    """Likewise for the cells that were just filled: the latest merge of each picture."""

    def ordered(self) -> list[Mark]:
        """Return the marks in the order in which a key lists them."""
        return [mark for mark in Mark if mark in self.marks]


def matrix_marks(scene: Scene) -> set[Mark]:
    """Return the marks to explain for a scene's matrix. They never include `Mark.EMPTY`."""
    if scene.withheld:
        marks = {Mark.KING} if scene.view is View.KINGS else set()
    elif scene.view is View.KINGS:
        marks = {Mark.KING}
        # This assumes the start of a run, when a cell is mutable exactly if it is beside two kings
        # that attack each other.
        if scene.frame.configuration.mutable_count:
            marks.add(Mark.ATTACKED)
    elif scene.overlay:
        marks = {Mark.SEED, Mark.ROUND if scene.view is View.ROUND else Mark.LEVEL}
        if scene.lit:
            marks.add(Mark.LIT)
    else:
        marks = _tile_view_marks(scene)
    if scene.shows_components:
        marks.add(Mark.COMPONENT)
    return marks


def _tile_view_marks(scene: Scene) -> set[Mark]:
    frame = scene.frame
    configuration = frame.configuration
    ones_in_tiles = configuration.n + frame.merging.mutations(frame.merges)

    marks = {Mark.SEED}
    if configuration.ones > ones_in_tiles:
        marks.add(Mark.ONE)
    if frame.merges:
        marks.add(Mark.TILE)
    if configuration.ones > frame.previous.ones:
        marks.add(Mark.NEW)
    # A label takes the place of the mark in its cell.
    labelled_mutable = [label for label in scene.labels if configuration.is_mutable(label.cell)]
    if configuration.mutable_count > len(labelled_mutable) and Mark.MUTABLE not in scene.hidden:
        marks.add(Mark.MUTABLE)
    if scene.witness:
        marks.add(Mark.WITNESS)
    if scene.lit or scene.selected:
        marks.add(Mark.LIT)
    if scene.marked and not scene.selected:
        marks.add(Mark.LAST_MERGE)
    return marks


def some_merged_tiles(scene: Scene) -> list[Meld]:
    """Return the merged tiles that meet a few evenly spaced columns: all of them, if n is small."""
    frame = scene.frame
    n = frame.permutation.n
    cols = range(1, n + 1, max(n // _COLUMNS_SAMPLED, 1))
    melds = dict.fromkeys(frame.merging.meld_at(col, frame.merges) for col in cols)
    return [meld for meld in melds if meld.size > 1]


def tree_marks(scene: Scene) -> set[Mark]:
    """Return the marks to explain for a scene's tree. Rising and falling always come together."""
    marks: set[Mark] = set()
    if scene.frame.merging.total:
        marks.update((Mark.RISING, Mark.FALLING))
    if scene.selected:
        marks.add(Mark.LIT)
    elif scene.marked and not scene.judged_side:
        marks.add(Mark.LAST_MERGE)
    if not scene.frame.finished:
        marks.add(Mark.TO_COME)
    if scene.has_spine:
        marks.add(Mark.SPINE)
    if scene.judged_side:
        marks.add(Mark.BREACH)
    if scene.shows_components:
        marks.add(Mark.COMPONENT)
    return marks
