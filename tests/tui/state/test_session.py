"""Every command on the state, with no app."""

import pytest

from bootperc import Cell, Permutation, PermutationClass, StepKind, document, dump_trace
from bootperc.pages.palette import DARK
from bootperc.pages.scene import View
from bootperc.reading.result import WayOut
from bootperc_tui.screens.keys import KEYS
from bootperc_tui.state.export_offers import Request
from helpers.sessions import finish, session_of

ACTIONS = {
    "forward": lambda session: session.move_sideways(1),
    "undo": lambda session: session.move_sideways(-1),
    "start": lambda session: session.player.to_start(),
    "end": lambda session: session.player.to_end(),
}


def press(session, names):
    for name in names.split():
        (ACTIONS.get(name) or KEYS[name].command)(session)
        finish(session)


@pytest.mark.parametrize(
    ("names", "position", "recorded", "bracketing"),
    [
        ("merge forward", 2, 2, "(1 [3 2]) 4"),
        ("mutation forward undo", 1, 2, "1 3 2 4"),
        ("round round start", 0, 2, "1 3 2 4"),
        ("merge end", 3, 3, "((1 [3 2]) 4)"),
        ("full algorithm", 1, 1, "(1 ([3 2] 4))"),
        ("end start round", 1, 1, "1 [3 2] 4"),
    ],
)
def test_stepping(names, position, recorded, bracketing):
    press(session := session_of(), names)
    run = session.current.run
    assert (run.position, run.recorded, run.bracketing) == (position, recorded, bracketing)


@pytest.mark.parametrize(("text", "merges"), [("3", 3), ("m 4", 4), ("50%", 5)])
def test_routes(text, merges):
    session = session_of(range(1, 12))
    session.player.travel(session.player.route_to(text))
    finish(session)
    assert session.current.run.merges == merges


def test_a_step_stops_the_play_and_clears_the_cause():
    session = session_of()
    session.player.toggle_play()
    session.inspector.toggle_cause()
    assert session.player.caption == "by merge · playing 2/s" and session.inspector.cause
    session.player.take_step(StepKind.MUTATION)
    assert (session.player.is_moving, session.inspector.cause) == (False, None)


def test_the_cursor_stays_on_the_board_and_mutates_only_among_tiles():
    session = session_of()
    for _ in range(2):
        session.inspector.move_cursor(9, -9)
    assert session.inspector.cursor == (4, 1)
    press(session, "kings")
    session.click_cell(Cell(2, 3), exact=True)
    assert session.current.run.position == 0
    press(session, "kings")
    session.click_cell(Cell(2, 3), exact=True)
    assert session.current.run.last_step.cell == (2, 3)


def test_an_overlay_is_made_anew_for_the_next_permutation():
    press(session := session_of("123"), "overlay reverse")
    scene = session.inspector.scene(DARK)
    assert (scene.view, scene.overlay.table()[0]) == (View.ROUND, [0, 1, 2])


def test_the_way_back_restores_each_run_as_it_was_left():
    press(session := session_of("34152"), "mutation condense next")
    assert str(session.current.run.permutation) == "3214"
    press(session, "back back")
    assert (str(session.current.run.permutation), session.current.run.position) == ("34152", 1)


def test_a_replaced_or_stopped_load_never_arrives():
    session = session_of()
    session.loader.load_random_member(3000, PermutationClass.ANY)
    assert session.stop_waiting()
    finish(session)
    assert session.current.run.permutation.n == 4
    session.loader.load_random_member(3000, PermutationClass.ANY)
    session.loader.load_permutation(Permutation([2, 1]), "")
    finish(session)
    assert session.current.run.permutation.n == 2


@pytest.mark.parametrize(
    ("text", "feedback", "way_out", "loaded"),
    [
        ("2754", "is missing. Press ctrl+r for its reduced form, 1432.", WayOut.REDUCE, "1432"),
        ("(2,4,3)", "For one cycle, enter it with ctrl+n. Press ctrl+r", WayOut.CYCLE, "1423"),
        ("(1,3,2)", "notation. For one cycle, enter it with ctrl+n.", WayOut.CYCLE, "312"),
        ("(312)(645)(7)(98)", "Press enter to choose.", WayOut.CYCLE, "231564798"),
    ],
)
def test_a_draft_gives_its_ways_out_as_keys(text, feedback, way_out, loaded):
    session = session_of()
    session.draft.check(text)
    finish(session)
    assert feedback in session.draft.feedback and "--" not in session.draft.feedback
    session.draft.submit(text, session.draft.close, pytest.fail, way_out)
    finish(session)
    assert (str(session.current.run.permutation), session.draft.feedback) == (loaded, "")


def test_a_new_permutation_takes_over_the_algorithm_but_a_trace_keeps_its_own():
    session = session_of(algorithm="sweep")
    for text, algorithm in [("213", "sweep"), (dump_trace(session_of().current.run), "left")]:
        session.draft.submit(text, session.draft.close, pytest.fail)
        finish(session)
        assert session.current.run.algorithm == algorithm


def test_an_export_outlives_its_permutation(tmp_path):
    session = session_of(range(1, 12))
    request = Request(document(session.current.run, step=StepKind.MERGE), tmp_path / "t.txt")
    session.exporter.start(request)
    assert not session.exporter.check_idle()
    press(session, "reverse")
    assert "Wrote" in session.current.host.notices[0]
    assert "π = 1 2 3" in (tmp_path / "t.txt").read_text("utf-8")
