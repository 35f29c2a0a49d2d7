"""Chooses the few keys that the explorer's footer offers, according to what the user is doing.

Each list has the most useful key first, since a narrow footer drops hints from the right.
"""

from bootperc import Run
from bootperc_tui.panes.bars import BarItem
from bootperc_tui.screens.hints import CURSOR_LETTERS, LEFT_RIGHT, hint, hints_for, shared_hint
from bootperc_tui.screens.pane_layout import PaneLayout
from bootperc_tui.state.draft import Draft
from bootperc_tui.state.session import Session

_LARGEST_N_TO_STEP_BY_HAND = 60
"""Above this size, playing and zooming are of more use than single steps."""


def explorer_hints(session: Session, panes: PaneLayout) -> list[BarItem]:
    """Return the hints for the footer, which always shows the last two."""
    if session.draft.is_open:
        return _while_typing(session.draft)
    hints = _for_activity(session, panes)
    if panes.is_tabbed:
        hints.insert(1, hint("pane"))
    return hints + hints_for("help", "quit")


def _while_typing(draft: Draft) -> list[BarItem]:
    hints = []
    if draft.has_gaps:
        hints.append(hint("reduce"))
    if draft.may_be_tree:
        hints.append(hint("written"))
    return [*hints, hint("confirm", "load"), hint("clear", "cancel")]


def _for_activity(session: Session, panes: PaneLayout) -> list[BarItem]:
    """Return the hints for the mode that the explorer is in, or else for the active pane."""
    if session.player.is_playing:
        return [hint("play", "pause"), *hints_for("slower", "faster")]
    if session.builder.is_holding:
        return [
            shared_hint(CURSOR_LETTERS, "move the seed"),
            hint("confirm", "set it down"),
            *hints_for("back", "insert", "delete", "kings"),
        ]
    if session.chooser.is_choosing:
        return [
            hint("confirm", "merge this pair"),
            shared_hint(LEFT_RIGHT, "another"),
            hint("clear", "stop choosing"),
            hint("merge", "by the algorithm"),
        ]
    if panes.active is panes.tree:
        return [
            shared_hint(CURSOR_LETTERS, "walk"),
            hint("confirm", "fold"),
            *hints_for("merge", "choose", "compare", "algorithm", "maximise"),
        ]
    if panes.active is not panes.matrix:
        verb = "open" if panes.active is panes.counts else "edit"
        return [hint("confirm", verb), *hints_for("merge", "random", "maximise")]
    if session.inspector.cursor:
        return [
            shared_hint(CURSOR_LETTERS, "move"),
            *hints_for("confirm", "why", "choose", "hold", "overlay", "undo"),
            hint("clear", "clear"),
        ]
    return _for_run(session.current.run)


def _for_run(run: Run) -> list[BarItem]:
    """Return the hints for the matrix pane when it has no cursor."""
    if run.finished:
        return _for_finished_run(run)
    if run.permutation.n > _LARGEST_N_TO_STEP_BY_HAND:
        stepping = hints_for("play", "merge", "full", "undo")
        return stepping + hints_for("zoom-in", "zoom-out", "go", "edit", "export")
    stepping = hints_for("merge", "choose", "mutation", "round", "full", "undo")
    return stepping + hints_for("edit", "tour", "index", "play", "export", "hold", "counts")


def _for_finished_run(run: Run) -> list[BarItem]:
    if run.position == 0:
        # No cell can mutate even at the start, so kings on the seeds do not attack each other.
        leading = hints_for("kings")
    elif run.permutation.is_full:
        leading = hints_for("undo")
    else:
        leading = hints_for("condense", "undo")
    return leading + hints_for("edit", "index", "export", "compare", "reverse", "counts", "random")
