"""The tour as a course: its words, its index, and the room that each step needs."""

import re

import pytest

from bootperc import parse, sample
from bootperc.characters.lines import plain
from bootperc.characters.page_lines import screen_lines
from bootperc.characters.text_blocks import Medium, markup_to_plain
from bootperc.documents.document import evenly_spaced
from bootperc.documents.proofs.glossary import TERMS, terms_in
from bootperc.documents.proofs.index import RESULTS, find, term_for
from bootperc.pages.key import Key
from bootperc.pages.palette import DARK, SIXTEEN
from bootperc.pages.table import Table

# How each term looks in use, where that is more than its name.
USES = {
    "permutation": r"permutation|entr(y|ies)",
    "matrix": r"matri|\bcell|\bseed",
    "mutable": r"\bmuta",
    "percolation": "percolat",
    "full": r"\bfull\b",
    "L(c)": r"L\(c\)|\bU[₀-₉ᵢ]",
    "run": r"\bruns?\b(?! to)",
    "merge": r"\bmerges?\b|\btouch|\bris(e|ing)|\bfalls?\b(?! into)|falling",
    "left merging": "merging",
    "reduced form": "reduce",
    "meld": r"\bmeld|\bbrackets?\b",
    "bracketing": r"bracketing|\btree|\bchild|\bparent",
    "indecomposable": "decomposable",
    "component": "component|prefix",
    "pₙ": r"\b[pq][₀-₉ₙₖⱼ_]",
    "Schröder numbers": r"Schröder|\bS[₀-₉ₙⱼ]",
    "kings": r"\bking|attack|\ba[₀-₉ₙₘ]",
    "composition": r"composition|Comp\(",
    "T(n, m)": r"\bT\(",
    "series": r"\bseries\b|coefficient|\b[ABε]\(",
    "g(t)": r"\bg[(₀-₉ᵢ]",
    "ones": r"ones\(",
    "round": r"\brounds\b|\ba round\b(?! (bracket|one))",
    "cause": r"\bcause\b",
}


def everything_on(page):
    medium = Medium(SIXTEEN, 1_000)
    lines = [line for block in (*page.above[1:], *page.below) for line in medium.block(block)]
    for each in page.exhibits:
        lines += medium.table(each) if isinstance(each, Table) else []
    titles = [f"{panel.title} {panel.verdict}" for panel in page.panels]
    keys = [mark for block in page.below if isinstance(block, Key) for mark in block.marks]
    return " ".join([*map(plain, lines), *titles, *keys])


def used_in(text):
    # A capital at the start of a word is made small, but not one that is a symbol.
    text = re.sub(r"\b(?!Schr|Comp\()[A-Z](?=[a-z])", lambda found: found[0].lower(), text)
    return {name for name in TERMS if re.search(USES.get(name, name), text)}


def test_the_tour_uses_no_term_before_it_defines_it():
    known = set()
    for result in RESULTS:
        argument, own = result.build_argument(parse(result.example)), set()
        for part in argument.steps:
            known |= set(part.defines)
            own |= set(part.defines)
            for case in range(part.cases):
                assert used_in(everything_on(result.page(part.make(case)))) <= known, result.label
        # A statement may use the words that its own view goes on to define.
        assert used_in(f"{result.title} {markup_to_plain(result.statement)}") <= known, result.label
        assert all(find(TERMS[term].home) == [result] for term in own), result.label
    assert set(TERMS) - known == {"cause", "witness"}


def test_a_term_that_comes_too_soon_would_be_seen():
    assert all(name in used_in(markup_to_plain(term.definition)) for name, term in TERMS.items())


def terms_by_step(result):
    """What the glossary offers for each slide, on the example and on some trivial cases."""
    for pi in map(parse, [result.example, "1", "12", "21", "2413"]):
        if not result.objection(pi):
            argument = result.build_argument(pi)
            for slide in map(argument.slide, range(argument.length)):
                said = f"{result.statement} {slide.reason} {slide.here}"
                yield said, terms_in(said)


def test_the_glossary_offers_a_term_only_where_it_has_that_sense():
    """No view before a term's own can mean it, since the tour defines each word before its use."""
    for place, result in enumerate(RESULTS):
        for said, terms in terms_by_step(result):
            assert terms <= used_in(markup_to_plain(said)), said
            assert all(RESULTS.index(find(TERMS[term].home)[0]) <= place for term in terms), said


@pytest.mark.parametrize(
    ("said", "terms"),
    [
        ("It is round, and so are the round brackets of the lower ones.", {"meld"}),
        ("It comes one round after the later.", {"round"}),
        ("Go to the right, by any algorithm.", set()),
        ("Right merging takes 3 rounds.", {"left merging", "round"}),
    ],
)
def test_an_everyday_word_is_not_a_term(said, terms):
    assert terms_in(said) == terms


def test_each_definition_is_offered_its_own_term():
    assert [name for name, term in TERMS.items() if name not in terms_in(term.definition)] == []


LAST = {1: 1, 2: 26, 3: 4, 4: 12, 5: 2, 6: 2}
SUBSECTIONS = {2: 7, 3: 2, 4: 3}
NUMBERS = [
    *(f"{section}.{k}" for section, last in LAST.items() for k in range(1, last + 1)),
    *(f"({k})" for k in range(1, 18)),
    *(f"section {section}" for section in LAST),
    *(f"section {each}.{k}" for each, last in SUBSECTIONS.items() for k in range(1, last + 1)),
]


def test_every_number_of_the_paper_leads_to_one_view():
    assert [number for number in NUMBERS if len(find(number)) != 1] == []


@pytest.mark.parametrize(
    ("query", "title"),
    [
        ("Lemma 4.3", "Square means indecomposable"),
        ("section 4.3", "The last component"),
        ("eq. (12)", "Schröder numbers"),
        ("schroeder", "Schröder numbers"),
        ("Half-Lemma", "The half-lemma"),
        ("melds", "Melds and brackets"),
        ("sweep", "Three trees"),
        ("reversal", "The mirror"),
        ("no-growth", "The rule"),
        ("p_n", "The half-lemma"),
    ],
)
def test_the_index(query, title):
    assert find(query)[0].title == title


def test_every_word_of_the_glossary_leads_to_its_view():
    for name, term in TERMS.items():
        for word in (name, *term.other_words.split()):
            assert term_for(word) == name and find(word)[0] == find(term.home)[0], word


@pytest.mark.parametrize("result", RESULTS, ids=lambda result: result.title)
def test_every_step_fits_the_screen_whole(result):
    assert len(f"Tour 10/{len(RESULTS)} · {result.heading}") <= 76
    others = [sample(n, kind, 3) for n in (1, 2, 14, 60) for kind in ("full", "any")]
    for pi in (parse(result.example), *others):
        argument = None if result.objection(pi) else result.build_argument(pi)
        for part in argument.steps if argument else ():
            for case in evenly_spaced(part.cases, 3):
                page = result.page(slide := part.make(case))
                assert screen_lines(page, SIXTEEN, 9, 3)
                for width, height in ((78, 21), (118, 37)):
                    lines = list(map(plain, screen_lines(page, DARK, width, height, 5)))
                    assert max(len(line.rstrip()) for line in lines) <= width
                    shown = "".join("".join(lines).split())
                    texts = result.statement, slide.reason, slide.here
                    for text in (*map(markup_to_plain, texts), *(p.verdict for p in slide.panels)):
                        assert "".join(text.split()) in shown, (pi, "\n".join(lines))
                    if pi == parse(result.example) and width < 80:  # its matrices keep their cells
                        drawn = [p.n for p in slide.panels if not p.is_tree]
                        assert sum(map(shown.count, "●♔♚")) >= sum(drawn), "\n".join(lines)
                    if slide.table and slide.table.marked:
                        assert sum(line.lstrip().startswith("▸") for line in lines) == 1 + bool(
                            slide.here
                        )


@pytest.mark.parametrize("result", RESULTS, ids=lambda result: result.title)
def test_no_two_steps_say_the_same(result):
    argument = result.build_argument(parse(result.example))
    reasons = [part.make(0).reason for part in argument.steps]
    slides = map(argument.slide, range(argument.length))
    assert len(set(reasons)) == len(reasons)
    assert len({(slide.reason, slide.here) for slide in slides}) == argument.length


def test_large_cells_keep_their_colour_on_every_line():
    (result,) = find("2.1")
    lines = screen_lines(result.page(result.build_argument(parse("213")).slide(0)), DARK, 118, 37)
    painted = [sum(len(text) for text, style in line if style and style.on) for line in lines]
    rows = [count for count in painted if count]
    assert len(rows) >= 9 and len(set(rows)) == 1
