"""Merges chosen on the screen, by key and by mouse."""

import json
import re

import pytest
from typer.testing import CliRunner

from bootperc import Cell, bracketed, load_trace
from bootperc.characters.bracketing_lines import bracket_lines, gap_at
from bootperc.characters.lines import plain
from bootperc.characters.tree_lines import tree_picture
from bootperc.pages.palette import DARK
from bootperc_tui.cli.headless import app
from bootperc_tui.screens.keys import KEYS
from helpers import literal
from helpers.driving import explorer
from helpers.sessions import session_of
from helpers.terminal import SCRIPTS, Terminal


async def test_choosing_by_key_and_going_on_by_the_algorithm():
    async with explorer("12345", (80, 24)) as user:
        assert "1 of 14 trees" in user.text("#tree")
        await user.press("M", "left")
        assert "Pair 4 of 4: enter merges 4 and 5" in user.text() and "1+2+3+4+5" in user.text()
        await user.press("enter", "enter", "escape", "m", "m")
        assert (
            "((1 2) (3 (4 5)))" in user.text("#tree") and "by hand · 1 of 14 trees" in user.text()
        )
        await user.press("home")
        assert "Bracketing · left" in user.text()
        await user.press("end", "M")
        assert user.run.bracketing == "((1 2) (3 (4 5)))" and "no merge to choose" in user.text()
        await user.press("W", *"2.24", "enter", "end")
        assert "breaks the claim in 2 places" in " ".join(user.text().split())


async def test_choosing_by_mouse_on_the_tree_the_bracketing_and_the_grid():
    async with explorer("123456") as user:
        x, y = user.place_of("5   +   6", "#tree")
        await user.pilot.click("#tree", offset=(x + 4, y))
        await user.until("1 2 3 4 (5 6)")
        assert "by hand, then left · 1 of 42 trees" in user.text()
        x, y = user.place_of("3 4 (5 6)", "#tree")
        await user.pilot.click("#tree", offset=(x + 1, y))
        await user.until("1 2 (3 4) (5 6)")
        viewport = user.app.explorer.panes.matrix.viewport
        for cell, effect in ((Cell(1, 1), "not neighbours"), (Cell(1, 3), "1 2 ((3 4) (5 6))")):
            places = ((x, y) for y in range(40) for x in range(60))
            x, y = next(place for place in places if viewport.cell_at(*place) == cell)
            await user.pilot.click("#matrix", offset=(x + 1, y + 1), button=3)
            await user.until(effect)
        assert user.run.recorded == 3


def test_the_marks_and_the_clicks_are_the_pairs_that_can_merge():
    for pi in literal.all_permutations(5):
        session, melds = session_of(list(pi)), literal.entry_melds(pi)
        while pairs := literal.meld_pairs(melds):
            session.chooser.begin()
            scene = session.inspector.scene(DARK)
            picture, (line,) = tree_picture(scene, 40, 12), bracket_lines(scene, 40, 1)
            in_tree = [
                picture.gaps[x, y]
                for y, row in enumerate(picture.lines)
                for x, char in enumerate(plain(row))
                if char == "+"
            ]
            marks = re.finditer(r"\+", plain(line))
            assert in_tree == [gap_at(scene, 40, 1, m.start(), 0) for m in marks] == list(pairs)
            for cell in literal.cells(len(pi)):
                (trial := session_of(list(pi))).current.loaded = session.current.loaded._replace(
                    run=session.current.run.copy()
                )
                trial.click_cell(Cell(*cell), exact=True, merges=True)
                gains = [m for m in pairs.values() if cell in literal.meld_cells(pi, m)]
                is_new = gains and cell not in literal.meld_cells(pi, melds)
                assert trial.current.run.bracketing == literal.meld_text(
                    gains[0] if is_new else melds
                )
            session.chooser.merge(max(pairs))
            melds = pairs[max(pairs)]


@pytest.mark.parametrize(
    ("key", "move"),
    [
        ("reverse", lambda row, col: (row, 6 - col)),
        ("complement", lambda row, col: (6 - row, col)),
        ("invert", lambda row, col: (6 - col, 6 - row)),
    ],
)
def test_a_symmetry_carries_the_chosen_merges_over(key, move):
    def tiles(run):
        melds = map(run.merging.meld, range(1, run.merges + 1))
        return [set(literal.covered([meld.tile.rectangle])) for meld in melds]

    for pi in list(literal.all_permutations(5))[-120:]:
        session = session_of(list(pi))
        while gaps := session.current.run.mergeable:
            session.chooser.merge(gaps[len(gaps) // 2])
        before = tiles(session.current.run)
        KEYS[key].command(session)
        assert tiles(session.current.run) == [{move(*cell) for cell in tile} for tile in before]


def test_a_fold_belongs_to_its_own_tree():
    session = session_of("1234")
    session.chooser.merge(3)
    session.inspector.select(session.current.run.merging.meld(3))
    session.inspector.fold()
    assert session.inspector.scene(DARK).folded
    session.player.undo()
    scene = session.inspector.scene(DARK)
    assert {meld.merging for meld in tree_picture(scene, 40, 12).places} == {scene.frame.merging}


async def test_a_typed_bracketing_can_keep_its_tree(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    async with explorer() as user:
        await user.press(*"[4 ((2 3) 1)]", "ctrl+t")
        await user.until("should be square")
        await user.press("escape", *"[4 [(2 3) 1]]", "ctrl+t")
        await user.until("Took 3 merges as written")
        await user.press("home", "c", "e", *"whole.json", "tab", "tab")
        await user.press("down", "enter")
        await user.until("Wrote")
    (run := load_trace((tmp_path / "whole.json").read_text())).seek(12)
    assert run.bracketing == "[4 [(2 3) 1]]"


def test_the_commands_take_a_bracketing_as_written(tmp_path):
    def run(*words):
        return CliRunner().invoke(app, [*map(str, words), "--as-bracketed"])

    assert json.loads(run("trace", "(1 (2 3))", "--format", "json").stdout)["written"] == [2, 1]
    assert "breaks the claim in 1 place" in run("paper", "2.24", "(1 (2 3))").stdout
    assert "yours is not used" in run("paper", "4.8", "(1 (2 3))").stderr
    run("figure", "(1 (2 3))", "--show", "tree", "--frames", -1, "-o", path := tmp_path / "t.tex")
    assert "(1(23))" in re.sub(r"\\textcolor\{\w+\}|[{}~ \\]", "", path.read_text())
    for words, error in [
        (["(1 3) 2"], "not a merge"),
        (["(1 2)", "--notation", "cycles"], "not cycles"),
        (['{"format": 1}'], "not a trace"),
    ]:
        assert (refusal := run("trace", *words)).exit_code == 2 and error in refusal.stderr


@pytest.mark.parametrize(
    ("arguments", "keys"), [(["123"], "Ml\r\r"), (["(1 (2 3))", "--as-bracketed"], "")]
)
def test_the_tree_is_resumed(arguments, keys):
    tree = bracketed("(1 (2 3))").merging.bracketing()
    for words, typed in ((arguments, keys), (["--resume"], "")):
        with Terminal(SCRIPTS / "bootperc-tui", *words) as terminal:
            terminal.wait_for("step ")
            terminal.send(typed)
            terminal.wait_for(tree)
            terminal.send("q")
            assert terminal.exit_status() == 0
