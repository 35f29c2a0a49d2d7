"""The lecture notes: what they hold, where their links lead, and how they are set."""

import html
import re
import shutil
import unicodedata

import pytest
from playwright.sync_api import sync_playwright

import bootperc
from bootperc import Permutation, limits
from bootperc.characters.text_blocks import markup_to_plain
from bootperc.documents.course.links import words_of
from bootperc.documents.course.parts import PARTS
from bootperc.documents.exercises.sheets import KINDS
from bootperc.documents.proofs.index import RESULTS, short_name
from bootperc.pages.article import Figure, Heading, Proof, Statement
from bootperc.pages.table import Table
from bootperc.pages.text import END_OF_PROOF
from helpers import literal
from helpers.exporting import command, pages
from helpers.printed import bookmarks, needs_chromium, needs_tex, typeset

MOST_PAGES = 45
MENTION = r"(?:Lemma|Theorem|Corollary)\s[A-Z\d]\.?\d+|Result\s\([A-Z]\)|equation\s\(\d+\)"


@pytest.fixture(scope="module")
def notes(tmp_path_factory):
    """The notes on the whole course, as their path in each format."""
    folder = tmp_path_factory.mktemp("notes")
    paths = {format: folder / f"{format}.{format}" for format in ("pdf", "html", "tex")}
    for path in paths.values():
        command(f"paper tour --notes -o {path}")
    return paths


def pieces_of(*arguments, **options):
    return bootperc.paper(*arguments, notes=True, **options)._article(limits.no_progress).pieces


def web_page(tmp_path, *arguments, **options):
    bootperc.paper(*arguments, notes=True, **options).save(tmp_path / "notes.html")
    return (tmp_path / "notes.html").read_text("utf-8")


def check_links(page):
    """Check that every link has one target, and that each mention of a statement is a link."""
    ids = re.findall(r'\bid="([^"]*)"', page)
    assert all(ids.count(target) == 1 for target in re.findall(r'href="#([^"]*)"', page))
    paragraphs = " ".join(re.findall(r"<p class=\"(?:body|item)\">.*?</p>", page))
    without_links = re.sub(r"<(a|b)\b.*?</\1>", "", paragraphs)
    assert re.findall(MENTION, html.unescape(without_links)) == []


def test_the_text_of_the_pdf_holds_no_invisible_signs(notes):
    text = "".join(pages(notes["pdf"]))
    assert [sign for sign in text if unicodedata.category(sign) == "Cf"] == []


def test_the_whole_course_is_a_short_text_on_a4(notes):
    text = pages(notes["pdf"])
    assert 25 <= len(text) <= MOST_PAGES
    titles = [title for title, _ in bookmarks(notes["pdf"])]
    assert {part.heading for part in PARTS} | {result.title for result in RESULTS} <= set(titles)
    assert titles[-3:] == ["Answers to the exercises", "Glossary", "References"]


def test_an_exercise_names_the_page_of_its_answer(notes):
    text = pages(notes["pdf"])
    pointers = re.findall(r"(Exercise \d\.\d\.).*?Answer on page (\d+)", " ".join(text))
    assert len(pointers) == len(KINDS)
    answers_begin = dict(bookmarks(notes["pdf"]))["Answers to the exercises"]
    assert all(int(page) >= answers_begin for _, page in pointers)
    assert all(label in text[int(page) - 1] for label, page in pointers)


def test_each_statement_is_followed_by_its_proof_which_has_few_figures():
    pieces = pieces_of("tour")
    places = [index for index, piece in enumerate(pieces) if isinstance(piece, Statement)]
    assert len(places) > len(RESULTS)
    assert len({pieces[place].name for place in places}) == len(places)
    for place in places:
        proof = pieces[place + 1]
        assert isinstance(proof, Proof)
        assert sum(isinstance(piece, Figure) for piece in proof.pieces) <= 2
        assert words_of(proof.spelt_out()).endswith(END_OF_PROOF)


def test_figures_and_tables_are_numbered_apart():
    pieces = pieces_of("tour")
    flat = [each for piece in pieces for each in getattr(piece, "pieces", [piece])]
    figures = [piece for piece in flat if isinstance(piece, Figure)]
    tables = [figure for figure in figures if isinstance(figure.exhibits[0], Table)]
    pictures = [figure for figure in figures if not isinstance(figure.exhibits[0], Table)]
    for noun, series in (("Table", tables), ("Figure", pictures)):
        assert len(series) > 1
        assert [each.name for each in series] == [f"{noun} {k + 1}" for k in range(len(series))]


def test_a_statement_displays_its_sum_in_every_format(notes):
    statements = [piece for piece in pieces_of("tour") if isinstance(piece, Statement)]
    assert [each.name for each in statements if each.formula] == ["Equation (15)", "Theorem 6.1"]
    assert all("Σ" not in words_of([each]) for each in statements)
    assert notes["html"].read_text("utf-8").count('we have</i></p><div class="formula">') == 2
    assert notes["tex"].read_text("utf-8").count("we have\n\\[") == 2
    assert len(re.findall(r"we have \S+ ?= ?\S{0,8} ?∑", " ".join(pages(notes["pdf"])))) == 2


@pytest.mark.parametrize("result", RESULTS, ids=lambda result: result.title)
def test_the_notes_have_every_reason_once_on_any_permutation(result):
    small = [Permutation(pi) for pi in literal.all_permutations(4)]
    large = result.random_permutation(min(result.limit, 200))
    for pi in (pi for pi in (*small, large) if not result.objection(pi)):
        pieces = pieces_of(short_name(result), pi)
        end = next(index for index, piece in enumerate(pieces) if isinstance(piece, Heading))
        text = " ".join(words_of(pieces[:end]).split())
        for proof_step in result.argument(pi).with_few_cases().steps:
            for paragraph in proof_step.make(proof_step.cases - 1).reason.splitlines():
                assert text.count(" ".join(markup_to_plain(paragraph).split())) == 1, pi


def test_every_mention_is_a_link_that_leads_somewhere(notes):
    page = notes["html"].read_text("utf-8")
    check_links(page)
    assert page.count('href="#lemma-2-19"') > 3


@pytest.mark.parametrize("part", PARTS, ids=lambda part: part.label)
def test_notes_on_one_part_recall_what_they_cite(tmp_path, part):
    page = web_page(tmp_path, "tour", part=part.number)
    check_links(page)
    assert ("Results used from elsewhere" in page) == (part is not PARTS[0])


def test_notes_on_one_result_use_the_readers_permutation(tmp_path):
    page = web_page(tmp_path, "half-lemma", [5, 6, 2, 4, 3, 1])
    check_links(page)
    assert "562431" in page and "134265" in page and "31254" not in page
    recalled = page.partition("Results used from elsewhere")[2]
    assert 'id="lemma-4-3"' in recalled and "Theorem 5.1" not in recalled
    glossary = page.partition(">Glossary<")[2]
    assert "<b>reversal</b>" in glossary and "kings" not in glossary.partition("References")[0]


@needs_tex
def test_the_article_compiles_with_its_links(notes):
    assert 25 <= len(pages(typeset(notes["tex"], passes=2))) <= MOST_PAGES


@needs_tex
@pytest.mark.parametrize("answers", [False, True])
def test_a_worksheet_compiles(tmp_path, answers):
    bootperc.exercises(count=17, seed=1, answers=answers).save(tmp_path / "sheet.tex")
    assert "Exercise 17" in pages(typeset(tmp_path / "sheet.tex"))[-1]


@needs_chromium
def test_the_web_page_fits_a_phone_and_fetches_nothing(notes):
    with sync_playwright() as playwright:
        browser = playwright.chromium.launch(executable_path=shutil.which("chromium"))
        page = browser.new_page(viewport={"width": 360, "height": 740})
        fetched = []
        page.on("request", lambda request: fetched.append(request.url))
        page.goto(notes["html"].as_uri())
        assert page.evaluate("document.documentElement.scrollWidth") == 360
        hidden_widths = page.locator(".formula").evaluate_all(
            "formulas => formulas.map(each => each.scrollWidth - each.clientWidth)"
        )
        assert set(hidden_widths) == {0}
        assert fetched == [notes["html"].as_uri()]
        browser.close()
