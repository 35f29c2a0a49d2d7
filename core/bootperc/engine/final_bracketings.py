"""Writes the final bracketings of a permutation as text, straight from its entries.

There are three, one for each merging algorithm. `Merging.bracketing` gives the same texts by way
of a forest. The `analyze` command may need all three for many permutations, or for a huge one, and
this way is about twice as fast.
`test_the_bracketings_that_need_no_forest` holds the two equal.

A bracketing is built as a list of *words*, one for each entry. Every word starts as the placeholder
"%d". A merge puts its opening bracket in front of its first word, and its closing bracket after its
last. At the end the words are joined, and one `%` fills in all the values. For left merging of 132:

    at the start        %d     %d     %d
    after [3 2]         %d    [%d     %d]
    after (1 [3 2])    (%d    [%d     %d])

An entry is a left child or a right child, so its word gets opening brackets or closing ones, but
never both.

>>> list(bracketings((1, 2, 4, 3, 5), sizes=[5]))
['(((1 2) [4 3]) 5)', '(1 (2 ([4 3] 5)))', '((1 2) ([4 3] 5))']

The merges are found as in the left merging of merge_order.py: each entry in turn merges with the
tiles on its left for as long as it can, and a tile is known by its least and greatest values (`low`
and `high`). The loops of `_merge_from_left` and `_sweep_template` run once for each entry, so they
are not split into smaller functions. Their stacks of tiles are flat lists, since a tuple for each
of a million tiles would take much more memory.
"""

from collections.abc import Iterator, Sequence
from itertools import accumulate, pairwise
from sys import intern
from typing import Any

_LONGEST_WORD = 400
"""A word that grows longer is set aside, because each bracket put in front of it copies it all."""

_ENTRIES_PER_MERGE_IF_SPARSE = 16
"""With more entries than this for each merge, it pays to skip the tiles that are single entries."""

_SAVED_PER_TILE = 5
"""How many items `_sweep_template` saves for each tile, besides its low and its high."""

_SetAside = dict[int, list[str]]
"""The pieces that were cut from overlong words, by the index of the word; the oldest is first."""


def bracketings(values: tuple[int, ...], sizes: Sequence[int]) -> Iterator[str]:
    """Yield the final bracketing under left merging, then right merging, and then sweep.

    `sizes` are the sizes of the final tiles, from left to right.
    """
    n = len(values)
    merges = n - len(sizes)
    # The slices of `values` in which to look for merges.
    slices = [(0, n)]
    if merges * _ENTRIES_PER_MERGE_IF_SPARSE < n:
        tiles = pairwise(accumulate(sizes, initial=0))
        slices = [(start, stop) for start, stop in tiles if stop - start > 1]

    for make_template in (_left_template, _right_template, _sweep_template):
        template: list[str] = []
        done = 0
        for start, stop in slices:
            template += ("%d " * (start - done), make_template(values[start:stop]), " ")
            done = stop
        template.append("%d " * (n - done))
        yield "".join(template).removesuffix(" ") % values


def _left_template(values: tuple[int, ...]) -> str:
    """Return the bracketing under left merging, with "%d" for each value."""
    return _merge_from_left(values, "%d", rising=("(", ")"), falling=("[", "]"))


def _right_template(values: tuple[int, ...]) -> str:
    """Return the bracketing under right merging, with "%d" for each value."""
    # Merge the reversed values from the left, and read the text backwards. So each symbol is
    # written backwards, and a merge that rises in the reversed values is one that really falls.
    backwards = _merge_from_left(values[::-1], "d%", rising=("]", "["), falling=(")", "("))
    return backwards[::-1]


def _merge_from_left(
    values: tuple[int, ...], placeholder: str, rising: tuple[str, str], falling: tuple[str, str]
) -> str:
    """Return the text of left merging, with this pair of brackets for each kind of merge."""
    open_rising, close_rising = rising
    open_falling, close_falling = falling
    word_closing_rising = placeholder + close_rising
    word_closing_falling = placeholder + close_falling
    words = [placeholder] * len(values)
    set_aside: _SetAside = {}

    # The rightmost tile is in `low`, `high` and `start`, the index of its first word. At first it
    # is a sentinel, with which nothing can merge. The tiles before it are on the three stacks.
    low = high = -1
    start = 0
    lows: list[int] = []
    highs: list[int] = []
    starts: list[int] = []
    for index, value in enumerate(values):
        if value - 1 == high:
            high = value
            opening = open_rising
            last_word = word_closing_rising
        elif value + 1 == low:
            low = value
            opening = open_falling
            last_word = word_closing_falling
        else:
            # The entry cannot merge, so it starts a tile of its own.
            lows.append(low)
            highs.append(high)
            starts.append(start)
            low = high = value
            start = index
            continue

        # The entry has joined the rightmost tile, which may now merge further to the left.
        while True:
            words[start] = first_word = opening + words[start]
            if len(first_word) > _LONGEST_WORD:
                _set_word_aside(words, start, set_aside)
            if highs[-1] + 1 == low:
                low = lows.pop()
                highs.pop()
                opening = open_rising
                last_word += close_rising
            elif lows[-1] - 1 == high:
                high = highs.pop()
                lows.pop()
                opening = open_falling
                last_word += close_falling
            else:
                break
            start = starts.pop()
        words[index] = last_word
    return _join_words(words, set_aside)


def _sweep_template(values: tuple[int, ...]) -> str:
    """Return the bracketing under sweep, with "%d" for each value.

    Sweep's passes are not run. A *chain* is a largest connected group of merges of one kind, and
    its *parts* are the melds that it joins. These are the same for every algorithm, and left
    merging meets the parts of each chain in order. What differs is how the chain is bracketed, and
    that follows from the pass in which sweep merges across each of its gaps:

        pass of a gap = max(the pass that completes the part on its left,
                            the pass that completes the part on its right + 1),

    where a single entry is complete in pass 0. A gap's brackets enclose the gaps of its chain, on
    either side, that are merged sooner: in an earlier pass, or further left in the same one. So the
    brackets stay open until the chain ends, or comes to a gap that is merged later.

    In 12435, the chain 1, 2, [4 3], 5 has gaps with the passes 1, 2 and 1. The second gap closes
    the brackets of the first, and stays open around the third: ((1 2) ([4 3] 5)).
    """
    words = ["%d"] * len(values)
    set_aside: _SetAside = {}

    # The rightmost tile. At first it is a sentinel, with which nothing can merge.
    low = high = -1
    start = 0  # the index of its first word
    tile_pass = 0  # the pass that completes it
    closer = ""  # the closing bracket of the chain at the top of its tree, if it has a chain
    part_pass = 0  # the pass that completes the last part of that chain
    unclosed = 0  # how many gaps of that chain have brackets that are still open

    # The tiles before it: their lows, their highs, and their other five variables.
    lows: list[int] = []
    highs: list[int] = []
    saved: list[Any] = []

    # The gaps of all the tiles whose brackets are still open, from left to right, each as its pass
    # and the index of the word after it. Invariant: within a chain, their passes decrease.
    open_gaps: list[tuple[int, int]] = []

    for index, value in enumerate(values):
        if value - 1 != high and value + 1 != low:
            # The entry cannot merge, so it starts a tile of its own.
            lows.append(low)
            highs.append(high)
            saved += (start, tile_pass, closer, part_pass, unclosed)
            low = high = value
            start = index
            tile_pass = unclosed = 0
            closer = ""
            continue

        # The `right` tile is about to join the tile described above. At first it is the entry.
        right_low = right_high = value
        right_start = index
        right_pass = 0
        last_word = "%d"
        while True:
            if high < right_low:
                high = right_high
                opening = "("
                closing = ")"
            else:
                low = right_low
                opening = "["
                closing = "]"
            if closing != closer:
                # The left tile's chain ends, and the whole tile is the first part of a new one.
                if unclosed:
                    words[right_start - 1] += closer * unclosed
                    del open_gaps[-unclosed:]
                    unclosed = 0
                closer = closing
                part_pass = tile_pass

            # This is max(part_pass, right_pass + 1), without the cost of a call.
            gap_pass = part_pass if part_pass > right_pass else right_pass + 1

            # Close the brackets of the gaps that are merged sooner than the new one.
            while unclosed:
                open_pass, word_after_open_gap = open_gaps[-1]
                if open_pass > gap_pass:
                    break
                # A long chain has a million equal words, which `intern` stores only once.
                words[right_start - 1] = intern(words[right_start - 1] + closer)
                open_gaps.pop()
                unclosed -= 1

            # The new gap's brackets open after the last gap that is still open, if there is one.
            first = word_after_open_gap if unclosed else start
            words[first] = first_word = opening + words[first]
            if len(first_word) > _LONGEST_WORD:
                _set_word_aside(words, first, set_aside)
            open_gaps.append((gap_pass, right_start))
            unclosed += 1
            part_pass = right_pass
            if gap_pass > tile_pass:
                tile_pass = gap_pass

            if highs[-1] + 1 != low and lows[-1] - 1 != high:
                break
            # The new tile can merge to the left. Its chain ends, and it becomes the right tile.
            last_word += closer * unclosed
            del open_gaps[-unclosed:]
            right_low = low
            right_high = high
            right_start = start
            right_pass = tile_pass
            low = lows.pop()
            high = highs.pop()
            start, tile_pass, closer, part_pass, unclosed = saved[-_SAVED_PER_TILE:]
            del saved[-_SAVED_PER_TILE:]
        words[index] = last_word

    # The chains of the final tiles end here. Each tile stops where the next one starts.
    if unclosed:
        words[-1] += closer * unclosed
    while saved:
        stop = start
        start, _, closer, _, unclosed = saved[-_SAVED_PER_TILE:]
        del saved[-_SAVED_PER_TILE:]
        if unclosed:
            words[stop - 1] += closer * unclosed
    return _join_words(words, set_aside)


def _set_word_aside(words: list[str], index: int, set_aside: _SetAside) -> None:
    """Move a word into `set_aside`, and leave an empty one to take further opening brackets."""
    set_aside.setdefault(index, []).append(words[index])
    words[index] = ""


def _join_words(words: list[str], set_aside: _SetAside) -> str:
    """Return the words as one text, with the pieces that were set aside put back."""
    for index, pieces in set_aside.items():
        words[index] += "".join(reversed(pieces))
    return " ".join(words)
