"""Section 2.7: the kinds of a meld's children, and the reading under which the claim fails."""

from dataclasses import replace

from bootperc.choices import Algorithm
from bootperc.documents.proofs.argument import Argument, Slide, definition, step
from bootperc.documents.proofs.scenes import (
    MergeScenes,
    bracket,
    matrix,
    meld_name,
    name,
    own_tree,
    tree,
)
from bootperc.merging import Meld, Merging
from bootperc.pages.page import Panel
from bootperc.pages.scene import Side
from bootperc.pages.wording import plural
from bootperc.permutation import Permutation

_EXAMPLE = Permutation([4, 2, 3, 1])


def alike(merging: Merging, side: Side) -> list[Meld]:
    """The melds whose child on one side has their own kind of bracket."""
    made = map(merging.meld, range(1, merging.total + 1))
    return [meld for meld in made if meld.children[side == "right"].rising == meld.rising]


def _judged(scenes: MergeScenes, side: Side) -> Panel:
    found = alike(scenes.merging, side)
    verdict = f"✗ a {side} child alike" if found else f"✓ no {side} child alike"
    scene = replace(scenes.end(), judged=side, centre=found[0] if found else None)
    return own_tree(scene)._replace(verdict=verdict)


def child_kinds(plan: Merging) -> Argument:
    pi = plan.permutation
    own = left = MergeScenes(Merging(pi))
    # The argument needs three melds in a row that could be joined either way.
    if not (chains := alike(own.merging, "left")):
        chains = alike((left := MergeScenes(Merging(_EXAMPLE))).merging, "left")
    shown, (inner, last) = left.merging.permutation, chains[0].children
    x, y, z = map(meld_name, (*inner.children, last))
    moment = replace(left.after(inner.number - 1), selected=inner)
    pair = matrix(moment), tree("left merging", moment)

    @step
    def suppose() -> Slide:
        reason = (
            "Suppose that left merging makes (X (Y Z)), or [X [Y Z]], from three melds $X$, $Y$ "
            "and $Z$. Then it joins $Y$ to $Z$ while $X$ is still apart from them. We show that "
            "it would not."
        )
        where = "" if shown == pi else f"π has no three such melds, so we take {name(shown)}. "
        opening, closing = "()" if inner.rising else "[]"
        here = f"{where}Could it make {opening}{x} {opening}{y} {z}{closing}{closing}?"
        return Slide(reason, here, (matrix(left.after(0), bracketed=True),))

    @step
    def ready() -> Slide:
        reason = (
            "When $Y$ joins $Z$, $X$ is already one meld. Otherwise the next merge inside $X$ "
            "would be possible, and further left, so left merging would take that first."
        )
        here = f"$X$ = {x} and $Y$ = {y} are both there after {plural(inner.number - 1, 'merge')}."
        return Slide(reason, here, pair)

    @step
    def sooner() -> Slide:
        reason = (
            "Both brackets rise, or both fall, so the numbers of $Y$ lie between those of $X$ and "
            "$Z$. So $X$ and $Y$ can merge too. That pair is further left, and left merging takes "
            "it instead: a contradiction."
        )
        scene = replace(left.merge(inner.number), selected=inner)
        here = f"Left merging makes {meld_name(inner)}, and joins {z} to that afterwards."
        return Slide(reason, here, (matrix(scene), tree("left merging", scene)))

    @step
    def mirrored() -> Slide:
        reason = (
            "With left and right exchanged, the same argument shows that right merging never makes "
            "((X Y) Z) or [[X Y] Z]. So there it is the left child that differs from its parent."
        )
        panels = _judged(own, "right"), _judged(MergeScenes(Merging(pi, "right")), "left")
        return Slide(
            reason,
            f"A check on {name(pi)}: in each tree no child on that side is alike in kind to its "
            "parent.",
            panels,
        )

    @step
    def another_order() -> Slide:
        reason = (
            "The proof needs the leftmost pair to go first. Merges in another order can give a "
            "right child its parent's kind of bracket, and each such parent is marked."
        )
        if plan == own.merging:
            here = "Here the merges are in the order of left merging, so no parent is marked."
            return Slide(reason, here, (_judged(own, "right"),))
        here = "This order ends in the same tree as left merging, so it keeps the claim."
        if found := alike(plan, "right"):
            here = (
                f"This tree breaks the claim in {plural(len(found), 'place')}: "
                f"{meld_name(found[0].children[1])} is {bracket(found[0])}, and so is its parent."
            )
        return Slide(reason, here, (_judged(MergeScenes(plan), "right"), _judged(own, "right")))

    return Argument(suppose, ready, sooner, mirrored, another_order)


def sweep(pi: Permutation) -> Argument:
    left, right, swept = [MergeScenes(Merging(pi, each)) for each in Algorithm]
    total = left.merging.total

    @step
    def rule() -> Slide:
        reason = (
            "Shapiro and Stephens, who first counted the full permutations, used the claim about "
            "right children. Their rule was to read π from left to right, joining melds where one "
            "can. It does not say where to go on after a merge."
        )
        here = "Nothing merges, so there is no choice to make."
        if total:
            here = (
                f"The first merge makes {meld_name(left.merging.meld(1))}. Look back to its left, "
                "or go on to its right?"
            )
        return Slide(reason, here, (matrix(left.merge(min(total, 1)), bracketed=True),))

    @definition("sweep", cases=total)
    def going_on(case: int) -> Slide:
        number, here = min(case + 1, total), "Both leave π as it is."
        if total:
            a, b = (meld_name(scenes.merging.meld(number)) for scenes in (left, swept))
            here = (
                f"Merge {number:,} makes {a} under left merging, and "
                f"{'the same' if a == b else b} under sweep."
            )
        panels = (own_tree(each.merge(number)) for each in (left, swept))
        return Slide("", here, tuple(panels))

    @step
    def verdicts() -> Slide:
        reason = (
            "Sweep fits their rule, and seems to be what they meant, yet it can give a right child "
            "its parent's kind of bracket. So can right merging. That claim is safe for left "
            "merging alone, and is used only there."
        )
        here = f"Sweep happens to keep it on π, but not on {name(_EXAMPLE)}."
        if found := alike(swept.merging, "right"):
            child = meld_name(found[0].children[1])
            here = f"Under sweep, {child} is {bracket(found[0])}, and so is its parent."
        return Slide(reason, here, tuple(_judged(each, "right") for each in (left, right, swept)))

    return Argument(rule, going_on, verdicts)
