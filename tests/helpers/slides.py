"""Reads what a slide says and shows, and works out from the literal definitions what it should.

The results are tried on all permutations to n = 6, and on a few whose entries have two digits.
"""

import re
from functools import cache, cached_property
from itertools import pairwise, permutations
from typing import NamedTuple

from bootperc import Permutation, sample
from bootperc.characters.text_blocks import markup_to_plain
from bootperc.documents.proofs.index import find
from helpers import literal

ALL = [Permutation(values) for values in literal.all_permutations(6)]
ALL += [sample(10, kind, seed) for kind in ("full", "any") for seed in range(3)]

LONGEST_NAME = 21
"""A meld that takes more characters than this is written by its two ends."""


# The slides of a result.


def plain(slide):
    """Return the slide with its `here` in plain characters."""
    return slide._replace(here=markup_to_plain(slide.here))


class SlidesOfStep:
    """The slides of one step. They are made when first read, which saves most tests much time."""

    def __init__(self, step):
        self._step = step

    @cached_property
    def _slides(self):
        return [plain(self._step.make(case)) for case in range(self._step.cases)]

    def __len__(self):
        return self._step.cases

    def __getitem__(self, index):
        return self._slides[index]


def steps_of(number, subject):
    """Return each step as the slides of its cases. The subject is a permutation or a merging."""
    steps = find(number)[0].argument(subject).steps
    return list(map(SlidesOfStep, steps))


def cases(number, among=ALL):
    """Return each permutation that a result can be shown on, with its steps."""
    result = find(number)[0]
    suitable = [pi for pi in among if not result.objection(pi)]
    assert suitable
    return ((pi, steps_of(number, pi)) for pi in suitable)


# What a sentence says.


def numbers(text):
    """Return the numbers of a plain text, apart from subscripts and superscripts."""
    return list(map(int, re.findall(r"\d+", text)))


def scripts(text):
    """Return the numbers that a plain text has as subscripts and superscripts."""
    to_digits = str.maketrans("₀₁₂₃₄₅₆₇₈₉⁰¹²³⁴⁵⁶⁷⁸⁹", "0123456789" * 2)
    return [int(each.translate(to_digits)) for each in re.findall("[₀-₉]+|[⁰¹²³⁴-⁹]+", text)]


def cells_in(text):
    return [(int(row), int(col)) for row, col in re.findall(r"\((\d+), (\d+)\)", text)]


def named_cells(text):
    """Return the cells that a text gives a letter, as in "c = (2, 3)"."""
    found = re.findall(r"(\w) = \((\d+), (\d+)\)", text)
    return {letter: (int(row), int(col)) for letter, row, col in found}


def spans_in(text):
    """Return the numbers of each phrase such as "row 2", "columns 1–3" or "numbers 1 to 4"."""
    found = re.findall(r"(?:rows?|columns?|numbers?) (\d+)(?:(?:–| to )(\d+))?", text)
    return [list(range(int(first), int(last or first) + 1)) for first, last in found]


def kinds_in(text):
    return re.findall("rising|falling", text)


def lists(text, items):
    """Return whether a text is a list of just these items, or of the first few and a count."""
    expected = list(map(str, items))
    written, _, left_out = text.removesuffix(".").partition(" … ")
    found = re.split(", | and ", written)
    total = len(found) + sum(numbers(left_out))
    return found == expected[: len(found)] and total == len(expected)


def word(values, n):
    """Return some entries as they are written beside a permutation of size n."""
    return ("" if n < 10 else " ").join(map(str, values))


def after_apology(slide, pi, is_needed):
    """Check that an example stands in for `pi` just when it is needed, and that the slide says so.

    Return the rest of what the slide says.
    """
    pictured = shown(slide.panels[0])
    apology, found, rest = slide.here.rpartition(" instead. ")
    assert bool(found) == is_needed == (pictured != pi), (pi, slide.here)
    assert not found or apology.endswith(f"we show {word(pictured, pictured.n)}"), (pi, slide.here)
    return rest


# What a picture shows.


def shown(panel):
    return panel.scene.frame.permutation


def ones(panel):
    return literal.ones_of(panel.scene.frame.configuration)


def lit(panel):
    return set(literal.covered(panel.scene.lit))


def lit_entries(panel):
    """Return the entries whose seeds are highlighted, from left to right."""
    pi = shown(panel)
    cols = sorted(col for _, col in lit(panel) & literal.seeds(pi))
    return tuple(pi(col) for col in cols)


def bracketing(panel):
    return panel.scene.frame.bracketing


def labels(panel):
    """Return the cell of each name that is written in the picture."""
    return {name: label.cell for label in panel.scene.labels for name in label.text.split("=")}


def braces(panel):
    """Return the first and the last column of each name that is written under the picture."""
    return {brace.text: (brace.first, brace.last) for brace in panel.scene.braces}


def path(panel):
    """Return every cell of the marked path, in order."""
    cells = [tuple(panel.scene.path[0])]
    for start, end in pairwise(panel.scene.path):
        assert start.row == end.row or start.col == end.col
        while cells[-1] != end:
            cells.append(towards(cells[-1], end))
    return cells


def written_numbers(panel):
    """Return the number that is written in each cell, for the cells that have one."""
    table = panel.scene.overlay.table()
    found = {(row, col): table[row - 1][col - 1] for row, col in literal.cells(panel.n)}
    return {cell: number for cell, number in found.items() if number is not None}


# What the literal definitions give.


def towards(cell, target):
    """Return the neighbour of a cell that is nearer to a target in its row or its column."""
    return tuple(a + (b > a) - (b < a) for a, b in zip(cell, target, strict=True))


def is_beside(cell, other):
    return cell[0] == other[0] and abs(cell[1] - other[1]) == 1


def is_above_or_below(cell, other):
    return cell[1] == other[1] and abs(cell[0] - other[0]) == 1


def meet_at_a_corner(cell, other):
    return abs(cell[0] - other[0]) == abs(cell[1] - other[1]) == 1


def is_mutable_by(filled, cell, in_row, in_column):
    """Return whether a cell is empty, and these are filled neighbours in its row and its column."""
    are_neighbours = is_beside(cell, in_row) and is_above_or_below(cell, in_column)
    return are_neighbours and cell not in filled and {in_row, in_column} <= filled


def seed(pi, col):
    return (len(pi) + 1 - pi[col - 1], col)


def square(pi, first, last):
    """Return the cells that have both their row's and their column's seed in these columns."""
    cols = range(first, last + 1)
    return {(seed(pi, a)[0], b) for a in cols for b in cols}


@cache
def everyone(n):
    return list(permutations(range(1, n + 1)))


@cache
def rounds(pi):
    return literal.rounds(pi)


def final_cells(pi):
    return set(rounds(pi))


def is_full(entries):
    """Return whether percolation fills the matrix of the reduced form."""
    return len(rounds(literal.reduced(entries))) == len(entries) ** 2


def never_grows(pi):
    return len(rounds(pi)) == len(pi)


def is_indecomposable(entries):
    return literal.is_indecomposable(literal.reduced(entries))


def components(entries):
    """Return the entries of each component, by taking off the longest indecomposable prefix."""
    if not entries:
        return []
    size = max(k for k in range(1, len(entries) + 1) if is_indecomposable(entries[:k]))
    return [tuple(entries[:size]), *components(entries[size:])]


def columns_of(pi, entries):
    """Return the first and the last column of a stretch."""
    return pi.index(entries[0]) + 1, pi.index(entries[-1]) + 1


def cuts(entries):
    """Return each k for which the first k entries are all lower or all higher than the rest."""
    found = []
    for k in range(1, len(entries)):
        prefix = entries[:k]
        suffix = entries[k:]
        if max(prefix) < min(suffix) or min(prefix) > max(suffix):
            found.append(k)
    return found


class Meld(NamedTuple):
    """A meld of a literal merging."""

    first: int
    values: tuple
    children: tuple = ()

    @property
    def size(self):
        return len(self.values)

    @property
    def columns(self):
        return self.first, self.first + self.size - 1

    @property
    def kind(self):
        """The kind of its bracket, or "" for a single entry."""
        if not self.children:
            return ""
        left, right = self.children
        return "rising" if max(left.values) < min(right.values) else "falling"

    @property
    def text(self):
        if not self.children:
            return str(self.values[0])
        return self.bracketed(" ".join(child.text for child in self.children))

    @property
    def name(self):
        """How a sentence writes it: whole, or by its ends."""
        if len(self.text) <= LONGEST_NAME:
            return self.text
        return self.bracketed(f"{self.values[0]} … {self.values[-1]}")

    @property
    def named_children(self):
        """The braces that name its children X and Y."""
        left, right = self.children
        return {"X": left.columns, "Y": right.columns}

    def bracketed(self, text):
        return f"({text})" if self.kind == "rising" else f"[{text}]"


class LiteralMerging:
    """The melds of one of the three mergings in `literal.merges`."""

    def __init__(self, pi, algorithm):
        self.pi = pi
        self.made = []
        """The meld that each merge makes."""
        self.standing = [[Meld(col, (value,)) for col, value in enumerate(pi, 1)]]
        """The melds that stand after each number of merges, from left to right."""
        history = literal.merges(pi, algorithm)
        self.bracketings = [text for text, _ in history]
        for _, tile in history[1:]:
            melds = self.standing[-1]
            first = min(col for _, col in tile)
            index = [meld.first for meld in melds].index(first)
            left, right = melds[index : index + 2]
            joined = Meld(first, left.values + right.values, (left, right))
            self.made.append(joined)
            self.standing.append([*melds[:index], joined, *melds[index + 2 :]])
        self.final = self.standing[-1]

    def cells_after(self, merges):
        """Return the filled cells after so many merges. As in a list, −1 is the end."""
        return set().union(*(square(self.pi, *meld.columns) for meld in self.standing[merges]))


@cache
def merging(pi, algorithm="left"):
    return LiteralMerging(pi, algorithm)


def tile_sizes(pi):
    return tuple(meld.size for meld in merging(pi).final)


def condensed(pi):
    return literal.reduced([meld.values[0] for meld in merging(pi).final])


@cache
def moments_of_every_merging(pi):
    """Return each row of tiles that some merging reaches. A tile is given by its entries."""
    found = set()
    waiting = [literal.entry_melds(pi)]
    while waiting:
        melds = waiting.pop()
        moment = tuple(entries for entries, _ in melds)
        if moment not in found:
            found.add(moment)
            waiting += literal.meld_pairs(melds).values()
    return found


def last_cuts(pi):
    """Return each size that the left tile has in the last merge of some merging of a full `pi`."""
    return sorted(len(moment[0]) for moment in moments_of_every_merging(pi) if len(moment) == 2)
