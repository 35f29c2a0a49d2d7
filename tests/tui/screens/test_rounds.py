"""Moving by rounds in the explorer, and the overlay of rounds, at any n."""

import random

import pytest

import bootperc as bp
from bootperc.characters.pixels import pixel_lines
from bootperc.characters.viewport import Viewport, zoom_steps
from bootperc.pages.cell_styles import row_runs
from bootperc.pages.palette import DARK
from helpers import literal
from helpers.driving import explorer
from helpers.sessions import finish, session_of


def test_every_way_of_moving_goes_by_round_and_leaves_the_keys_alive():
    session = session_of(pi := bp.sample(3_000, "full", 1))
    player, run = session.player, session.current.run
    player.travel(player.route_to("r 50%"))
    assert "Jumping" in session.current.jobs.progress_text and run.position == 0
    player.take_step(bp.StepKind.ROUND)
    finish(session)
    assert run.position == 1
    moves = [
        (player.to_end, pi.rounds),
        (lambda: player.to_share(0.25), round(pi.rounds / 4)),
        (player.undo, round(pi.rounds / 4) - 1),
        (lambda: player.travel(player.route_to("5000")), 5_000),
        (lambda: player.take_step(bp.StepKind.MERGE), 5_001),
        (lambda: player.travel(player.route_to("round 9000")), 9_000),
    ]
    for move, position in moves:
        move()
        finish(session)
        assert run.position == position
    assert (player.timeline_scale.unit, player.caption) == ("rounds", "plays in 8 s")
    with pytest.raises(bp.BootpercError, match=f"has {pi.rounds:,} rounds"):
        player.route_to(f"r {pi.rounds + 1}")


async def test_a_long_run_plays_to_its_end_by_round():
    async with explorer(literal.zigzag(3_000), step=bp.StepKind.ROUND) as user:
        await user.press(*">>>", "p")
        await user.until("4,498,500/4,498,500 rounds")
        await user.press("v")
        await user.until("round 1 ")
        assert "4,498,500" in user.text("#matrix")
        await user.press(*"+" * 6)
        view = user.app.explorer.panes.matrix.viewport
        rounds = user.session.inspector.scene(DARK).overlay.table(view.rows.cells, view.cols.cells)
        seen = [value for row in rounds for value in row if value]
        assert view.zoom.block == 1 and min(seen) > 1_000_000
        assert f"round {min(seen):,} ████████ {max(seen):,}" in user.text("#matrix")


def test_the_overlay_has_each_cells_round_at_every_zoom():
    session, rng = session_of(pi := bp.sample(100_000, "full", 3)), random.Random(1)
    session.inspector.next_overlay()
    finish(session)
    scene, merging = session.inspector.scene(DARK), session.current.run.merging
    choices = zoom_steps(pi.n, 70, 30)
    for zoom in [*choices[:-1:4], choices[-1]]:
        view = Viewport.of(pi.n, 70, 30, zoom, bp.Cell(*rng.sample(range(1, pi.n), 2)))
        row, col = ((axis.edges[0] + axis.edges[1] - 1) // 2 for axis in (view.rows, view.cols))
        when = bp.cause(merging, (row, col)).round
        if zoom.is_pixels:
            shown = pixel_lines(scene, view)[0][0].style.colour
        else:
            look = next(next(row_runs(scene, view.rows.cells, view.cols.cells, 9)))[1]
            assert (shown := look.fill) and look.mark == str(when)
        assert shown == DARK.ramp((when - 1) / (pi.rounds - 1))
    session.inspector.next_overlay()
    assert "L(c) stops at n = 300" in session.current.remark
