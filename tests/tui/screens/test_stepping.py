"""The keys that move through a run."""

import pytest

from bootperc import sample
from helpers.driving import explorer


async def test_three_merges_of_1324_and_back():
    stages = [
        ("1 3 2 4", "···● ·●+· ·+●· ●···", ""),
        ("1 [3 2] 4", "··+● ·●◆+ +◆●· ●+··", "[↘]"),
        ("(1 [3 2]) 4", "··+● ◆●■+ ◆■●· ●◆◆·", "(↗)"),
        ("((1 [3 2]) 4)", "◆◆◆● ■●■◆ ■■●◆ ●■■◆", "(↗)"),
    ]
    async with explorer() as user:
        for key, step in [*(("m", at) for at in (1, 2, 3)), *(("left", at) for at in (2, 1, 0))]:
            await user.press(key)
            bracketing, marks, last_node = stages[step]
            tree = user.text("#tree")
            assert f" {bracketing} " in tree
            assert user.marks() == marks
            assert (f"━{last_node}━" in tree) == bool(step)
            assert tree.count("╌╮") + tree.count("╌┐") == 3 - step
            assert user.text("#status").startswith(f" step {step} ")


@pytest.mark.parametrize(
    ("key", "status"),
    [
        (
            "c",
            "step 2 · mutation · 6/16 ones · mutated (3, 2), beside (2, 2) and (3, 3),"
            " completing [3 2]",
        ),
        ("r", "step 2 · round · 10/16 ones · mutated 4 cells at once"),
        ("m", "step 2 · merge · 10/16 ones · joined 1 and [3 2]: rising, a 3×3 tile"),
        ("f", "step 1 · all at once · 16/16 ones · mutated the remaining 12 cells · full"),
    ],
)
@pytest.mark.parametrize("again", ["right", "space"])
async def test_a_step_key_sets_the_step_size(key, status, again):
    async with explorer() as user:
        await user.press(key, again)
        assert status in user.text("#status")


async def test_redo_home_and_end():
    async with explorer("312645798") as user:
        await user.press("c", "r", "m", "home")
        assert (user.run.position, user.run.recorded) == (0, 3)
        await user.press("right")
        assert "step 1 · mutation" in user.text()
        await user.press("end")
        await user.until("full: the matrix fills up")
        await user.press("left")
        assert user.run.merges == 7


async def test_algorithm_and_order():
    async with explorer("4231") as user:
        await user.press("f")
        for name, bracketing in [
            ("right", "[4 [(2 3) 1]]"),
            ("sweep", "[4 [(2 3) 1]]"),
            ("left", "[[4 (2 3)] 1]"),
        ]:
            await user.press("a")
            assert f"Bracketing · {name}" in user.text()
            assert bracketing in user.text()
        await user.press("o")
        assert "random, seed 1" in user.text("#timeline")
        await user.press("o")
        assert user.run.order == "guided"


async def test_play_pause_and_speed():
    async with explorer(range(1, 30)) as user:
        await user.press("<", "<", "p")
        assert "playing 0.50/s" in user.text()
        await user.press("p")
        assert "playing" not in user.text()
        await user.press(*">" * 8, "p")
        await user.until("fills up")
        assert user.run.position == 28
        assert "playing" not in user.text()


async def test_a_speed_lowered_on_a_long_run_can_be_raised_on_a_short_one():
    async with explorer(range(1, 1001)) as user:
        await user.press(*"<" * 8, *"21", "enter", *">" * 8)
        assert "Playing takes 2 steps a second" in user.text()


async def test_go_to_a_step_a_merge_or_a_share():
    async with explorer(range(1, 12)) as user:
        for before, place, position, merges in [
            ("c", "7", 7, 2),
            ("c", "m 1", 2, 1),
            ("f", "m5", 5, 5),
            ("m", "100%", 10, 10),
        ]:
            await user.press("home", before, "g", *place, "enter")
            await user.until(f"step {position} ")
            assert user.run.merges == merges
        await user.press("g", *"m 11", "enter")
        assert "past the end" in user.text()


async def test_a_click_on_the_timeline_jumps():
    async with explorer(range(1, 12)) as user:
        end = user.place_of("─ ", "#timeline")[0]
        await user.pilot.click("#timeline", (end // 2 + 1, 0))
        await user.until("5/10 merges")
        await user.pilot.click("#timeline", (1, 0))
        await user.until("step 0 ")


async def test_a_click_on_a_hint_runs_it():
    async with explorer() as user:
        await user.pilot.click("#hints", user.place_of("merge", "#hints"))
        await user.until("step 1 · merge")


async def test_at_80_columns_the_status_is_never_cut_short():
    async with explorer("213", (80, 24)) as user:
        await user.press(*"c" * 6)
        status = " ".join(user.text("#status").split())
        assert status.endswith("completing ([2 1] 3) · full: the matrix fills up")


async def test_quit():
    async with explorer() as user:
        await user.press("q")
        assert user.app.return_code == 0


async def test_a_large_run_is_folded_and_can_be_jumped_through():
    async with explorer(sample(100_000, "full", 1)) as user:
        assert "‹" in user.text("#tree")
        assert "⣿" in user.text("#matrix")
        await user.press("c", "g", *"5000000000", "enter")
        await user.until("step 5000000000 · mutation · 5,000,100,000/10,000,000,000 ones")
        await user.press("end")
        await user.until("fills up")
        await user.until("(456,574 digits)")
