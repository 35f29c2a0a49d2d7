"""Which few keys the footer offers."""

from bootperc_tui.panes.bars import Item
from bootperc_tui.screens.keys import KEYS
from bootperc_tui.screens.layout import Layout
from bootperc_tui.state.session import Session


def hints(session: Session, panes: Layout) -> list[Item]:
    """The keys that matter now, most useful first. The last two always show."""
    if session.draft.is_open:
        reduce = _items("reduce") * session.draft.has_gaps
        return [*reduce, Item("enter", "load", "confirm"), Item("esc", "cancel", "clear")]
    first, *rest = _for_the_moment(session, panes)
    return [first, *_items("pane") * panes.is_single, *rest, *_items("help quit")]


def _for_the_moment(session: Session, panes: Layout) -> list[Item]:
    run = session.stage.run
    if session.player.is_playing:
        return [KEYS["play"].item._replace(words="pause"), *_items("slower faster")]
    if session.builder.is_holding:
        carrying = (
            Item("hjkl", "move the seed", "move(-1, 0)"),
            Item("enter", "set it down", "confirm"),
        )
        return [*carrying, *_items("back insert delete kings")]
    if panes.active is panes.tree:
        walking = Item("hjkl", "walk", "move(-1, 0)"), Item("enter", "fold", "confirm")
        return [*walking, *_items("merge compare algorithm maximise")]
    if panes.active is not panes.matrix:
        verb = "open" if panes.active is panes.counts else "edit"
        return [Item("enter", verb, "confirm"), *_items("merge random maximise")]
    if session.inspector.cursor:
        return [Item("hjkl", "move", "move(0, 1)"), *_items("confirm why hold overlay undo clear")]
    if run.finished:
        stopped_short = run.position and not run.permutation.is_full
        lead = "condense undo" if stopped_short else "undo" if run.position else "kings"
        return _items(f"{lead} edit index export compare reverse counts random")
    if run.permutation.n > 60:
        return _items("play merge full undo zoom-in zoom-out go edit export")
    return _items("merge mutation round full undo edit tour index play hold export counts")


def _items(names: str) -> list[Item]:
    return [KEYS[name].item for name in names.split()]
