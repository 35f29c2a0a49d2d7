"""Going straight to any round, against stepping there."""

import json
import pickle
import random

import pytest
from PIL import Image

import bootperc as bp
from bootperc import Algorithm, Run
from bootperc.configuration import board_of
from bootperc.engine.clock import board_after
from bootperc.merging import clock_of, forest_of
from bootperc.pages.palette import PAPER, channels
from bootperc.trace import dump_short_trace, resume_trace
from helpers import literal


def shapes(n):
    return [range(1, n + 1), literal.zigzag(n), bp.sample(n, "full", 1), bp.sample(n, "any", 4)]


def whole(board):
    return board.lo, board.hi, board.slots, board.ones


def check_every_round(pi, algorithm):
    run = Run(pi, algorithm)
    clock = clock_of(run.merging)
    while True:
        assert whole(clock._compute_board(run.position)) == whole(board_of(run.configuration))
        assert clock.merges_after(run.position) == run.merges
        if not run.round():
            return


@pytest.mark.parametrize("first", range(1, 8))
def test_a_jump_equals_stepping_at_every_round_to_seven(first):
    for at, pi in enumerate(literal.all_permutations(7)):
        if pi[0] == first:
            check_every_round(pi, list(Algorithm)[at % 3])


@pytest.mark.parametrize("shape", range(4))
def test_a_jump_equals_stepping_at_every_round_at_300(shape):
    check_every_round(shapes(300)[shape], "left")


def test_the_table_is_the_literal_rule():
    for pi in literal.all_permutations(6):
        every, when = range(1, len(pi) + 1), literal.rounds(pi)
        table = clock_of(bp.Merging(pi)).table(every, every).tolist()
        assert table == [[when.get((row, col), -1) for col in every] for row in every]


@pytest.mark.parametrize("seed", range(20))
def test_any_rows_and_columns_of_the_table(seed):
    rng = random.Random(seed)
    pi = bp.sample(5, "no-growth", seed).inflate(bp.sample(20, "full", seed + k) for k in range(5))
    rows, cols = (sorted(rng.sample(range(1, 101), rng.randint(1, 30))) for _ in range(2))
    known = bp.cell_tables(pi).round
    found = clock_of(bp.Merging(pi, rng.choice(list(Algorithm)))).table(rows, cols).tolist()
    assert [[None if v < 0 else v for v in line] for line in found] == [
        [known[row - 1][col - 1] for col in cols] for row in rows
    ]


def moment(run):
    frame = run.frame()
    step = frame.step and (frame.step.kind, frame.step.cells, frame.step.merges_before)
    return frame.configuration, frame.previous, frame.merges, step, run.filled()


@pytest.mark.parametrize("seed", range(12))
def test_a_run_goes_to_any_round_and_steps_on_from_there(seed):
    rng = random.Random(seed)
    pi = bp.slowest(24, seed) if seed % 2 else bp.sample(45, "full", seed)
    plain, moments = Run(pi, list(Algorithm)[seed % 3]), []
    run = plain.copy()
    while moments.append(moment(plain)) or plain.round():
        pass
    for _ in range(60):
        action = rng.choice(["advance", "seek", "undo", "redo", "round"])
        if action == "advance":
            left, steps = pi.rounds - run.position, rng.randint(1, 150)
            assert run.advance("round", steps) == min(steps, left)
        elif action == "seek":
            run.seek(rng.randint(0, run.recorded))
        else:
            getattr(run, action)()
        assert moment(run) == moments[run.position]
    for twin in (resume_trace(dump_short_trace(run)), pickle.loads(pickle.dumps(run))):
        assert moment(twin) == moments[run.position]
    plain.seek(run.position)
    assert bp.dump_trace(run) == bp.dump_trace(plain)


def test_other_steps_after_a_jump_and_back_across_them():
    run, plain = Run(pi := bp.slowest(30, 1)), Run(pi)
    run.advance("round", 200)
    for _ in range(200):
        plain.round()
    for each in (run, plain):
        each.merge(at=each.mergeable[0]), each.mutate()
        assert each.advance("round", 60) == 60
    assert moment(run) == moment(plain)
    for position in (40, 262, 0, 201, 120):
        run.seek(position), plain.seek(position)
        assert moment(run) == moment(plain) and run.merging == plain.merging


def test_billions_of_rounds_are_kept_and_reopened():
    run = Run(literal.zigzag(100_000))
    assert run.advance("round") == 4_999_950_000
    run.seek(3 * 10**9)
    text = dump_short_trace(run)
    assert resume_trace(text).configuration == run.configuration
    assert bp.load_trace(text).recorded == 4_999_950_000 and json.loads(text)["format"] == 1
    cell = run.filled()[0][:2]
    assert bp.cause(run.merging, cell).round == 3 * 10**9


@pytest.mark.parametrize("shape", range(3))
def test_the_pixels_of_the_overlay_are_the_rounds_of_their_cells(shape, tmp_path):
    n, rng = 100_000, random.Random(shape)
    merging = bp.Merging(shapes(n)[shape])
    bp.figure(merging.permutation, overlay="round", width="1000px").save(tmp_path / "o.png")
    image = Image.open(tmp_path / "o.png").convert("RGB")
    across = [x for x in range(image.width) if min(image.getpixel((x, 400))) < 200]
    down = [y for y in range(image.height) if min(image.getpixel((across[20], y))) < 200]
    side = across[-1] - across[0]
    for _ in range(5):
        # The picture has 400 blocks a side, each in one of 33 shades.
        y, x = rng.randrange(2, 398), rng.randrange(2, 398)
        cell = 250 * y + 125, 250 * x + 125
        when = bp.cause(merging, cell).round
        assert clock_of(merging).table([cell[0]], [cell[1]]).item() == when
        shade = round(32 * (when - 1) / (merging.permutation.rounds - 1)) / 32
        at = across[0] + (x + 0.5) * side / 400, down[0] + (y + 0.5) * side / 400
        assert image.getpixel(tuple(map(round, at))) == tuple(channels(PAPER.ramp(shade)))


def test_a_figure_and_a_gif_by_round_at_any_n(tmp_path):
    pi = bp.sample(3_000, "full", 1)
    bp.figure(pi, step="round", frames="10%,50%,-1", width="200px").save(tmp_path / "a.gif")
    assert Image.open(tmp_path / "a.gif").n_frames == 3
    assert bp.figure(bp.slowest(100_000), step="round").check("a.gif")


@pytest.mark.parametrize("algorithm", Algorithm)
def test_a_corner_that_a_pause_holds_back_delays_the_band_that_passes_it(algorithm):
    run = Run("14325768", algorithm)
    for cell in [(2, 7), (3, 6), (2, 8), (6, 2), (6, 4), (7, 3), (7, 2)]:
        run.mutate(cell)
    forest = forest_of(run.merging)
    paused = board_of(run.configuration).copy()
    rounds = 0
    while not run.finished:
        run.step("round")
        rounds += 1
        assert whole(board_after(forest, paused, rounds)) == whole(board_of(run.configuration))
    assert rounds > 8  # the source is needed in rounds 6 to 8
