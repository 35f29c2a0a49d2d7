"""The rules that the slides of every result keep, whatever it is about."""

import re

import pytest

from bootperc import Merging, paper, parse, sample
from bootperc.characters.text_blocks import markup_to_plain
from bootperc.documents.document import file_pieces
from bootperc.documents.paper import counting_arguments
from bootperc.documents.proofs.index import RESULTS, find
from helpers import literal
from helpers.slides import ALL, braces, cases, everyone, labels, never_grows, ones, steps_of

for_every_result = pytest.mark.parametrize("result", RESULTS, ids=lambda result: result.title)

UP_TO_FIVE = [pi for pi in ALL if pi.n <= 5]
UP_TO_FOUR = [pi for pi in ALL if pi.n <= 4]
NOT_SIX = [pi for pi in ALL if pi.n != 6]


def arguments(result, among):
    """Return the argument for the result's example, and for each of these that it accepts."""
    subjects = [parse(result.example), *among]
    return ((pi, result.build_argument(pi)) for pi in subjects if not result.objection(pi))


def slides_of(argument):
    return list(map(argument.slide, range(argument.length)))


@for_every_result
def test_an_objection_names_the_hypothesis(result):
    example = parse(result.example)
    assert not result.objection(example)
    assert not result.why_trivial(example)
    assert ("needs a full" in result.objection(parse("2413"))) == (result.needs.value > 0)
    assert not (result.is_counting and result.needs.value)


@for_every_result
def test_a_statement_that_ends_in_a_sum_has_it_displayed(result):
    ending = re.search(r" \$([^$]*Σ[^$]*)\$\.$", result.statement)
    assert result.displayed_formula == (ending[1] if ending else "")


def test_an_objection_names_the_limit():
    assert "n ≥ 2" in find("4.6")[0].objection(parse("1"))
    assert "stops at n = 60" in find("2.7")[0].objection(sample(61, seed=1))


@for_every_result
def test_every_slide_can_be_made_and_a_lecture_shows_some_of_them(result):
    for pi, argument in arguments(result, UP_TO_FIVE):
        lecture = argument.with_few_cases()
        for step, short_step in zip(argument.steps, lecture.steps, strict=True):
            slides = list(map(step.make, range(step.cases)))
            assert all(slide.words and result.page(slide).below for slide in slides), pi
            few = list(map(short_step.make, range(short_step.cases)))
            assert 1 <= len(few) <= 2
            assert [slide.words for slide in few] == [slides[case].words for case in step.few], pi


@for_every_result
def test_a_proof_has_the_same_steps_for_every_permutation(result):
    def openings(subject):
        """A few reasons go on to speak of n."""
        slides = [step.make(0) for step in result.argument(subject).steps]
        return [(slide.definition, slide.reason[:20]) for slide in slides]

    expected = openings(parse(result.example))
    for pi in NOT_SIX:
        if not result.objection(pi):
            assert openings(pi) == expected, pi
            assert openings(Merging(pi, "right")) == expected, pi


def letters_mentioned(markup):
    """Return the letters in its mathematics, where "a" cannot be the article."""
    mathematics = " ".join(re.findall(r"\$([^$]*)\$", markup))
    without_words = re.sub(r'"[^"]*"', "", mathematics)
    return set(re.findall("[A-Za-z]", without_words))


def letters_pictured(slide):
    names = [name for panel in slide.panels for name in (*labels(panel), *braces(panel))]
    return {name for name in names if re.fullmatch("[A-Za-z]", name)}


@for_every_result
def test_no_picture_has_a_letter_before_the_text_does(result):
    for pi, argument in arguments(result, UP_TO_FOUR):
        # In a course, the question takes the place of the statement until the proof begins.
        in_course = argument.opening_with(result.question)
        for version in (argument, in_course.with_few_cases()):
            mentioned = set()
            too_soon = {}
            for number, slide in enumerate(slides_of(version)):
                mentioned |= letters_mentioned(slide.headline or result.statement)
                mentioned |= letters_mentioned(slide.words)
                if unexplained := letters_pictured(slide) - mentioned:
                    step, _ = version.place(number)
                    too_soon[f"step {step + 1}"] = sorted(unexplained)
            assert not too_soon, pi


NOUNS = (
    "cell|tile|meld|seed|part|merge|step|round|mutation|component|rectangle|row|column|place|pair"
    "|bracket|king|solution"
)
ADJECTIVE = "(?:(?:final|such|rising|attacking) )?"
SLIPS = {
    "a plural after 1": rf"(?<![\d,(−] )\b1 {ADJECTIVE}(?:entries|(?:{NOUNS})s)\b",
    "a singular after another number": rf"(?<![\d.])(?!1 )\d+ {ADJECTIVE}(?:entry|{NOUNS})\b",
    "a verb that does not agree": rf"\b1 (?:{NOUNS}) are\b|\d (?:{NOUNS})s is\b",
    "a list of one": r"\b(?:rounds are|sums are|permutations are|sizes) \d+\.",
    "a range of one": r"\b(\d+)(?:–| to )\1\b",
    "the wrong article": r"\b[Aa] (?:8|11\b|18\b|in[a-z]|e[a-z]|o[a-mo-z])",
    "a doubled space": "  ",
    "a space before a stop": " [.,]",
    "a side that is repeated": r"(?:= |is |reads )(−?\d+) = \1(?:[.,]|$| =)",
}


def slips_in(text):
    return [slip for slip, pattern in SLIPS.items() if re.search(pattern, text)]


@pytest.mark.parametrize(
    "text",
    [
        "It has 1 steps.",
        "It has 1 final tiles.",
        "It takes 0 round.",
        "Then 1 cell are mutable.",
        "The rounds are 3.",
        "It holds the numbers 2 to 2.",
        "It has a 8 in it.",
        "It ends.  So do we.",
        "It ends .",
        "The product is g₁ = 1 = 1.",
    ],
)
def test_a_slip_of_grammar_would_be_seen(text):
    assert len(slips_in(text)) == 1


@for_every_result
def test_the_grammar_at_the_smallest_sizes_and_with_long_entries(result):
    larger = [sample(n, kind, 1) for n in (8, 11, 14) for kind in ("full", "any")]
    for pi, argument in arguments(result, UP_TO_FOUR + larger):
        for step in argument.steps:
            for slide in map(step.make, range(min(step.cases, 3))):
                sentences = [slide.definition, slide.reason, *slide.points, slide.here]
                for text in map(markup_to_plain, filter(None, sentences)):
                    assert text[-1] in ".?)", (pi, text)
                    assert not slips_in(text), (pi, text)
                for panel in slide.panels:
                    assert not slips_in(panel.title), (pi, panel.title)


SPACED_ENTRIES = r"\d+(?: \d+)+"
# Where 12 can only be read as twelve, although it is also a permutation without spaces.
PLAIN_NUMBERS = (
    rf"\d+ {ADJECTIVE}(?:{NOUNS})s",
    r"numbers \d+ to \d+|columns \d+–\d+",
    r"(?:size|column|[Cc]omponent) \d+",
    r"\(\d+, \d+\)",
    r"(?:\||=) 12\b",
)


def mixes_spacings(sentence):
    """Return whether it has entries with spaces, and also a permutation without them."""
    # The entries of a meld always have spaces, so they say nothing about the size.
    without_melds = re.sub(r"[(\[][\d ()\[\]…]+[)\]]", "", sentence)
    if not re.search(SPACED_ENTRIES, without_melds):
        return False
    rest = re.sub(SPACED_ENTRIES, "#", without_melds)
    rest = re.sub("|".join(PLAIN_NUMBERS), "#", rest)
    return any(is_permutation(digits) for digits in re.findall(r"\d\d+", rest))


def is_permutation(digits):
    return sorted(map(int, digits)) == list(range(1, len(digits) + 1))


def test_a_mix_of_spacings_would_be_seen():
    assert mixes_spacings("One tile holds 11 12, so its inner permutation is 12.")
    assert mixes_spacings("In this way 2413 is widened to 2 12 11 1 3 4 5 6 7 8 9 10.")
    assert not mixes_spacings("One tile holds 11 12, so its inner permutation is 1 2.")


@for_every_result
def test_no_sentence_mixes_permutations_with_and_without_spaces(result):
    kinds = ("full", "any", "no-growth")
    twelves = [sample(12, kind, seed) for kind in kinds for seed in range(3)]
    twelves.append(parse("2 4 1 3").inflate([parse(each) for each in ("12", "21", "1", "1234567")]))
    for pi, argument in arguments(result, twelves):
        for slide in slides_of(argument):
            for sentence in markup_to_plain(slide.here).split(". "):
                assert not mixes_spacings(sentence), (pi, sentence)


@pytest.mark.parametrize("format", ["txt", "html", "tex"])
@pytest.mark.parametrize(
    ("number", "pi", "steps"),
    [("2.10", "1", 4), ("2.19", "2413", 5), ("4.1", "2413", 3), ("section 6", "12", 6)],
)
def test_a_step_with_no_case_is_written_out(number, pi, steps, format):
    said = "".join(file_pieces(paper(number, pi), format))
    assert all(f"{step}/{steps}" in said for step in range(1, steps + 1))


@pytest.mark.parametrize("number", ["5.1", "(15)", "(16)", "(17)", "6.1"])
def test_an_argument_without_its_pictures_keeps_its_steps(number):
    said = "".join(file_pieces(counting_arguments(5, [number]), "txt"))
    steps = len(steps_of(number, sample(5, seed=1)))
    assert re.findall(rf"^(\d+)/{steps} ", said, re.M) == [str(k + 1) for k in range(steps)]


def has_no_placing(pi):
    return pi.n < 9 and not any(literal.belongs(each, "no-growth") for each in everyone(pi.n))


@pytest.mark.parametrize(
    ("number", "step", "words", "is_so"),
    [
        ("2.1", 4, "no 0 has two neighbours", never_grows),
        ("2.1", 5, "over at once", never_grows),
        ("2.7", 1, "neither order has anything to do", never_grows),
        ("2.7", 2, "none can be passed over", never_grows),
        ("2.7", 5, "only U₀ has any cells", never_grows),
        ("2.10", 3, "No cell is mutable", never_grows),
        ("2.10", 4, "No cell of π ever mutates", never_grows),
        ("2.15", 7, "No two seeds touch", never_grows),
        ("2.19", 5, "No two tiles of π touch", never_grows),
        ("2.21", 5, "Nothing merges", never_grows),
        ("2.26", 1, "Nothing merges", never_grows),
        ("2.26", 2, "leave π as it is", never_grows),
        ("4.1", 2, "neither has a merge", lambda pi: never_grows(pi.reversal())),
        ("section 6", 6, "every placing has an attack", has_no_placing),
        ("section 6", 6, "too many to list", lambda pi: pi.n > 8),
    ],
)
def test_a_step_says_that_it_has_no_case_just_when_that_is_so(number, step, words, is_so):
    assert any(map(is_so, NOT_SIX))
    for pi, steps in cases(number, NOT_SIX):
        slides = steps[step - 1]
        assert (words in slides[0].here) == is_so(pi), pi
        if is_so(pi):
            (slide,) = slides
            assert ones(slide.panels[0]) == literal.seeds(pi)
