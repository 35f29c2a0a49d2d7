"""The tree that `bracketed` follows, in every notation that can write one."""

import pytest

from bootperc import Algorithm, Merging, PermutationError, bracketed, parse
from bootperc.reading.opening import RunOptions, open_run
from helpers import literal


def followed(text, algorithm="left"):
    """The bracketing after the merges that the text writes out."""
    merging = bracketed(text, algorithm).merging
    assert merging.permutation == parse(text, notation="one-line")
    return merging.bracketing(merging.by_hand)


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        (r"$((1\;[3\;2])\;4)$", "((1 [3 2]) 4)"),
        (r"\left(1\,\left(\left[3\,2\right]\,4\right)\right)", "(1 ([3 2] 4))"),
        (r"\pi = {(1~({2}~3))}", "(1 (2 3))"),
        ("(1,((3,2),4));", "(1 ([3 2] 4))"),
        ("[0, [[2, 1], 3]]", "(1 ([3 2] 4))"),
        ("{1, {{3, 2}, 4}}", "(1 ([3 2] 4))"),
        (">>> run.bracketing\n'(1 (2 3))'", "(1 (2 3))"),
        ("# mine\n(1 (2 3))", "(1 (2 3))"),
        ("1⊕((1⊖1)⊕1)", "(1 ([3 2] 4))"),
        (r"$1 \oplus (1 \oplus 1)$", "(1 (2 3))"),
        ("12[1,21]", "(1 [3 2])"),
        ("12[1, 123]", "(1 ((2 3) 4))"),
        ("(1 ⊕ (1 ⊕ 1))[21, 1, 1]", "([2 1] (3 4))"),
        ("2413[1, 21, 1, 12]", "2 [6 5] 1 (3 4)"),
        ("(1 ⊕ 2413) ⊕ (1 ⊕ 1)", "1 3 5 2 4 (6 7)"),
    ],
)
def test_the_tree_is_followed(text, expected):
    assert followed(text) == expected


def spellings(meld):
    """A meld's tree in LaTeX, in Newick, as nested lists, as a sum and as an inflation."""
    if not meld.children:
        entry = repr(meld).removeprefix("<Meld ").removesuffix(">")
        return entry, entry, entry, "1", "1"
    left, right = map(spellings, meld.children)
    opening, closing, sign = "()⊕" if meld.rising else "[]⊖"
    skeleton = "12" if meld.rising else "21"
    return (
        rf"\left{opening}{left[0]}\;{right[0]}\right{closing}",
        f"({left[1]},{right[1]})",
        f"[{left[2]}, {right[2]}]",
        f"({left[3]} {sign} {right[3]})",
        f"{skeleton}[{left[4]}, {right[4]}]",
    )


@pytest.mark.parametrize("algorithm", Algorithm)
def test_every_notation_gives_the_same_tree(algorithm):
    for values in literal.all_permutations(5):
        if len(values) > 1 and literal.is_separable(values):
            merging = Merging(values, algorithm)
            for text in spellings(merging.meld(merging.total)):
                assert followed(text, "left") == merging.bracketing(), text


def test_the_algorithm_orders_what_a_sum_leaves_open():
    assert followed("(1 ⊕ 1 ⊕ 1) ⊖ 1", "left") == "[((2 3) 4) 1]"
    assert followed("(1 ⊕ 1 ⊕ 1) ⊖ 1", "right") == "[(2 (3 4)) 1]"


def test_a_text_with_no_tree_says_so():
    run, notes, _ = open_run("[[1,2,3],[3,1,2]]", RunOptions(), as_bracketed=True)
    assert str(run.permutation) == "312"
    assert run.merging.by_hand == 0
    assert "writes out no merge" in notes[0]


@pytest.mark.parametrize(
    ("text", "fault"),
    [
        ("(1,2,3);", "not a merge of two"),
        ("((1,3),2);", r"\(1,3\) is not a merge"),
        (r"$(1\;(3\;2))$", "should be square"),
        ("[(3, 2), 1]", "should be square"),
        ("12[1]", "one block for each entry"),
    ],
)
def test_a_false_tree_is_refused(text, fault):
    with pytest.raises(PermutationError, match=fault):
        bracketed(text)
