"""The list of all the results, and the search for one by its number, its title or a term.

The tour goes through `RESULTS` in order. The `paper` command and the explorer's index pass what the
user has typed to `find`.
"""

import re

from bootperc.documents.proofs.glossary import TERMS
from bootperc.documents.proofs.paper_result import Result
from bootperc.documents.proofs.results import (
    components,
    components_in_the_tree,
    counting_the_kings,
    factorial_by_tiles,
    falling_means_indecomposable,
    fewest_rounds,
    final_tiles,
    from_full_to_all,
    full_components,
    good_tiles,
    half_lemma,
    kings_problem,
    last_component,
    left_and_right_merging,
    melds_and_brackets,
    mirror,
    most_rounds,
    no_growth_series,
    order_does_not_matter,
    right_child_lemma,
    schroeder_numbers,
    separable,
    the_rule,
    three_trees,
    top_level_bracket,
    unbroken_runs,
)

RESULTS = (
    # Section 2: how a matrix fills up.
    the_rule.RESULT,
    order_does_not_matter.RESULT,
    unbroken_runs.RESULT,
    final_tiles.RESULT,
    left_and_right_merging.RESULT,
    good_tiles.RESULT,
    melds_and_brackets.RESULT,
    top_level_bracket.RESULT,
    right_child_lemma.RESULT,
    three_trees.RESULT,
    # Sections 3 and 4: components and reversal.
    components.RESULT,
    mirror.RESULT,
    falling_means_indecomposable.RESULT,
    half_lemma.RESULT,
    last_component.RESULT,
    components_in_the_tree.RESULT,
    full_components.RESULT,
    # Recognising the full permutations, which is not in the paper, and counting them (Section 5).
    separable.RESULT,
    schroeder_numbers.RESULT,
    # Section 6: counting the no-growth permutations.
    kings_problem.RESULT,
    factorial_by_tiles.RESULT,
    from_full_to_all.RESULT,
    no_growth_series.RESULT,
    counting_the_kings.RESULT,
    # Not in the paper: how many rounds percolation takes.
    fewest_rounds.RESULT,
    most_rounds.RESULT,
)

# The word before the number of a statement or an equation: "lemma " in "lemma 4.3", or "eq. " in
# "eq. (12)".
_WORD_BEFORE_NUMBER = (
    r"\b(?:theorem|thm|lemma|corollary|definition|example|remark|equation|eq)\b\.?\s*(?=[(\d])"
)
# The word before the number of a section: "section " in "section 2.5", or "sec. " in "sec. 6".
_WORD_BEFORE_SECTION = r"\b(?:section|sec)\b\.?\s*(?=\d)"
# The number of a statement, a section or an equation: "4.6", "§2.5" or "(12)".
_NUMBER = r"§?\d[\d.]*|\(\d+\)"
# The letter that labels a result that is not in the paper: "(A)".
_LETTER = r"\(([A-Z])\)"


def find(text: str) -> list[Result]:
    """Return the results that a text asks for, with the best match first.

    If the text is a number of the paper, only the results with that number are returned. Otherwise
    the list has the result that the text names exactly, then the one that defines the text as a
    term, and then those that have all its words in their title, label or other search words.

    >>> [find(text)[0].title for text in ("Lemma 4.3", "section 4.3", "reversal")]
    ['Falling means indecomposable', 'The last component', 'The mirror']
    """
    query = _normalised_query(text)
    numbered = [result for result in RESULTS if query in _numbers_of(result)]
    if numbered:
        return numbered

    found: list[Result] = []
    if exact_match := result_named(text):
        found.append(exact_match)
    if term := term_for(text):
        found += find(TERMS[term].home)
    words = query.split()
    found += [result for result in RESULTS if _has_all_words(result, words)]
    return list(dict.fromkeys(found))  # without repeats, and in the same order


def best_matches(text: str) -> list[Result]:
    """Return the results that `find` gives, or only one of them if it is clearly the best.

    That is the result that the text names, or that defines it as a term, or whose heading alone
    has it as a whole word.
    """
    matches = find(text)
    if matches and (result_named(text) or term_for(text)):
        return [result_named(text) or matches[0]]
    word = _normalised(text)
    with_whole_word = [match for match in matches if word in _normalised(match.heading).split()]
    return with_whole_word if len(with_whole_word) == 1 else matches


def result_named(text: str) -> Result | None:
    """Return the result whose label, letter, title, heading or short name is the whole text.

    Capitals and extra spaces are ignored.
    """
    query = _normalised(text)
    for result in RESULTS:
        if any(query == _normalised(name) for name in _names_of(result)):
            return result
    return None


def short_name(result: Result) -> str:
    """Return a result's title as one word that needs no quotes in a shell, such as "half-lemma"."""
    title = result.title.lower().replace("ö", "oe").removeprefix("the ")
    return "-".join(re.findall("[a-z]+", title))


def term_for(text: str) -> str:
    """Return the key in `TERMS` for a word of the glossary, singular or plural, or else "".

    The names of the terms and their `other_words` are tried first. If none matches, the words that
    each definition defines are tried.

    >>> term_for("Seeds"), term_for("left bracketing")
    ('matrix', 'bracketing')
    """
    wanted = _singular(text)
    for name, term in TERMS.items():
        words = [name, *term.other_words.split()]
        if any(_singular(word) == wanted for word in words):
            return name
    for name, term in TERMS.items():
        if any(_singular(word) == wanted for word in term.defined_words):
            return name
    return ""


def _names_of(result: Result) -> list[str]:
    names = [result.label, result.title, result.heading, short_name(result)]
    if result.former_title:
        former = result._replace(title=result.former_title, former_title="")
        names += _names_of(former)
    if match := re.search(_LETTER, result.label):
        letter = match[1]
        names += [f"({letter})", letter]
    return names


def _numbers_of(result: Result) -> list[str]:
    """Return every number of the paper that a result covers, in the form of `_NUMBER`."""
    # A result that is labelled "Section 3.2" is found by both "§3.2" and "3.2".
    label = re.sub(r"Section (\S+)", r"§\1 \1", result.label)
    return re.findall(_NUMBER, f"{label} {result.also_found_by}")


def _has_all_words(result: Result, words: list[str]) -> bool:
    """Return whether each word occurs in what describes the result, even inside a longer word."""
    description = _normalised(f"{result.heading} {result.former_title} {result.also_found_by}")
    return all(word in description for word in words)


def _singular(word: str) -> str:
    return _normalised_query(word).removesuffix("s")


def _normalised_query(text: str) -> str:
    """Normalise a text, and shorten each reference in it to the form of `_NUMBER`.

    >>> _normalised_query("Lemma 4.3"), _normalised_query("Section 4.3")
    ('4.3', '§4.3')
    """
    text = re.sub(_WORD_BEFORE_SECTION, "§", _normalised(text))
    return re.sub(_WORD_BEFORE_NUMBER, "", text)


def _normalised(text: str) -> str:
    """Return a text in a form that is the same for the different ways of typing it.

    >>> [_normalised(text) for text in ("Schröder", " schroeder ", "pₙ", "p_n")]
    ['schroder', 'schroder', 'pn', 'pn']
    """
    text = text.lower().translate(str.maketrans("öₙᵢ", "oni", "_"))
    text = text.replace("oe", "o")
    return " ".join(text.split())
