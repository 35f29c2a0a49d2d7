"""The cell cursor, causes, overlays, the tree and the view."""

import pytest
from textual import events

from bootperc import Cell
from helpers import literal
from helpers.driving import explorer


async def test_the_cursor_mutates_or_says_why_not():
    async with explorer() as user:
        await user.press("l", "enter")
        assert user.run.last_step.cell == (2, 3)
        for keys, reason in [
            ("", "(2, 3) has already mutated"),
            ("h", "(2, 2) is a seed"),
            ("jjl", "(4, 3) is not mutable: only one"),
            ("kkkhh", "(1, 1) is not mutable: none"),
        ]:
            await user.press(*keys, "enter")
            assert reason in user.text("#status")
        await user.press("down", "shift+right", "up")
        assert (user.session.inspector.cursor, user.run.position) == ((1, 2), 1)
        await user.press("escape")
        assert user.session.inspector.cursor is None


async def test_a_click_mutates_a_cell_and_finds_its_meld():
    async with explorer() as user:
        await user.pilot.click("#matrix", user.place_of("+", "#matrix"))
        await user.until("mutated (2, 3)")
        await user.pilot.click("#matrix", user.place_of("·", "#matrix"))
        await user.until("(1, 1) is not mutable")
        assert str(user.session.inspector.selected) == "((1 [3 2]) 4)"


async def test_a_click_that_arrives_after_another_permutation_is_ignored():
    async with explorer() as user:
        matrix = user.app.explorer.panes.matrix
        click = matrix.CellClicked(
            user.run.permutation, Cell(4, 4), is_exact=True, is_right_click=False
        )
        await user.press("1", "enter")
        matrix.post_message(click)
        await user.settle()
        assert (user.session.inspector.cursor, user.app.return_code) == (None, None)


async def test_why_lights_the_cause():
    async with explorer("123") as user:
        await user.press("k", "k", "k", "w")
        assert "Cell (1, 1): L(c) = 3, round 2" in user.text()
        assert user.marks() == "**● *●+ ●+·"
    async with explorer("2413") as user:
        await user.press("w")
        assert "never mutates" in user.text()


async def test_overlays_have_legends_and_a_limit():
    async with explorer("123") as user:
        await user.press("-", "-", "-")  # to cells in which digits are characters
        for title, top_row in [
            ("by round", ["2", "1", "●", "3"]),
            ("by L(c)", ["3", "1", "●", "3"]),
        ]:
            await user.press("v")
            text = user.text("#matrix")
            assert title in text and f"{title[3:]} 1 ████████ {top_row[0]}" in text
            assert (
                next(line for line in text.splitlines() if "●" in line).strip("│").split()[1:]
                == top_row
            )
    async with explorer(range(1, 302)) as user:
        await user.press("v", "v")
        assert "L(c) stops at n = 300" in user.text()


async def test_the_chessboard_marks_attacking_pairs():
    async with explorer(size=(120, 24)) as user:
        await user.press("b")
        grid = "".join(user.text("#matrix").splitlines()[:-1])
        assert (grid.count("♔"), grid.count("♚!")) == (2, 2)
        assert "1 pair attacks, in columns 2–3" in user.text()


async def test_the_tree_is_walked_folded_and_clicked():
    async with explorer() as user:
        await user.press("f", "tab")
        for key, meld in [
            ("k", "((1 [3 2]) 4)"),
            ("j", "(1 [3 2])"),
            ("l", "4"),
            ("h", "(1 [3 2])"),
        ]:
            await user.press(key)
            assert str(user.session.inspector.selected) == meld
        assert (
            user.text("#matrix").count("━")
            == 3 * user.app.explorer.panes.matrix.viewport.zoom.width
        )
        await user.press("enter")
        assert "‹3›" in user.text("#tree")
        await user.press("enter")
        await user.pilot.click("#tree", user.place_of("[↘]", "#tree"))
        await user.until("Merge 1 · [3 2]")


async def test_the_tree_is_walked_at_depth_100000():
    async with explorer(literal.zigzag(100_000)) as user:
        await user.press("m", "tab", "k", "k", "k")
        assert "depth 99,996" in user.text("#status")
        assert " above" in user.text("#tree")
        await user.press("enter")
        assert "‹4›" in user.text("#tree")


async def test_zoom_pan_and_follow():
    async with explorer(range(1, 1001)) as user:
        matrix = user.app.explorer.panes.matrix
        seen = []
        for _ in range(8):
            await user.press("+")
            seen.append(str(matrix.viewport.zoom))
        assert seen == ["1:8", "1:4", "1:2", "half blocks", "1×1", "2×1", "4×2", "6×3"]
        for key, down, across in [("H", 0, -2), ("J", 2, 0), ("K", -2, 0), ("L", 0, 2)]:
            row, col = matrix.viewport.centre
            await user.press(key)
            assert matrix.viewport.centre == (row + down, col + across)
        await user.press("F", "c")
        assert not matrix.viewport.shows(user.run.last_step.cell)
        await user.press("F", "c")
        assert matrix.viewport.shows(user.run.last_step.cell)
        await user.press("-")
        assert "zoom 4×2" in user.text()
        await user.press("=")
        assert matrix.viewport.cols.cells == range(1, 1001)


async def test_the_mouse_zooms_and_drags():
    async with explorer(range(1, 1001)) as user:
        matrix = user.app.explorer.panes.matrix

        async def mouse(kind, x, button=0):
            user.app.post_message(kind(None, x, 18, 0, 0, button, False, False, False))
            await user.settle()

        await mouse(events.MouseScrollUp, 30)
        assert "zoom 1:8" in user.text()
        col = matrix.viewport.centre.col
        for kind, x in [(events.MouseDown, 30), (events.MouseMove, 25), (events.MouseUp, 25)]:
            await mouse(kind, x, button=1)
        assert matrix.viewport.centre.col == col + 5 * 8
        assert user.session.inspector.cursor is None


@pytest.mark.parametrize("text", ["1", "1324", "123456789", "918273645", "246813579"])
@pytest.mark.parametrize("size", [(80, 24), (120, 40)])
async def test_all_four_panes_show_whole(text, size):
    async with explorer(text, size) as user:
        await user.press("f")
        screen = user.text()
        assert all(title in screen for title in ("Permutation", "Matrix", "Bracketing", "Counts"))
        assert user.run.bracketing in screen
        assert "‹" not in screen
        assert list(map(len, user.marks().split()))[: len(text)] == [len(text)] * len(text)
        assert "? help  q quit" in screen


async def test_small_terminals_get_tabs_and_any_pane_maximises():
    async with explorer(size=(60, 18)) as user:
        await user.press("m")
        assert "◆" in user.text() and "1 [3 2] 4" not in user.text()
        await user.press("tab", "m")
        assert "(1 [3 2]) 4" in user.text()
        await user.pilot.resize_terminal(120, 40)
        await user.press("shift+tab", "z")
        for selector in ("#matrix", "#tree", "#counts", "#entry"):
            region = user.app.screen.query_one(selector).region
            assert region.width == 120 and region.height > 30
            await user.press("tab")
        await user.press("z")
        assert user.app.screen.query_one("#matrix").region.width == 60


@pytest.mark.parametrize(("button", "slide"), [(3, 3), (2, 0), (1, 3)])
async def test_a_drag_or_a_middle_click_takes_no_step(button, slide):
    async with explorer() as user:
        x, y = user.place_of("+", "#matrix")
        y += user.app.explorer.panes.matrix.region.y
        for kind, at in [(events.MouseDown, x - slide), (events.MouseUp, x)]:
            user.app.post_message(kind(None, at, y, 0, 0, button, False, False, False))
            await user.settle()
        assert user.run.position == 0
