"""Formulas worked term by term, as plain lines for the command line and the counts screen."""

from collections.abc import Callable, Iterator

from bootperc.counting.counts import counts_upto
from bootperc.counting.integers import decimal
from bootperc.counting.kings import kings_terms
from bootperc.figures.wording import listed

_LISTED_COMPOSITIONS = 8
"""Up to this n every composition is written out."""


def kings_derivation(n: int, show: Callable[[int], str] = decimal) -> Iterator[str]:
    """The paper's composition formula for a_n. `show` writes a whole number."""
    if n == 0:
        yield "a_0 = 1: the empty board, from the empty composition."
        return
    terms = kings_terms(n)
    yield f"a_{n} = (−1)^{n} · Σ m! · (−2)^m · inner sum, over the lengths m = 1 to {n}."
    yield f"The inner sum adds 1/2^(parts equal to 1) over the compositions of {n} of length m."
    for term in terms:
        m, inner = term.length, term.inner_sum
        fraction = show(inner.numerator) + (
            f"/{show(inner.denominator)}" if inner.denominator > 1 else ""
        )
        yield ""
        if n <= _LISTED_COMPOSITIONS:
            parts = (f"({','.join(map(str, parts))})" for parts in term.compositions())
            yield f"m = {m}: {' '.join(parts)}"
        else:
            yield f"m = {m}: {show(term.composition_count)} composition{'s' * (1 < m < n)}"
        product = f"(−1)^{n} · {m}! · (−2)^{m} · {fraction}"
        value = "−" * (term.value < 0) + show(abs(term.value))
        yield f"  inner sum {fraction}, term {product} = {value}"
    signed = " ".join(f"{'−' if t.value < 0 else '+'} {show(abs(t.value))}" for t in terms)
    total = sum(term.value for term in terms)
    yield ""
    yield f"a_{n} = {signed[2:] if signed[0] == '+' else '−' + signed[2:]} = {show(total)}"


def half_lemma_derivation(n: int, show: Callable[[int], str], width: int) -> Iterator[str]:
    """How the half-lemma gives p_n from the smaller counts."""
    p, q = [0, *counts_upto(n, "full")], [0, *counts_upto(n, "full-indecomposable")]
    if n == 1:
        yield "p_1 = q_1 = 1. The half-lemma starts at n = 2."
        return
    yield f"q_{n} = p_{n} / 2:  {show(q[n])} = {show(p[n])} / 2"
    yield ""
    yield "The other half decompose: a first component of size k, then any full permutation."
    products = listed((f"{show(q[k])}·{show(p[n - k])}" for k in range(1, n)), n - 1, width, " + ")
    yield f"Σ q_k · p_({n}−k) = {products} = {show(sum(q[k] * p[n - k] for k in range(1, n)))}"
    yield f"Doubling it gives p_{n} = {show(p[n])}, the large Schröder number S_{n - 1}."
