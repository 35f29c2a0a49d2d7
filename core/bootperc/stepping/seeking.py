"""Seeking moves a run to any position in its log. It is the work behind `Run.seek`.

The idea: there are two ways to move. To *walk* is to undo or redo one step at a time, which
always works, but costs more the further it goes. To *jump* is to build a board from nothing,
which costs the same at any distance, but is possible only at three kinds of position:

- the start;
- anywhere in a segment of guided steps, where `engine/guided_path.py` gives the board;
- after any *leading round*, where `engine/clock.py` gives the board. Those are the rounds that
  come before the first step of any other kind.

`seek` jumps as near to the target as it can, if that saves work, and walks the rest of the way.

The invariant: after every jump and every step of the walk, the board is the one that belongs to
the position. So the walk may stop anywhere. On the way, only a lower bound on the number of
complete merges is kept. The exact number is counted at the end.

For example, take a run of n = 100 whose log has a segment of 9,000 guided mutations and then 5
rounds. From its end, at position 9,005, it would move like this:

    target    jump     walk
    9,004     none     undo 1 round
    4,000     4,000    none
    9,001     9,000    redo 1 round
"""

import math
import time

from bootperc.engine import guided_path
from bootperc.merging import clock_of
from bootperc.stepping.run_state import RunState

ROUNDS_PER_JUMP = 24
"""About how many rounds, taken one by one, cost as much as a jump to any round."""

_ROWS_BUILT_PER_STEP = 500
"""About how many rows of a board can be built in the time of one step."""


def steps_per_jump(n: int) -> int:
    """Return about how many single steps cost as much as building a board of size n."""
    return 2 + n // _ROWS_BUILT_PER_STEP


def seek(state: RunState, target: int, deadline: float = math.inf) -> None:
    """Move to a recorded position, or stop on the way once `time.monotonic` passes the deadline."""
    choices_before = state.log.count_chosen_merges(state.position)
    if target < state.position:
        state.merges_known_complete.clear()

    if abs(target - state.position) > steps_per_jump(state.board.n):
        _jump_to_start_or_guided_step(state, target)
    rounds = best_round_to_jump_to(state, target)
    if rounds is not None:
        _jump_to_round(state, rounds, had_chosen_merges=choices_before > 0)
    surely_complete = _walk(state, target, deadline)

    if state.log.count_chosen_merges(state.position) != choices_before:
        # The move crossed a chosen merge, so what was counted belongs to another merging.
        state.merges_known_complete.clear()
        state.merging = state.merging_for(state.algorithm)
        surely_complete = state.merges_up_to_last_choice()
    state.recount_merges(surely_complete)


def best_round_to_jump_to(state: RunState, target: int) -> int | None:
    """Return the leading round nearest to the target, or None if a jump there would not pay."""
    leading_rounds = state.log.leading_rounds
    if leading_rounds <= ROUNDS_PER_JUMP:
        return None
    nearest_round = min(target, leading_rounds)
    walk_from_here = abs(target - state.position)
    walk_after_jump = target - nearest_round
    if walk_from_here - walk_after_jump <= ROUNDS_PER_JUMP:
        return None
    return nearest_round


def _jump_to_start_or_guided_step(state: RunState, target: int) -> None:
    """Jump to the start or guided step that is nearest the target, if that shortens the walk."""
    state.merges_known_complete.clear()
    if target < abs(target - state.position):
        state.return_to_start()

    shortcut = state.log.nearest_shortcut(target, within=abs(target - state.position))
    if shortcut is None:
        return
    state.position = shortcut.position
    state.board = guided_path.path_board(shortcut.forest, state.start_board, shortcut.mutations)
    if shortcut.forest is state.forest:
        state.merges = guided_path.merges_after(shortcut.forest, shortcut.mutations)
    else:
        state.merges = 0  # the merges of another forest say nothing about this one's


def _jump_to_round(state: RunState, rounds: int, *, had_chosen_merges: bool) -> None:
    """Jump to the position after so many of the leading rounds."""
    clock = clock_of(state.mergings.merging(state.algorithm))
    state.board = clock.board(rounds)
    state.position = rounds
    if had_chosen_merges:
        state.merges = 0  # the clock counts in the merging that has no chosen merges
    else:
        state.merges = clock.merges_after(rounds)


def _walk(state: RunState, target: int, deadline: float) -> int:
    """Redo or undo single steps, and return how many merges are surely complete afterwards."""
    surely_complete = state.merges
    while state.position != target:
        if state.position < target:
            state.log[state.position].change.apply(state.board)
            state.position += 1
        else:
            state.position -= 1
            step = state.log[state.position]
            step.change.revert(state.board)
            # `merges_before` counts under the step's algorithm, which may not be the run's.
            surely_complete = step.merges_before if step.algorithm is state.algorithm else 0
        if time.monotonic() > deadline:
            break
    return surely_complete
