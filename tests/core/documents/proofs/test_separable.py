"""Result (C), that full means separable: its claims, and what its slides say and show."""

import re
from itertools import combinations

import pytest

from bootperc import parse
from helpers import literal
from helpers.slides import (
    after_apology,
    braces,
    cases,
    components,
    cuts,
    everyone,
    final_cells,
    is_full,
    is_indecomposable,
    labels,
    lit,
    lit_entries,
    merging,
    numbers,
    ones,
    seed,
    shown,
    square,
    steps_of,
    word,
)

PATTERNS = [(2, 4, 1, 3), (3, 1, 4, 2)]


def reflection(pi):
    return tuple(len(pi) + 1 - entry for entry in pi)


def is_in_order(pi, entries):
    cols = [pi.index(entry) for entry in entries]
    return cols == sorted(cols)


def case_of(pi):
    """Return where the last entry lies, compared with the first component of the others."""
    first = components(pi[:-1])[0]
    if pi[-1] > max(first):
        return "above"
    if pi[-1] < min(first):
        return "below"
    return "between"


@pytest.mark.parametrize("n", range(1, 8))
def test_full_means_separable_and_gives_a_cut(n):
    for pi in everyone(n):
        assert is_full(pi) == literal.is_separable(pi), pi
        if n > 1 and is_full(pi):
            assert cuts(pi)
        for k in cuts(pi):
            assert is_full(pi) == (is_full(pi[:k]) and is_full(pi[k:])), pi


@pytest.mark.parametrize("n", range(3, 8))
def test_reflecting_keeps_the_cuts_and_makes_the_others_decomposable(n):
    assert list(map(reflection, PATTERNS)) == PATTERNS[::-1]
    for pi in everyone(n):
        assert cuts(reflection(pi)) == cuts(pi)
        if cuts(pi[:-1]):
            assert is_indecomposable(pi[:-1]) != is_indecomposable(reflection(pi)[:-1])


def test_the_three_cases():
    seen = set()
    for pi in literal.all_permutations(7):
        if len(pi) < 3 or is_indecomposable(pi[:-1]):
            continue
        first = components(pi[:-1])[0]
        x = pi[-1]
        case = case_of(pi)
        seen.add(case)
        if case == "above":
            assert len(first) in cuts(pi)
        elif case == "below":
            assert x == 1
            assert len(pi) - 1 in cuts(pi)
        else:
            pairs = [(a, b) for a, b in combinations(first, 2) if b < x < a]
            later = pi[len(first) : -1]
            found = {literal.reduced((a, b, c, x)) for a, b in pairs for c in later}
            assert found == {(3, 1, 4, 2)}, pi
    assert seen == {"above", "below", "between"}


def test_the_witness():
    for own, ((pattern,), (witness,), *_) in cases("(C)"):
        said = after_apology(pattern, own, is_needed=literal.is_separable(own))
        whole, alone = pattern.panels
        pi = shown(whole)
        *entries, digits = numbers(said)
        assert is_in_order(pi, entries)
        assert literal.reduced(entries) == shown(alone).values
        assert shown(alone).values in PATTERNS
        assert str(digits) == word(shown(alone), 4)
        seeds = [seed(pi, pi.index(entry) + 1) for entry in entries]
        assert labels(whole) == dict(zip(str(digits), seeds, strict=True))

        (end,) = witness.panels
        assert ones(end) == final_cells(own)
        if literal.is_separable(own):
            assert "no witness" in witness.here
            assert "also full" in witness.here
            assert not end.scene.witness
        else:
            assert numbers(witness.here) == entries
            assert "not full" in witness.here
            assert end.scene.witness == set(seeds)


def test_the_patterns_have_no_cut():
    (slide,) = steps_of("(C)", parse("1"))[3]
    assert [shown(panel).values for panel in slide.panels] == PATTERNS
    assert [cuts(pattern) for pattern in PATTERNS] == [[], []]
    prefixes = [word(pattern[:k], 4) for pattern in PATTERNS for k in (4, 1, 2, 3)]
    assert re.findall(r"\d+", slide.here) == prefixes


def test_the_cut_of_a_full_permutation():
    for own, steps in cases("(C)"):
        (cut,), _, (sizes,), (inside,), (enough,) = steps[2:7]
        (panel,) = cut.panels
        pi = shown(panel)
        assert is_full(pi)
        assert (pi == own) == (is_full(own) and own.n >= 3)
        assert cut.here.startswith(f"We turn to {word(pi, pi.n)},") == (pi != own)

        (root,) = merging(pi).final
        x, y = root.children
        assert x.size in cuts(pi)
        assert ("lower" in cut.here) == (max(x.values) < min(y.values))
        assert ("higher" in cut.here) == (min(x.values) > max(y.values))
        assert braces(panel) == root.named_children
        two_tiles = square(pi, *x.columns) | square(pi, *y.columns)
        assert lit(panel) == two_tiles

        assert numbers(sizes.here) == [x.size, y.size]
        for slide in (sizes, inside, enough):
            assert braces(slide.panels[0]) == root.named_children
            assert ones(slide.panels[0]) == two_tiles


def check_c_and_x(panel, *, shows_cut=False):
    """Check that the picture marks C, D and x, and return the entries of C and x."""
    pi = shown(panel)
    first, *others = components(pi[:-1])
    assert others
    assert braces(panel) == {"C": (1, len(first)), "D": (len(first) + 1, pi.n - 1)}
    assert max(first) < min(pi[len(first) : -1])
    if shows_cut:
        prefix, suffix = panel.scene.lit
        assert (prefix.left, prefix.right + 1, suffix.right) == (1, suffix.left, pi.n)
        assert prefix.right in cuts(pi)
        assert literal.seeds(pi) <= lit(panel)
    else:
        assert lit_entries(panel) == first
    assert labels(panel)["x"] == seed(pi, pi.n)
    return first, pi[-1]


def test_the_last_entry_is_set_aside():
    for _, steps in cases("(C)"):
        (aside,), (reflect,), (first,) = steps[7:10]
        (panel,) = aside.panels
        pi = shown(panel)
        assert pi == shown(steps[2][0].panels[0])
        x, k = numbers(aside.here)
        assert x == pi[-1]
        assert k in cuts(pi[:-1])
        assert labels(panel) == {"x": seed(pi, pi.n)}
        assert braces(panel) == {"P": (1, k), "S": (k + 1, pi.n - 1)}

        both = [pi.values, reflection(pi)]
        assert [shown(panel).values for panel in reflect.panels] == both
        assert [labels(panel) for panel in reflect.panels] == [{"x": seed(p, pi.n)} for p in both]
        assert [braces(side) for side in reflect.panels] == [braces(panel)] * 2
        assert f"Of {word(both[0], pi.n)} and its reflection {word(both[1], pi.n)}," in reflect.here
        is_p_lower = max(pi[:k]) < min(pi[k:-1])
        assert reflect.here.endswith("the first." if is_p_lower else "the second.")

        assert shown(first.panels[0]).values == both[0 if is_p_lower else 1]
        entries, x = check_c_and_x(first.panels[0])
        assert first.here.endswith(f"C = {word(entries, pi.n)} and x = {x}.")


def labelled_entries(panel):
    pi = shown(panel)
    assert set(labels(panel).values()) <= literal.seeds(pi)
    return {letter: pi(col) for letter, (_, col) in labels(panel).items()}


def test_the_example_of_each_case():
    *_, (above,), (below,), (between,), (witness,) = steps_of("(C)", parse("1"))
    for slide, case in ((above, "above"), (below, "below")):
        pi = shown(slide.panels[0])
        entries, x = check_c_and_x(slide.panels[0], shows_cut=True)
        assert case_of(pi) == case
        assert literal.is_separable(pi)
        assert slide.here.startswith(f"In {word(pi, pi.n)}, C = {word(entries, pi.n)} and x = {x}.")
        assert slide.panels[0].scene.lit[0].right == (len(entries) if case == "above" else pi.n - 1)

    pi = shown(between.panels[0])
    entries, x = check_c_and_x(between.panels[0])
    _, a, b, _ = numbers(between.here)
    assert case_of(pi) == "between"
    assert between.here == f"In {word(pi, pi.n)}, a = {a} and b = {b}, while x = {x}."
    assert labelled_entries(between.panels[0]) == {"a": a, "b": b, "x": x}
    assert {a, b} <= set(entries)

    check_c_and_x(witness.panels[0])
    d = numbers(witness.here)[3]
    assert shown(witness.panels[0]) == pi
    assert numbers(witness.here) == [int(word(pi, pi.n)), a, b, d, x, 3142]
    assert labelled_entries(witness.panels[0]) == {"a": a, "b": b, "d": d, "x": x}
    assert d in pi[len(entries) : -1]
    assert is_in_order(pi, [a, b, d, x])
    assert b < x < a < d
