"""Sections 2.4 to 2.7: good tiles, the top-level bracket, and the kinds of a meld's children."""

from dataclasses import replace

from bootperc.choices import Algorithm
from bootperc.figures.marks import is_breach, judged_child
from bootperc.figures.wording import plural, short_meld
from bootperc.geometry import Cell
from bootperc.merging import Meld, Merging
from bootperc.permutation import Permutation
from bootperc.proofs.slides import Argument, Panel, Part, Slide, single
from bootperc.proofs.stills import Stills, bracket, end_of, entries, joining, name


def good_tiles(pi: Permutation) -> Argument:
    stills = Stills(merging := Merging(pi))

    def step(number: int) -> Slide:
        scene = stills.merge(number)

        def at(cell: Cell) -> Slide:
            meld = merging.meld_at(cell.col, number)
            seeds = Permutation.reduced(meld.values)
            inside = meld.tile.rectangle.holds(cell)
            said = f"The tile {'at the cursor' if inside else 'in this column'} "
            if meld.size == 1:
                said += "is one seed, and the permutation 1 is full: it is good."
            else:
                said += (
                    f"has the seeds {entries(meld.values, pi.n)}, which reduce to {name(seeds)}. "
                    f"Its parts {joining(meld)} are good and touch, so these seeds alone fill it."
                )
            panels = (
                Panel(
                    f"after {plural(number, 'merge')}",
                    replace(scene, selected=meld, lit=(meld.tile.rectangle,), cursor=cell),
                ),
                Panel(f"its seeds alone: {name(seeds)}", end_of(seeds)),
            )
            return Slide(said, panels, at=at)

        return at(pi.seed(merging.meld(number).first if number else 1))

    return Argument(Part(merging.total + 1, step))


def top_level_bracket(pi: Permutation) -> Argument:
    stills = Stills(merging := Merging(pi))

    def step(number: int) -> Slide:
        if not number:
            said = (
                f"Each entry is a meld, so there are {pi.n:,}. As π is full, they must end as one."
            )
        elif number < merging.total:
            left = plural(pi.n - number, "meld")
            said = f"Joining {joining(merging.meld(number))} makes one fewer: {left} stand."
        else:
            root = merging.meld(number)
            said = (
                f"The last merge takes two melds to one. It joins {joining(root)}, and its "
                f"{bracket(root)} bracket is the top-level one, around every entry."
            )
        scene = stills.merge(number)
        return Slide(said, (Panel("tiles", scene, bracketed=False), Panel("melds", scene, True)))

    return Argument(Part(merging.total + 1, step))


def child_kinds(pi: Permutation) -> Argument:
    all_stills = [Stills(Merging(pi, algorithm)) for algorithm in Algorithm]
    mergings = [stills.merging for stills in all_stills]
    total = mergings[0].total
    breaches = [
        [m for m in map(each.meld, range(1, total + 1)) if is_breach(m)] for each in mergings
    ]

    def panels(number: int, centre: Meld | None = None) -> tuple[Panel, ...]:
        found = []
        for stills, marked in zip(all_stills, breaches, strict=True):
            algorithm = stills.merging.algorithm
            side, made = judged_child(algorithm), sum(meld.number <= number for meld in marked)
            verdict = f"✓ {side} children differ"
            if made:
                verdict = f"✗ {plural(made, f'{side} child', f'{side} children')} alike"
            near = centre if centre and centre.merging is stills.merging else None
            scene = replace(stills.after(number), centre=near, marks_breaches=True)
            found.append(Panel(algorithm, scene, is_tree=True, verdict=verdict))
        return tuple(found)

    def step(number: int) -> Slide:
        if not number:
            said = "Three algorithms bracket the same entries." if total else "Nothing merges."
            return Slide(f"{said} Sweep is tried against the claim for left merging.", panels(0))
        said = f"Merge {number:,}. " + " ".join(_child_of(each.meld(number)) for each in mergings)
        return Slide(said, panels(number))

    def breach(index: int) -> Slide:
        meld = breaches[-1][index]
        said = (
            f"Sweep made {short_meld(meld.children[1])} the right child of a merge of its own "
            "kind (✗), by carrying on rightwards where left merging would look back."
        )
        return Slide(said, panels(total, meld))

    def conclusion() -> Slide:
        broken = len(breaches[-1])
        said = (
            "A right child of its parent's kind would start with a meld that left merging would "
            "have joined leftwards first; right merging is the mirror image. Sweep "
            + (
                f"breaks the first claim {plural(broken, 'time')}."
                if broken
                else "keeps to the first claim here, but not on 4231."
            )
        )
        return Slide(said, panels(total, breaches[-1][-1] if broken else None))

    return Argument(Part(total + 1, step), Part(len(breaches[-1]), breach), single(conclusion))


def _child_of(meld: Meld) -> str:
    algorithm = meld.merging.algorithm
    side = judged_child(algorithm)
    child = meld.children[side == "right"]
    kind = "single" if child.size == 1 else bracket(child)
    return f"{algorithm.capitalize()}: {bracket(meld)}, with a {kind} {side} child."
