"""The paper's definitions, transcribed slowly and literally. Nothing here imports bootperc."""

from itertools import combinations, permutations, product


def all_permutations(up_to):
    for n in range(1, up_to + 1):
        yield from permutations(range(1, n + 1))


def cells(n):
    return list(product(range(1, n + 1), repeat=2))


def seeds(pi):
    return frozenset((len(pi) + 1 - value, col) for col, value in enumerate(pi, 1))


def mutable(ones, n):
    def neighbours(r, c):
        return sum(cell in ones for cell in ((r - 1, c), (r + 1, c), (r, c - 1), (r, c + 1)))

    return {cell for cell in cells(n) if cell not in ones and neighbours(*cell) >= 2}


def rounds(pi):
    when = dict.fromkeys(seeds(pi), 0)
    while found := mutable(when, len(pi)):
        when |= dict.fromkeys(found, max(when.values()) + 1)
    return when


def least_steps(pi):
    """L(c), by a breadth-first search of every configuration."""
    steps = dict.fromkeys(seeds(pi), 0)
    level, depth = {seeds(pi)}, 0
    while level:
        depth += 1
        level = {ones | {cell} for ones in level for cell in mutable(ones, len(pi))}
        for ones in level:
            for cell in ones:
                steps.setdefault(cell, depth)
    return steps


def cause(pi, cell):
    n, found, todo = len(pi), set(), [cell]
    start = seeds(pi)
    while todo:
        row, col = here = todo.pop()
        if here not in found and here not in start:
            found.add(here)
            todo.append((row, col + (1 if pi.index(n + 1 - row) + 1 > col else -1)))
            todo.append((row + (1 if n + 1 - pi[col - 1] > row else -1), col))
    return found


def merges(pi, algorithm):
    """The bracketing at the start, then the bracketing and the new tile after each merge."""
    melds = [([value], str(value)) for value in pi]
    history = [(" ".join(map(str, pi)), set())]

    def can_merge(i):
        values = melds[i][0] + melds[i + 1][0]
        return max(values) - min(values) + 1 == len(values)

    def merge(i):
        (a, a_text), (b, b_text) = melds[i : i + 2]
        opening, closing = "()" if max(a) == min(b) - 1 else "[]"
        melds[i : i + 2] = [(a + b, f"{opening}{a_text} {b_text}{closing}")]
        tile = {(len(pi) + 1 - v, pi.index(w) + 1) for v in a + b for w in a + b}
        history.append((" ".join(text for _, text in melds), tile))

    while pairs := [i for i in range(len(melds) - 1) if can_merge(i)]:
        if algorithm == "sweep":
            i = 0
            while i < len(melds) - 1:
                if can_merge(i):
                    merge(i)
                else:
                    i += 1
        else:
            merge(pairs[0 if algorithm == "left" else -1])
    return history


def reduced(values):
    return tuple(sorted(values).index(value) + 1 for value in values)


def is_indecomposable(pi):
    return not any(sorted(pi[:k]) == list(range(1, k + 1)) for k in range(1, len(pi)))


def is_separable(pi):
    return not any(reduced(four) in ((2, 4, 1, 3), (3, 1, 4, 2)) for four in combinations(pi, 4))


def belongs(pi, kind):
    return {
        "any": lambda: True,
        "full": lambda: is_separable(pi),
        "full-indecomposable": lambda: is_separable(pi) and is_indecomposable(pi),
        "indecomposable": lambda: is_indecomposable(pi),
        "no-growth": lambda: not mutable(seeds(pi), len(pi)),
    }[kind]()


def covered(rectangles):
    """Every cell of some rectangles, with repeats where they overlap."""
    return sorted(
        cell
        for top, left, bottom, right in rectangles
        for cell in product(range(top, bottom + 1), range(left, right + 1))
    )


def ones_of(configuration):
    return {cell for cell in cells(configuration.n) if cell in configuration}


def zigzag(n):
    """1, n, 2, n − 1, ..., whose tree is as deep as can be and grows from the right."""
    return [n - at // 2 if at % 2 else at // 2 + 1 for at in range(n)]


def meld_pairs(melds):
    """By Definition 2.21, each j at which two neighbouring melds can be joined, with the result.

    A meld is its entries and its text.
    """
    found, j = {}, 0
    for i in range(len(melds) - 1):
        (a, a_text), (b, b_text) = melds[i : i + 2]
        j += len(a)
        if sorted(a + b) == list(range(min(a + b), max(a + b) + 1)):
            opening, closing = "()" if max(a) < min(b) else "[]"
            joined = a + b, f"{opening}{a_text} {b_text}{closing}"
            found[j] = [*melds[:i], joined, *melds[i + 2 :]]
    return found


def entry_melds(pi):
    return [((value,), str(value)) for value in pi]


def meld_text(melds):
    return " ".join(text for _, text in melds)


def meld_cells(pi, melds):
    tiles = (product(entries, repeat=2) for entries, _ in melds)
    return {(len(pi) + 1 - v, pi.index(w) + 1) for tile in tiles for v, w in tile}
