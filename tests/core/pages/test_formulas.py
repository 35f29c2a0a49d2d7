"""Every formula that a view shows, worked out; and how formulas are set in characters."""

import re

import pytest

from bootperc.characters.formula_lines import Typesetter
from bootperc.documents.course.parts import PARTS
from bootperc.documents.proofs.index import RESULTS, find
from bootperc.pages.formula import formula, read_row
from bootperc.pages.text import Maths, words
from helpers.evaluating import ORDER, always_holds, split

COUNTING = [result for result in RESULTS if result.is_counting or "half" in result.title]

# These claim nothing, so they are all that is not evaluated.
A_LETTER_IS_GIVEN_A_VALUE = r"[kmn] = \d+"
NAMINGS = {
    read_row(text)
    for text in (
        "k = n",  # a case in the proof of Theorem 5.1
        "j = k − 1",  # the new index in equation (13)
        "s = (s_1, …, s_m)",  # the parts of a composition
        "∏_{j=1}^m p_{s_j}",  # displayed alone, to introduce the sign
        "m + i + j = n",  # the three changes of index in Remark 6.2
        "k = n − m",
        "j = k − i",
    )
}

# These are stated for n ≥ 2. Every other equation must hold from n = 1.
FROM_TWO = {
    read_row(text)
    for text in (
        "q_n = p_n/2",
        "q_n = p_n/2 = S_{n−1}/2 = s_{n−1}",
        "p_n = p_n/2 + p_1 p_{n−1} + Σ_{k=2}^{n−1} p_k/2 p_{n−k}",
        "2 p_n = p_n + 2 p_{n−1} + Σ_{k=2}^{n−1} p_k p_{n−k}",
        "p_n = 2 p_{n−1} + Σ_{k=2}^{n−1} p_k p_{n−k}",
        "p_n = p_{n−1} + Σ_{k=1}^{n−1} p_k p_{n−k}",
        "p_n = p_{n−1} + Σ_{j=0}^{n−2} p_{j+1} p_{n−1−j}",
        "c_{n−1} = c_{n−2} + Σ_{j=0}^{n−2} c_j c_{n−2−j}",
        "S_{n−1} = S_{n−2} + Σ_{j=0}^{n−2} S_j S_{n−2−j}",
    )
}


def equations_in(*markups):
    pieces = [piece for markup in markups for piece in words(markup)]
    rows = [piece.row for piece in pieces if isinstance(piece, Maths)]
    return {row for row in rows if len(split(row, "=")) > 1}


def equations_of(slide):
    """Those in the text, and those on lines of their own."""
    rows = equations_in(slide.headline, slide.definition, slide.reason, *slide.points, slide.here)
    row = ()
    for _, left, right in slide.formula.lines if slide.formula else ():
        # A line with no left side continues the one above.
        row = (*(left or row), *right)
        rows.add(row)
    return rows


def check_equations(rows):
    """Evaluate all but the namings, and return how many that is."""
    claims = 0
    for row in rows - NAMINGS:
        line = Typesetter().line(row)
        if not re.fullmatch(A_LETTER_IS_GIVEN_A_VALUE, line):
            assert always_holds(row, 2 if row in FROM_TWO else 1), line
            claims += 1
    return claims


@pytest.mark.parametrize("result", COUNTING, ids=lambda result: result.title)
def test_every_formula_that_is_shown_is_true(result):
    rows = equations_in(result.statement, result.question)
    for n in range(result.least_n, ORDER + 1):
        argument = result.build_argument(result.random_permutation(n))
        for number in range(min(argument.length, 60)):
            rows |= equations_of(argument.slide(number))
    assert check_equations(rows) >= 3


def test_every_formula_that_opens_or_sums_up_a_part_is_true():
    rows = set()
    for part in PARTS:
        rows |= equations_in(part.question, part.plan, *part.needs, part.answer, *part.summary)
    assert check_equations(rows) >= 5


def test_the_schroeder_numbers_are_stated_from_1():
    theorem = find("5.1")[0]
    sections = theorem.build_argument(theorem.random_permutation(2)).sections
    (corollary,) = [section.claim for section in sections if section.claim]
    stated = equations_in(theorem.statement, corollary.statement)
    assert [always_holds(row) for row in stated] == [True, True]


@pytest.mark.parametrize(
    "text",
    [
        "p_n = q_n + Σ_{k=1}^{n−1} q_k q_{n−k}",
        'a_n = (−1)^n Σ_{m=1}^n m! (−2)^m Σ_{s∈"Comp"(n,1)} 1/2^{"ones"(s)}',
        "B(t) = {1 − t + √{1 − 6t + t^2}}/2",
        "g(t) = t(1 − t)",
        "g_i = 2(−1)^{i−1}",
        '∏_{j=1}^m g_{s_j} = (−1)^n 2^{m−"ones"(s)}',
        "B(t) = R(t)",
        "(F·G)(B(t)) = F(B(t)) + G(B(t))",
        "(F + G)(B(t)) = F(B(t)) + F(B(t))",
        "D(B(t)) = A(B(t)) − ε(B(t))",
        "1/{1 + t} = 1 − t + t^2 − t^3",
        "1/{1 + t} = 1 − t + t^2 + t^3 + ⋯",
        "1/{1 + t} = 1 + t + t^2 + t^3 + ⋯",
        'a_n = (−1)^n Σ_{s∈"Comp"(n)} {"parts"(s)! 2^{"parts"(s)}}/2^{"ones"(s)}',
        "(1 − t)^m = Σ_{i=0}^m m¦i t^i",
        "(1 + t)^{−m} = Σ_{j≥0} (−1)^j {m + j}¦j t^j",
    ],
)
def test_a_false_formula_is_found_out(text):
    assert not always_holds(read_row(text), 2)


@pytest.mark.parametrize(
    ("text", "line"),
    [
        ("p_{n−1} = −2 + q_12", "pₙ₋₁ = −2 + q₁₂"),
        ("{t(1 − t)}/{1 + t}", "t(1 − t)/(1 + t)"),
        ("{1 − t}/2 {n}¦{k − 1}", "(1 − t)/2 C(n, k − 1)"),
        ("Σ_{k=1}^n p_{s_k}", "Σ[k=1…n] p_(sₖ)"),
        ("265252859812191058636308480000000", "2.65…×10³²"),
    ],
)
def test_on_one_line(text, line):
    assert Typesetter().line(read_row(text)) == line


def test_in_two_dimensions_and_with_every_digit():
    shown = formula("(8) | a = Σ_{k=1}^n 1/k", "= 1234567890123")
    assert Typesetter(is_tall=True, is_exact=True).lines(shown) == [
        "           n  1",
        "(8)   a =  Σ  ─",
        "          k=1 k",
        "        = 1234567890123",
    ]
