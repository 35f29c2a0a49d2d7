"""The tour as a course: its words, its index, and the room that each step needs."""

import re

import pytest

from bootperc import parse, sample
from bootperc.characters.lines import plain
from bootperc.characters.page_lines import screen_lines
from bootperc.characters.text_blocks import Medium, markup_to_plain
from bootperc.documents.course.exercise_stops import exercises_of
from bootperc.documents.course.interludes import PUZZLE
from bootperc.documents.course.parts import PARTS
from bootperc.documents.course.stops import STOPS, argument_in_course
from bootperc.documents.proofs.glossary import TERMS, terms_in
from bootperc.documents.proofs.index import RESULTS, find, term_for
from bootperc.pages.key import Key
from bootperc.pages.palette import DARK, SIXTEEN
from bootperc.pages.table import Table
from bootperc.support.spacing import evenly_spaced

# How each term looks in use, where that is more than its name.
USES = {
    "permutation": r"permutation|entr(y|ies)",
    "matrix": r"matri|\bcell|\bseed",
    "mutable": r"\bmutable|neighbour",
    "percolation": r"percolat|\bmutation",
    "full": r"\bfull\b",
    "L(c)": r"L\(c\)|\bU[₀-₉ᵢ]",
    "run": r"\bruns?\b(?! to)",
    "merge": r"\bmerge[sd]?\b|\btouch|\brising|\bfalling",
    "left merging": "(left|right) merging",
    "reduced form": "reduce",
    "good": r"\bgood\b",
    "bracket": r"\bbrackets?\b",
    "tree": r"\btree|\bchild|\bparent",
    "stretch": "stretch|prefix|suffix",
    "indecomposable": "decomposable",
    "pₙ": r"\b[pq][₀-₉ₙₖⱼ_]",
    "separable": "separable|witness",
    "cut": r"\bcuts?\b",
    "Schröder numbers": r"Schröder|\bS[₀-₉ₙⱼ]",
    "kings": r"\bking|attack",
    "aₙ": r"\ba[₀-₉ₙₘ]",
    "composition": r"composition|Comp\(",
    "T(n, m)": r"\bT\(",
    "series": r"\bseries\b|coefficient",
    "A(t)": r"\b[ABε]\(",
    "substitute": "substitut",
    "g(t)": r"\bg[(₀-₉ᵢ]",
    "ones": r"ones\(",
    "round": r"\brounds?\b|\br\(",
    "slowest": r"slowest (perm|if)|is slowest|\bM[₀-₉ₙₐ]",
    "cause": r"\bcause\b",
}


def everything_on(page):
    medium = Medium(SIXTEEN, 1_000)
    lines = [line for block in (*page.above, *page.below) for line in medium.block(block)]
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
    too_soon = []
    for stop in STOPS:
        if stop is PUZZLE:  # it says in everyday words what the first result then defines
            continue
        for proof_step in argument_in_course(stop, parse(stop.example)).steps:
            known |= set(proof_step.defines)
            assert all(find(TERMS[term].home) == [stop] for term in proof_step.defines)
            for case in range(proof_step.cases):
                shown = everything_on(stop.page(proof_step.make(case)))
                too_soon += [(stop.label, term) for term in used_in(shown) - known]
    assert too_soon == []
    assert set(TERMS) - known == {"cause"}


def test_a_term_that_comes_too_soon_would_be_seen():
    assert all(name in used_in(markup_to_plain(term.definition)) for name, term in TERMS.items())


def terms_by_step(result):
    """What the glossary offers for each slide, on the example and on some trivial cases."""
    for pi in map(parse, [result.example, "1", "12", "21", "2413"]):
        if not result.objection(pi):
            argument = result.build_argument(pi)
            for slide in map(argument.slide, range(argument.length)):
                said = f"{result.statement} {slide.words}"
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
        ("The brackets go around the lower ones.", {"bracket"}),
        ("It comes one round after the later.", {"round"}),
        ("Go to the right, by any algorithm.", set()),
        ("Right merging takes 3 rounds.", {"merging", "left merging", "round"}),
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
        ("Lemma 4.3", "Falling means indecomposable"),
        ("square-means-indecomposable", "Falling means indecomposable"),
        ("Lemma 4.3 · Square means indecomposable", "Falling means indecomposable"),
        ("C", "Separable"),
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


def test_every_word_that_a_definition_defines_can_be_searched_for():
    assert TERMS["percolation"].defined_words == ["mutation", "filled", "Percolation"]
    for term in TERMS.values():
        for word in term.defined_words:
            assert term_for(word) and find(word), word
    assert find("left bracketing")[0].label == "Definition 2.21"


def check_fits_whole(stop, slide, width, height):
    """Check that a terminal of this size shows every word of a slide, and return its lines."""
    lines = list(map(plain, screen_lines(stop.page(slide), DARK, width, height, 5)))
    assert max(len(line.rstrip()) for line in lines) <= width
    shown = "".join("".join(lines).split())
    markups = [slide.headline or stop.statement, slide.definition, *slide.points]
    markups += [*slide.reason.splitlines(), *slide.here.splitlines()]
    for text in (*map(markup_to_plain, markups), *(panel.verdict for panel in slide.panels)):
        assert "".join(text.split()) in shown, "\n".join(lines)
    return lines


@pytest.mark.parametrize("stop", STOPS, ids=lambda stop: stop.label)
def test_every_step_fits_the_screen_whole(stop):
    assert len(f"Tour 10/{len(STOPS)} · {stop.heading}") <= 76
    example = parse(stop.example)
    others = [sample(n, kind, 3) for n in (1, 2, 14, 60) for kind in ("full", "any")]
    for pi in (example, *([] if stop.is_interlude else others)):
        if stop.objection(pi):
            continue
        for proof_step in argument_in_course(stop, pi).steps:
            for slide in map(proof_step.make, evenly_spaced(proof_step.cases, 3)):
                assert screen_lines(stop.page(slide), SIXTEEN, 9, 3)
                check_fits_whole(stop, slide, 118, 37)
                lines = check_fits_whole(stop, slide, 78, 21)
                if pi == example:  # its matrices keep their cells
                    marks = sum(map("".join(lines).count, "●♔♚★"))
                    assert marks >= seeds_to_be_marked(slide), "\n".join(lines)
                if slide.table and slide.table.marked:
                    assert "".join(lines).count("▸") == 1 + len(slide.here.splitlines())


def seeds_to_be_marked(slide):
    """Return how many seeds a slide shows as such: not those that are hidden or have a letter."""
    scenes = [panel.scene for panel in slide.panels if not panel.is_tree]
    return sum(s.frame.permutation.n - len(s.labels) - len(s.withheld) for s in scenes)


@pytest.mark.parametrize("part", PARTS, ids=lambda part: part.label)
def test_other_instances_of_the_exercises_fit_too(part):
    stop = exercises_of(part)
    for argument in map(stop.build_for_seed, range(1, 20)):
        for slide in map(argument.slide, range(argument.length)):
            check_fits_whole(stop, slide, 78, 21)


@pytest.mark.parametrize("result", RESULTS, ids=lambda result: result.title)
def test_no_two_steps_say_the_same(result):
    argument = result.build_argument(parse(result.example))
    reasons = [part.make(0)._replace(here="").words for part in argument.steps]
    slides = map(argument.slide, range(argument.length))
    assert len(set(reasons)) == len(reasons)
    assert len({slide.words for slide in slides}) == argument.length


def test_large_cells_keep_their_colour_on_every_line():
    (result,) = find("2.1")
    lines = screen_lines(result.page(result.build_argument(parse("213")).slide(1)), DARK, 118, 37)
    painted = [sum(len(text) for text, style in line if style and style.on) for line in lines]
    rows = [count for count in painted if count]
    assert len(rows) >= 9 and len(set(rows)) == 1
