"""The index, the tour, and the screen that shows the paper's arguments."""

import pytest

from bootperc import Permutation, parse, sample
from bootperc.figures.colours import DARK, SIXTEEN
from bootperc.proofs.index import RESULTS, TOUR, find
from bootperc_tui.drawing.large_marks import large_mark
from bootperc_tui.drawing.lines import plain
from bootperc_tui.drawing.slides import slide_lines
from bootperc_tui.state.lecture import Lecture
from driving import explorer
from sessions import Host


def words(user):
    return " ".join(user.text().split())


def lecture_on(permutation, number):
    lecture = Lecture(permutation, host := Host())
    lecture.open(find(number)[0])
    host.catch_up()
    return lecture, host


@pytest.mark.parametrize("result", RESULTS, ids=lambda result: result.title)
def test_every_slide_fits_80_by_24_whole(result):
    assert len(result.statement) <= 148 and len(f"Tour 10/16 · {result.heading}") <= 76
    for pi in map(
        parse, (result.example, "1", "312645798", "957318642", "2 1 4 3 11 10 9 5 6 8 7")
    ):
        argument = None if result.objection(pi) else result.view(pi)
        for number in range(argument.length if argument else 0):
            slide = argument.slide(number)
            assert len(slide.sentence) <= 215, slide.sentence
            for palette, width, height in [(DARK, 78, 16), (SIXTEEN, 9, 3)][: 1 + (number < 3)]:
                lines = list(map(plain, slide_lines(slide, palette, width, height)))
                if width == 78:
                    assert len(lines) == height and max(len(line.rstrip()) for line in lines) <= 78
                    if table := slide.table:
                        marked = next(line for line in lines if "▸" in line)
                        assert all(cell in marked for cell in table.rows[table.marked.start][-1:])


@pytest.mark.parametrize("result", RESULTS, ids=lambda result: result.title)
def test_at_100000_each_view_works_or_names_its_limit(result):
    lecture, host = lecture_on(sample(100_000, "full", 1), result.label.split(",")[0])
    if lecture.objection:
        assert f"stops at n = {result.limit:,}" in lecture.objection
        lecture.resize(100_000)
        host.catch_up()
        if not result.counts:
            return
    for number in (0, lecture.argument.length // 2, lecture.argument.length):
        lecture.go(number)
        host.catch_up()
        assert len(lecture.slide.sentence) <= 234
        assert len(slide_lines(lecture.slide, DARK, 78, 16)) == 16


def test_steps_taken_while_a_view_is_prepared_are_kept_and_stale_slides_dropped():
    lecture = Lecture(Permutation(range(1, 30)), host := Host())
    lecture.open(find("2.22")[0])
    lecture.go(3)
    host.catch_up()
    lecture.go(4)
    lecture.go(5)
    host.waiting.reverse()
    host.catch_up()
    assert "24 melds stand" in lecture.slide.sentence


def test_the_cursor_moves_and_parts_are_skipped():
    lecture, _ = lecture_on(parse("1324"), "2.10")
    lecture.move_cursor(-1, 2)
    assert "row 3 are column 3, and those of column 3 are row 3" in lecture.slide.sentence
    lecture, _ = lecture_on(parse("213"), "2.7")
    lecture.skip(1)
    assert lecture.slide.sentence.startswith("U₁ has 2 cells")


async def test_the_index_opens_a_result_on_the_users_permutation():
    async with explorer("4231", (80, 24)) as user:
        await user.press("m", "W")
        assert all(result.label in user.text() for result in RESULTS)
        await user.press(*"4.6", "enter", "right", "right", "right")
        assert "π is indecomposable and its reversal is decomposable" in words(user)
        await user.press("left")
        assert "The rightmost pair" in user.text()
        await user.press("escape")
        assert (str(user.run.permutation), user.run.position) == ("4231", 1)


@pytest.mark.parametrize("query", ["4.6", "half-lemma"])
async def test_the_palette_finds_a_result(query):
    async with explorer() as user:
        await user.press("ctrl+p")
        await user.press(*query)
        await user.until(
            lambda: (
                "half-lemma" in user.text()
                and "Back to the" not in user.text()
                and "4.5" in user.text()
            )
        )
        await user.press("enter")
        await user.until("1324, from the right")
        assert "Corollary 4.6" in user.text()


async def test_a_failed_hypothesis_offers_the_example_and_typing_gives_another():
    async with explorer("2413") as user:
        await user.press("W", *"4.8", "enter")
        assert "needs a full permutation" in user.text()
        await user.press("enter")
        assert "the example 312645798" in user.text()
        await user.press(*"213", "enter")
        await user.until("your π 213")
        assert "Theorem 4.8" in user.text()


async def test_enter_loads_a_member_of_a_term():
    async with explorer("31254") as user:
        await user.press("W", *"5.1", "enter", "+", "right", "right", "x", "enter")
        pi = user.run.permutation
        assert (pi.n, pi.is_full, pi.component_ends[0]) == (6, True, 2)
        await user.press("backspace")
        assert str(user.run.permutation) == "31254"


async def test_the_comparison_marks_breaches():
    async with explorer("4231") as user:
        await user.press("t")
        lines = user.text().splitlines()[3:-5]
        left, right, sweep = ("".join(line[x : x + 40] for line in lines) for x in (0, 40, 80))
        assert "[[4 (2 3)] 1]" in left and "✓ left children" in right and "✗" not in left + right
        assert "[4 [(2 3) 1]]" in sweep and "[✗]" in sweep
        await user.press("escape")
        assert user.run.position == 0


@pytest.mark.parametrize("size", [(80, 24), (120, 40)])
async def test_the_tour_shows_each_stop_whole(size):
    async with explorer(size=size, tour=True) as user:
        for number, stop in enumerate(TOUR, 1):
            await user.until(f"Tour {number}/{len(TOUR)} · {stop.heading}")
            lecture = user.app.screen.lecture
            assert str(lecture.permutation) == stop.example
            assert stop.statement in words(user) and lecture.slide.sentence in words(user)
            await user.press(*["]"] if number % 2 else ["end", "right"])
        assert "Counts" in user.text()
        await user.press("T", "]", "[")
        assert "Tour 1/" in user.text()


async def test_the_tour_jumps_remembers_its_place_and_leaves_the_run_alone():
    async with explorer("21") as user:
        await user.press("m", "T", "W", "6", "enter")
        assert "Tour 6/" in user.text()
        await user.press("T")
        assert (str(user.run.permutation), user.run.position) == ("21", 1)
    async with explorer() as user:
        await user.press("T")
        assert "Tour 6/" in user.text()


def test_large_marks_fill_their_cell_and_differ():
    marks = [*map(str, range(20)), "♔", "♚!"]
    for side in (9, 11, 15, 31):
        drawn = [large_mark(mark, side, 2) for mark in marks]
        assert all([len(line) for line in lines] == [side] * (side // 2) for lines in drawn)
        assert len(set(map(tuple, drawn))) == len(marks)
    assert large_mark("7", 7, 1) == ["  ▀▀█  ", "    █  ", "    ▀  "]
    assert large_mark("7", 5, 1) is large_mark("7", 7, 2) is None


async def test_typing_over_the_tour_keeps_the_tour_and_the_run():
    async with explorer("321") as user:
        await user.press("m", "T", "]", "right", "right")
        step = user.app.screen.lecture.slide.sentence
        await user.press("2", "escape")
        await user.until("Tour 2/")
        assert user.app.screen.lecture.slide.sentence == step
        await user.press(*"2143", "enter")
        await user.until("your π 2143")
        assert "Tour 2/" in user.text() and not user.session.loader.earlier
        assert (str(user.run.permutation), user.run.position) == ("321", 1)
        await user.press("enter")
        assert str(user.run.permutation) == "2143"


async def test_a_colon_opens_the_palette_and_is_still_text_in_a_field():
    async with explorer() as user:
        await user.press("4", ":", "1", "enter")
        await user.until(lambda: str(user.run.permutation) == "4321")
        await user.press(":")
        await user.until("Search for commands")
