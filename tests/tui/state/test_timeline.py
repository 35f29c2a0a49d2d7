"""What the timeline counts."""

from bootperc import (
    Run,
    StepKind,
)
from helpers import literal
from helpers.sessions import session_of


def test_the_timeline_counts_rounds_only_while_all_steps_are_rounds():
    for values in literal.all_permutations(5):
        player = session_of(values).player
        total, taken = max(literal.rounds(values).values()), 0
        while taken < total:
            player.take_step(StepKind.ROUND)
            taken += 1
            assert (player.timeline_scale.done, player.timeline_scale.total) == (taken, total)
        assert player.timeline_scale.run.finished
    session = session_of([3, 1, 2, 6, 4, 5, 7, 9, 8])
    player = session.player
    for kind in ("round", "round", "merge", "round"):
        player.take_step(StepKind(kind))
    assert player.timeline_scale.unit == "cells" and "plays in" not in player.caption
    player.undo(), player.undo()
    assert (player.timeline_scale.unit, player.timeline_scale.done) == ("rounds", 2)
    player.to_share(6 / 11)
    while player.is_moving:
        player.tick()
    (plain := Run(session.current.run.permutation)).advance("round", 6)
    assert (
        session.current.run.configuration == plain.configuration and player.timeline_scale.done == 6
    )
