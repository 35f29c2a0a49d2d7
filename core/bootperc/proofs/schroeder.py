"""Section 5: the first component, and from there the Schröder recurrence."""

from collections.abc import Callable

from bootperc.counting.counts import counts_upto
from bootperc.counting.sampling import sample
from bootperc.figures.columns import Columns
from bootperc.figures.notation import Show, compact, elided, sub
from bootperc.permutation import Permutation
from bootperc.proofs.slides import Argument, Panel, Part, Slide, single
from bootperc.proofs.stills import end_of, entries, lit, name, square, start_of

REASONS = (
    "Every full permutation is indecomposable, or has a first component and a full rest.",
    "By the half-lemma each q is half of its p, except that q₁ = p₁ = 1.",
    "Both sides are doubled.",
    "The left side's number is taken away once from each side.",
    "One of the two leading terms goes into the sum, as its first product, since p₁ = 1.",
    "The products are numbered from j = 0 in place of k = 1. No number changes.",
    "Writing c for p with its index lowered by one gives the recurrence of the large Schröder "
    "numbers.",
)
"""Why each of (8) to (14) holds."""


class FullCounts:
    """p and q up to some n ≥ 2, and the formulas that join them."""

    def __init__(self, n: int, show: Show = compact) -> None:
        self.n, self._show = n, show
        self.p, self.q = ([0, *counts_upto(n, kind)] for kind in ("full", "full-indecomposable"))

    def term(self, k: int) -> int:
        """The full permutations whose first component has size k."""
        return self.q[k] * (self.p[self.n - k] if k < self.n else 1)

    def terms(self) -> Columns:
        n, p, q, show = self.n, self.p, self.q, self._show
        rows = [
            (
                str(k),
                sub("q", k) + sub("·p", n - k),
                f"{show(q[k])}·{show(p[n - k])}",
                show(self.term(k)),
            )
            for k in range(1, n)
        ]
        rows.append((str(n), sub("q", n), "", show(q[n])))
        bars = [self.term(k) / q[n] for k in range(1, n + 1)]
        return Columns("><<>", rows, ("k", "term", "", "number"), bars=bars, spare=(2,))

    def recurrence(self, most: int) -> Columns:
        """(8) to (14), each in letters and then in numbers, with `most` terms of a sum."""
        n, show = self.n, self._show

        def equations(letter: Callable[[str, int], str], dot: str) -> list[list[str]]:
            def p(k: int) -> str:
                return letter("p", k)

            def products(first: str, start: int, half: str = "", rest: str = "p") -> list[str]:
                def term(at: int) -> str:
                    return f"{half}{letter(first, start + at)}{dot}{letter(rest, n - start - at)}"

                return elided(n - start, term, most + 1 - start)

            half, twice = f"½{dot}", f"2{dot}"
            folded = [p(n), p(n - 1), *products("p", 1)]
            return [
                [p(n), letter("q", n), *products("q", 1)],
                [p(n), half + p(n), p(1) + dot + p(n - 1), *products("p", 2, half)],
                [twice + p(n), p(n), twice + p(n - 1), *products("p", 2)],
                [p(n), "", twice + p(n - 1), *products("p", 2)],
                folded,
                folded,
                [letter("c", n), letter("c", n - 1), *products("c", 1, rest="c")],
            ]

        letters = equations(lambda letter, k: sub(letter, k - (letter == "c")), "")
        numbers = equations(lambda letter, k: show((self.q if letter == "q" else self.p)[k]), "·")
        rows = [
            _equation(tag, sides)
            for at, pair in enumerate(zip(letters, numbers, strict=True))
            for tag, sides in zip((f"({8 + at})", ""), pair, strict=True)
        ]
        return Columns(">>^" + "^" * (max(map(len, rows)) - 3), rows, gap=1)

    def conclusion(self) -> str:
        n, show = self.n, self._show
        return (
            f"As c₀ = S₀ = 1 too, {sub('p', n)} = {sub('S', n - 1)} = {show(self.p[n])}. Its half, "
            f"{sub('q', n)} = {show(self.q[n])}, is the little Schröder number {sub('s', n - 1)}."
        )


def _equation(tag: str, sides: list[str]) -> list[str]:
    left, lead, *terms = sides
    cells = [cell for term in terms for cell in ("+", term)]
    return [tag, left, "=", lead, *(cells if lead else ["", *cells[1:]])]


def recurrence(pi: Permutation) -> Argument:
    n, first = pi.n, pi.component_ends[0]
    counts = FullCounts(n)
    terms, formulas = counts.terms(), counts.recurrence(4 if n <= 11 else 3)

    def split() -> Slide:
        whole = Panel(f"π = {name(pi)}", lit(start_of(pi), square(pi, 0, first)), bracketed=False)
        if first == n:
            said = (
                f"π is its own first component, so it is one of the {sub('q', n)} that do not "
                "split."
            )
            return Slide(said, (whole,))
        head, rest = Permutation(pi[:first]), Permutation.reduced(pi[first:])
        said = (
            f"π is its first component, {name(head)}, and then the rest, "
            f"{entries(pi[first:], n)}. Both are full by Theorem 4.11, and any such pair gives a "
            f"full permutation: {sub('q', first)} choices times {sub('p', n - first)}."
        )
        parts = ((f"first: {name(head)}", head), (f"rest: {name(rest)}", rest))
        return Slide(
            said, (whole, *(Panel(title, end_of(part), bracketed=False) for title, part in parts))
        )

    def term(index: int, seed: int = 0) -> Slide:
        k = index + 1
        member = sample(k, "full-indecomposable", seed)
        if k < n:
            member = member.direct_sum(sample(n - k, "full", seed))
            said = (
                f"The choices of a first component of size {k} number {sub('q', k)} = "
                f"{compact(counts.q[k])}, and those of the rest {sub('p', n - k)} = "
                f"{compact(counts.p[n - k])}. That makes {compact(counts.term(k))}."
            )
        else:
            said = (
                f"The last {sub('q', n)} = {compact(counts.q[n])} do not split. Together the bars "
                f"hold all {sub('p', n)} = {compact(counts.p[n])} full permutations of {n}."
            )
        member = pi if k == first and not seed else member
        panel = Panel(name(member), lit(start_of(member), square(member, 0, k)), bracketed=False)
        table = terms._replace(marked=range(index, k))
        return Slide(
            said, (panel,), table=table, member=member, another=lambda seed: term(index, seed)
        )

    def equation(index: int) -> Slide:
        rows = range(2 * index, 2 * index + 2)
        return Slide(
            f"({8 + index}) {REASONS[index]}",
            table=formulas._replace(marked=rows, reached=rows.stop),
        )

    def conclusion() -> Slide:
        return equation(len(REASONS) - 1)._replace(sentence=counts.conclusion())

    return Argument(single(split), Part(n, term), Part(len(REASONS), equation), single(conclusion))
