"""Moving seeds, and adding and deleting entries."""

from textual import events

from bootperc import Cell, Permutation
from bootperc_tui.state.builder import with_seed_moved
from helpers import literal
from helpers.driving import explorer
from helpers.sessions import finish, session_of


def test_a_moved_seed_lands_and_only_those_in_its_way_swap():
    for values in literal.all_permutations(5):
        pi = Permutation(values)
        for seed in literal.seeds(pi):
            for target in literal.cells(pi.n):
                after = with_seed_moved(pi, Cell(*seed), Cell(*target))
                assert sorted(after) == sorted(pi) and target in literal.seeds(after)
                lines = [(seed[axis], target[axis]) for axis in (0, 1)]
                assert all(
                    r in lines[0] or c in lines[1]
                    for r, c in literal.seeds(pi) - literal.seeds(after)
                )


def test_deleting_undoes_adding_anywhere():
    for values in literal.all_permutations(4):
        for cell in literal.cells(len(values)):
            session = session_of(values)
            session.inspector.point_at(Cell(*cell))
            session.builder.insert()
            grown, col = session.current.run.permutation, cell[1]
            assert literal.reduced(grown[: col - 1] + grown[col:]) == values
            assert grown(col) == len(values) + 1 - cell[0]
            session.builder.delete()
            assert session.current.run.permutation.values == values


def test_the_last_entry_stays():
    session = session_of("1")
    session.builder.delete()
    assert "at least one" in session.current.remark


def test_edits_of_a_large_permutation_add_up_while_they_load():
    session = session_of(range(1, 3001))
    session.builder.toggle_hold()
    for _ in range(3):
        session.builder.carry(1, 0)
    finish(session)
    assert session.current.run.permutation[-4:] == (2998, 2999, 3000, 2997)
    assert session.builder.is_holding


async def test_keys_carry_a_seed_and_everything_follows():
    async with explorer("2143", (80, 24)) as user:
        await user.press("m", "b", "B", "left")
        assert str(user.run.permutation) == "2134" and "2 pairs attack" in user.text()
        await user.press("j", "j", "k", "right", "enter")
        assert str(user.run.permutation) == "3142"
        assert "No two kings attack" in user.text() and "not full" in user.text("#entry")
        await user.press("A", "X", *["backspace"] * 7)
        assert (str(user.run.permutation), user.run.position) == ("2143", 1)


async def test_a_drag_is_one_edit():
    async with explorer("1234") as user:
        matrix = user.app.explorer.panes.matrix
        x, y = user.place_of("●", "#matrix")
        y, cell = y + matrix.region.y, matrix.viewport.zoom.half_lines // 2
        for kind, rows, expected in [
            (events.MouseDown, 0, "1234"),
            (events.MouseMove, 1, "1243"),
            (events.MouseMove, 2, "1432"),
            (events.MouseUp, 2, "1432"),
        ]:
            user.app.post_message(kind(None, x, y + rows * cell, 0, 0, 1, False, False, False))
            await user.settle()
            assert (str(user.run.permutation), user.run.position) == (expected, 0)
        await user.press("backspace")
        assert str(user.run.permutation) == "1234"


def test_escape_lets_go_of_the_seed():
    session = session_of("1324")
    session.builder.toggle_hold()
    assert session.builder.is_holding
    session.clear()
    session.inspector.point_at(session.current.run.permutation.seed(3))
    assert not session.builder.is_holding
