"""The exercises: their answers against the literal definitions, and the sheets that hold them.

Each check reads its instance from the question, as a student does, and solves it without bootperc.
"""

import json
import math
import re
from fractions import Fraction
from functools import cache
from itertools import combinations, product

import pytest

import bootperc
from bootperc import BootpercError, LimitError, limits
from bootperc.characters.text_blocks import markup_to_plain
from bootperc.documents.course.parts import PARTS
from bootperc.documents.exercises.exercise import Draw
from bootperc.documents.exercises.sheets import KINDS, one_of_each_kind, sheet
from helpers import literal, slides
from helpers.exporting import command, pages
from helpers.paths import ROOT, SAVED

SEEDS = range(60)
PATTERNS = ((2, 4, 1, 3), (3, 1, 4, 2))
FULL_COUNTS = [None, 1, 2, 6, 22, 90, 394, 1806, 8558, 41586, 206098]
"""A006318, with the number for size n at index n."""


def entries(word):
    return tuple(map(int, word))


def given_permutation(exercise):
    """Return the permutation that the question writes out, which must be the one in the JSON."""
    pi = entries(re.search(r"\d{4,}", exercise.question)[0])
    assert pi == tuple(exercise.permutation)
    return pi


def numbers_in(markup):
    return [int(digits) for digits in re.findall(r"\d+", markup)]


def as_lists(rows):
    return sorted(map(list, rows))


def left_bracketing(pi):
    text, _tile = literal.merges(pi, "left")[-1]
    return text


def rounds_taken(pi):
    return max(literal.rounds(pi).values())


def check_mutable_cells(exercise):
    pi = given_permutation(exercise)
    filled = set(literal.seeds(pi))
    for cell in slides.cells_in(exercise.details):
        assert cell in literal.mutable(filled, len(pi))
        filled.add(cell)
    assert len(filled) == len(pi) + 3
    assert slides.ones(exercise.picture) == filled
    assert exercise.answer == as_lists(literal.mutable(filled, len(pi))) != []
    assert as_lists(slides.cells_in(exercise.working)) == exercise.answer


def check_full(exercise):
    pi = given_permutation(exercise)
    assert exercise.answer is slides.is_full(pi)
    assert exercise.working.startswith("Yes" if exercise.answer else "No")
    mutations = len(literal.rounds(pi)) - len(pi)
    assert numbers_in(exercise.working)[0] == mutations >= 6


def check_condensed(exercise):
    pi = given_permutation(exercise)
    assert tuple(exercise.answer) == slides.condensed(pi)
    assert 1 < len(exercise.answer) < len(pi)
    tiles = slides.merging(pi).final
    sizes_and_heights = [tile.size for tile in tiles] + [min(tile.values) for tile in tiles]
    assert numbers_in(exercise.working)[:-1] == sizes_and_heights


def check_left_bracketing(exercise):
    pi = given_permutation(exercise)
    assert exercise.answer == left_bracketing(pi) != literal.merges(pi, "right")[-1][0]
    places = [exercise.working.index(meld.text) for meld in slides.merging(pi).made]
    assert places == sorted(places)


def check_from_tree(exercise):
    shape = re.search(r"bracketing (.*)\.", exercise.question)[1]
    pi = tuple(exercise.answer)
    assert re.sub(r"\d", "?", left_bracketing(pi)) == shape
    if len(pi) == 5:
        shapes = [re.sub(r"\d", "?", left_bracketing(each)) for each in slides.everyone(5)]
        assert shapes.count(shape) == 1


def check_components(exercise):
    components = slides.components(given_permutation(exercise))
    assert exercise.answer == [list(component) for component in components]
    assert len(components) >= 3


def check_half_lemma(exercise):
    pi = given_permutation(exercise)
    partner, indecomposable = map(tuple, exercise.answer)
    assert slides.is_full(pi) and partner == pi[::-1]
    assert [each for each in (pi, partner) if literal.is_indecomposable(each)] == [indecomposable]
    assert f"{slides.word(indecomposable, len(pi))} is indecomposable" in exercise.working


def check_pattern(exercise):
    pi = given_permutation(exercise)
    witnesses = [four for four in combinations(pi, 4) if literal.reduced(four) in PATTERNS]
    assert exercise.answer == [list(four) for four in witnesses] != []
    assert not slides.is_full(pi)
    assert (f"{len(witnesses)} right answers" in exercise.working) == (len(witnesses) > 1)


def check_first_component(exercise):
    n, k = numbers_in(exercise.question)
    assert exercise.answer == first_component_sizes(n).count(k)
    assert numbers_in(exercise.details)[2:] == FULL_COUNTS[1 : n - 2]
    assert exercise.answer not in numbers_in(exercise.whole_question)


@cache
def first_component_sizes(n):
    return [len(slides.components(pi)[0]) for pi in separable_of_size(n)]


@cache
def separable_of_size(n):
    """Taking n out of a separable permutation leaves one, so only those need to be extended."""
    if n == 1:
        return [(1,)]
    extended = [(*pi[:k], n, *pi[k:]) for pi in separable_of_size(n - 1) for k in range(n)]
    return list(filter(literal.is_separable, extended))


def check_schroeder_number(exercise):
    n = numbers_in(exercise.question)[-1]
    assert exercise.answer == FULL_COUNTS[n]
    assert numbers_in(exercise.details)[2:] == FULL_COUNTS[1:n]


def check_kings(exercise):
    n = numbers_in(exercise.question)[0]
    given = set(slides.cells_in(exercise.details))
    boards = [pi for pi in slides.everyone(n) if given <= literal.seeds(pi)]
    solutions = [pi for pi in boards if literal.belongs(pi, "no-growth")]
    assert len(given) == n - 4
    assert exercise.answer == as_lists(solutions) != []
    assert (f"{len(solutions)} right answers" in exercise.working) == (len(solutions) > 1)


def check_inflation(exercise):
    condensed, *inner = map(entries, re.findall(r"\d+", exercise.question))
    pi = tuple(exercise.answer)
    assert slides.condensed(pi) == condensed
    assert [literal.reduced(tile.values) for tile in slides.merging(pi).final] == inner


def coefficient_in_power_of_g(n, m):
    """Multiply out g(t)^m, where g(t) = (t − t²)(1 − t + t² − …), and read off t^n."""
    g = [0] * (n + 3)
    for k in range(n + 1):
        g[k + 1] += (-1) ** k
        g[k + 2] -= (-1) ** k
    choices = (powers for powers in product(range(n + 1), repeat=m) if sum(powers) == n)
    return sum(math.prod(g[power] for power in powers) for powers in choices)


def check_substitution(exercise):
    first, second, _, third, _, n = numbers_in(exercise.question)
    weights = enumerate((first, second, third), start=1)
    assert exercise.answer == sum(weight * coefficient_in_power_of_g(n, m) for m, weight in weights)


def check_kings_term(exercise):
    n, m = map(int, re.search(r"a_(\d).*m = (\d)", exercise.question).groups())
    compositions = [parts for parts in product(range(1, n + 1), repeat=m) if sum(parts) == n]
    inner_sum = sum(Fraction(1, 2 ** parts.count(1)) for parts in compositions)
    assert exercise.answer == (-1) ** n * math.factorial(m) * (-2) ** m * inner_sum
    assert numbers_in(exercise.working)[0] == len(compositions)
    assert f"= {inner_sum}$, and the term" in exercise.working


def check_rounds(exercise):
    pi = given_permutation(exercise)
    n = len(pi)
    assert n - 1 < exercise.answer == rounds_taken(pi) < n * (n - 1) // 2
    last_cells = [cell for cell, round in literal.rounds(pi).items() if round == exercise.answer]
    assert sorted(slides.cells_in(exercise.working)) == sorted(last_cells)


def check_slowest(exercise):
    pi = given_permutation(exercise)
    n = len(pi)
    assert rounds_taken(pi) == n * (n - 1) // 2
    with_corner_seed = [(0, *pi), (n + 1, *pi), (*pi, 0), (*pi, n + 1)]
    larger = map(literal.reduced, with_corner_seed)
    assert exercise.answer == as_lists(
        each for each in larger if rounds_taken(each) == n * (n + 1) // 2
    )


@pytest.mark.parametrize("name", KINDS)
def test_every_answer_follows_from_the_definitions(name):
    check = globals()[f"check_{name.replace('-', '_')}"]
    for seed in SEEDS:
        check(KINDS[name].make(Draw(f"test {seed}", wants_yes=seed % 2 == 0)))


@pytest.mark.parametrize("name", ["condensed", "from-tree", "inflation"])
def test_the_working_ends_with_the_permutation_that_is_asked_for(name):
    for seed in SEEDS:
        exercise = KINDS[name].make(Draw(f"test {seed}"))
        assert entries(re.findall(r"\d+", exercise.working)[-1]) == tuple(exercise.answer)


@pytest.mark.parametrize(
    "name", ["first-component", "schroeder-number", "substitution", "kings-term", "rounds"]
)
def test_the_working_gives_the_number_that_is_asked_for(name):
    for seed in SEEDS:
        exercise = KINDS[name].make(Draw(f"test {seed}"))
        working = markup_to_plain(exercise.working).replace("−", "-")
        assert re.search(rf"(=|takes)\s{exercise.answer}\b", working)


def test_every_part_ends_with_exercises_that_the_course_has_not_worked_out():
    text = command("paper tour").stdout
    lectures = re.sub(r"Practice on Part.*?(?=\nPart \d ·|\nConclusion)", "", text, flags=re.S)
    assert "Exercise 1.1" in text and "Exercise" not in lectures and "Lemma A2" in lectures
    for part in PARTS:
        drawn = one_of_each_kind(part.number)
        assert len(drawn) >= 2
        for _, exercise in drawn:
            pi = exercise.permutation or exercise.found
            assert not (pi and re.search(rf"\b{pi}\b", lectures)), exercise.question


@pytest.mark.parametrize("part", [None, *range(1, len(PARTS) + 1)])
def test_the_longest_sheet_repeats_nothing(part):
    drawn = sheet(5, limits.EXERCISES, part)
    assert len({each.exercise.whole_question for each in drawn}) == limits.EXERCISES
    parts = [each.kind.part for each in drawn]
    assert parts == sorted(parts)
    assert set(parts) == ({part} if part else set(range(1, len(PARTS) + 1)))


def test_a_sheet_that_runs_out_of_instances_is_refused(monkeypatch):
    first, second = (each.exercise for each in sheet(1, 2, part=6))
    for name, only_instance in (("substitution", first), ("kings-term", second)):
        kind = KINDS[name]._replace(make=lambda draw, exercise=only_instance: exercise)
        monkeypatch.setitem(KINDS, name, kind)
    assert len(sheet(1, 2, part=6)) == 2
    with pytest.raises(LimitError, match="runs out after 2 of its 3 exercises"):
        sheet(1, 3, part=6)


@pytest.mark.parametrize("part", [None, 1])
def test_the_yes_or_no_answers_of_a_sheet_go_both_ways(part):
    first_answers = set()
    for seed in range(30):
        exercises = json.loads(bootperc.exercises(part, seed=seed).as_json())
        answers = [each["answer"] for each in exercises if each["kind"] == "full"]
        assert set(answers) == {True, False}
        first_answers.add(answers[0])
    assert first_answers == {True, False}


def test_a_longer_sheet_holds_the_shorter_one():
    short, long = ({each.exercise.question for each in sheet(9, count)} for count in (5, 20))
    assert short < long


def test_a_seed_gives_the_sheet_that_it_always_gave():
    saved = json.loads((SAVED / "exercises.json").read_text("utf-8"))
    for options, exercises in saved.items():
        now = json.loads(command(f"exercises {options} --json").stdout)
        assert [[each["kind"], each["permutation"], each["answer"]] for each in now] == exercises
    assert {kind for exercises in saved.values() for kind, _, _ in exercises} <= set(KINDS)


def test_a_new_kind_changes_no_sheet(monkeypatch):
    before = command("exercises --seed 3 --count 40 --json").stdout
    in_the_course = len(one_of_each_kind(1))
    monkeypatch.setitem(KINDS, "new", KINDS["rounds"]._replace(name="new", part=1))
    assert len(one_of_each_kind(1)) == in_the_course + 1
    assert command("exercises --seed 3 --count 40 --json").stdout == before


def test_a_sheet_with_no_seed_says_how_to_get_it_again():
    first = command("exercises --part 2").stdout
    options = re.search(r"bootperc\s+exercises\s+(--part.*?--seed\s+\d+)", first, re.S)[1]
    assert command(f"exercises {options}").stdout == first


@pytest.mark.parametrize("format", ["txt", "html", "tex", "pdf"])
def test_only_the_sheet_with_answers_has_them(tmp_path, format):
    exercises = [each.exercise for each in sheet(11, 17)]
    hidden = [str(exercise.found) for exercise in exercises if exercise.found]
    assert len(hidden) == 3
    for has_answers in (False, True):
        path = tmp_path / f"sheet.{format}"
        bootperc.exercises(count=17, seed=11, answers=has_answers).save(path)
        if format == "pdf":
            text = " ".join(pages(path)) + path.read_bytes().decode("latin-1")
        else:
            text = path.read_text("utf-8")
        assert "Exercise 17" in text and "--seed 11" in " ".join(text.replace("{}", "").split())
        assert [pi in text for pi in hidden] == [has_answers] * len(hidden)
        assert ("Answer." in text) == has_answers


@pytest.mark.parametrize(
    ("options", "message"),
    [
        ("--part 8", "parts 1 to 7"),
        ("--part 0", "parts 1 to 7"),
        ("--count 0", "at least 1"),
        ("--count 51", "limit of 50"),
        (f"--seed {10**40}", "at most 40 digits"),
        ("-o sheet.svg", "not as .svg"),
    ],
)
def test_refusals(tmp_path, monkeypatch, options, message):
    monkeypatch.chdir(tmp_path)
    assert message in command(f"exercises {options}", 2).stderr
    assert not list(tmp_path.iterdir())


def test_refusals_in_python():
    with pytest.raises(LimitError):
        bootperc.exercises(count=10**9)
    with pytest.raises(BootpercError, match="The seed"):
        bootperc.exercises(seed="seven")


def test_the_manual_lists_every_kind_with_its_part():
    manual = (ROOT / "docs/paper.md").read_text("utf-8")
    rows = re.findall(r"^\| (\d) \| `([a-z-]+)` \|", manual, flags=re.M)
    assert rows == [(str(kind.part), kind.name) for kind in KINDS.values()]
