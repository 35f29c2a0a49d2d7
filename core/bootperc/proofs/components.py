"""Sections 3.2 and 4.3: finding the components, and filling them one at a time."""

from bisect import bisect_left
from collections.abc import Callable
from dataclasses import replace
from itertools import pairwise

from bootperc.choices import Algorithm
from bootperc.engine.merge_order import merge_order
from bootperc.figures.scene import Scene
from bootperc.figures.wording import component_texts, listed, plural, short_meld
from bootperc.merging import Merging, merging_by_gaps
from bootperc.permutation import Permutation
from bootperc.proofs.slides import Argument, Panel, Part, Slide, single
from bootperc.proofs.stills import Stills, entries, lit, name, span, square, start_of


def prefixes(pi: Permutation) -> Argument:
    def said(start: int, stop: int) -> str:
        part, rest = entries(pi[start:stop], pi.n), "what is left" if start else "π"
        return (
            f"The shortest prefix of {rest} that holds just its lowest values is {part}, with "
            f"{span('value', start + 1, stop)}. No longer prefix is indecomposable, so this is the "
            f"{'next' if start else 'first'} component."
        )

    return _one_by_one(pi, said, from_right=False)


def suffixes(pi: Permutation) -> Argument:
    def said(start: int, stop: int) -> str:
        part, rest = entries(pi[start:stop], pi.n), "π" if stop == pi.n else "what is left"
        why = (
            "Every entry before it is lower, so a longer suffix splits."
            if start
            else "Nothing stands before it."
        )
        return f"The longest indecomposable suffix of {rest} is {part}, its last component. {why}"

    return _one_by_one(pi, said, from_right=True)


def _one_by_one(pi: Permutation, said: Callable[[int, int], str], *, from_right: bool) -> Argument:
    scene, spans = start_of(pi), list(pairwise((0, *pi.component_ends)))

    def step(index: int) -> Slide:
        start, stop = spans[-1 - index if from_right else index]
        panel = Panel(f"π = {name(pi)}", lit(scene, square(pi, start, stop)), bracketed=False)
        return Slide(said(start, stop), (panel,))

    whole = Slide(_factorised(pi), (Panel(f"π = {name(pi)}", scene, bracketed=False),))
    return Argument(Part(len(spans), step), single(lambda: whole))


def spine(pi: Permutation) -> Argument:
    stills = Stills(merging := Merging(pi))
    parts = merging.components()

    def panels(scene: Scene) -> tuple[Panel, ...]:
        return Panel("tiles", scene, bracketed=False), Panel("left merging", scene, is_tree=True)

    def opening() -> Slide:
        said = "We read the left bracketing backwards, from its top bracket down the left side."
        return Slide(said, panels(stills.end()))

    def peel(index: int) -> Slide:
        last = parts[-1 - index]
        if last.first > 1 and last.parent:
            kind = "one entry" if last.size == 1 else "square, by Lemma 2.24"
            said = (
                f"The bracket around the first {last.last:,} entries is round. Its right child, "
                f"{short_meld(last)}, is {kind}, so it is indecomposable: component "
                f"{len(parts) - index:,} of {len(parts):,} comes off."
            )
            scene = stills.after(last.parent.number - 1)
        else:
            kind = "is one entry" if last.size == 1 else "has a square bracket"
            said = f"What remains, {short_meld(last)}, {kind}: it is the first component."
            scene = stills.after(last.number)
        return Slide(said, panels(replace(scene, selected=last)))

    whole = single(lambda: Slide(_factorised(pi), panels(stills.end())))
    return Argument(single(opening), Part(len(parts), peel), whole)


def components_first(pi: Permutation) -> Argument:
    ends, gaps = pi.component_ends, merge_order(pi.values, Algorithm.LEFT)
    between = set(ends)
    stills = Stills(merging_by_gaps(pi, sorted(gaps, key=between.__contains__)))
    inner = sorted(set(gaps) - between)

    def shown(said: str, scene: Scene) -> Slide:
        return Slide(said, (Panel(f"π = {name(pi)}", scene),))

    def opening() -> Slide:
        said = (
            f"{_factorised(pi)} The order of steps is ours to choose, so each is filled alone "
            "first."
        )
        return shown(said, stills.after(0))

    def fill(index: int) -> Slide:
        start, stop = ends[index - 1] if index else 0, ends[index]
        before, after = bisect_left(inner, start), bisect_left(inner, stop)
        tiles = stop - start - (after - before)
        outcome = (
            "fills its own square: it is full"
            if tiles == 1
            else f"stops at {tiles:,} tiles: it is not full"
        )
        said = f"Component {index + 1:,}, {entries(pi[start:stop], pi.n)}, {outcome}."
        return shown(said, lit(stills.after(after, since=before), square(pi, start, stop)))

    def join(index: int) -> Slide:
        meld = stills.merging.meld(len(inner) + index + 1)
        a, b = (f"{child.size:,}×{child.size:,}" for child in meld.children)
        said = f"The {a} tile and the {b} tile above it touch at a corner, so they merge."
        return shown(said, stills.merge(meld.number))

    def conclusion() -> Slide:
        if pi.is_full:
            said = "Every component is full, and their tiles have joined into one. So π is full."
        else:
            said = (
                "A component that is not full has no tile in its lower left or upper right corner, "
                f"so nothing outside can help it. π stops at {len(pi.tiles):,} tiles: it is not "
                "full."
            )
        return shown(said, stills.end())

    joins = Part(len(gaps) - len(inner), join)
    return Argument(single(opening), Part(len(ends), fill), joins, single(conclusion))


def _factorised(pi: Permutation) -> str:
    total = len(pi.component_ends)
    written = listed(component_texts(pi), total, 44, "") if pi.n <= 100 else ""
    has = f"π has {plural(total, 'component')}"
    return f"{has}: {written}." if written.startswith("(") else f"{has}."
