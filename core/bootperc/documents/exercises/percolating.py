"""The kinds of exercise that follow the cells of a matrix: those for Parts 1 and 7."""

from dataclasses import replace

from bootperc.documents.exercises.exercise import Draw, Exercise
from bootperc.documents.proofs.cell_rounds import CellRounds
from bootperc.documents.proofs.phrases import listed_whole
from bootperc.documents.proofs.results.most_rounds import is_slowest
from bootperc.documents.proofs.scenes import after_mutations, end_of, start_of, without_tiles
from bootperc.geometry import Cell
from bootperc.pages.marks import Mark
from bootperc.pages.page import Panel
from bootperc.permutation import Permutation
from bootperc.run import Run

_LEAST_MUTATIONS = 6
"""With fewer than this, there is too little to follow.

It is also the most that a permutation of size 6 can make without being full.
"""
_CELLS_ALREADY_FILLED = 3


def seeds_panel(pi: Permutation) -> Panel:
    """Return the matrix with only its seeds, for the reader to fill in."""
    return Panel(str(pi), start_of(pi))


def _end_panel(pi: Permutation) -> Panel:
    return Panel(f"the end of {pi}", without_tiles(end_of(pi)))


def mutable_cells(draw: Draw) -> Exercise:
    """Find the mutable cells, a few mutations after the start."""
    pi = draw.permutation((5, 6), lambda pi: pi.mutations >= _LEAST_MUTATIONS)
    run = Run(pi)
    filled = []
    for _ in range(_CELLS_ALREADY_FILLED):
        filled.append(draw.choice(sorted(run.configuration.mutable_cells())))
        run.mutate(filled[-1])
    mutable = sorted(run.configuration.mutable_cells())

    solved = after_mutations(run, _CELLS_ALREADY_FILLED)
    solved = replace(solved, frame=replace(solved.frame, previous=solved.frame.configuration))
    noun = "cell is" if len(mutable) == 1 else "cells are"
    return Exercise(
        question=f"The picture shows {pi} after three mutations. Which cells are mutable now?",
        details=f"The cells that have mutated so far are {listed_whole(filled)}.",
        hint="Look at each empty cell in turn, and count its filled neighbours.",
        answer=[list(cell) for cell in mutable],
        working=(
            f"The mutable {noun} {listed_whole(mutable)}. Every other empty cell has at most one "
            "filled neighbour."
        ),
        permutation=pi,
        picture=Panel(str(pi), replace(solved, hidden=solved.hidden | {Mark.MUTABLE})),
        solved_picture=Panel(str(pi), solved),
    )


def full(draw: Draw) -> Exercise:
    """Decide whether a permutation is full."""

    def suits(pi: Permutation) -> bool:
        return pi.is_full == draw.wants_yes and pi.mutations >= _LEAST_MUTATIONS and _is_mixed(pi)

    pi = draw.permutation((6, 7), suits)
    if pi.is_full:
        working = (
            f"Yes. Whichever mutable cell we fill next, all {pi.mutations} empty cells are filled "
            "in the end. By Theorem 2.7, it is enough to try one order."
        )
    else:
        working = (
            f"No. After {pi.mutations} mutations no cell is mutable, and there are final tiles of "
            f"sizes {listed_whole(pi.tiles.sizes)}. By Theorem 2.7, no other order does better."
        )
    return Exercise(
        question=f"Is the permutation {pi} full?",
        details="Give a reason for your answer.",
        hint="Fill mutable cells in any order, until there are none.",
        answer=pi.is_full,
        working=working,
        permutation=pi,
        picture=seeds_panel(pi),
        solved_picture=_end_panel(pi),
    )


def _is_mixed(pi: Permutation) -> bool:
    """Return whether the entries go both up and down, so that the seeds are no mere diagonal."""
    return list(pi) not in (sorted(pi), sorted(pi, reverse=True))


def condensed(draw: Draw) -> Exercise:
    """Find the condensed permutation of one that grows in several places and stops short."""

    def suits(pi: Permutation) -> bool:
        return not pi.is_full and sum(size > 1 for size in pi.tiles.sizes) >= 2

    pi = draw.permutation((7, 8), suits)
    lowest = [min(pi[tile.col - 1 : tile.col - 1 + tile.size]) for tile in pi.tiles]
    return Exercise(
        question=f"Find the condensed permutation of {pi}.",
        hint="Find the final tiles first, and then shrink each to one seed.",
        answer=list(pi.condensed),
        working=(
            f"From left to right, the final tiles have the sizes {listed_whole(pi.tiles.sizes)}. "
            f"Their bottom rows are at the heights {listed_whole(lowest)}. Numbering the tiles "
            f"from the lowest to the highest gives {pi.condensed}."
        ),
        permutation=pi,
        picture=seeds_panel(pi),
        solved_picture=_end_panel(pi),
    )


def rounds(draw: Draw) -> Exercise:
    """Count the rounds of a full permutation that is neither fastest nor slowest."""

    def suits(pi: Permutation) -> bool:
        return pi.is_full and _is_mixed(pi) and not is_slowest(pi)

    pi = draw.permutation((4, 5, 5), suits)
    cell_rounds = CellRounds(pi)
    last_cells = cell_rounds.slow_corners()
    return Exercise(
        question=f"How many rounds does the permutation {pi} take?",
        hint="Write 1 in the cells that are mutable at the start, 2 in the next ones, and so on.",
        answer=pi.rounds,
        working=(
            f"It takes {pi.rounds} rounds. Each cell is filled one round after the later of the "
            f"two neighbours that it waits for. The last round fills {listed_whole(last_cells)}."
        ),
        permutation=pi,
        picture=seeds_panel(pi),
        solved_picture=cell_rounds.panel(*last_cells),
    )


def slowest(draw: Draw) -> Exercise:
    """Add one seed to a slowest permutation, so that it is still slowest."""
    pi = draw.permutation((4, 5), is_slowest)
    cell_rounds = CellRounds(pi)
    corners = cell_rounds.slow_corners()
    first, second = sorted(_with_seed_outside(pi, corner) for corner in corners)
    return Exercise(
        question=(
            f"The permutation {pi} is slowest. Add a row, a column and a seed to its matrix, to "
            f"make a slowest permutation of size {pi.n + 1}."
        ),
        details=(
            "The new seed must be in a corner of the new matrix. Give one solution, and say why it "
            "is slowest."
        ),
        hint="Find the round of each corner first.",
        answer=[list(first), list(second)],
        working=(
            f"The slow corners of {pi} are {listed_whole(corners)}. By the proof of Result (B), "
            "the new seed goes diagonally outside either of them. So there are two right answers, "
            f"{first} and {second}, and each takes {first.rounds} rounds."
        ),
        permutation=pi,
        picture=seeds_panel(pi),
        solved_picture=cell_rounds.panel(*corners),
    )


def _with_seed_outside(pi: Permutation, corner: Cell) -> Permutation:
    """Return the permutation that has one more seed, which touches `pi` at this corner."""
    new_entry = pi.n + 1 if corner.row == 1 else 0
    entries = [new_entry, *pi] if corner.col == 1 else [*pi, new_entry]
    return Permutation.reduced(entries)
