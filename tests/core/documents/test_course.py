"""The course as lectures: its shape, its parts, and its slides in every format."""

import re
import shutil
from collections import defaultdict

import pytest
from playwright.sync_api import sync_playwright

import bootperc
from bootperc import BootpercError, limits
from bootperc.documents.course.parts import PARTS
from bootperc.documents.course.stops import STOPS, stop_labelled, stops_of_lecture
from bootperc.documents.proofs.index import RESULTS, find, short_name
from bootperc.pages.page import Level
from bootperc.writers.slide_layout import PictureArea, TableArea, lay_out
from helpers.exporting import command, pages
from helpers.printed import (
    bookmarks,
    needs_chromium,
    needs_tex,
    smallest_type,
    tags,
    typeset,
)

LEAST_POINTS = 7
CITATION = r"(?:Lemma|Theorem|Corollary|Remark) \d\.\d+|[Ee]quation \(\d+\)"


@pytest.fixture(scope="module")
def tour(tmp_path_factory):
    """The whole course, as the path of its slides in each format."""
    folder = tmp_path_factory.mktemp("tour")
    paths = {format: folder / f"{format}.{format}" for format in ("pdf", "html", "tex", "txt")}
    for path in paths.values():
        bootperc.paper("tour").save(path)
    return paths


def contents_of_text(text):
    """Return the title and the slide number of each line in the contents of the text form."""
    table = text.partition("Contents\n")[2].partition("\n\n")[0]
    return [(title, int(number)) for title, number in re.findall(r"(\S.*?)  +(\d+)", table)]


def pages_of(document):
    return list(document._lecture().as_slides(limits.no_progress).pages)


def test_the_course_has_a_beginning_parts_and_an_end():
    assert [stop.label for stop in (STOPS[0], *STOPS[-2:])] == [
        "Introduction",
        "Conclusion",
        "References",
    ]
    assert [result for part in PARTS for result in part.results] == list(RESULTS)
    for part in PARTS:
        titles = [stop.title for stop in stops_of_lecture(part)]
        expected = [part.title, *(result.title for result in part.results), "Summary", "Exercises"]
        start = titles.index(part.title)
        assert titles[start : start + len(expected)] == expected
        assert part.question.endswith("?") and bool(part.needs) == (part is not PARTS[0])


def test_a_part_needs_only_earlier_results_and_sums_up_only_its_own():
    earlier = set()
    for part in PARTS:
        needed = {find(cited)[0] for cited in re.findall(CITATION, " ".join(part.needs))}
        shown = {find(cited)[0] for cited in re.findall(CITATION, " ".join(part.summary))}
        assert needed <= earlier and shown <= set(part.results), part.label
        earlier |= set(part.results)


def test_no_proof_cites_a_later_result():
    for place, result in enumerate(RESULTS):
        argument = result.argument(bootperc.parse(result.example))
        words = " ".join(proof_step.make(0).words for proof_step in argument.steps)
        cited = [find(citation)[0] for citation in re.findall(CITATION, words)]
        assert all(RESULTS.index(each) <= place for each in cited), result.label


def test_a_kept_place_in_the_tour_is_found_again():
    assert all(stop_labelled(stop.label) is stop for stop in STOPS)
    assert stop_labelled("Theorem 4.5, and a number since dropped").title == "The half-lemma"
    assert stop_labelled("") is stop_labelled("nothing of the kind") is STOPS[0]


@pytest.mark.parametrize("part", PARTS, ids=lambda part: part.label)
def test_a_part_has_just_its_own_results(part):
    text = command(f"paper tour --part {part.number}").stdout
    assert [result for result in RESULTS if result.heading in text] == list(part.results)
    assert 15 <= len(pages_of(bootperc.paper("tour", part=part.number))) <= 50


def test_few_cases_are_some_of_all_the_cases_and_every_step_keeps_its_words():
    few, every = (command(f"paper 2.19 [1..9] --cases {cases}").stdout for cases in ("few", "all"))
    assert every == command("paper 2.19 [1..9]").stdout
    assert few.count("▸") < every.count("▸")
    assert set(few.split()) <= set(every.split())
    steps = [re.findall(r"^\d+/\d+ ", text, re.M) for text in (few, every)]
    assert steps[0] == steps[1] != []
    tours = [pages_of(bootperc.paper("tour", cases=cases)) for cases in (None, "few", "all")]
    assert len(tours[0]) == len(tours[1]) < len(tours[2])


@pytest.mark.parametrize(
    ("line", "message"),
    [
        ("paper tour --part 8", "parts 1 to 7"),
        ("paper tour --part 0", "parts 1 to 7"),
        ("paper 4.6 --part 3", "Only the tour has parts"),
        ("paper tour --cases some", "few"),
        ("paper tour --notes", "-o"),
        ("paper tour --notes -o notes.txt", "not as .txt"),
        ("paper tour --notes --cases all -o notes.pdf", "no choice of cases"),
    ],
)
def test_refusals(tmp_path, monkeypatch, line, message):
    monkeypatch.chdir(tmp_path)
    assert message in command(line, 2).stderr
    assert not list(tmp_path.iterdir())


@pytest.mark.parametrize("options", [{"part": "2"}, {"part": 2.5}, {"cases": "most"}])
def test_refusals_in_python(options):
    with pytest.raises(BootpercError):
        bootperc.paper("tour", **options)


def test_every_format_has_the_same_contents_and_slide_numbers(tour):
    text = tour["txt"].read_text("utf-8")
    html = tour["html"].read_text("utf-8")
    tex = tour["tex"].read_text("utf-8")
    pdf = pages(tour["pdf"])
    contents = contents_of_text(text)
    titles = [title for title, _ in contents]
    numbers = [number for _, number in contents]
    assert {part.heading for part in PARTS} | {result.title for result in RESULTS} <= set(titles)

    assert [int(n) for n in re.findall(r'href="#(\d+)">[^<]*<span>\1<', html)] == numbers
    assert [int(n) for n in re.findall(r"\\hyperlink\{slide(\d+)\}", tex)] == numbers
    for title, number in contents:
        assert title.rpartition("· ")[2] in pdf[number - 1][:120]
    assert set(numbers) <= {page for _, page in bookmarks(tour["pdf"])}

    all_numbers = list(map(str, range(1, len(pdf) + 1)))
    assert re.findall(r'<section id="(\d+)"', html) == all_numbers
    assert re.findall(r"label=slide(\d+)", tex) == all_numbers
    assert re.findall(r"^Slide (\d+)$", text, re.M) == all_numbers[2:]
    assert [page.split()[-1] for page in pdf[1:]] == all_numbers[1:]  # the cover has no number


def test_headings_are_real_and_every_picture_says_what_it_shows(tour):
    elements = tags(tour["pdf"])
    assert {"/H1", "/H2"} <= {element["/S"] for element in elements}
    in_pdf = [element.get("/Alt", "") for element in elements if element["/S"] == "/Figure"]
    html = tour["html"].read_text("utf-8")
    in_html = re.findall(r'<figure class="picture"[^>]*><svg[^>]*aria-label="([^"]*)"', html)
    assert len(in_html) == html.count('<figure class="picture"') > 200
    assert [text for text in in_pdf if not text.startswith("The sign for")] == in_html
    assert all(len(description.split()) >= 5 for description in in_html)
    assert any("is labelled z" in text and "A path runs" in text for text in in_html)


def test_through_a_result_the_picture_keeps_its_place_and_scale():
    boxes = defaultdict(set)
    for page in pages_of(bootperc.paper("tour")):
        areas = [area for area in lay_out(page).areas if isinstance(area, PictureArea)]
        if page.level is not Level.COVER and areas:
            boxes[page.title].add(areas[0].box)
    assert len(boxes) > 25
    assert [title for title, places in boxes.items() if len(places) > 1] == []


def test_no_type_in_the_pdf_is_too_small_for_a_room(tour):
    assert min(smallest_type(tour["pdf"])) >= LEAST_POINTS


@pytest.mark.parametrize("n", [12, 60])
def test_nor_is_it_for_a_larger_permutation(tmp_path, n):
    too_small = {}
    for result in RESULTS:
        path = tmp_path / "slides.pdf"
        bootperc.paper(short_name(result), n=min(n, result.limit), cases="few").save(path)
        if (least := min(smallest_type(path))) < LEAST_POINTS:
            too_small[result.label] = least
    assert too_small == {}


@pytest.mark.parametrize("n", [4, 9, 30])
@pytest.mark.parametrize("kind", ["full", "any"])
def test_nor_is_it_on_the_slides_of_a_trace(tmp_path, monkeypatch, n, kind):
    monkeypatch.chdir(tmp_path)
    entries = ",".join(map(str, bootperc.sample(n, kind, 1)))
    command(f"trace {entries} --slides -o talk.pdf")
    assert min(smallest_type(tmp_path / "talk.pdf")) >= LEAST_POINTS


@needs_tex
def test_the_tour_in_beamer(tour):
    pdf = typeset(tour["tex"])
    assert len(pages(pdf)) == len(pages(tour["pdf"]))
    assert min(smallest_type(pdf)) >= LEAST_POINTS


@needs_chromium
def test_the_tour_in_a_browser_steps_and_each_slide_fits(tour):
    spills = """[...document.querySelectorAll('section > div')].filter(
        area => area.checkVisibility() && area.scrollHeight > area.clientHeight + 4).length"""
    with sync_playwright() as playwright:
        browser = playwright.chromium.launch(executable_path=shutil.which("chromium"))
        page = browser.new_page(viewport={"width": 1280, "height": 720})
        fetched = []
        page.on("request", lambda request: fetched.append(request.url))
        page.goto(tour["html"].as_uri())
        for number in range(1, len(pages(tour["pdf"])) + 1):
            assert page.locator("section:visible").get_attribute("id") == str(number)
            assert page.evaluate("location.hash") == f"#{number}"
            assert page.evaluate(spills) == 0, number
            page.keyboard.press("ArrowRight")
        page.goto(f"{tour['html'].as_uri()}#2")
        page.get_by_role("link", name=re.compile("^The half-lemma")).click()
        assert "The half-lemma" in page.locator("section:visible .title").inner_text()
        assert set(fetched) == {tour["html"].as_uri()}
        browser.close()


def test_a_step_is_laid_out_whole_even_outside_a_lecture():
    for result in RESULTS:
        argument = result.build_argument(bootperc.parse(result.example))
        for slide in map(argument.slide, range(argument.length)):
            areas = lay_out(result.page(slide)).areas
            assert any(isinstance(area, TableArea) for area in areas) == bool(slide.table)
            assert not (slide.formula and (slide.panels or slide.table)), result.title
