"""Every formula that a view shows, worked out; and how formulas are set in characters."""

import pytest

from bootperc.characters.formula_lines import Typesetter
from bootperc.documents.proofs.index import RESULTS, find
from bootperc.pages.formula import Kind, Sign, formula, read_row
from bootperc.pages.text import Maths, words
from helpers.evaluating import ORDER, always_holds, split

COUNTING = [result for result in RESULTS if result.is_counting or "half" in result.title]


def equations(result, slide):
    """Those on lines of their own, then those in the text. One that names a letter is no claim."""
    row = ()
    for _, left, right in slide.formula.lines if slide.formula else ():
        yield (row := (*(left or row), *right))
    for markup in (result.statement, slide.reason, slide.here):
        for part in words(markup):
            sides = split(part.row, "=") if isinstance(part, Maths) else ()
            names = sides and all(
                isinstance(n, Sign) and n.kind is Kind.LETTER for n in sides[0][1]
            )
            if len(sides) > 1 and not names:
                yield part.row


@pytest.mark.parametrize("result", COUNTING, ids=lambda result: result.title)
def test_every_formula_that_is_shown_is_true(result):
    rows = set()
    for n in range(result.least_n, ORDER + 1):
        argument = result.build_argument(result.random_permutation(n))
        for number in range(min(argument.length, 60)):
            rows.update(equations(result, argument.slide(number)))
    # The recurrence and the half-lemma are stated for n ≥ 2.
    for row in rows:
        needs_two = {"p", "q", "c"} & set(Typesetter().line(row)[:3]) or "ₙ₋₂" in Typesetter().line(
            row
        )
        assert always_holds(row, 2 if needs_two else 1), Typesetter().line(row)
    assert len(rows) >= 3


def test_the_statement_of_the_recurrence_holds_from_1():
    stated = [part.row for part in words(find("5.1")[0].statement) if isinstance(part, Maths)]
    assert [always_holds(row) for row in stated[1:]] == [True, True]


@pytest.mark.parametrize(
    "text",
    [
        "p_n = q_n + Σ_{k=1}^{n−1} q_k q_{n−k}",
        'a_n = (−1)^n Σ_{m=1}^n m! (−2)^m Σ_{s∈"Comp"(n,1)} 1/2^{"ones"(s)}',
        "B(t) = {1 − t + √{1 − 6t + t^2}}/2",
        "g(t) = t(1 − t)",
        "g_i = 2(−1)^{i−1}",
        '∏_{j=1}^m g_{s_j} = (−1)^n 2^{m−"ones"(s)}',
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
