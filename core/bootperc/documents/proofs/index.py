"""The paper's results by number, and two more, each with its view, in the tour's order."""

import re

from bootperc import limits
from bootperc.documents.proofs import (
    children,
    counting_kings,
    extreme_rounds,
    factorial,
    finding_components,
    kings_series,
    merges,
    mutations,
    reversal,
    schroeder,
)
from bootperc.documents.proofs.glossary import TERMS
from bootperc.documents.proofs.paper_result import Needs, Result, by_left, few_components, no_merges

# `also` has the other numbers of the paper that a view covers; § marks a section.
RESULTS = (
    Result(
        "Definition 2.1",
        "The rule",
        "A 0 may become 1 when at least two of its neighbours are 1. Percolation goes on until no "
        "0 can, and a permutation is full if its matrix then has no 0.",
        mutations.rule,
        "213",
        also="1.1 2.2 2.3 2.13 §1 §1.1 §1.2 §2 §2.1",
        dull=no_merges,
    ),
    Result(
        "Definition 2.4, Lemma 2.6, Theorem 2.7",
        "Order does not matter",
        "Whatever the order of its mutations, percolation ends with the same cells holding 1.",
        mutations.any_order,
        "213",
        limit=mutations.ORDERS_N,
        also="2.5 2.8 §2.2",
        dull=no_merges,
    ),
    Result(
        "Lemma 2.10",
        "Unbroken runs",
        "After any number of mutations, the 1s of each row form just one run, and so do those of "
        "each column.",
        mutations.unbroken_runs,
        "1324",
        also="(4)",
        dull=no_merges,
    ),
    Result(
        "Theorem 2.11, Corollary 2.12",
        "The final tiles",
        "Percolation ends in tiles, and each row and column meets exactly one final tile. "
        "Shrinking each to one cell leaves a no-growth permutation.",
        mutations.final_tiles,
        "34152",
        also="2.9 §2.3",
        dull=no_merges,
    ),
    Result(
        "Definition 2.15, Example 2.16",
        "Left and right merging",
        "Percolation can be done by merging tiles that touch, in any order, and always ends with "
        "the same tiles.",
        merges.merging,
        "1324",
        also="2.14 §2.4",
        dull=no_merges,
    ),
    Result(
        "Lemma 2.19",
        "Good tiles",
        "Every tile that appears in any merging is good: its own seeds, with no help from outside, "
        "fill it.",
        by_left(merges.good_tiles),
        "1324",
        also="2.17 2.18 §2.5",
        on_tree=merges.good_tiles,
        dull=no_merges,
    ),
    Result(
        "Definition 2.21",
        "Melds and brackets",
        "Each tile of a merging can be written as a meld, so the merging can be done on the "
        "entries alone, with no matrix.",
        merges.melds,
        "1324",
        also="2.20",
        dull=no_merges,
    ),
    Result(
        "Lemma 2.22",
        "The top-level bracket",
        "Every merging of a full permutation of size $n ≥ 2$ ends in a top-level bracket, (X Y) or "
        "[X Y].",
        by_left(merges.top_level_bracket),
        "1324",
        Needs.FULL_AND_TWO,
        also="2.23 (5) §2.6",
        on_tree=merges.top_level_bracket,
    ),
    Result(
        "Lemma 2.24",
        "The right-child lemma",
        "Under left merging, a right child never has the same kind of bracket as its parent. Under "
        "right merging, a left child never has.",
        by_left(children.child_kinds),
        "4231",
        also="§2.7",
        on_tree=children.child_kinds,
    ),
    Result(
        "Remark 2.25, Example 2.26",
        "Three trees",
        "Reading π from left to right and joining melds where one can may mean two things. Only "
        "one of them, left merging, is sure to obey Lemma 2.24.",
        children.sweep,
        "4231",
        also="(6)",
        dull=no_merges,
    ),
    Result(
        "Section 3.2",
        "Components",
        "Every permutation is a row of indecomposable parts, its components, each with higher "
        "entries than those before it.",
        finding_components.prefixes,
        "24135867",
        also="3.1 3.3 3.4 §3 §3.1",
        dull=few_components,
    ),
    Result(
        "Lemma 4.1, Example 4.2",
        "The mirror",
        "The reversal of a permutation is full exactly when the permutation is.",
        reversal.mirror,
        "31254",
        also="§4 §4.1",
        dull=no_merges,
    ),
    Result(
        "Lemma 4.3",
        "Square means indecomposable",
        "A full permutation of size $n ≥ 2$ is indecomposable exactly when its top-level bracket "
        "is square.",
        by_left(reversal.top_bracket_kind),
        "4231",
        Needs.FULL_AND_TWO,
        also="4.4",
        on_tree=reversal.top_bracket_kind,
    ),
    Result(
        "Theorem 4.5, Corollary 4.6",
        "The half-lemma",
        "For $n ≥ 2$, reversal swaps the indecomposable full permutations of size $n$ with the "
        "decomposable ones. So each kind is half of them.",
        reversal.half_lemma,
        "31254",
        Needs.FULL_AND_TWO,
        also="(7) §4.2",
    ),
    Result(
        "Lemma 4.7",
        "The last component",
        "The last component of a permutation is its longest indecomposable suffix.",
        finding_components.suffixes,
        "24135867",
        also="§4.3",
        dull=few_components,
    ),
    Result(
        "Theorem 4.8",
        "Components in the tree",
        "If the left bracketing of a full permutation is round at the top, its right child is the "
        "last component. If not, there is only one component.",
        finding_components.spine,
        "312645798",
        Needs.FULL,
        also="4.9 4.10",
        dull=few_components,
    ),
    Result(
        "Theorem 4.11, Example 4.12",
        "Full components",
        "A permutation is full exactly when each of its components is.",
        finding_components.components_first,
        "312645798",
        dull=few_components,
    ),
    Result(
        "Theorem 5.1, (8) to (14), Corollary 5.2",
        "Schröder numbers",
        "For every $n ≥ 1$, the full permutations number $p_n = S_{n−1}$, a large Schröder "
        "number, and the indecomposable ones $q_n = s_{n−1}$, a little one.",
        schroeder.recurrence,
        "31254",
        limit=limits.SLOW_METHODS,
        counts=True,
        also="(1) (9) (10) (11) (12) (13) §5",
    ),
    Result(
        "Section 6",
        "The n-kings problem",
        "Read the seeds as chess kings. No two attack each other exactly when the permutation is "
        "no-growth.",
        counting_kings.chessboard,
        "1342",
        counts=True,
    ),
    Result(
        "Equation (15)",
        "n! by final tiles",
        f"For every $n ≥ 1$, ${factorial.FACTORIAL}$.",
        factorial.by_final_tiles,
        "265134",
        limit=limits.SLOW_COUNTS,
        counts=True,
    ),
    Result(
        "Equation (16)",
        "From full to all",
        "Putting the series of the full permutations into that of the no-growth ones gives the "
        "series of all permutations: $A(B(t)) = ε(t)$.",
        kings_series.composition,
        "34152",
        limit=limits.SERIES_ORDER,
        counts=True,
        also="(2)",
    ),
    Result(
        "Equation (17)",
        "The no-growth series",
        "The series of the no-growth permutations is $A(t) = ε(g(t))$, where $g(t) = {t(1 − "
        "t)}/{1 + t}$.",
        kings_series.inverse,
        "34152",
        limit=limits.SERIES_ORDER,
        counts=True,
        also="(3)",
    ),
    Result(
        "Theorem 6.1, Remark 6.2",
        "Counting the kings",
        f"For every $n ≥ 1$, ${counting_kings.THEOREM}$.",
        counting_kings.formulas,
        "34152",
        limit=limits.SLOW_METHODS,
        counts=True,
    ),
    Result(
        "Not in the paper (A)",
        "The fewest rounds",
        "A full permutation of size $n$ takes at least $n − 1$ rounds. Only the increasing one and "
        "its reversal take exactly that many.",
        extreme_rounds.fewest,
        "21453",
        Needs.FULL_AND_TWO,
        also="fastest",
    ),
    Result(
        "Not in the paper (B)",
        "The most rounds",
        "A permutation of size $n$ takes at most ${n(n − 1)}/2$ rounds, and exactly $2^{n−1}$ "
        "permutations take that many.",
        extreme_rounds.most,
        "32415",
        also="slowest",
    ),
)
_KINDS = r"\b(?:theorem|thm|lemma|corollary|definition|example|remark|equation|eq)\b\.?\s*(?=[(\d])"


def find(text: str) -> list[Result]:
    """The results for a number, such as "4.6", "(12)" or "section 2.5", or for some words.

    The one that the text names exactly comes first.
    """
    query = _plain(text)
    if numbered := [result for result in RESULTS if query in _numbers(result)]:
        return numbered
    words, term = query.split(), term_for(text)
    home = find(TERMS[term].home) if term else []
    titled = [
        r
        for r in RESULTS
        if all(word in _plain(f"{r.title} {r.label} {r.also}", whole=True) for word in words)
    ]
    exact = named(text)
    found = [exact, *home, *titled] if exact else [*home, *titled]
    return list(dict.fromkeys(found))


def named(text: str) -> Result | None:
    """Return the result that has this very label, letter, title or short name, in any case."""
    query = _plain(text, whole=True)
    for result in RESULTS:
        names = [result.label, result.title, result.heading, short_name(result)]
        if letter := re.search(r"\(([A-Z])\)", result.label):
            names += letter[0], letter[1]
        if any(query == _plain(name, whole=True) for name in names):
            return result
    return None


def short_name(result: Result) -> str:
    """Return its title as one word that a shell needs no quotes for, such as "half-lemma"."""
    title = result.title.lower().replace("ö", "oe").removeprefix("the ")
    return "-".join(re.findall("[a-z]+", title))


def term_for(text: str) -> str:
    """The term of the glossary that a text names, in the singular or the plural, or ""."""
    word = _plain(text).removesuffix("s")
    for name, term in TERMS.items():
        if word in (_plain(each).removesuffix("s") for each in (name, *term.also.split())):
            return name
    return ""


def _numbers(result: Result) -> list[str]:
    label = re.sub(r"Section (\S+)", r"§\1 \1", result.label)
    return re.findall(r"§?\d[\d.]*|\(\d+\)", f"{label} {result.also}")


def _plain(text: str, *, whole: bool = False) -> str:
    """As it might be typed. Unless it is kept `whole`, only the number is left of "Lemma 4.3"."""
    text = text.lower().translate(str.maketrans("öₙᵢ", "oni", "_")).replace("oe", "o")
    if not whole:
        text = re.sub(_KINDS, "", re.sub(r"\b(?:section|sec)\b\.?\s*(?=\d)", "§", text))
    return " ".join(text.split())
