"""A result that is not in the paper: a full permutation of size n takes at least n − 1 rounds.

In one *round*, all the mutable cells mutate at once. Two lemmas come first. One says which
neighbours a cell waits for, and the other finds the round of a *new corner*, which only the last
merge fills. `cell_rounds.py` has a diagram of the cells that the steps name. A step asks for its
pictures by the letters that are to stand in them, so `last.panels("uv")` labels u and v.
"""

from dataclasses import replace

from bootperc.documents.proofs.argument import (
    Argument,
    Claim,
    Slide,
    preparation,
    proof,
    step,
    step_with_cases,
)
from bootperc.documents.proofs.cell_rounds import FOUR_TERMS, CellRounds, LastMerge
from bootperc.documents.proofs.component_spans import (
    component_spans,
    component_square,
    components_first,
)
from bootperc.documents.proofs.paper_result import Needs, Result
from bootperc.documents.proofs.phrases import listed, name
from bootperc.documents.proofs.scenes import (
    highlighted,
    labelled,
    start_of,
    with_components,
    with_path,
)
from bootperc.geometry import Cell, Rectangle
from bootperc.pages.page import Panel
from bootperc.pages.wording import plural
from bootperc.permutation import Permutation
from bootperc.support.spacing import evenly_spaced

_MOST_CUTS_SHOWN = 6
"""Each cut needs a merging of its own, which is slow to make for a large permutation."""
_LEMMA_A1 = Claim(
    "Lemma A1",
    "Along the filled cells of a row or a column, the round grows by at least 1 with each cell "
    "that we move away from its seed.",
)
_LEMMA_A2 = Claim("Lemma A2", f"The round $r(z)$ of a new corner is the greatest of {FOUR_TERMS}.")


def argument(pi: Permutation) -> Argument:
    """Trace a new corner of a full permutation with n ≥ 2 back to the cells that it waits for."""
    rounds = CellRounds(pi)
    last = LastMerge(rounds)
    decomposable = CellRounds(pi.reversal()) if pi.is_indecomposable else rounds
    all_cuts = decomposable.pi.component_ends[:-1]
    cuts = [all_cuts[index] for index in evenly_spaced(len(all_cuts), _MOST_CUTS_SHOWN)]
    # The two steps that take `k` draw a path that ends on the side of X, k cells from u
    # (`cell_rounds.py` has a diagram of u and x). A path is clearest if it turns, so this one ends
    # one cell short of x if the side is long enough.
    k = max(last.a - 2, 0)
    return Argument(
        preparation(
            step(lambda: _round_of_each_cell(rounds), defines=["round"]),
            step(lambda: _rounds_are_mutations(rounds)),
        ),
        proof(
            step(lambda: _cell_waits_for_two(rounds, _cell_to_explain(last)), illustrated=True),
            step(lambda: _rounds_grow_away_from_seeds(rounds)),
            of=_LEMMA_A1,
        ),
        preparation(
            step(lambda: _the_new_corners(last), defines=["new corner"]),
            step(lambda: _the_letters(last), illustrated=True),
            question="In which round is a corner of the matrix filled?",
        ),
        proof(
            step(lambda: _waiting_in_the_rectangle(last)),
            step(lambda: _back_from_a_new_corner(last, k)),
            step(lambda: _slowest_path_decides(last)),
            step(lambda: _length_of_a_path(last, k), illustrated=True),
            step(lambda: _sum_falls_as_far_as_the_seed(last)),
            step(lambda: _sum_never_falls_again(last)),
            step(lambda: _the_four_ends(last)),
            of=_LEMMA_A2,
        ),
        proof(
            step(lambda: _lower_bound(last)),
            step(lambda: _suppose_equality(pi, decomposable)),
            step_with_cases(
                len(cuts),
                lambda case: _any_cut_can_be_last(decomposable, cuts[case]),
                illustrated=True,
            ),
            step(lambda: _components_are_single_entries(decomposable, cuts[0])),
            step(lambda: _both_reach_the_bound(pi.n)),
        ),
    )


RESULT = Result(
    label="Not in the paper (A)",
    title="The fewest rounds",
    question="How quickly can a matrix fill, if many cells may mutate at once?",
    statement=(
        "A full permutation of size $n$ takes at least $n − 1$ rounds. The only full ones that "
        "take so few are $1, 2, …, n$ and its reversal."
    ),
    stated_as="Result (A)",
    build_argument=argument,
    example="142365",
    needs=Needs.FULL_AND_TWO,
    also_found_by="fastest",
)


def _round_of_each_cell(rounds: CellRounds) -> Slide:
    here = f"The permutation {name(rounds.pi)} takes {plural(rounds.pi.rounds, 'round')}."
    return Slide(here=here, panels=(rounds.panel(),))


def _rounds_are_mutations(rounds: CellRounds) -> Slide:
    reason = (
        "By Lemma 2.6, the mutations of one round could just as well be made one at a time. So "
        "filling by rounds is one order of percolation, and all that we have proved still applies. "
        "Note that $r(c)$ counts rounds and not mutations, and one round may hold many mutations."
    )
    return Slide(reason, panels=(rounds.panel(),))


def _cell_to_explain(last: LastMerge) -> Cell:
    """Return the upper of the two empty cells that lie beside both u and v."""
    u = last.cells["u"]
    v = last.cells["v"]
    return Cell(v.row, u.col) if v.row < u.row else Cell(u.row, v.col)


def _cell_waits_for_two(rounds: CellRounds, cell: Cell) -> Slide:
    """Show what the cell under the cursor waits for. The reader can move the cursor."""
    reason = (
        "By Lemma 2.10, the filled cells of a row form one run around its seed. So while a cell "
        "$c$ is empty, the only neighbour in its row that can already be filled is the one towards "
        "the seed. The same holds in its column. We say that $c$ *waits for* these two neighbours."
    )
    if cell == rounds.pi.seed(cell.col):
        here = f"The cell $c$ = {cell} is a seed, so its round is 0."
        named = {"c": cell}
    else:
        in_row, in_column = _neighbours_towards_seeds(rounds.pi, cell)
        here = (
            f"The cell $c$ = {cell} waits for $d$ = {in_row} and $e$ = {in_column}. Their rounds "
            f"are {rounds.round_of(in_row):,} and {rounds.round_of(in_column):,}, and its own is "
            f"{rounds.round_of(cell):,}."
        )
        named = {"c": cell, "d": in_row, "e": in_column}
    seeds = replace(labelled(start_of(rounds.pi), named), cursor=cell)
    panels = (Panel(name(rounds.pi), seeds), rounds.panel(*named.values()))
    return Slide(
        reason, here, panels, with_cursor_at=lambda cursor: _cell_waits_for_two(rounds, cursor)
    )


def _neighbours_towards_seeds(pi: Permutation, cell: Cell) -> tuple[Cell, Cell]:
    """Return a cell's neighbours towards the seed of its row, and towards that of its column."""
    height = pi.n + 1 - cell.row
    col_of_row_seed = pi.index(height) + 1
    row_of_column_seed = pi.seed(cell.col).row
    col_step = 1 if col_of_row_seed > cell.col else -1
    row_step = 1 if row_of_column_seed > cell.row else -1
    return Cell(cell.row, cell.col + col_step), Cell(cell.row + row_step, cell.col)


def _rounds_grow_away_from_seeds(rounds: CellRounds) -> Slide:
    reason = (
        "To be filled, a cell needs both of the neighbours that it waits for. So its round is "
        "exactly one more than the greater of their two rounds. In particular, it comes later than "
        "its neighbour towards the seed, both in its row and in its column."
    )
    pi = rounds.pi
    seed = pi.seed(pi.index(pi.n) + 1)
    # Follow the top row from its seed to whichever end is further away.
    cols = range(seed.col, 0, -1) if 2 * seed.col > pi.n else range(seed.col, pi.n + 1)
    numbers = listed((rounds.round_of(Cell(1, col)) for col in cols), len(cols))
    here = f"Along the arrow in row 1, the rounds are {numbers}."
    seeds = with_path(start_of(pi), seed, Cell(1, cols[-1]))
    return Slide(reason, here, (Panel(name(pi), seeds), rounds.panel()))


def _the_new_corners(last: LastMerge) -> Slide:
    reason = (
        "Call the tiles $X$ and $Y$, and their sizes $a$ and $b$. The rounds need not follow the "
        "merging: cells outside $X$ and $Y$ may be filled before the two tiles are complete. "
        "Fix a new corner $z$. It lies in one of the two rectangles that the merge fills."
    )
    here = (
        f"Here $a = {last.a}$ and $b = {last.b}$. The new corners are $z$ = {last.cells['z']} and "
        f"{last.lower_corner}."
    )
    return Slide(reason, here, last.panels("z", unnamed=[last.lower_corner]))


def _the_letters(last: LastMerge) -> Slide:
    reason = (
        "Each tile has a *side* that borders this rectangle: a line of the tile's own cells. Let "
        "$u$ and $v$ be the corner cells at which $X$ and $Y$ touch. The side of $X$ runs from $u$ "
        "to a cell $x$, and the side of $Y$ runs from $v$ to a cell $y$."
    )
    u, v, x, y = (last.cells[letter] for letter in "uvxy")
    here = (
        f"Here $u$ = {u}, $v$ = {v}, $x$ = {x} and $y$ = {y}. The second picture highlights both "
        "sides."
    )
    two_tiles, rounds = last.panels("uvxyz")
    both_sides = highlighted(rounds.scene, _line_between(u, x), _line_between(v, y))
    return Slide(reason, here, (two_tiles, rounds._replace(scene=both_sides)))


def _line_between(first: Cell, second: Cell) -> Rectangle:
    """Return the cells from one to the other, for two cells in the same row or column."""
    top, bottom = sorted((first.row, second.row))
    left, right = sorted((first.col, second.col))
    return Rectangle(top, left, bottom, right)


def _waiting_in_the_rectangle(last: LastMerge) -> Slide:
    reason = (
        "Take any cell of the rectangle. It shares its row with one of the tiles, which holds the "
        "seed of that row. It shares its column with the other tile, which holds the seed of that "
        "column. So it waits for its neighbour towards $X$ and for its neighbour towards $Y$."
    )
    in_row, in_column = _neighbours_towards_seeds(last.rounds.pi, last.cells["z"])
    here = f"For instance, $z$ waits for {in_row} and {in_column}."
    # This slide is the first to state Lemma A2, so it keeps all the letters of the statement.
    two_tiles, _ = last.panels("uvxyz")
    _, rounds = last.panels("z", unnamed=[in_row, in_column])
    return Slide(reason, here, (two_tiles, rounds))


def _back_from_a_new_corner(last: LastMerge, k: int) -> Slide:
    reason = (
        "Now make a path from $z$, in which each step goes to a neighbour that the present cell "
        "waits for. At each step we may choose to go towards $X$ or towards $Y$. The path ends "
        "when it reaches a cell $w$ on one of the two sides, and every such $w$ is the end of some "
        "path."
    )
    w = last.cell_on_side(k)
    here = f"One such path leads from $z$ = {last.cells['z']} to $w$ = {w}."
    return Slide(reason, here, last.panels("z", w=w))


def _slowest_path_decides(last: LastMerge) -> Slide:
    reason = (
        "Each step lowers the round by at least 1. It lowers it by exactly 1 if we go to the "
        "neighbour with the greater round. For each path, take the sum of $r(w)$ and the number "
        "of steps. This sum is at most $r(z)$, and for some path it equals $r(z)$. So $r(z)$ is "
        "the greatest of these sums."
    )
    # Of the paths to the side of X, one to an end of it is the slowest.
    terms = last.four_terms()
    k = 0 if terms["u"] >= terms["x"] else last.a - 1
    w = last.cell_on_side(k)
    steps = last.a + last.b - 1 - k
    total = max(terms["u"], terms["x"])
    round_of_z = last.round_at("z")
    here = f"The path shown has {plural(steps, 'step')}, and $r(w)$ is {last.rounds.round_of(w):,}."
    if total == round_of_z:
        here += f" That makes {total:,}, and $r(z)$ is {round_of_z:,}."
    else:
        here += f" That makes {total:,}."
        here += f" Some path to the side of $Y$ gives $r(z)$ = {round_of_z:,}."
    return Slide(reason, here, last.panels("z", w=w))


def _length_of_a_path(last: LastMerge, k: int) -> Slide:
    reason = (
        "Say that $w$ is on the side of $X$, and lies $k$ cells from $u$. Tiles are square, so "
        "the rectangle has $a$ cells along $X$ and $b$ along $Y$. The path takes $b$ steps towards "
        "$X$ and $a − 1 − k$ towards $Y$, or $n − 1 − k$ in all. We look for the greatest value of "
        "the sum $r(w) + n − 1 − k$ along this side."
    )
    w = last.cell_on_side(k)
    here = (
        f"For $w$ = {w} we have $k = {k}$. The path takes {plural(last.b, 'step')} towards $X$ "
        f"and {last.a - 1 - k:,} towards $Y$."
    )
    return Slide(reason, here, last.panels("uz", w=w))


def _sum_falls_as_far_as_the_seed(last: LastMerge) -> Slide:
    reason = (
        "The side of $X$ is part of a row or a column. The seed of that line is in $X$ by Lemma "
        "2.19, so it lies on the side. Let $w$ move from $u$ towards $x$, so that $k$ grows. By "
        "Lemma A1, $r(w)$ decreases until $w$ reaches the seed. So the sum decreases too."
    )
    numbers = listed(map(last.rounds.round_of, last.side_of_x()), last.a)
    verb = "round is" if last.a == 1 else "rounds are"
    return Slide(reason, f"From $u$ to $x$, the {verb} {numbers}.", _along_the_side(last))


def _sum_never_falls_again(last: LastMerge) -> Slide:
    reason = (
        "Beyond the seed, $r(w)$ grows by at least 1 with each cell, while $n − 1 − k$ decreases "
        "by exactly 1. So from the seed to $x$, the sum grows or stays the same. Its greatest "
        "value is therefore at one of the two ends of the side, which are $u$ and $x$."
    )
    n = last.a + last.b
    sums = (last.rounds.round_of(w) + n - 1 - k for k, w in enumerate(last.side_of_x()))
    verb = "sum is" if last.a == 1 else "sums are"
    here = f"From $u$ to $x$, the {verb} {listed(sums, last.a)}."
    return Slide(reason, here, _along_the_side(last))


def _along_the_side(last: LastMerge) -> tuple[Panel, Panel]:
    """Return the pictures with an arrow along the side of X, from u to x."""
    two_tiles, rounds = last.panels("ux")
    u = last.cells["u"]
    x = last.cells["x"]
    scene = with_path(two_tiles.scene, u, x)
    side = _line_between(u, x)
    return two_tiles._replace(scene=scene), rounds._replace(scene=highlighted(rounds.scene, side))


def _the_four_ends(last: LastMerge) -> Slide:
    reason = (
        "At $u$ we have $k = 0$, and the sum is $r(u) + n − 1$. At $x$ we have $k = a − 1$, and "
        "the sum is $r(x) + b$. In the same way, the side of $Y$ gives $r(v) + n − 1$ and "
        "$r(y) + a$. So $r(z)$ is the greatest of these four numbers."
    )
    return Slide(reason, four_terms_sentence(last), last.panels("uvxyz"))


def four_terms_sentence(last: LastMerge) -> str:
    """Return a sentence that gives the four numbers of Lemma A2, and the round that they decide."""
    terms = last.four_terms().values()
    return (
        f"In the order of Lemma A2, the four numbers are {listed(terms, len(terms))}, and $r(z)$ "
        f"is {last.round_at('z'):,}."
    )


def _lower_bound(last: LastMerge) -> Slide:
    reason = (
        "Size 1 is clear, so let $n ≥ 2$. By Lemma A2, $r(z)$ is at least $r(u) + n − 1$, and at "
        "least $r(v) + n − 1$. So π takes at least $n − 1$ rounds. If it takes exactly that many, "
        "then $r(u)$ and $r(v)$ are 0, so $u$ and $v$ are seeds. This holds for the last merge of "
        "any merging."
    )
    later = max(last.round_at("u"), last.round_at("v"))
    here = (
        f"Here $r(u)$ is {last.round_at('u'):,} and $r(v)$ is {last.round_at('v'):,}, so π takes "
        f"at least {plural(later + last.a + last.b - 1, 'round')}."
    )
    return Slide(reason, here, last.panels("uvz"))


def _suppose_equality(pi: Permutation, decomposable: CellRounds) -> Slide:
    reason = (
        "Now suppose that π takes exactly $n − 1$ rounds. Its reversal is its mirror image, and "
        "takes just as many. By Theorem 4.5, one of the two is decomposable. So we may suppose "
        "that π has at least two components."
    )
    shown = decomposable.pi
    components = plural(len(shown.component_ends), "component")
    if shown is pi:
        here = f"Our π has {components}. We shall see what it would need in order to be so fast."
    else:
        here = f"Our π is indecomposable, so we turn to its reversal, which has {components}."
    panels = (Panel(name(shown), with_components(start_of(shown))), decomposable.panel())
    return Slide(reason, here, panels)


def _any_cut_can_be_last(rounds: CellRounds, cut: int) -> Slide:
    """Show the last merge of a merging that leaves the cut after this column to the end."""
    reason = (
        "Cut π between any two neighbouring components. By Theorem 4.11 the prefix and the suffix "
        "are both full, so each can first be merged into one tile. These two tiles are then the "
        "$X$ and $Y$ of a last merge. So at every such cut, $u$ and $v$ must be seeds."
    )
    last = LastMerge(rounds, components_first(rounds.pi, last_gap=cut))
    not_seeds = [f"${letter}$" for letter in "uv" if last.round_at(letter) > 0]
    if not not_seeds:
        verdict = "both $u$ and $v$ are seeds"
    elif len(not_seeds) == 1:
        verdict = f"{not_seeds[0]} is not a seed, so more than $n − 1$ rounds are needed"
    else:
        verdict = "neither $u$ nor $v$ is a seed, so more than $n − 1$ rounds are needed"
    two_tiles, _ = last.panels("uv")
    panel = two_tiles._replace(title=f"cut after column {cut:,}")
    return Slide(reason, f"At the cut after column {cut:,}, {verdict}.", (panel,))


def _components_are_single_entries(rounds: CellRounds, first_cut: int) -> Slide:
    reason = (
        "If $u$ is a seed, the component before the cut ends with its highest entry. If $v$ is a "
        "seed, the component after the cut begins with its lowest. A component with several "
        "entries can do neither, for it would be decomposable. Every component is beside a cut, so "
        "each is one entry, and π is $1, 2, …, n$."
    )
    last = LastMerge(rounds, components_first(rounds.pi, last_gap=first_cut))
    pi = rounds.pi
    squares = [component_square(pi, span) for span in component_spans(pi)[:2]]
    seeds = highlighted(with_components(start_of(pi)), *squares)
    named = {letter: last.cells[letter] for letter in "uv"}
    here = (
        "The cell $u$ is at the top right of one component's square, and $v$ at the bottom left of "
        "the next."
    )
    return Slide(reason, here, (Panel(name(rounds.pi), labelled(seeds, named)),))


def _both_reach_the_bound(n: int) -> Slide:
    reason = (
        "Finally, the permutation $1, 2, …, n$ does take only $n − 1$ rounds. Its seeds form a "
        "diagonal of the matrix, and each round fills the next diagonal on either side. The same "
        "goes for its reversal."
    )
    here = f"For $n = {n}$, both take {plural(n - 1, 'round')}."
    increasing = Permutation(range(1, n + 1))
    panels = (CellRounds(increasing).panel(), CellRounds(increasing.reversal()).panel())
    return Slide(reason, here, panels)
