"""Sections 3 and 4.3: finding the components, and filling them one at a time."""

from bisect import bisect_left
from dataclasses import replace
from itertools import pairwise

from bootperc.choices import Algorithm
from bootperc.documents.proofs.argument import Argument, Slide, definition, each_of, step
from bootperc.documents.proofs.scenes import (
    MergeScenes,
    end_of,
    entries,
    lit,
    matrix,
    meld_name,
    name,
    shape,
    showing,
    span,
    square,
    start_of,
    tree,
)
from bootperc.engine.merge_order import merge_order
from bootperc.merging import Merging, opened_with
from bootperc.pages.marks import Mark
from bootperc.pages.page import Panel
from bootperc.pages.scene import Scene
from bootperc.pages.wording import listed, plural
from bootperc.permutation import Permutation

_DECOMPOSABLE, _INDECOMPOSABLE = Permutation([2, 1, 3]), Permutation([3, 1, 4, 2])
_FULL, _NOT_FULL = Permutation([3, 1, 2, 6, 4, 5, 7, 9, 8]), Permutation([2, 4, 1, 3, 5, 8, 6, 7])
_WRITTEN_N = 14
_LIT_SQUARES = 200
"""More than these would be too small to see."""


def _parted(scene: Scene) -> Scene:
    return showing(scene, Mark.COMPONENT)


def _spans(pi: Permutation) -> list[tuple[int, int]]:
    return list(pairwise((0, *pi.component_ends)))


def prefixes(pi: Permutation) -> Argument:
    scene, spans = _parted(start_of(pi)), _spans(pi)

    @definition("indecomposable")
    def splits(_: int) -> Slide:
        parted, whole = (_DECOMPOSABLE, pi) if pi.is_indecomposable else (pi, _INDECOMPOSABLE)
        k = parted.component_ends[0]
        here = f"{name(parted)} is decomposable, with $k$ = {k:,}. {name(whole)} is indecomposable."
        panels = matrix(lit(start_of(parted), square(parted, 0, k))), matrix(start_of(whole))
        return Slide("", here, panels)

    @definition("component")
    def component(_: int) -> Slide:
        return Slide("", _factorised(pi), (matrix(scene),))

    @each_of(len(spans))
    def shortest(case: int) -> Slide:
        reason = (
            "To find one, take the shortest prefix of what is left that holds just its lowest "
            "numbers. No shorter one does, so it is indecomposable. Any longer prefix is "
            "decomposable, at this very place."
        )
        start, stop = spans[case]
        here = (
            f"Component {case + 1:,} is {entries(pi[start:stop], pi.n)}, with "
            f"{span('number', start + 1, stop)}."
        )
        return Slide(reason, here, (matrix(lit(scene, square(pi, start, stop))),))

    @step
    def staircase() -> Slide:
        reason = (
            "So each component holds the next numbers after those before it. In the matrix each "
            "has a square of its own, and these squares climb from corner to corner."
        )
        squares = [square(pi, *ends) for ends in spans[:_LIT_SQUARES]]
        sizes = listed((f"{stop - start:,}" for start, stop in spans), len(spans), 50, ", ")
        return Slide(reason, f"Their sizes: {sizes}.", (matrix(lit(scene, *squares)),))

    return Argument(splits, component, shortest, staircase)


def suffixes(pi: Permutation) -> Argument:
    scene, (start, stop) = _parted(start_of(pi)), _spans(pi)[-1]
    last = lit(scene, square(pi, start, stop))

    @definition("suffix")
    def suffix(_: int) -> Slide:
        reason = "The last component is a suffix, and like any component it is indecomposable."
        return Slide(reason, f"Here it is {entries(pi[start:], pi.n)}.", (matrix(last),))

    @step
    def longer() -> Slide:
        reason = (
            "Every entry before the last component is lower than all of its entries (Section 3.2). "
            "So a longer suffix opens with its own lowest entries, and is decomposable."
        )
        if not start:
            return Slide(
                reason, "Nothing stands before it, so there is no longer suffix.", (matrix(last),)
            )
        reduced = Permutation.reduced(pi[start - 1 :])
        here = (
            f"The next longer, {entries(pi[start - 1 :], pi.n)}, has the reduced form "
            f"{name(reduced, pi.n)}, which opens with 1."
        )
        return Slide(reason, here, (matrix(last), matrix(_parted(start_of(reduced)))))

    return Argument(suffix, longer)


def spine(pi: Permutation) -> Argument:
    scenes = MergeScenes(merging := Merging(pi))
    parts, end = merging.components(), _parted(scenes.end())
    last = parts[-1]

    def panels(scene: Scene) -> tuple[Panel, ...]:
        return matrix(scene), tree("left merging", scene)

    @step
    def indecomposable() -> Slide:
        reason = (
            "Let the top-level bracket be round. By Lemma 2.24 its right child is one entry, or "
            "is square. That child is full (Lemma 2.19), and brackets depend only on the reduced "
            "form. So by Lemma 4.3 it is indecomposable."
        )
        if len(parts) == 1:
            why = "π is one entry" if pi.n == 1 else "it is square"
            return Slide(
                reason, f"Here {why}, so π is indecomposable: its own one component.", panels(end)
            )
        here = (
            f"The right child, {meld_name(last)}, is {'square' if last.size > 1 else 'one entry'}."
        )
        return Slide(reason, here, panels(replace(end, selected=last)))

    @step
    def longest() -> Slide:
        reason = (
            "Under a round bracket every entry of the left child is lower, so any longer suffix is "
            "decomposable. The right child is the longest indecomposable suffix, and by Lemma 4.7 "
            "it is the last component."
        )
        here = "Here there is no longer suffix."
        if len(parts) > 1:
            here = (
                f"The left child has {span('number', 1, last.first - 1)}, and the right child "
                "those above."
            )
        return Slide(reason, here, panels(replace(end, selected=last)))

    @definition("spine", cases=len(parts))
    def peeled(case: int) -> Slide:
        reason = (
            "Each left child merged leftmost first too, so each of these gives a component "
            "(Remark 4.9). What is left is one more, by Lemma 4.3."
        )
        part, number = parts[-1 - case], len(parts) - case
        here = f"Component {number:,} is the right child {meld_name(part)}."
        if number == 1:
            kind = "is one entry" if part.size == 1 else "is square"
            here = f"What remains, {meld_name(part)}, {kind}: it is component 1."
        return Slide(reason, here, panels(replace(showing(end, Mark.SPINE), selected=part)))

    return Argument(indecomposable, longest, peeled)


def components_first(own: Permutation) -> Argument:
    """Both directions need a full permutation, and the last step one that is not."""
    pi, failing = (own, _NOT_FULL) if own.is_full else (_FULL, own)
    spans, gaps = _spans(pi), merge_order(pi.values, Algorithm.LEFT)
    between = set(pi.component_ends)
    scenes = MergeScenes(opened_with(Merging(pi), sorted(gaps, key=between.__contains__)))
    inner = sorted(set(gaps) - between)
    aside = "" if pi is own else f"π is not full, so we take {name(pi)}. "

    @step
    def forwards() -> Slide:
        reason = (
            "Let π be full. By Theorem 4.8, repeated down the spine, each of its components is a "
            "meld of left merging. By Lemma 2.19 the tile of that meld is good, which is to say "
            "that the component is full."
        )
        end = showing(end_of(pi), Mark.COMPONENT, Mark.SPINE)
        return Slide(reason, aside + _factorised(pi), (matrix(end), tree("left merging", end)))

    @each_of(len(spans))
    def alone(case: int) -> Slide:
        reason = (
            "Conversely, let every component be full. By Theorem 2.7 we may mutate in any order, "
            "so we first let each component fill its own square."
        )
        start, stop = spans[case]
        before, after = bisect_left(inner, start), bisect_left(inner, stop)
        here = (
            f"Component {case + 1:,}, {entries(pi[start:stop], pi.n)}, makes a "
            f"{shape(stop - start)} tile."
        )
        scene = lit(_parted(scenes.after(after, since=before)), square(pi, start, stop))
        return Slide(reason, here, (matrix(scene),))

    @each_of(len(spans) - 1)
    def joined(case: int) -> Slide:
        reason = (
            "Each component starts in the next column after the one before, and with the next "
            "number (Section 3.2). So their tiles touch at a corner, and merge one by one until "
            "the matrix is filled: π is full."
        )
        if len(spans) == 1:
            return Slide(reason, "Here one tile is all there is.", (matrix(scenes.end()),))
        meld = scenes.merging.meld(len(inner) + case + 1)
        a, b = (shape(child.size) for child in meld.children)
        here = f"The {a} tile so far merges with the {b} tile of component {case + 2:,}."
        return Slide(reason, here, (matrix(_parted(scenes.merge(meld.number))),))

    @step
    def otherwise() -> Slide:
        reason = (
            "So one component that is not full is enough to stop the whole matrix from filling."
        )
        start, stop = next(
            ends
            for ends in _spans(failing)
            if not Permutation.reduced(failing[slice(*ends)]).is_full
        )
        here = (
            f"In {name(failing)}, the component {entries(failing[start:stop], failing.n)} is not "
            f"full, and percolation stops at {len(failing.tiles):,} tiles."
        )
        return Slide(
            reason, here, (matrix(lit(_parted(end_of(failing)), square(failing, start, stop))),)
        )

    return Argument(forwards, alone, joined, otherwise)


def _factorised(pi: Permutation) -> str:
    total = len(pi.component_ends)
    written = (
        " | ".join(entries(pi[a:b], pi.n) for a, b in _spans(pi)) if pi.n <= _WRITTEN_N else ""
    )
    has = f"{name(pi)} has {plural(total, 'component')}"
    return f"{has}: {written}." if written and total > 1 else f"{has}."
