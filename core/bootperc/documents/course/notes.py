"""Turns some stops of the course into lecture notes.

The notes have no sentences of their own. They take the reasons of the steps as their paragraphs,
the pictures of the steps that are marked `illustrated` as their figures, and what those steps say
about the example as their captions.
"""

from collections.abc import Iterator, Sequence
from itertools import count, islice

from bootperc.documents.course.exercise_stops import numbered_exercises
from bootperc.documents.course.interludes import REFERENCES
from bootperc.documents.course.lecture import Stop, side_by_side
from bootperc.documents.course.links import (
    anchor_for,
    linked,
    mentions_in,
    section_anchor,
    words_of,
)
from bootperc.documents.course.parts import Part
from bootperc.documents.course.stops import is_top_level, part_of
from bootperc.documents.proofs.argument import Argument, ProofStep, Purpose, Section, Slide
from bootperc.documents.proofs.glossary import TERMS, terms_in
from bootperc.documents.proofs.index import RESULTS
from bootperc.documents.proofs.paper_result import Result, paragraphs_of
from bootperc.limits import Progress
from bootperc.pages.article import (
    Display,
    Figure,
    Heading,
    Piece,
    Problem,
    ProblemRow,
    Proof,
    Question,
    Statement,
)
from bootperc.pages.formula import Equation, Formula, formula
from bootperc.pages.page import Panel
from bootperc.pages.spans import Span
from bootperc.pages.table import Table
from bootperc.pages.text import Link, Text, sentences
from bootperc.permutation import Permutation

_SUBSCRIPTS = {"ₙ": "_n", "ᵢ": "_i"}
"""The subscripts in the glossary's words, and how a formula writes each."""


def lecture_notes(stops: Sequence[Stop], progress: Progress) -> list[Piece]:
    """Return the notes on these stops.

    They close with the answers, any results cited from elsewhere, the glossary and the references.
    """
    writer = _NotesWriter()
    pieces: list[Piece] = []
    for done, stop in enumerate(stops):
        progress(done / len(stops))
        if stop.result is not REFERENCES:
            pieces += writer.pieces_of(stop, is_alone=len(stops) == 1)
    if writer.answers:
        pieces += [Heading(1, "Answers to the exercises"), *writer.answers]
    pieces += _results_from_elsewhere(pieces)
    pieces += _glossary(pieces)
    references = REFERENCES.argument(Permutation([1])).slide(0)  # any permutation will do
    pieces += [Heading(1, REFERENCES.label), *paragraphs_of(references)]
    return linked(pieces)


class _NotesWriter:
    """Writes one stop after another. It numbers figures and tables, and collects the answers."""

    def __init__(self) -> None:
        self.answers: list[ProblemRow] = []
        self._numbers = {"Figure": count(1), "Table": count(1)}
        self._equations: list[Equation] = []
        """The lines of the formula that was displayed last."""
        self._anchors: set[str] = set()
        """The anchors so far. An equation that is displayed again does not get its anchor again."""

    def pieces_of(self, stop: Stop, *, is_alone: bool = False) -> Iterator[Piece]:
        """Yield the notes on one stop. If it `is_alone`, it needs no heading under the title."""
        result = stop.result
        part = part_of(result)
        if result.is_exercises and part:
            yield from self._exercises(part)
        elif result.is_interlude:
            yield from self._interlude(stop)
        else:
            if not is_alone:
                yield Heading(2, result.title, section_anchor(result))
            yield Question(sentences(result.question).words)
            yield from self._result(result, stop.argument.with_few_cases())

    def _interlude(self, stop: Stop) -> Iterator[Piece]:
        result = stop.result
        if is_top_level(result):
            yield Heading(1, result.heading, anchor_for(result.label))
        else:
            yield Heading(2, result.title)
        last_headline = ""
        for proof_step in stop.argument.steps:
            headline = proof_step.make(0).headline or result.statement
            if headline != last_headline:
                yield Question(sentences(headline).words)
            last_headline = headline
            yield from self._step(proof_step)

    def _exercises(self, part: Part) -> Iterator[Piece]:
        yield Heading(2, "Exercises")
        questions = []
        answers = []
        for number, exercise in numbered_exercises(part):
            label = f"Exercise {number}"
            anchor = anchor_for(f"answer {number}")
            link = Link("Answer", anchor, gives_page=True)
            words = (*sentences(f"{exercise.whole_question} (").words, link, Span(".)"))
            questions.append(Problem(label, (Text(words),), exercise.picture))
            working = sentences(exercise.working)
            answers.append(Problem(label, (working,), exercise.solved_picture, anchor=anchor))
        yield ProblemRow(tuple(questions))
        self.answers.append(ProblemRow(tuple(answers)))

    def _result(self, result: Result, argument: Argument) -> Iterator[Piece]:
        # Only the argument's own copies of the steps have their definitions filled in. So we take
        # the steps from there, and each section tells how many of them are its own.
        steps = iter(argument.steps)
        for section in argument.sections:
            is_proof = section.purpose is Purpose.PROOF
            if is_proof:
                statement = _statement(result, section)
                self._anchors.add(statement.anchor)
                yield statement
            steps_of_section = islice(steps, len(section.steps))
            pieces = [piece for proof_step in steps_of_section for piece in self._step(proof_step)]
            if is_proof:
                yield from _proof(pieces)
            else:
                yield from _opened_with(section.opening, pieces)

    def _step(self, proof_step: ProofStep) -> Iterator[Text | Display | Figure]:
        """Yield the words of a step, its formula, and its figure if it has one."""
        shown = side_by_side(proof_step)
        slide = shown.make(shown.cases - 1)  # the last case shows where the step leads
        yield from paragraphs_of(slide)
        if _needs_its_example(slide):
            yield sentences(slide.here)
        if slide.formula:
            yield from self._display(slide.formula)
        exhibits: tuple[Panel | Table, ...] = slide.panels
        if slide.table:
            exhibits = (*exhibits, slide.table)
        if proof_step.is_illustrated and exhibits:
            caption = sentences(slide.here.replace("\n", " ")).words
            noun = "Figure" if slide.panels else "Table"
            yield Figure(f"{noun} {next(self._numbers[noun])}", exhibits, caption)

    def _display(self, shown: Formula) -> Iterator[Display]:
        """Yield a formula, without a first line that only repeats the formula before it."""
        lines = shown.lines
        # A line that starts with "=" has no left side, and needs the line before it.
        is_continued = len(lines) > 1 and not lines[1].left
        if lines[0] in self._equations and not is_continued:
            lines = lines[1:]
        self._equations = list(shown.lines)
        if lines:
            anchors = {anchor_for(f"equation {line.tag}") for line in lines if line.tag}
            yield Display(Formula(lines), tuple(sorted(anchors - self._anchors)))
            self._anchors |= anchors


def _needs_its_example(slide: Slide) -> bool:
    """Return whether the words on the slide's example (`here`) need a paragraph of their own."""
    if slide.panels or slide.table or not slide.here:
        return False
    # Under a formula that has been derived, `here` only checks it on some numbers.
    is_only_a_check = slide.reason and slide.formula
    return not is_only_a_check


def _statement(result: Result, section: Section) -> Statement:
    """Return what a section proves: its own claim, or else the result's statement."""
    if section.claim:
        name, words = section.claim
        return Statement(name, sentences(words).words, anchor_for(name))

    name = result.stated_as or result.label
    displayed = result.displayed_formula
    if not displayed:
        return Statement(name, sentences(result.statement).words, anchor_for(name))
    lead = result.statement.removesuffix(f" ${displayed}$.")
    return Statement(name, sentences(lead).words, anchor_for(name), formula(displayed))


def _proof(pieces: list[Text | Display | Figure]) -> Iterator[Piece]:
    """Yield a proof. Any figures at its end follow it, so that it ends on its last sentence."""
    end = len(pieces)
    while isinstance(pieces[end - 1], Figure):
        end -= 1
    yield Proof(tuple(pieces[:end]))
    yield from pieces[end:]


def _opened_with(opening: str, pieces: list[Text | Display | Figure]) -> Sequence[Piece]:
    """Return some pieces with a word such as "Remark." before the first."""
    if not opening or not pieces or not isinstance(pieces[0], Text):
        return pieces
    first = pieces[0]
    return [first._replace(words=sentences(f"*{opening}* ").words + first.words), *pieces[1:]]


def _results_from_elsewhere(pieces: Sequence[Piece]) -> list[Piece]:
    """Return the statements and equations of the course that these pieces cite, but do not hold."""
    missing = mentions_in(pieces)
    if not missing:
        return []
    recalled: list[Piece] = []
    for piece in _citable_pieces():
        anchors = {piece.anchor} if isinstance(piece, Statement) else set(piece.anchors)
        if anchors & missing:
            missing -= anchors
            recalled.append(piece)
    return [Heading(1, "Results used from elsewhere in the course"), *recalled] if recalled else []


def _citable_pieces() -> Iterator[Statement | Display]:
    """Yield every statement and every numbered equation of the course, in order."""
    for result in RESULTS:
        argument = result.argument(Permutation(result.example))
        for section in argument.sections:
            if section.purpose is Purpose.PROOF:
                yield _statement(result, section)
        if result.is_counting:  # no other result has a numbered equation
            for proof_step in argument.steps:
                shown = proof_step.make(0).formula
                for line in shown.lines if shown else ():
                    if line.tag:
                        yield Display(Formula((line,)), (anchor_for(f"equation {line.tag}"),))


def _glossary(pieces: Sequence[Piece]) -> list[Piece]:
    """Return the definitions of the terms that these pieces use, in alphabetical order."""
    used = terms_in(words_of(pieces))
    entries = [
        sentences(f"{_headword(term)}: {TERMS[term].definition.replace('*', '')}")
        for term in sorted(used, key=str.lower)
    ]
    return [Heading(1, "Glossary"), *entries]


def _headword(term: str) -> str:
    """Return a term in markup, with any other words that its definition introduces.

    >>> _headword("matrix"), _headword("pₙ")
    ('*matrix*, *cell*, *seed*', '$p_n$, $q_n$')
    """
    definition = TERMS[term].definition
    words = [term]
    for word in TERMS[term].other_words.split():
        if f"*{word}" in definition or _is_symbol(word):
            words.append(word)
    return ", ".join(map(_marked_up, words))


def _is_symbol(word: str) -> bool:
    """Return whether a word of the glossary is notation, such as "Σ", "A(t)" or "pₙ"."""
    return len(word) == 1 or word.endswith((")", *_SUBSCRIPTS))


def _marked_up(word: str) -> str:
    """Return a symbol as a formula, and any other word in bold."""
    if not _is_symbol(word):
        return f"*{word}*"
    return f"${word.translate(str.maketrans(_SUBSCRIPTS))}$"
