"""Which few keys the footer offers."""

from bootperc_tui.explorer.editing import Editing
from bootperc_tui.explorer.keys import KEYS
from bootperc_tui.panes.bars import Item


def hints(explorer: Editing) -> list[Item]:
    """The keys that matter now, most useful first. The last two always show."""
    if explorer.is_editing:
        reduce = _items("reduce") * explorer.has_gaps
        return [*reduce, Item("enter", "load", "confirm"), Item("esc", "cancel", "clear")]
    first, *rest = _for_the_moment(explorer)
    return [first, *_items("pane") * explorer.has_class("-single"), *rest, *_items("help quit")]


def _for_the_moment(explorer: Editing) -> list[Item]:
    state, run = explorer.state, explorer.state.run
    if explorer.is_playing:
        return [Item("p", "pause", "play"), *_items("slower faster")]
    if state.tour_stop is not None:
        return [
            *_items(f"tour-next tour-back {state.kind} undo"),
            Item("T", "leave tour", "tour"),
        ]
    if explorer.pane is explorer.trees:
        walking = Item("hjkl", "walk", "move(-1, 0)"), Item("enter", "fold", "confirm")
        return [*walking, *_items("merge compare algorithm maximise")]
    if explorer.pane is not explorer.matrix:
        verb = "open" if explorer.pane is explorer.counts else "edit"
        return [Item("enter", verb, "confirm"), *_items("merge random maximise")]
    if state.cursor:
        return [Item("hjkl", "move", "move(0, 1)"), *_items("confirm why overlay undo clear")]
    if run.finished:
        stopped_short = run.position and not run.permutation.is_full
        lead = "condense undo" if stopped_short else "undo" if run.position else "kings"
        return _items(f"{lead} edit export compare reverse counts random")
    if run.permutation.n > 60:
        return _items("play merge full undo zoom-in zoom-out go edit export")
    return _items("merge mutation round full undo edit tour play export counts")


def _items(names: str) -> list[Item]:
    return [KEYS[name].item for name in names.split()]
