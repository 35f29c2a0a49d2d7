"""Each sentence and mark that states mathematics, over all permutations to n = 6."""

import re
from dataclasses import replace

import pytest

from bootperc import Algorithm, Cell, Permutation, PermutationClass, Run, StepKind, members
from bootperc.characters.grid import grid_lines
from bootperc.characters.lines import plain
from bootperc.characters.tree_lines import tree_picture
from bootperc.characters.viewport import Viewport, zoom_to_fit
from bootperc.pages import wording
from bootperc.pages.palette import DARK
from bootperc.pages.scene import Scene, View
from bootperc_tui.panes.legend import grid_legend
from helpers import literal
from helpers.sessions import finish, session_of

ALL = list(literal.all_permutations(6))
each_algorithm = pytest.mark.parametrize("algorithm", Algorithm)


def melds(merging):
    return [merging.meld(number + 1) for number in range(merging.total)]


@each_algorithm
def test_the_status_says_what_each_step_did(algorithm):
    for pi in ALL:
        plan = literal.merges(pi, algorithm)
        for kind in StepKind:
            run = Run(pi, algorithm, "random")
            before = set(literal.seeds(pi))
            start = len(literal.mutable(before, len(pi)))
            assert wording.explanation(run.frame()).startswith(f"the start: {start} cell")
            while run.step(kind):
                frame = run.frame()
                now, text = literal.ones_of(frame.configuration), wording.explanation(frame)
                assert "full" not in wording.headline(frame) + text
                assert f"{len(now)}/{len(pi) ** 2} ones" in wording.headline(frame)
                if kind == "merge":
                    a, b, way, side = re.fullmatch(
                        r"joined (.+) and (.+): (\w+), a (\d).*", text
                    ).groups()
                    made = f"({a} {b})" if way == "rising" else f"[{a} {b}]"
                    assert made in plan[run.position][0] and made not in plan[run.position - 1][0]
                    assert int(side) ** 2 == len(plan[run.position][1])
                elif kind == "mutation":
                    cell, *beside = (
                        (int(r), int(c)) for r, c in re.findall(r"\((\d), (\d)\)", text)
                    )
                    assert (
                        {cell} == now - before and set(beside) <= before and len(set(beside)) == 2
                    )
                    assert all(abs(r - cell[0]) + abs(c - cell[1]) == 1 for r, c in beside)
                else:
                    assert f" {len(now - before)} cell" in text
                if done := re.search(r"completing ([(\[].*)", text):
                    assert done[1] in frame.bracketing
                before = now


def test_verdicts_witnesses_and_attacks():
    for values in ALL:
        pi, plan = Permutation(values), literal.merges(values, "left")
        words = wording.describe_classes(pi).split(" · ")
        for kind in ("full", "no-growth", "indecomposable"):
            assert (kind in words) == literal.belongs(values, kind)
        if stops := re.search(r"stops at (\d)", wording.verdict(pi)):
            assert int(stops[1]) == pi.n + 1 - len(plan)
        assert wording.verdict(pi).startswith("full") == literal.is_separable(values)
        if not pi.is_full:
            entries, pattern = re.fullmatch(
                r"the entries (.+) form the pattern (.+)", wording.describe_witness(pi)
            ).groups()
            four = list(map(int, entries.split()))
            assert four == [value for value in values if value in four]
            assert "".join(map(str, literal.reduced(four))) == pattern
        touching = [f"{k}–{k + 1}" for k in range(1, pi.n) if abs(pi(k) - pi(k + 1)) == 1]
        assert re.findall(r"\d–\d", wording.describe_attacks(pi)) == touching


@each_algorithm
def test_only_components_hang_off_the_spine(algorithm):
    for pi in ALL:
        run = Run(pi, algorithm)
        scene = Scene(run.frame(), DARK)
        spine = list(filter(scene.is_spine, melds(run.merging)))
        hanging = [meld.children[1].values for meld in spine]
        assert hanging == list(run.permutation.components[1 : len(hanging) + 1])
        if algorithm == "left" and run.permutation.is_full:
            assert len(hanging) == len(run.permutation.components) - 1
        drawn = "".join(map(plain, tree_picture(scene, 60, 20).lines))
        assert ("╔" in drawn) == bool(spine) == scene.has_spine


@pytest.mark.parametrize("algorithm", ["left", "right"])
def test_reversal_gives_the_mirror_image_in_the_same_colours(algorithm):
    def picture(session, flip):
        scene = session.inspector.scene(DARK)
        now, n = scene.frame.configuration, scene.frame.permutation.n
        return {
            (row, n + 1 - col if flip else col): DARK.hue(scene.tile_of_row(row))
            for row, col in literal.ones_of(now)
        }

    for pi in ALL:
        session = session_of(pi, algorithm)
        while session.current.run.merge():
            before = picture(session, flip=True)
            session.loader.transform(Permutation.reversal)
            assert picture(session, flip=False) == before and "mirror" in session.current.remark
            session.loader.back()


@each_algorithm
@pytest.mark.parametrize("kind", [StepKind.MERGE, StepKind.MUTATION])
def test_after_a_change_of_algorithm_every_step_is_that_algorithms(algorithm, kind):
    for pi in ALL:
        session = session_of(pi, algorithm)
        while session.current.run.step(kind):
            pass
        session.player.undo()
        position = session.current.run.position
        session.player.next_algorithm()
        run = session.current.run
        fresh = Run(pi, run.algorithm)
        fresh.advance(kind)
        assert (run.position, run.recorded) == (position, fresh.recorded)
        run.seek(run.recorded)
        for ours, theirs in zip(run.frames(), fresh.frames(), strict=True):
            assert (ours.configuration, ours.step) == (theirs.configuration, theirs.step)


def test_cells_picked_by_hand_outlive_a_change_of_algorithm():
    session = session_of("21354")
    for cell in [(2, 4), (5, 1)]:
        session.click_cell(Cell(*cell), exact=True)
    before = session.current.run.configuration
    session.player.next_algorithm()
    assert before.ones == 7 and session.current.run.configuration == before


def test_a_mixed_trace_shows_each_merge_in_the_tree_that_has_it():
    session = session_of("1324")
    run = session.current.run
    run.advance("merge")
    run.algorithm = "right"
    session.player.undo()
    assert run.bracketing == "(1 [3 2]) 4"
    foreign = replace(run.frame(), merging=run.merging_for("right"))
    assert wording.explanation(foreign) == "filled the tile of (1 [3 2]), a step of left merging"


@pytest.mark.parametrize("size", [(34, 17), (58, 31)])
def test_each_seed_stands_beside_its_height(size):
    for pi in [*literal.all_permutations(4), (5, 7, 4, 6, 2, 1, 3), (3, 1, 2, 6, 4, 5, 7, 9, 8)]:
        view = Viewport.of(len(pi), *size, zoom_to_fit(len(pi), *size), Cell(1, 1))
        lines = list(map(plain, grid_lines(Scene(Run(pi).frame(), DARK), view)))
        assert max(map(len, lines)) <= size[0]
        seeds = sorted(
            (re.search("[●★]", line).start(), line) for line in lines if re.search("[●★]", line)
        )
        assert tuple(int(line[-1]) for _, line in seeds) == pi


@pytest.mark.parametrize("kind", PermutationClass)
def test_walking_a_class_numbers_its_members_and_wraps(kind):
    everyone = list(members(5, kind))
    for direction in (1, -1):
        session = session_of(everyone[3])
        session.loader.member_class = kind
        for step in range(1, len(everyone) + 1):
            session.loader.walk_class(direction)
            at = (3 + direction * step) % len(everyone)
            assert session.current.run.permutation == everyone[at]
            assert f"Member {at + 1} of {len(everyone)} " in session.current.remark


def test_the_cursor_states_the_literal_round_and_least_steps():
    for pi in literal.all_permutations(4):
        rounds, least = literal.rounds(pi), literal.least_steps(pi)
        for cell in literal.cells(len(pi)):
            session = session_of(pi)
            session.inspector.point_at(Cell(*cell))
            can_mutate = cell in literal.mutable(literal.seeds(pi), len(pi))
            assert ("mutable" in session.current.remark) == can_mutate
            session.inspector.toggle_cause()
            facts = f"L(c) = {least[cell]}, round {rounds[cell]}" if cell in rounds else "never"
            assert facts in session.current.remark


def test_an_overlay_with_nothing_in_it_has_no_scale():
    session = session_of("2413")
    session.inspector.set_view(View.ROUND)
    finish(session)
    assert plain(grid_legend(session.inspector.scene(DARK), 50)) == "no cell ever mutates"
