"""The parts of the course. Each is about one lecture long, and answers one question."""

from typing import NamedTuple, SupportsIndex

from bootperc.documents.proofs.index import RESULTS
from bootperc.documents.proofs.paper_result import Result
from bootperc.documents.proofs.results import (
    components,
    fewest_rounds,
    kings_problem,
    left_and_right_merging,
    no_growth_series,
    separable,
    the_rule,
)
from bootperc.errors import BootpercError, checked_integer


class Part(NamedTuple):
    """One lecture. Its texts are in the markup of `pages.text`."""

    number: int
    """Its place in `PARTS`, counting from 1."""
    title: str
    first_result: Result
    """The part runs through `index.RESULTS` from this result, until the next part begins."""
    question: str
    plan: str
    """How it will answer the question, in words that the course has defined before it."""
    needs: tuple[str, ...]
    """What it uses from the earlier parts, restated so that it can be given alone."""
    answer: str
    """The answer to its question, which heads its summary."""
    summary: tuple[str, ...]
    """What it has shown."""

    @property
    def label(self) -> str:
        return f"Part {self.number}"

    @property
    def heading(self) -> str:
        return f"{self.label} · {self.title}"

    @property
    def results(self) -> tuple[Result, ...]:
        """Its results, in order."""
        starts = [RESULTS.index(part.first_result) for part in PARTS]
        starts.append(len(RESULTS))
        return RESULTS[starts[self.number - 1] : starts[self.number]]


PARTS = (
    Part(
        number=1,
        title="How the grid fills",
        first_result=the_rule.RESULT,
        question="When the filling stops, what does the grid look like?",
        plan=(
            "We first state the rule exactly. It leaves us a choice at every move, so we check "
            "that the choices make no difference in the end. Then we find the shape of that end."
        ),
        needs=(),
        answer=(
            "Percolation always ends in square tiles, which do not depend on the order of the "
            "mutations."
        ),
        summary=(
            "Every order of mutations ends with the same filled cells (Theorem 2.7).",
            "At every moment, the filled cells of a row or a column form one run (Lemma 2.10).",
            "At the end, each row and each column meets exactly one final tile (Theorem 2.11).",
            "Shrinking the final tiles to seeds gives a no-growth permutation (Corollary 2.12).",
        ),
    ),
    Part(
        number=2,
        title="Merges, brackets and trees",
        first_result=left_and_right_merging.RESULT,
        question="Can we follow percolation without filling in the cells one by one?",
        plan=(
            "We fill whole squares at a time, and then find that we can do without the matrix "
            "altogether."
        ),
        needs=(
            "A 0 is mutable if two of its neighbours hold a 1. A permutation is full if mutations "
            "fill its whole matrix, and their order makes no difference (Theorem 2.7).",
            "The filled cells of each row, and of each column, always form one run (Lemma 2.10).",
            "Percolation ends in filled squares, the final tiles (Theorem 2.11).",
        ),
        answer=(
            "Percolation can be done on the entries alone, by putting brackets around them. The "
            "brackets form a tree."
        ),
        summary=(
            "Merging tiles that touch, in any order, leads to the final tiles.",
            "The entries of any tile of a merging have a full reduced form (Lemma 2.19).",
            "A full permutation of size $n ≥ 2$ ends in one bracket, which is rising, $(X~Y)$, or "
            "falling, $[X~Y]$ (Lemma 2.22).",
            "Under left merging, a right child never has the same kind of bracket as its parent "
            "(Lemma 2.24). For other mergings this can fail (Remark 2.25).",
        ),
    ),
    Part(
        number=3,
        title="Components and the half-lemma",
        first_result=components.RESULT,
        question="How is a full permutation put together from smaller ones?",
        plan=(
            "We split a permutation into pieces that cannot be split further, and find these "
            "pieces in its tree."
        ),
        needs=(
            "A merging joins tiles that touch. It is written with rising brackets $(X~Y)$ and "
            "falling brackets $[X~Y]$, and the entries of each tile are full (Lemma 2.19).",
            "A full permutation of size $n ≥ 2$ ends in one top-level bracket (Lemma 2.22).",
            "Under left merging, a right child never has the same kind of bracket as its parent "
            "(Lemma 2.24).",
        ),
        answer=(
            "A full permutation is a row of full components. For each size $n ≥ 2$, half of the "
            "full permutations have just one component."
        ),
        summary=(
            "A component ends at column $k$ exactly when the first $k$ entries are the numbers 1 "
            "to $k$.",
            "A full permutation of size $n ≥ 2$ is indecomposable exactly when its top-level "
            "bracket is falling (Lemma 4.3).",
            "Reversal changes the kind of that bracket, so $q_n = p_n/2$ for $n ≥ 2$ (Corollary "
            "4.6).",
            "The components can be read off along the spine of the tree (Remark 4.9).",
            "A permutation is full exactly when all its components are (Theorem 4.11).",
        ),
    ),
    Part(
        number=4,
        title="Which are full, and how many",
        first_result=separable.RESULT,
        question="Which permutations are full, and how many of them are there?",
        plan="We now answer the first half of the opening puzzle.",
        needs=(
            "A full permutation of size $n ≥ 2$ consists of two melds (Lemma 2.22), which are both "
            "full (Lemma 2.19).",
            "Every permutation is a row of indecomposable components, and it is full exactly when "
            "they all are (Theorem 4.11).",
            "There are $p_n$ full permutations of size $n$, of which $q_n$ are indecomposable. For "
            "$n ≥ 2$ we have $q_n = p_n/2$ (Corollary 4.6).",
        ),
        answer=(
            "The full permutations are the separable ones, and the Schröder numbers count them."
        ),
        summary=(
            "A permutation fails to be full exactly when four of its entries form the pattern 2413 "
            "or 3142. This is Result (C).",
            "Sorting the full permutations by their first component gives "
            "$p_n = p_{n−1} + Σ_{k=1}^{n−1} p_k p_{n−k}$ for $n ≥ 2$, which is equation (12).",
            "So the counts 1, 2, 6, 22, 90, … are the large Schröder numbers (Theorem 5.1).",
        ),
    ),
    Part(
        number=5,
        title="From full permutations to all",
        first_result=kings_problem.RESULT,
        question="How are the no-growth permutations related to the full ones?",
        plan=(
            "We turn to the second half of the puzzle. Instead of counting the no-growth "
            "permutations directly, we use them to count something that we know: all permutations."
        ),
        needs=(
            "Shrinking each final tile to a seed gives the condensed permutation, which is "
            "no-growth (Corollary 2.12).",
            "When no two tiles of a merging touch, no cell is mutable, and they are the final "
            "tiles (Part 2).",
            "The entries of a final tile have a full reduced form (Lemma 2.19).",
            "There are $p_n$ full permutations of size $n$.",
        ),
        answer=(
            "Every permutation is a no-growth permutation whose seeds have been widened to full "
            "ones."
        ),
        summary=(
            "The no-growth permutations are the solutions of the n-kings problem.",
            "Counting all $n!$ permutations by their final tiles relates the numbers $a_m$ and "
            "$p_k$. This is equation (15).",
            "In terms of series, the same relation reads $A(B(t)) = ε(t)$, which is equation (16).",
        ),
    ),
    Part(
        number=6,
        title="A formula for the kings",
        first_result=no_growth_series.RESULT,
        question="How many no-growth permutations are there?",
        plan="We solve equation (16) for the series $A(t)$, and read off its coefficients.",
        needs=(
            "The series $A(t)$, $B(t)$ and $ε(t)$ have the coefficients $a_n$, $p_n$ and $n!$. "
            "They count the no-growth permutations, the full ones and all of them.",
            "Equation (16) says that $A(B(t)) = ε(t)$.",
            "Equation (12) says that $p_n = p_{n−1} + Σ_{k=1}^{n−1} p_k p_{n−k}$ for $n ≥ 2$.",
            'The set $"Comp"(n, m)$ holds the compositions of $n$ with $m$ parts.',
        ),
        answer="The number $a_n$ is given by a sum over the compositions of $n$.",
        summary=(
            "The series $g(t) = {t − t^2}/{1 + t}$ undoes $B(t)$. So $A(t) = ε(g(t))$, which is "
            "equation (17).",
            "Multiplying out the powers of $g(t)$ gives a formula for $a_n$ (Theorem 6.1).",
            "Multiplying them out in another way gives the formula of Abramson and Moser (Remark "
            "6.2).",
        ),
    ),
    Part(
        number=7,
        title="How long it takes",
        first_result=fewest_rounds.RESULT,
        question="If many cells may mutate at once, how long does percolation take?",
        plan=(
            "This question is not in the paper, but the same tools answer it. We find the fastest "
            "and the slowest ways to fill a matrix."
        ),
        needs=(
            "The filled cells of each row, and of each column, always form one run (Lemma 2.10).",
            "A tile of a merging holds the seeds of all its rows and columns (Lemma 2.19).",
            "For $n ≥ 2$, every merging of a full permutation ends by merging two tiles into the "
            "whole matrix (Lemma 2.22).",
            "A permutation is full exactly when all its components are (Theorem 4.11).",
            "For $n ≥ 2$, either a full permutation or its reversal is decomposable (Theorem 4.5).",
        ),
        answer=(
            "A full permutation of size $n$ takes between $n − 1$ and ${n(n − 1)}/2$ rounds, and "
            "both extremes occur."
        ),
        summary=(
            "The round of a new corner is decided by four cells of the last two tiles (Lemma A2).",
            "Only $1, 2, …, n$ and its reversal fill in $n − 1$ rounds. This is Result (A).",
            "The $2^{n−1}$ slowest permutations are built by adding one entry at a time, always at "
            "a slow corner. This is Result (B).",
        ),
    ),
)


def part_numbered(number: SupportsIndex) -> Part:
    """Return the part with this number, counting from 1, or raise if there is none."""
    if isinstance(number, bool):
        raise BootpercError("The part must be a whole number, not bool.")
    number = checked_integer(number, "The part")
    if not 1 <= number <= len(PARTS):
        raise BootpercError(
            f"There is no such part. The course has parts 1 to {len(PARTS)}, and bootperc paper "
            "lists them."
        )
    return PARTS[number - 1]
