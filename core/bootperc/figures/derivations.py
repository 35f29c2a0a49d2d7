"""The composition formula worked term by term, for `bootperc kings --explain`."""

from collections.abc import Iterator

from bootperc.counting.integers import decimal
from bootperc.counting.kings import kings_terms

_LISTED_COMPOSITIONS = 8
"""Up to this n every composition is written out."""


def kings_derivation(n: int) -> Iterator[str]:
    """The paper's composition formula for a_n."""
    if n == 0:
        yield "a_0 = 1: the empty board, from the empty composition."
        return
    terms = kings_terms(n)
    yield f"a_{n} = (−1)^{n} · Σ m! · (−2)^m · inner sum, over the lengths m = 1 to {n}."
    yield f"The inner sum adds 1/2^(parts equal to 1) over the compositions of {n} of length m."
    for term in terms:
        m, inner = term.length, term.inner_sum
        fraction = decimal(inner.numerator) + (
            f"/{decimal(inner.denominator)}" if inner.denominator > 1 else ""
        )
        yield ""
        if n <= _LISTED_COMPOSITIONS:
            parts = (f"({','.join(map(str, parts))})" for parts in term.compositions())
            yield f"m = {m}: {' '.join(parts)}"
        else:
            yield f"m = {m}: {decimal(term.composition_count)} composition{'s' * (1 < m < n)}"
        product = f"(−1)^{n} · {m}! · (−2)^{m} · {fraction}"
        value = "−" * (term.value < 0) + decimal(abs(term.value))
        yield f"  inner sum {fraction}, term {product} = {value}"
    signed = " ".join(f"{'−' if t.value < 0 else '+'} {decimal(abs(t.value))}" for t in terms)
    total = sum(term.value for term in terms)
    yield ""
    yield f"a_{n} = {signed[2:] if signed[0] == '+' else '−' + signed[2:]} = {decimal(total)}"
