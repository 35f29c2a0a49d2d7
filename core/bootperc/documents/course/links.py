"""Turns each mention of a result in the lecture notes, such as "Lemma 2.6", into a link."""

import re
from collections.abc import Callable, Iterator, Sequence
from typing import TypeVar, cast

from bootperc.characters.text_blocks import Medium
from bootperc.documents.proofs.index import find, short_name
from bootperc.documents.proofs.paper_result import Result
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
from bootperc.pages.palette import PAPER
from bootperc.pages.spans import Span
from bootperc.pages.text import Link, Maths, Text, Words

_P = TypeVar("_P", bound=Piece)

# "Lemma 2.6", "Lemma A1", "Part 3", "Result (B)" or "equation (12)".
# The group makes `split` keep it.
_MENTION = re.compile(
    r"((?:Lemma|Theorem|Corollary|Remark|Part)\s[A-Z]?\d+(?:\.\d+)?"
    r"|Result\s\([A-Z]\)|[Ee]quation\s\(\d+\))"
)


def anchor_for(name: str) -> str:
    """Return the anchor of what has this name.

    >>> anchor_for("Lemma 2.6"), anchor_for("Equation (15)")
    ('lemma-2-6', 'equation-15')
    """
    return "-".join(re.findall(r"\w+", name.lower()))


def section_anchor(result: Result) -> str:
    """Return the anchor of the heading of a result's section."""
    return f"on-{short_name(result)}"


def linked(pieces: Sequence[Piece]) -> list[Piece]:
    """Return the pieces with a link for each mention of something that is among them."""
    anchors = _anchors_of(pieces)

    def with_links(words: Words) -> Words:
        return tuple(new for word in words for new in _split_at_mentions(word, anchors))

    return [_with_words_changed(piece, with_links) for piece in pieces]


def mentions_in(pieces: Sequence[Piece]) -> set[str]:
    """Return the anchors of all that these pieces mention, but do not hold."""
    mentioned = set(map(anchor_for, _MENTION.findall(words_of(pieces))))
    return mentioned - _anchors_of(pieces)


def words_of(pieces: Sequence[Piece]) -> str:
    """Return all the sentences of these pieces as one plain text."""
    medium = Medium(PAPER, width=0)
    texts = []

    def collect(words: Words) -> Words:
        texts.append(medium.plain(words))
        return words

    for piece in pieces:
        _with_words_changed(piece, collect)
    return " ".join(texts)


def _split_at_mentions(
    word: Span | Maths | Link, anchors: set[str]
) -> Iterator[Span | Maths | Link]:
    if not isinstance(word, Span) or word.bold:
        yield word
        return
    for index, text in enumerate(_MENTION.split(word.text)):
        is_mention = index % 2 == 1
        if is_mention and (anchor := _target_of(text, anchors)):
            yield Link(text, anchor)
        elif text:
            yield word._replace(text=text)


def _target_of(mention: str, anchors: set[str]) -> str:
    """Return the anchor that a mention leads to, or "" if that is not among these anchors.

    A number of the paper that has no statement of its own leads to the section that covers it.
    """
    if anchor_for(mention) in anchors:
        return anchor_for(mention)
    sections = [section_anchor(result) for result in find(" ".join(mention.split()))]
    return next((anchor for anchor in sections if anchor in anchors), "")


def _anchors_of(pieces: Sequence[Piece]) -> set[str]:
    anchors: set[str] = set()
    for piece in pieces:
        match piece:
            case Proof():
                anchors |= _anchors_of(piece.pieces)
            case ProblemRow():
                anchors |= _anchors_of(piece.problems)
            case Display():
                anchors.update(piece.anchors)
            case Heading() | Statement() | Problem():
                anchors.add(piece.anchor)
    return anchors


def _with_words_changed(piece: _P, change: Callable[[Words], Words]) -> _P:
    """Return a piece in which every stretch of words has been put through a function."""
    changed: Piece = piece
    match piece:
        case Proof():
            inner = tuple(_with_words_changed(each, change) for each in piece.pieces)
            changed = piece._replace(pieces=inner)
        case ProblemRow():
            problems = tuple(_with_words_changed(each, change) for each in piece.problems)
            changed = piece._replace(problems=problems)
        case Problem():
            paragraphs = tuple(_with_words_changed(each, change) for each in piece.paragraphs)
            changed = piece._replace(paragraphs=paragraphs)
        case Figure():
            changed = piece._replace(caption=change(piece.caption))
        case Text() | Question() | Statement():
            changed = piece._replace(words=change(piece.words))
    return cast("_P", changed)
