"""Reads a printed formula as a person would, and works it out from the published counts."""

import math
from fractions import Fraction
from functools import cache
from itertools import combinations, pairwise

from bootperc import census, count_by_tiles
from bootperc.pages.formula import Bracketed, Kind, LongNumber, Root, Scripted, Sign, Stacked
from helpers import oeis

ORDER = 12


class Unbound(Exception):
    pass


class Series:
    """A power series, up to t^ORDER."""

    def __init__(self, terms):
        self.terms = [*terms, *[0] * (ORDER + 1)][: ORDER + 1]

    def __add__(self, other):
        return Series(a + b for a, b in zip(self.terms, series(other).terms, strict=True))

    def __mul__(self, other):
        if not isinstance(other, Series):
            return Series(term * other for term in self.terms)
        a, b = self.terms, other.terms
        return Series(sum(a[i] * b[k - i] for i in range(k + 1)) for k in range(ORDER + 1))

    __radd__, __rmul__ = __add__, __mul__

    def __pow__(self, power):
        if power == int(power) >= 0:
            return math.prod([self] * int(power), start=Series([1]))
        assert self.terms[0] == 1
        binomials = [Fraction(1)]
        for k in range(ORDER):
            binomials.append(binomials[-1] * (power - k) / (k + 1))
        return Series(binomials)(self + -1)

    def __call__(self, inner):
        assert inner.terms[0] == 0
        total = Series([])
        for term in reversed(self.terms):
            total = total * inner + term
        return total

    def __eq__(self, other):
        return self.terms == series(other).terms


def series(value):
    return value if isinstance(value, Series) else Series([value])


def compositions(n, m=None):
    """The compositions of n with m parts, or with any number of parts."""
    if m is None:
        return [each for parts in range(1, n + 1) for each in compositions(n, parts)]
    cuts = combinations(range(1, n), m - 1)
    return [tuple(b - a for a, b in pairwise((0, *each, n))) for each in cuts]


@cache
def by_tiles(n):
    return census(n).by_tiles if n <= 10 else count_by_tiles(n)


SEQUENCES = {
    "p": [0, *oeis.A006318],
    "q": [0, *oeis.A001003],
    "S": oeis.A006318,
    "c": oeis.A006318,
    "s": oeis.A001003,
    "a": oeis.A002464,
    "g": [0, 1],
}
B = Series(SEQUENCES["p"])
# g is found as the inverse of B, and not from its own formula.
for _k in range(2, ORDER + 1):
    SEQUENCES["g"].append(-B(Series(SEQUENCES["g"])).terms[_k])
FUNCTIONS = {
    "A": Series(SEQUENCES["a"]),
    "B": B,
    "g": Series(SEQUENCES["g"]),
    "ε": Series(map(math.factorial, range(ORDER + 1))),
    "R": Series(oeis.A006318),
    # F and G stand for any series, so they have coefficients with no pattern.
    "F": Series([3, -1, 4, 1, -5, 9, 2, -6, 5, 3, -5, 8, 9]),
    "G": Series([2, 7, -1, 8, 2, -8, 1, 8, -2, 8, 4, -5, 9]),
    "T": lambda n, m: by_tiles(n)[m - 1],
    "ones": lambda parts: parts.count(1),
    "parts": len,
    "Comp": compositions,
}
# The proof of equation (17) defines D(t) as this difference.
FUNCTIONS["D"] = FUNCTIONS["A"] + FUNCTIONS["ε"](FUNCTIONS["g"]) * -1
DOTS = Sign("⋯", Kind.MARK)
TIMES = Sign("·", Kind.OPERATOR)


def split(row, *signs):
    """The parts between some signs, each with the sign before it."""
    parts = [("", [])]
    for node in row:
        if isinstance(node, Sign) and node.text in signs:
            parts.append((node.text, []))
        else:
            parts[-1][1].append(node)
    return parts


def value(row, names):
    terms = []
    for sign, part in split(row, "+", "−"):
        if part == [DOTS]:
            terms += later_terms(terms)
        elif part:
            terms.append(term(part, names) * (-1 if sign == "−" else 1))
    return sum(terms[1:], terms[0])


def later_terms(terms):
    """What "⋯" stands for. After 1 and r, each term is r times the one before."""
    first, ratio, *_, last = terms
    assert first == 1
    return [last * ratio**power for power in range(1, ORDER + 1)]


def is_function(node):
    """Whether it is a name such as F, or a combination of such names, such as (F + G)."""
    if isinstance(node, Bracketed):
        return all(map(is_function, node.inner[::2])) and len(node.inner) > 2
    return isinstance(node, Sign) and node.text in FUNCTIONS


def term(row, names):
    factors, rest = [], list(row)
    while rest:
        node = rest.pop(0)
        if isinstance(node, Scripted) and node.has_limits:
            each = [term(rest, names | bound) for bound in bindings(node, names)]
            factors.append(sum(each) if node.base.text == "Σ" else math.prod(each))
            break
        if node == Sign("!", Kind.MARK):
            factors[-1] = math.factorial(factors[-1])
        elif is_function(node) and rest and rest[0] != TIMES:
            function = factor(node, names)
            call = rest.pop(0)
            brackets, power = (call.base, call.above) if isinstance(call, Scripted) else (call, ())
            found = function(*(value(part, names) for _, part in split(brackets.inner, ",")))
            factors.append(found ** value(power, names) if power else found)
        elif node != TIMES:
            factors.append(factor(node, names))
    return math.prod(factors[1:], start=factors[0])


def bindings(node, names):
    letter, relation, *rest = node.below
    first = value(rest, names)
    if relation.text == "∈":
        return [{letter.text: each} for each in first]
    last = value(node.above, names) if relation.text == "=" else ORDER
    return [{letter.text: each} for each in range(first, last + 1)]


def factor(node, names):
    match node:
        case LongNumber(digits) | Sign(digits, Kind.NUMBER):
            return int(digits)
        case Sign("t"):
            return Series([0, 1])
        case Sign(name) if name in FUNCTIONS:
            return FUNCTIONS[name]
        case Sign(letter):
            if letter not in names:
                raise Unbound(letter)
            return names[letter]
        case Bracketed(inner):
            return value(inner, names)
        case Root(inner):
            return value(inner, names) ** Fraction(1, 2)
        case Stacked(over, under, False):
            return math.comb(value(over, names), value(under, names))
        case Stacked(over, under):
            below = value(under, names)
            return (
                value(over, names) * (below if isinstance(below, Series) else Fraction(below)) ** -1
            )
        case Scripted(base, below, above):
            if not below:
                found = factor(base, names)
            elif base.text in names:
                found = names[base.text][value(below, names) - 1]
            elif base.text == "s" and "m" in names:
                raise Unbound("s")
            else:
                index = value(below, names)
                assert index >= 0
                found = SEQUENCES[base.text][index]
            return found ** value(above, names) if above else found
    raise AssertionError(node)


def holds(row, names):
    """Whether its equations are true. An inequality beside them is their condition."""
    clauses = [part for _, part in split(row, ";")]
    conditions = [parts for clause in clauses if len(parts := split(clause, "≥")) == 2]
    if any(value(a, names) < value(b, names) for (_, a), (_, b) in conditions):
        return True
    chains = [parts for clause in clauses if len(parts := split(clause, "=")) > 1]
    assert chains
    sides = [[value(part, names) for _, part in chain] for chain in chains]
    return all(a == b for chain in sides for a, b in pairwise(chain))


@cache
def always_holds(row, least=1):
    """For every value of its free letters, with n from `least` to ORDER."""

    def check(names):
        try:
            return holds(row, names)
        except Unbound as missing:
            letter = missing.args[0]
        if letter == "s":
            if "n" not in names or "m" not in names:
                letter = "m" if "n" in names else "n"
            else:
                return all(check(names | {"s": s}) for s in compositions(names["n"], names["m"]))
        first = least if letter == "n" else 1
        if letter == "n":
            first = max(first, names.get("m", 1))
        last = names.get("n", ORDER) if letter == "m" else ORDER
        return all(check(names | {letter: each}) for each in range(first, last + 1))

    return check({})
