"""The page of statistics on the counts screen."""

import pytest

from bootperc import (
    Statistic,
    distribution,
)
from bootperc.counting.statistics.exact import statistic_of
from helpers.driving import explorer


async def test_from_the_start_to_a_slowest_permutation_of_twelve():
    async with explorer("312645798", size=(80, 24)) as user:
        await user.press("n", "shift+tab", *"AAA", "end", "O")
        await user.until("0/66 rounds · plays in 33 s")
        assert user.run.permutation.n == 12 and "in all 66 rounds" in user.text("#counts")
        await user.press("p")
        await user.until("2/66 rounds")
        assert "s left" in user.text("#timeline")


@pytest.mark.parametrize("name", Statistic)
async def test_the_page_marks_the_own_bar_and_loads_any(name):
    async with explorer("265134", size=(80, 24)) as user:
        own = statistic_of(user.run.permutation, name)
        await user.press("n", "shift+tab", *["down"] * list(Statistic).index(name))
        await user.until(f"▲ {name} {own}: {distribution(6, name).counts[own]} (")
        lines = user.text("#chart").splitlines()
        axis = next(at for at, line in enumerate(lines) if "▲" in line)
        assert lines[axis].index("▲") == lines[axis + 2].index("π")
        await user.press("home", "right", "O")
        await user.until("A member of 'any'")
        assert statistic_of(user.run.permutation, name) == list(distribution(6, name).counts)[1]


async def test_the_page_by_mouse_and_with_an_empty_class():
    async with explorer("213") as user:
        await user.press("n", "shift+tab")
        await user.pilot.click("#classes", offset=user.place_of("no-growth", "#classes"))
        await user.until("class is empty")
        await user.press("O", "S", "S")
        await user.until("▲ rounds 3")
        x, y = user.place_of("┬", "#chart")
        await user.pilot.double_click("#chart", offset=(x, y - 1))
        await user.until("This number")
        await user.press("down", "enter")
        await user.until("rounds = 2, the least")


async def test_a_long_count_leaves_the_keys_alive_and_is_dropped():
    async with explorer() as user:
        await user.press("n", "shift+tab", "g")
        await user.press(*"100000", "enter")
        await user.until("Counting")
        await user.press("tab", "tab")
        await user.until("share of all")
        assert "distribution" not in user.app.screen._jobs


@pytest.mark.parametrize(("kind", "title"), [("full", "fewest rounds"), ("any", "most rounds")])
async def test_only_full_permutations_are_explained_by_the_fewest_rounds(kind, title):
    async with explorer("1234567") as user:
        await user.press("n", "shift+tab")
        await user.pilot.click("#classes", offset=user.place_of(kind, "#classes"))
        await user.until(f"▲ rounds 6: {distribution(7, 'rounds', kind).counts[6]} (")
        await user.press("w")
        await user.until(title)


async def test_a_random_member_is_of_the_class_that_the_page_shows():
    async with explorer("265134") as user:
        await user.press("n", "shift+tab")
        await user.pilot.click("#classes", offset=user.place_of("no-growth", "#classes"))
        await user.press("x", "enter")
        await user.until(lambda: str(user.run.permutation) != "265134")
        assert user.run.permutation.is_no_growth
