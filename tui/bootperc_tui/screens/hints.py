"""Which few keys the explorer's footer offers."""

from bootperc_tui.panes.bars import Item
from bootperc_tui.screens.keys import each_hint, hint
from bootperc_tui.screens.pane_layout import Layout
from bootperc_tui.state.session import Session

_CURSOR = "left down up right"


def hints(session: Session, panes: Layout) -> list[Item]:
    """The keys that matter now, most useful first. The last two always show."""
    if (draft := session.draft).is_open:
        offers = each_hint("reduce") * draft.has_gaps + each_hint("written") * draft.may_be_tree
        return [*offers, hint("confirm", "load"), hint("clear", "cancel")]
    first, *rest = _for_the_moment(session, panes)
    return [first, *each_hint("pane") * panes.is_single, *rest, *each_hint("help quit")]


def _for_the_moment(session: Session, panes: Layout) -> list[Item]:
    run = session.current.run
    if session.player.is_playing:
        return [hint("play", "pause"), *each_hint("slower faster")]
    if session.builder.is_holding:
        carrying = hint(_CURSOR, "move the seed"), hint("confirm", "set it down")
        return [*carrying, *each_hint("back insert delete kings")]
    if session.chooser.is_choosing:
        choosing = hint("confirm", "merge this pair"), hint("undo forward", "another")
        return [*choosing, hint("clear", "stop choosing"), hint("merge", "by the algorithm")]
    if panes.active is panes.tree:
        walking = hint(_CURSOR, "walk"), hint("confirm", "fold")
        return [*walking, *each_hint("merge choose compare algorithm maximise")]
    if panes.active is not panes.matrix:
        verb = "open" if panes.active is panes.counts else "edit"
        return [hint("confirm", verb), *each_hint("merge random maximise")]
    if session.inspector.cursor:
        asking = each_hint("confirm why choose hold overlay undo")
        return [hint(_CURSOR, "move"), *asking, hint("clear", "clear")]
    if run.finished:
        stopped_short = run.position and not run.permutation.is_full
        lead = "condense undo" if stopped_short else "undo" if run.position else "kings"
        return each_hint(f"{lead} edit index export compare reverse counts random")
    if run.permutation.n > 60:
        return each_hint("play merge full undo zoom-in zoom-out go edit export")
    return each_hint(
        "merge choose mutation round full undo edit tour index play export hold counts"
    )
