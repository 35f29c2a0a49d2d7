"""Sections 4.1 and 4.2: the mirror, the top bracket's kind, and the half-lemma."""

from bootperc import limits
from bootperc.choices import Algorithm
from bootperc.counting.counts import count
from bootperc.figures.notation import compact, sub
from bootperc.figures.wording import plural, short_meld
from bootperc.merging import Merging
from bootperc.permutation import Permutation
from bootperc.proofs.slides import Argument, Panel, Part, Slide, single
from bootperc.proofs.stills import Stills, bracket, joining, name, span


class _Mirror:
    """Right merging of π beside left merging of its reversal."""

    def __init__(self, pi: Permutation) -> None:
        self._sides = Stills(Merging(pi, "right")), Stills(Merging(pi.reversal(), "left"))
        self.own, self.other = (stills.merging for stills in self._sides)

    def panels(self, merges: int, *, fresh: bool = True) -> tuple[Panel, ...]:
        return tuple(
            Panel(
                f"{name(stills.merging.permutation)}, from the {stills.merging.algorithm}",
                stills.merge(merges) if fresh else stills.after(merges),
            )
            for stills in self._sides
        )

    def step(self, number: int) -> Slide:
        if number:
            a, b = self.own.meld(number), self.other.meld(number)
            said = (
                f"The rightmost pair on one side is the leftmost on the other: {short_meld(a)} is "
                f"{bracket(a)}, and its mirror image {short_meld(b)} is {bracket(b)}."
            )
        else:
            said = (
                "Reversal reflects the matrix left to right. We merge π from the right, and its "
                "reversal from the left."
            )
        return Slide(said, self.panels(number))


def mirror(pi: Permutation) -> Argument:
    sides = _Mirror(pi)

    def conclusion() -> Slide:
        said = (
            f"Both end as {plural(len(pi.tiles), 'tile')}, so "
            f"{'both are' if pi.is_full else 'neither is'} full. A reversal is full exactly when "
            "π is."
        )
        return Slide(said, sides.panels(sides.own.total, fresh=False))

    return Argument(Part(sides.own.total + 1, sides.step), single(conclusion))


def top_bracket_kind(pi: Permutation) -> Argument:
    all_stills = [Stills(Merging(pi, algorithm)) for algorithm in Algorithm]

    def step(index: int) -> Slide:
        stills = all_stills[index]
        root = stills.merging.meld(pi.n - 1)
        size = root.children[0].size
        said = (
            f"{stills.merging.algorithm.capitalize()} merging ends by joining {joining(root)}, in "
            f"a {bracket(root)} bracket. "
        )
        if root.rising:
            said += f"The first tile has {span('value', 1, size)}, so π is decomposable."
        else:
            said += (
                f"The first tile has {span('value', pi.n - size + 1, pi.n)}, so {pi.n:,} comes "
                "before 1 and no proper prefix is 1 to k: π is indecomposable."
            )
        before = Panel("before the last merge", stills.after(pi.n - 2), bracketed=False)
        return Slide(said, (before, Panel(stills.merging.algorithm, stills.end(), is_tree=True)))

    def conclusion() -> Slide:
        kind = bracket(all_stills[0].merging.meld(pi.n - 1))
        said = (
            f"The two last tiles may depend on the algorithm, but the top bracket is {kind} in "
            "all three."
        )
        trees = (Panel(each.merging.algorithm, each.end(), is_tree=True) for each in all_stills)
        return Slide(said, tuple(trees))

    return Argument(Part(len(all_stills), step), single(conclusion))


def half_lemma(pi: Permutation) -> Argument:
    sides, n = _Mirror(pi), pi.n

    def tops() -> Slide:
        a, b = (merging.meld(n - 1) for merging in (sides.own, sides.other))
        kinds = ["decomposable" if top.rising else "indecomposable" for top in (a, b)]
        said = (
            f"The top brackets differ: {bracket(a)} for π and {bracket(b)} for its reversal. By "
            f"Lemma 4.3, π is {kinds[0]} and its reversal is {kinds[1]}."
        )
        return Slide(said, sides.panels(n - 1))

    def pairing() -> Slide:
        said = (
            "Reversing twice gives π back, so reversal pairs off the full permutations, one of "
            "each kind in a pair."
        )
        if n <= limits.SLOW_COUNTS:
            p, q = (compact(count(n, kind)) for kind in ("full", "full-indecomposable"))
            said += f" Of the {sub('p', n)} = {p}, half are indecomposable: {sub('q', n)} = {q}."
        panels = (
            panel._replace(
                verdict="✓ "
                + "in" * panel.scene.frame.permutation.is_indecomposable
                + "decomposable"
            )
            for panel in sides.panels(n - 2, fresh=False)
        )
        return Slide(said, tuple(panels))

    return Argument(Part(n - 1, sides.step), single(tops), single(pairing))
