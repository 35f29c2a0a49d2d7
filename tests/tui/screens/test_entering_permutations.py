"""Typing, pasting, transforming and drawing a permutation in the explorer."""

import threading

import pytest

from bootperc import Notation, dump_trace, sample
from bootperc_tui.state.current_run import LoadedRun
from helpers.driving import explorer
from helpers.paths import SAVED


async def test_a_burst_of_typing_loses_no_key():
    async with explorer() as user:
        await user.press(*"2 3 9", "backspace", *"4", "left", *"1 ", "enter", "m", "m")
        assert (str(user.run.permutation), user.run.position) == ("2314", 2)


async def test_slash_selects_the_text_and_escape_leaves_it():
    async with explorer() as user:
        await user.press("m", "/")
        assert user.app.focused.selected_text == "1 3 2 4"
        await user.press(*"2413")
        assert "not full · no-growth · indecomposable" in user.text("#entry")
        await user.press("escape", "m")
        assert (str(user.run.permutation), user.run.position) == ("1324", 2)


@pytest.mark.parametrize(
    ("text", "error"),
    [
        ("2331", "3 is repeated and 4 is missing"),
        ("[/", "'[/' is not a permutation"),
        ("2 [b]q 1", "'b' (entry 2)"),
    ],
)
async def test_an_error_shows_as_typed_and_leaves_the_run(text, error):
    async with explorer(size=(80, 24)) as user:
        await user.press("m", "/", *text)
        assert error in user.text()
        await user.press("enter")
        assert error in user.text()
        assert (str(user.run.permutation), user.run.position) == ("1324", 1)


async def test_a_paste_of_several_lines_arrives_whole_from_any_screen():
    async with explorer() as user:
        await user.press("?")
        await user.paste("0 0 1\r1 0 0\r0 1 0")
        await user.press("enter")
        assert str(user.run.permutation) == "213"
        assert "Read as a matrix" in user.text("#status")


async def test_a_long_paste_is_held_and_loaded():
    pi = sample(5000, seed=1)
    async with explorer() as user:
        await user.paste("\n".join(map(str, pi)))
        assert "characters" in user.text("#entry")
        await user.until("not full")
        await user.press("enter")
        await user.until(lambda: user.run.permutation == pi)


async def test_a_pasted_trace_opens():
    async with explorer() as user:
        await user.paste((SAVED / "trace-v1.json").read_text())
        await user.press("enter")
        await user.until("Opened a trace of 6 steps")


async def test_one_key_reads_a_single_cycle():
    async with explorer() as user:
        await user.press(*"(2,4,3)")
        assert "ctrl+n" in user.text()
        await user.press("ctrl+n")
        assert str(user.run.permutation) == "1423"


async def test_the_panes_own_text_is_never_read_as_a_cycle():
    async with explorer(notation=Notation.CYCLES) as user:
        await user.press("/", "enter")
        assert str(user.run.permutation) == "1324"
        await user.press(*"(132)", "enter")
        assert str(user.run.permutation) == "312"


async def test_one_key_reduces():
    async with explorer() as user:
        await user.press(*"2754", "enter")
        assert "ctrl+r for its reduced form, 1432" in user.text()
        await user.press("ctrl+r")
        assert str(user.run.permutation) == "1432"


@pytest.mark.parametrize(("keys", "expected"), [([], "312645798"), (["down"], "231564798")])
async def test_an_ambiguous_text_offers_the_choice(keys, expected):
    async with explorer() as user:
        await user.press(*"(312)(645)(7)(98)", "enter")
        await user.press(*keys, "enter")
        await user.press("m")
        assert (str(user.run.permutation), user.run.position) == (expected, 1)


async def test_transforms_and_the_way_back():
    async with explorer("31254") as user:
        await user.press("f")
        assert "([3 (1 2)] [5 4])" in user.text()
        await user.press("R")
        assert "[(4 5) ([2 1] 3)]" in user.text()
        for key, expected in [("C", "21453"), ("I", "21534"), ("backspace", "21453")]:
            await user.press(key)
            assert str(user.run.permutation) == expected
        await user.press(*["backspace"] * 3)
        assert (str(user.run.permutation), user.run.last_step.kind) == ("31254", "full")
        assert "no earlier permutation" in user.text()


async def test_a_non_full_ending_shows_why_and_condenses():
    async with explorer("5746213") as user:
        await user.press("f")
        assert user.text("#matrix").count("★") == 4 + 4 + 1  # grid, condensed grid, legend
        assert "35241" in user.text("#matrix")
        assert "entries 5 7 4 6 form the pattern 2413" in user.text()
        await user.press("d")
        assert str(user.run.permutation) == "35241"


async def test_random_next_and_previous_members():
    async with explorer() as user:
        await user.press("x", "up", "3", "enter")
        assert "the class is" in user.text()
        await user.press("backspace", "4", "enter")
        first = user.run.permutation
        await user.press("P", "P")
        assert user.run.permutation == first
        await user.press(*"2413", "enter", "N")
        assert str(user.run.permutation) == "3142"
        assert "Member 2 of 2 in 'no-growth'" in user.text()


async def test_slow_work_leaves_the_keys_alive_and_is_dropped_with_its_permutation(monkeypatch):
    release, dropped = threading.Event(), threading.Event()

    def slow_cause(merging, cell, progress):
        progress(0.25)
        release.wait(60)
        try:
            progress(0.5)
        except Exception:
            dropped.set()
            raise

    monkeypatch.setattr("bootperc.causes.cause", slow_cause)
    async with explorer(range(1, 3001)) as user:
        await user.press("w")
        await user.until("Finding the cause 25%")
        await user.press("o", *"21", "enter")
        assert (str(user.run.permutation), user.run.order) == ("21", "random")
        release.set()
        await user.until(dropped.is_set)
        assert "Finding" not in user.text()


@pytest.mark.parametrize(
    "text",
    [
        "Permutation([2,1,3])",
        "Perm((1, 0, 2))",
        "array([1, 0, 2])",
        "matrix([[0,0,1],[1,0,0],[0,1,0]])",
        "pi = 213",
        "sigma := [2,1,3]",
        "x = 213",
        "tuple((2, 1, 3))",
    ],
)
async def test_a_typed_word_is_read_as_text_and_loses_nothing(text, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    monkeypatch.setattr("bootperc_tui.state.typed_words._PAUSE", 60)
    async with explorer() as user:
        await user.press("c", "m", "m", "left")
        await user.press(*text, "enter")
        assert str(user.run.permutation) == "213"
        await user.press("backspace")
        run = user.run
        assert (str(run.permutation), run.algorithm, run.position, run.recorded) == (
            "1324",
            "left",
            2,
            3,
        )
    assert not list(tmp_path.iterdir())


@pytest.mark.parametrize("word", ["pri", "pci", "prRi", "pari", "pori", "fpri"])
@pytest.mark.parametrize(("keys", "is_finished"), [("cmmm", True), ("cm", False)])
async def test_a_typed_word_that_rewinds_the_run_gives_its_steps_back(
    word, keys, is_finished, monkeypatch
):
    monkeypatch.setattr("bootperc_tui.state.typed_words._PAUSE", 60)
    async with explorer() as user:
        await user.press(*keys, "escape")
        before = dump_trace(user.run)
        assert user.run.finished == is_finished
        await user.press(*word)
        assert user.session.draft.is_open
        await user.press("escape")
        assert dump_trace(user.run) == before


async def test_a_word_that_falls_into_the_export_dialog_writes_nothing(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    async with explorer() as user:
        await user.press(*"example", "enter")
        assert "no extension" in user.text() and not list(tmp_path.iterdir())
        await user.press("enter")
        await user.until("Wrote")
    assert [path.name for path in tmp_path.iterdir()] == ["xample.html"]


async def test_a_short_text_that_names_a_huge_permutation_leaves_the_keys_alive(monkeypatch):
    may_end, prepare = threading.Event(), LoadedRun.of

    def held(run):
        """However fast the machine, the load is still under way when the next keys come."""
        loaded = prepare(run)
        assert threading.current_thread() is not threading.main_thread()
        may_end.wait(30)
        return loaded

    async with explorer() as user:
        monkeypatch.setattr(LoadedRun, "of", held)
        await user.paste("Permutation(999999)")
        await user.press("enter")
        assert "load" in user.session.current.jobs
        await user.press("escape", "m")
        may_end.set()
        assert (user.run.permutation.n, user.run.position) == (4, 1)
