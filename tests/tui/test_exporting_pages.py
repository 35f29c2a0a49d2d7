"""Arguments, charts and pages of counts, taken away by command, by Python and by dialog."""

import json
import shutil
from xml.etree import ElementTree

import pytest

import bootperc
from bootperc import BootpercError, Run, writers
from bootperc.characters.text_blocks import markup_to_plain
from bootperc.documents.distribution_pages import chart_of
from bootperc.documents.document import file_pieces
from bootperc.documents.proofs.index import RESULTS, find, short_name
from bootperc.documents.single_page import SinglePage
from bootperc.pages.page import Page
from bootperc.pages.palette import PAPER
from bootperc.pages.spans import Span
from bootperc.pages.table import Table
from bootperc.pages.text import Text
from bootperc.pictures.chart_shapes import HEIGHT, chart_picture
from helpers.driving import explorer
from helpers.exporting import command, pages
from helpers.printed import typeset


@pytest.fixture(autouse=True)
def _in_scratch(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)


def test_paper_lists_the_results():
    listed = command("paper").stdout
    assert all(result.label in listed and result.title in listed for result in RESULTS)


@pytest.mark.parametrize("result", RESULTS, ids=lambda result: result.title)
def test_the_text_has_every_step_and_each_reason_once(result):
    text = "".join(command(f"paper {short_name(result)}").stdout.split())
    argument = result.build_argument(bootperc.parse(result.example))
    for slide in map(argument.slide, range(argument.length)):
        for said_once in filter(None, (slide.definition, slide.reason)):
            assert text.count("".join(markup_to_plain(said_once).split())) == 1
        assert "".join(markup_to_plain(slide.here).split()) in text


@pytest.mark.parametrize("format", ["txt", "html", "tex", "pdf"])
def test_python_saves_what_the_command_writes(tmp_path, format):
    command(f"paper half-lemma 4231 -o a.{format}")
    bootperc.paper("4.6", [4, 2, 3, 1]).save(f"b.{format}")
    command(f"trace 1324 --slides -o c.{format}" if format != "txt" else "trace 1324 -o c.txt")
    bootperc.document(Run([1, 3, 2, 4]), slides=format != "txt").save(f"d.{format}")
    a, b, c, d = ((tmp_path / f"{name}.{format}").read_bytes() for name in "abcd")
    assert a == b != c == d


@pytest.mark.parametrize(
    ("line", "message"),
    [
        ("paper 9.9", "No result has '9.9'"),
        ("paper lemma", "results. Give a number"),
        ("paper 4.6 2413", "needs a full permutation"),
        ("paper 4.6 1", "needs n ≥ 2"),
        ("paper 2.7 [1..61]", "stops at n = 60"),
        ("paper 6.1 --n 1001", "limit of 1,000"),
        ("paper 6.1 --n 0", "at least 1"),
        ("paper 6.1 213 --n 5", "not both"),
        ("paper tour 213", "its own examples"),
        ("paper --n 5", "Name a result"),
        ("paper 2.1 [1..101]", "at most 10,000 steps"),
        ("paper 4.6 -o x.svg", "not as .svg"),
        ("paper 4.6 -o x.doc", "does not pick a format"),
        ("stats 32 --of rounds -o x.gif", "not as .gif"),
    ],
)
def test_refusals(tmp_path, line, message):
    assert message in command(line, 2).stderr and not list(tmp_path.iterdir())


def test_a_long_run_of_like_steps_is_thinned_on_slides(tmp_path):
    note = command("paper 2.1 [1..101] -o x.html").stderr
    assert "repeats 10,100 times. Only 40 of those cases get a slide" in note
    other_steps = 6
    assert (tmp_path / "x.html").read_text("utf-8").count("<section") == 40 + other_steps


@pytest.mark.parametrize("format", writers.SHEETS)
def test_any_page_goes_into_any_format_and_text_stays_text(tmp_path, format):
    words = r"<b> & #1 $x_2 {\a} 50% [/]"
    [result] = find("6.1")
    argument = result.build_argument(bootperc.parse("31254"))
    slides = list(map(argument.slide, range(argument.length)))
    formula = next(slide.formula for slide in slides if slide.formula)
    with_table = next(slide for slide in slides if slide.table)
    page = result.page(with_table._replace(formula=formula))
    chart = chart_of(bootperc.distribution(5, "rounds"))
    page = Page(words, (*page.above, Text((Span(words),))), (*page.exhibits, chart), page.below)
    assert any(isinstance(exhibit, Table) for exhibit in page.exhibits)
    SinglePage(lambda _: page).save(path := tmp_path / f"p.{format}")
    if format == "tex" and not shutil.which("pdflatex"):
        pytest.skip("needs pdflatex")
    if format in ("pdf", "tex"):
        said = " ".join(pages(typeset(path) if format == "tex" else path))
        assert "& #1 $x" in said and "50% [/]" in said
    elif format == "svg":
        assert words in "".join(ElementTree.parse(path).getroot().itertext())
    else:
        escapes = {"html": "&lt;b&gt; &amp; #1", "rtf": r"\{\\a\}"}
        assert escapes.get(format, words) in path.read_text("utf-8")


@pytest.mark.parametrize("format", ["svg", "pdf", "png", "tex"])
def test_stats_writes_its_chart(tmp_path, format):
    result = command(f"stats 6 --of rounds --class full --json -o c.{format}")
    assert json.loads(result.stdout)["total"] == "394" and (tmp_path / f"c.{format}").stat().st_size
    assert "--force" in command(f"stats 6 --of rounds -o c.{format}", 2).stderr
    assert not command(f"stats 6 --of rounds --samples 30 -o c.{format} --force").stdout
    assert format not in ("svg", "tex") or "a sample of 30" in (tmp_path / f"c.{format}").read_text(
        "utf-8"
    )


@pytest.mark.parametrize("statistic", bootperc.Statistic)
def test_the_bars_are_as_tall_as_the_counts(statistic):
    found = bootperc.distribution(6, statistic)
    drawing = chart_picture(chart := chart_of(found), PAPER)
    (bars,) = (shapes for pen, shapes in drawing.ordered_layers() if pen.kind == "polygon")
    shares = [(1 - top / HEIGHT) * chart.levels()[-1] for (_, top), *_ in bars]
    assert shares == pytest.approx([count / 720 for count in found.counts.values()], abs=0.003)
    assert [x for x, share in zip(chart.xs, chart.series[0].heights, strict=True) if share] == list(
        found.counts
    )


def test_explain_prints_the_same_pages_with_every_digit():
    explained, paper = command("kings 30 --explain").stdout, command("paper 6.1 --n 30").stdout
    assert explained == paper and str(bootperc.kings(30)) in paper
    assert explained in command("counts 30 --explain").stdout


def test_a_document_refuses_before_it_works():
    with pytest.raises(BootpercError, match="Give a list of numbers"):
        bootperc.document(21)
    with pytest.raises(BootpercError, match="stop at n = 200"):
        file_pieces(bootperc.document(Run(range(1, 202))), "html", pytest.fail)


@pytest.mark.parametrize(
    ("keys", "name", "says"),
    [
        (["W", *"4.6", "enter", "e"], "bootperc-theorem-4-5.html", "half of the full permutations"),
        (
            ["W", *"4.6", "enter", "end", "e", "tab", "down", "tab", "down"],
            "bootperc-theorem-4-5.txt",
            "One pair",
        ),
        (["n", "e"], "bootperc-table-n4.html", "A002464"),
        (["n", "tab", "e", "down"], "bootperc-densities-n4.tex", "no-growth"),
        (["?", "e"], "bootperc-keys.html", "Merge two tiles"),
        (["G", "e"], "bootperc-glossary.html", "separable"),
        (["n", "shift+tab", "e", "down", "down"], "bootperc-rounds-n4.svg", "rounds of full"),
    ],
)
async def test_the_dialog_opens_from_a_view_and_from_the_counts(tmp_path, keys, name, says):
    async with explorer(size=(80, 24)) as user:
        for key in keys:
            await user.press(key)
        assert name in user.text()
        await user.press("enter")
        await user.until("Wrote")
        assert user.app.screen is not user.app.explorer
    assert says in (tmp_path / name).read_text("utf-8")
