"""The index, the tour, and the screen that shows the paper's arguments."""

import pytest

from bootperc import Merging, paper, parse, sample
from bootperc.characters.large_marks import large_mark
from bootperc.characters.page_lines import screen_lines
from bootperc.characters.text_blocks import markup_to_plain
from bootperc.documents.course.stops import STOPS
from bootperc.documents.proofs.index import RESULTS, find
from bootperc.pages.palette import DARK
from bootperc_tui.state.proof_viewer import ProofViewer
from helpers.driving import explorer
from helpers.exporting import pages
from helpers.sessions import Host


def words(user):
    return " ".join(user.text().split())


def title_in_the_tour(stop):
    if stop.is_interlude:
        return f"Tour · {stop.heading}"
    return f"Tour {RESULTS.index(stop) + 1}/{len(RESULTS)} · {stop.heading}"


def lecture_on(permutation, number):
    proof_viewer = ProofViewer(Merging(permutation), host := Host())
    proof_viewer.open(find(number)[0])
    host.catch_up()
    return proof_viewer, host


@pytest.mark.parametrize("result", RESULTS, ids=lambda result: result.title)
def test_at_100000_each_view_works_or_names_its_limit(result):
    proof_viewer, host = lecture_on(sample(100_000, "full", 1), result.label.split(",")[0])
    if proof_viewer.objection:
        assert f"stops at n = {result.limit:,}" in proof_viewer.objection
        proof_viewer.resize(100_000)
        host.catch_up()
        if not result.is_counting:
            return
    for number in (0, proof_viewer.argument.length // 2, proof_viewer.argument.length):
        proof_viewer.go_to_slide(number)
        host.catch_up()
        assert 5 < len(screen_lines(result.page(proof_viewer.slide), DARK, 78, 21)) <= 21


def test_steps_taken_while_a_view_is_prepared_are_kept_and_stale_slides_dropped():
    proof_viewer = ProofViewer(Merging(range(1, 30)), host := Host())
    proof_viewer.open(find("2.22")[0])
    proof_viewer.go_to_slide(3)
    host.catch_up()
    proof_viewer.go_to_slide(4)
    proof_viewer.go_to_slide(5)
    host.waiting.reverse()
    host.catch_up()
    assert "leaves 24 melds" in proof_viewer.slide.here


def test_the_cursor_moves_and_parts_are_skipped():
    proof_viewer, _ = lecture_on(parse("1324"), "2.10")
    proof_viewer.go_to_slide(3)
    assert proof_viewer.slide.here.startswith("Mutation 1 fills $c$ = (2, 3).")
    proof_viewer.move_cursor(-1, 1)
    assert proof_viewer.slide.here == (
        "The run of row 1 covers column 4, and the run of column 4 covers row 1."
    )
    proof_viewer, _ = lecture_on(parse("213"), "2.7")
    proof_viewer.step(proof_viewer.skip_distance(1))
    assert proof_viewer.slide.reason.startswith("Suppose that the cell $c$ is mutable")


async def test_the_index_opens_a_result_on_the_users_permutation():
    async with explorer("4231", (80, 24)) as user:
        await user.press("m", "W")
        for result in RESULTS[:17]:
            assert f"{result.title} {result.label}" in words(user)
        await user.press(*"4.6", "enter", "right")
        assert "π is indecomposable and its reversal is decomposable" in words(user)
        await user.press("left")
        assert "In the reversal" in words(user)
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
        await user.until("π, right merging")
        assert "Corollary 4.6" in user.text()


async def test_a_failed_hypothesis_offers_the_example_and_typing_gives_another():
    async with explorer("2413") as user:
        await user.press("W", *"4.8", "enter")
        assert "needs a full permutation" in user.text()
        await user.press("E")
        assert f"the example {find('4.8')[0].example}" in user.text()
        await user.press(*"213", "enter")
        await user.until("your π 213")
        assert "Theorem 4.8" in user.text()


async def test_a_member_of_a_term_can_be_opened():
    async with explorer("31254") as user:
        await user.press("W", *"5.1", "enter", "A", *["right"] * 4, "x", "O")
        pi = user.run.permutation
        assert (pi.n, pi.is_full, pi.component_ends[0]) == (6, True, 2)
        await user.press("backspace")
        assert str(user.run.permutation) == "31254"


async def test_the_comparison_marks_breaches():
    async with explorer("4231") as user:
        await user.press("t", "end")
        lines = user.text().splitlines()[3:-5]
        left, right, sweep = ("".join(line[x : x + 40] for line in lines) for x in (0, 40, 80))
        assert "[[4 (2 3)] 1]" in left and "✓ right child differs" in left
        assert all("[4 [(2 3) 1]]" in each and "[✗]" in each for each in (right, sweep))
        await user.press("escape")
        assert user.run.position == 0


@pytest.mark.parametrize("size", [(80, 24), (120, 40)])
async def test_the_tour_shows_each_stop_whole(size):
    async with explorer(size=size, tour=True) as user:
        for number, stop in enumerate(STOPS):
            await user.until(title_in_the_tour(stop))
            proof_viewer = user.app.screen.proof_viewer
            slide = proof_viewer.slide
            assert stop.is_interlude or str(proof_viewer.permutation) == stop.example
            for said in (slide.headline or stop.statement, slide.reason, slide.here):
                assert "".join(markup_to_plain(said).split()) in "".join(user.text().split())
            await user.press(*["tab"] if number % 2 else ["end", "right"])
        assert "Counts" in user.text()


async def test_the_tour_steps_back_and_skips_on_across_its_stops():
    async with explorer(tour=True) as user:
        await user.press("tab", "left")
        assert "A puzzle" in user.text()
        assert "3/3 steps" in user.text()
        await user.press("pagedown")
        assert "Part 1 · How the grid fills" in user.text()
        await user.press("tab", "pagedown")
        assert "Tour 1/" in user.text()
        assert "2/7 steps" in user.text()


async def test_a_part_chosen_in_the_index_starts_the_tour_there():
    async with explorer() as user:
        await user.press("W", *"part 3", "enter")
        assert "Tour · Part 3 · Components and the half-lemma" in user.text()
        await user.press("A")
        await user.until("There is no permutation to act on here.")
        await user.press("tab")
        assert "Tour 11/" in user.text()


async def go_to_the_exercises_of_part_1(user):
    await user.press("W", *"part 2", "enter", "shift+tab")
    assert "Exercise 1.1." in user.text()


async def test_an_exercise_shows_its_answer_one_step_later():
    async with explorer(size=(80, 24)) as user:
        await go_to_the_exercises_of_part_1(user)
        assert "Answer." not in user.text()
        await user.press("right")
        assert "Exercise 1.1." in user.text()
        assert "Answer." in user.text()


async def test_another_exercise_is_drawn_with_its_answer_hidden_and_can_be_opened():
    async with explorer("21") as user:
        await go_to_the_exercises_of_part_1(user)
        proof_viewer = user.app.screen.proof_viewer
        first = proof_viewer.slide.member
        await user.press("right", "x")
        second = proof_viewer.slide.member
        assert second != first
        assert "Exercise 1.1." in user.text()
        assert "Answer." not in user.text()
        await user.press("O")
        await user.until(lambda: user.run.permutation == second)


async def test_an_exercise_that_was_drawn_anew_comes_back_when_typing_is_cancelled():
    async with explorer("21") as user:
        await go_to_the_exercises_of_part_1(user)
        await user.press("x")
        drawn = user.app.screen.proof_viewer.slide.member
        await user.press("2", "escape")
        await user.until("Exercise 1.1.")
        assert user.app.screen.proof_viewer.slide.member == drawn
        await user.press("right")
        assert "Answer." in user.text() and str(drawn) in user.text()


async def test_the_dialog_writes_the_notes_of_the_part_on_screen(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    async with explorer() as user:
        await user.press("W", *"4.6", "enter", "e")
        for key in ["tab", "up", "tab", "up"]:
            await user.press(key)
        assert "● Lecture notes" in user.text()
        assert "● Part 3 of the tour" in user.text()
        await user.press("enter")
        await user.until("Wrote")
    paper("tour", part=3, notes=True).save("own.pdf")
    assert pages("bootperc-theorem-4-5.pdf") == pages("own.pdf")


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
        await user.press("m", "T", "W", "2", "enter", "right", "right")
        step = user.app.screen.proof_viewer.slide.here
        await user.press("2", "escape")
        await user.until("Tour 2/")
        assert user.app.screen.proof_viewer.slide.here == step
        await user.press(*"2143", "enter")
        await user.until("your π 2143")
        assert "Tour 2/" in user.text() and not user.session.loader.earlier_runs
        assert (str(user.run.permutation), user.run.position) == ("321", 1)
        await user.press("enter")
        assert str(user.run.permutation) == "321"
        await user.press("O")
        assert str(user.run.permutation) == "2143"


async def test_a_colon_opens_the_palette_and_is_still_text_in_a_field():
    async with explorer() as user:
        await user.press("4", ":", "1", "enter")
        await user.until(lambda: str(user.run.permutation) == "4321")
        await user.press(":")
        await user.until("Search for commands")


async def test_the_index_defines_a_word_and_opens_where_it_is_defined():
    async with explorer("4231", (80, 24)) as user:
        await user.press("W", *"xyz")
        assert "No result has 'xyz'" in user.text()
        await user.press(*["backspace"] * 3, *"sweep")
        assert "Sweep is our name for" in words(user)
        await user.press("enter")
        assert "Three trees" in user.text() and "Sweep is our name for" in words(user)


async def test_a_step_with_no_case_is_on_screen():
    async with explorer("2413", (80, 24)) as user:
        await user.press("W", *"2.19", "enter", "end")
        assert "5/5 steps" in user.text()
        assert "let two good tiles X and Y merge" in words(user)
        assert "No two tiles of π touch" in words(user)


async def test_the_glossary_does_not_find_a_round_in_the_word_around():
    async with explorer("31254", (120, 60)) as user:
        await user.press("W", *"bracket", "enter")
        assert "a bracket around them" in words(user)
        await user.press("G")
        here = words(user).partition("Glossary, after")[0]
        assert "a bracket around them" in here
        assert "ones(s)" not in here
        assert "In one round" not in here


async def test_a_trivial_case_is_called_so_and_a_random_one_is_not_called_the_example():
    async with explorer("2413", (80, 24)) as user:
        await user.press("W", *"2.10", "enter")
        assert "little to see. E shows the example" in words(user)
        await user.press("E")
        assert "the example 1324" in user.text() and "little to see" not in user.text()
        await user.press("W", *"5.1", "enter", "A")
        assert "a random one" in user.text()
