"""What the results on components and reversal say and show, against the literal definitions."""

import re

import pytest

from bootperc import Merging, parse
from helpers import literal, oeis
from helpers.slides import (
    ALL,
    after_apology,
    braces,
    bracketing,
    cases,
    columns_of,
    components,
    everyone,
    final_cells,
    is_full,
    is_indecomposable,
    kinds_in,
    labels,
    lists,
    lit,
    lit_entries,
    merging,
    moments_of_every_merging,
    never_grows,
    numbers,
    ones,
    scripts,
    seed,
    shown,
    spans_in,
    square,
    steps_of,
    tile_sizes,
    word,
)

FULL = [pi for pi in ALL if pi.n > 1 and is_full(pi)]


def square_of(pi, entries):
    return square(pi, *columns_of(pi, entries))


def decomposability(pi):
    return "indecomposable" if is_indecomposable(pi) else "decomposable"


def check_list_of_components(text, pi):
    parts = components(pi)
    assert f" {word(pi, pi.n)} has {len(parts)} component" in text
    if len(parts) > 1:
        assert text.endswith(f": {' | '.join(word(part, pi.n) for part in parts)}.")


def check_component_c(panel, pi, part):
    assert lit(panel) == square_of(pi, part)
    assert braces(panel) == {"C": columns_of(pi, part)}


def test_prefixes_and_suffixes():
    for pi, ((ends,), (kinds,), *_) in cases("3.2"):
        if pi.n == 1:
            assert "both a prefix and a suffix" in ends.here
        else:
            named = braces(ends.panels[0])
            prefix = pi[: named["P"][1]]
            suffix = pi[named["S"][0] - 1 :]
            assert named == {"P": columns_of(pi, prefix), "S": columns_of(pi, suffix)}
            assert f"P = {word(prefix, pi.n)} is a prefix" in ends.here
            assert f"S = {word(suffix, pi.n)} is a suffix" in ends.here

        parted, whole = map(shown, kinds.panels)
        k = numbers(kinds.here)[0]
        assert pi in (parted, whole)
        assert max(parted[:k]) == k < parted.n
        assert literal.is_indecomposable(whole)
        assert f"that {word(parted, pi.n)} is decomposable" in kinds.here
        assert kinds.here.endswith(f"works for {word(whole, pi.n)}.")
        assert braces(kinds.panels[0]) == {"k": (1, k)}
        assert lit(kinds.panels[0]) == square(parted, 1, k)


def test_components_from_the_left():
    for pi, (_, _, (listed,), (shortest,), each, (climb,), _) in cases("3.2"):
        parts = components(pi)
        check_list_of_components(listed.here, pi)

        lowest_prefixes = [pi[:k] for k in range(1, pi.n + 1) if max(pi[:k]) == k]
        assert lowest_prefixes[0] == parts[0]
        for slide, part in zip([shortest, *each], [parts[0], *parts], strict=True):
            assert f"C = {word(part, pi.n)} holds" in slide.here
            assert spans_in(slide.here) == [sorted(part)]
            check_component_c(slide.panels[0], pi, part)
        assert [numbers(slide.here)[0] for slide in each] == list(range(1, len(parts) + 1))
        assert [value for part in parts for value in sorted(part)] == sorted(pi)

        assert lit(climb.panels[0]) == set().union(*(square_of(pi, part) for part in parts))
        if len(parts) == 1:
            assert "the whole matrix" in climb.here
        else:
            assert lists(climb.here.partition("sizes ")[2], map(len, parts))


def test_the_last_component():
    for pi, ((suffix,), (longer,)) in cases("4.7"):
        last = next(pi[k:] for k in range(pi.n) if is_indecomposable(pi[k:]))
        assert last == components(pi)[-1]
        assert f"C = {word(last, pi.n)}." in suffix.here
        check_component_c(suffix.panels[0], pi, last)
        check_component_c(longer.panels[0], pi, last)

        assert ("no longer suffix" in longer.here) == (len(last) == pi.n)
        if len(last) < pi.n:
            entries = pi[-len(last) - 1 :]
            reduced = literal.reduced(entries)
            assert shown(longer.panels[1]).values == reduced
            assert reduced[0] == 1
            assert f"the suffix is {word(entries, pi.n)}." in longer.here
            assert f"Its reduced form {word(reduced, pi.n)} begins with 1." in longer.here


def hues(panel):
    scene = panel.scene
    return [scene.colour(scene.tile_of_row(row)) for row in range(1, panel.n + 1)]


def check_mirror_images(slide, pi, merges):
    own, other = slide.panels
    assert {(row, pi.n + 1 - col) for row, col in ones(own)} == ones(other)
    assert bracketing(own) == merging(pi, "right").bracketings[merges]
    assert bracketing(other) == merging(pi[::-1], "left").bracketings[merges]
    assert hues(own) == hues(other)


def check_mirrored_merge(slide, pi, number):
    check_mirror_images(slide, pi, number)
    meld = merging(pi, "right").made[number - 1]
    image = merging(pi[::-1], "left").made[number - 1]
    assert f"merge {number} makes {meld.name}, which is {meld.kind}." in slide.here
    assert f"reversal it makes {image.name}, which is {image.kind}." in slide.here
    assert meld.kind != image.kind


def test_the_mirror():
    for pi, ((defined,), merges, (end,)) in cases("4.1"):
        assert f"of {word(pi, pi.n)} is {word(pi[::-1], pi.n)}." in defined.here
        assert [shown(panel).values for panel in defined.panels] == [pi.values, pi[::-1]]

        if never_grows(pi):
            check_mirror_images(merges[0], pi, 0)
        else:
            assert len(merges) == len(merging(pi).made)
            for number, slide in enumerate(merges, 1):
                check_mirrored_merge(slide, pi, number)

        check_mirror_images(end, pi, -1)
        assert numbers(end.here) == [len(tile_sizes(pi))]
        assert ("both are full" in end.here) == literal.is_separable(pi) == is_full(pi[::-1])
        assert ("neither is full" in end.here) != is_full(pi)


def test_the_half_lemma():
    for pi, ((top,), (kinds,), _, (pairs,)) in cases("4.6"):
        check_mirrored_merge(top, pi, pi.n - 1)
        own = decomposability(pi)
        other = decomposability(pi[::-1])
        assert own != other
        assert f"π is {own} and its reversal is {other}" in kinds.here
        for slide in (kinds, pairs):
            check_mirror_images(slide, pi, pi.n - 1)
            assert [panel.verdict[2:] for panel in slide.panels] == [own, other]
        assert f"is {word(pi, pi.n)} and {word(pi[::-1], pi.n)}." in pairs.here
        assert scripts(pairs.here) == [pi.n, pi.n]
        assert numbers(pairs.here)[-2:] == [oeis.A006318[pi.n - 1], oeis.A001003[pi.n - 1]]


def test_the_table_of_the_half_lemma():
    _, _, (slide,), _ = steps_of("4.6", parse("12"))
    full = [list(filter(is_full, everyone(int(n)))) for n in slide.table.header[1:]]
    assert slide.table.rows == [
        ["$p_n$", *map(len, full)],
        ["$q_n$", *(sum(map(is_indecomposable, each)) for each in full)],
    ]


def check_last_two_tiles(slide, algorithm):
    """Check the matrix before the last merge and the whole tree, and return the last meld."""
    matrix, tree = slide.panels
    expected = merging(shown(matrix), algorithm)
    (root,) = expected.final
    assert ones(matrix) == expected.cells_after(-2)
    assert bracketing(tree) == root.text
    assert braces(matrix) == braces(tree) == root.named_children
    return root


@pytest.mark.parametrize("algorithm", ["left", "right"])
def test_falling_means_indecomposable_both_ways(algorithm):
    for pi in FULL:
        (rising,), (falling,), (own,), (two_trees,) = steps_of("4.3", Merging(pi, algorithm))
        parted = shown(rising.panels[0])
        whole = shown(falling.panels[0])
        assert {parted.values, whole.values} == {pi.values, pi[::-1]}
        assert not literal.is_indecomposable(parted)
        assert literal.is_indecomposable(whole)

        root = check_last_two_tiles(rising, algorithm if parted == pi else "left")
        x, _ = root.children
        assert rising.here.startswith(f"In {word(parted, pi.n)} the")
        assert kinds_in(rising.here) == [root.kind] == ["rising"]
        assert spans_in(rising.here) == [sorted(x.values)] == [list(range(1, x.size + 1))]

        root = check_last_two_tiles(falling, algorithm if whole == pi else "left")
        (top,), (one,) = spans_in(falling.here)
        assert falling.here.startswith(f"In {word(whole, pi.n)} the")
        assert kinds_in(falling.here) == [root.kind] == ["falling"]
        assert (whole(top), whole(one)) == (pi.n, 1)
        assert top <= root.children[0].size < one
        assert labels(falling.panels[0]) == {"n": seed(whole, top), "1": seed(whole, one)}

        root = check_last_two_tiles(own, algorithm)
        assert shown(own.panels[0]) == pi
        assert own.here.endswith(f"is {root.kind}, and π is {decomposability(pi)}.")

        roots = [merging(pi, side).final[0] for side in ("left", "right")]
        assert sorted(map(bracketing, two_trees.panels)) == sorted(root.text for root in roots)
        assert kinds_in(two_trees.here) * 2 == [root.kind for root in roots]


def test_every_merging_has_the_same_kind_of_top_level_bracket():
    for pi in FULL:
        last_two = [moment for moment in moments_of_every_merging(pi) if len(moment) == 2]
        assert {min(x) > max(y) for x, y in last_two} == {is_indecomposable(pi)}


def melds_on_the_spine(pi):
    """Return the meld at which the spine ends, and the right children along it, from the left."""
    (meld,) = merging(pi).final
    found = []
    while meld.kind == "rising":
        meld, right_child = meld.children
        found.insert(0, right_child)
    return [meld, *found]


def entry_or_falling(meld):
    return meld.kind or "a single entry"


def test_the_right_child_is_the_last_component():
    for pi, ((kind,), (alone,), (longest,), _, (left_child,), _) in cases("4.8"):
        slides = (kind, alone, longest, left_child)
        for slide in slides:
            assert ("its own only component" in slide.here) == is_indecomposable(pi)
        if is_indecomposable(pi):
            assert not any(braces(panel) for slide in slides for panel in slide.panels)
            continue

        x, y = merging(pi).final[0].children
        for slide, selected in zip(slides, (y, y, y, x), strict=True):
            check_last_two_tiles(slide, "left")
            assert [panel.scene.selected.values for panel in slide.panels] == [selected.values] * 2
        assert y.values == components(pi)[-1]
        assert y.kind != "rising"
        assert f"Y = {y.name} is {entry_or_falling(y)}." in kind.here
        assert spans_in(longest.here) == [sorted(x.values)] == [list(range(1, x.size + 1))]
        assert longest.here.endswith(f"Y = {y.name}.")
        assert left_child.here.endswith(f"X = {x.name}.")
        # The tree below X is its own left bracketing.
        assert merging(x.values).bracketings[-1] == x.text


def test_components_come_off_the_spine():
    for pi, (_, _, _, (spine,), _, each) in cases("4.8"):
        melds = melds_on_the_spine(pi)
        first = melds[0]
        assert [meld.values for meld in melds] == components(pi)  # Remark 4.9

        if len(melds) == 1:
            assert "ends at once" in spine.here
        else:
            assert numbers(spine.here)[0] == len(melds) - 1
            assert spine.here.endswith(f"ends at {first.name}.")
        tree = spine.panels[1].scene
        made = map(tree.frame.merging.meld, range(1, pi.n))
        marked = [(meld.first, meld.last) for meld in made if tree.is_spine(meld)]
        assert marked == [(1, meld.columns[1]) for meld in melds[1:]]

        for number, (slide, meld) in enumerate(zip(reversed(each), melds, strict=True), 1):
            assert [panel.scene.selected.values for panel in slide.panels] == [meld.values] * 2
            assert slide.panels[1].scene.frame.finished
            if number > 1:
                assert slide.here == f"Component {number} is the right child {meld.name}."
        assert f"ends at {first.name}, which is {entry_or_falling(first)}." in each[-1].here


def test_components_are_filled_alone_and_then_joined():
    for own, ((forwards,), alone, joined, _) in cases("4.11"):
        assert is_full(own) == all(map(is_full, components(own)))
        said = after_apology(forwards, own, is_needed=not is_full(own))
        pi = shown(forwards.panels[0])
        parts = components(pi)
        check_list_of_components(said, pi)
        assert bracketing(forwards.panels[1]) == merging(pi).bracketings[-1]

        expected = set(literal.seeds(pi))
        start = 0
        for number, (slide, part) in enumerate(zip(alone, parts, strict=True), 1):
            rows_above = pi.n - start - len(part)
            filled = final_cells(literal.reduced(part))
            expected |= {(row + rows_above, col + start) for row, col in filled}
            start += len(part)
            assert ones(slide.panels[0]) == expected
            assert lit(slide.panels[0]) == square_of(pi, part)
            assert f"Component {number}, which is {word(part, pi.n)}," in slide.here
            assert numbers(slide.here)[-1] == len(part)

        assert ("only one square" in joined[0].here) == (len(parts) == 1)
        size = len(parts[0])
        for number, part in enumerate(parts[1:], 2):
            slide = joined[number - 2]
            assert numbers(slide.here) == [number, len(part), size]
            size += len(part)
            expected |= square(pi, 1, size)
            assert ones(slide.panels[0]) == expected
        assert len(ones(joined[-1].panels[0])) == pi.n**2


def test_a_component_that_is_not_full():
    for own, (*_, (slide,)) in cases("4.11"):
        (panel,) = slide.panels
        pi = shown(panel)
        part = lit_entries(panel)
        assert (pi == own) != is_full(own)
        assert part in components(pi)
        assert not literal.is_separable(part)
        assert ones(panel) == final_cells(pi)
        said = re.match(r"In (.*), the component (.*) is not full, .* (\d+) tiles\.", slide.here)
        assert said.groups() == (word(pi, pi.n), word(part, pi.n), str(len(tile_sizes(pi))))
