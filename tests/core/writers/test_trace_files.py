"""A pictured trace in each file format."""

import html
import re
import shutil
import subprocess
from xml.etree import ElementTree

import pytest
from rich.text import Text

from bootperc import BootpercError, LimitError, Run, document, parse, sample, writers
from bootperc.documents.document import file_pieces
from bootperc.documents.run_pages import step_page
from bootperc.pages.page import key_to
from bootperc.pages.palette import PAPER
from bootperc.pictures.exhibits import drawing_of
from bootperc.pictures.key_shapes import swatches
from bootperc.support import saving
from helpers import literal

PICTURED = [format for format in writers.SHEETS if format != "pdf"]


def exported(permutation, format, kind="merge"):
    run = Run(parse(permutation) if isinstance(permutation, str) else permutation, seed=7)
    return "".join(file_pieces(document(run, step=kind), format))


def words_of(text, format):
    if format == "ansi":
        text = Text.from_ansi(text).plain
    elif format in ("html", "svg"):
        text = html.unescape(re.sub(r"<[^>]*>", "", text))
    elif format == "rtf":
        text = re.sub(r"\\u(\d+)\?", lambda match: chr(int(match[1])), text)
        text = re.sub(r"\\[a-z]+-?\d* ?|[{}]", "", text)
    elif format == "tex":
        text = (
            re.sub(r"\\color\[HTML\]\{\w+\}\{\}|\\allowbreak|[{}]", "", text)
            .replace(r"$\pi$", "π")
            .replace(r"$\cdot$", "·")
        )
    return " ".join(text.split())


@pytest.mark.parametrize("format", PICTURED)
@pytest.mark.parametrize(
    ("text", "expected"),
    [
        (
            "1324",
            [
                "1 [3 2] 4",
                "joined 3 and 2",
                "step 3 · merge",
                "((1 [3 2]) 4)",
                "Tree",
                "full: the matrix",
                "(1)(32)(4)",
            ],
        ),
        ("34152", ["(3 4) 1 5 2", "Forest", "not full", "pattern 3142", "(34152)"]),
    ],
)
def test_every_format_says_the_same_in_order(format, text, expected):
    parts = [f"π = {text}", "algorithm left · order guided · seed 7", "step 0", *expected]
    assert re.search(".*".join(map(re.escape, parts)), words_of(exported(text, format), format))


@pytest.mark.parametrize("n", [1, 4, 12, 45])
def test_text_traces_and_each_of_their_matrices_read_back(n):
    for pi in (sample(n, "full", 1), sample(n, "any", 1)):
        text, coloured = exported(pi, "txt"), exported(pi, "ansi")
        assert [
            line.rstrip() for line in Text.from_ansi(coloured).plain.splitlines()
        ] == text.splitlines()
        assert parse(text) == parse(coloured) == pi
        assert {parse(step) for step in text.split("\nstep ")[1:]} == {pi}


def test_a_trace_marks_exactly_the_mutable_cells_and_the_witness():
    run = Run(pi := sample(12, seed=5).direct_sum([1]), order="random")
    for kind in ["mutation", "round", "full"]:
        run.step(kind)
        page = step_page(run.frame())
        middles = {PAPER.accent: set(), PAPER.warning: set()}
        for pen, shapes in drawing_of(page.exhibits[0], page).ordered_layers():
            for points in shapes if pen.colour in middles else ():
                x, y = (sum(axis) / len(axis) * pi.n / 100 for axis in zip(*points, strict=True))
                middles[pen.colour].add((int(y) + 1, int(x) + 1))
        assert middles[PAPER.accent] == literal.mutable(literal.ones_of(run.configuration), pi.n)
        assert middles[PAPER.warning] == set(map(pi.seed, pi.witness.positions * run.finished))


@pytest.mark.parametrize("format", ["html", "svg"])
def test_web_formats_are_self_contained(format):
    text = exported("312645798", format)
    assert not re.search(r"<script|<link|@import|url\(|href=|src=", text)
    pictures = [text] if format == "svg" else re.findall(r"<svg.*?</svg>", text)
    assert all(len(ElementTree.fromstring(picture.encode())) for picture in pictures)


def test_rtf_is_balanced_ascii_within_its_font():
    text = exported("24135867", "rtf", "round")
    bare = re.sub(r"\\[\\{}]", "", text)
    assert text.isascii() and bare.count("{") == bare.count("}")
    assert {chr(int(code)) for code in re.findall(r"\\u(\d+)", text)} <= set("π·×●■♦☼┌┐└┘─│╔╗═║¦▬▌")


def test_tex_keeps_paragraphs_small_and_pictures_whole():
    text = exported(sample(14, "full", 1), "tex", "mutation")
    assert text.isascii()
    assert max(paragraph.count("{minipage}[") for paragraph in text.split("\n\n")) == 2
    for picture in re.findall(r"\\begin\{tikzpicture\}.*?\\end\{tikzpicture\}", text, re.S):
        assert set(re.findall(r"\\color(.)", picture)) == {"["}  # no colour by name
        assert r"\let\M" in picture and r"\let\L" in picture


@pytest.mark.skipif(not shutil.which("pdflatex"), reason="needs pdflatex with TikZ")
@pytest.mark.parametrize(
    "text", ["1", "312645798", "24135867", "[1..200]", sample(200, "full", 1)], ids=range(5)
)
def test_pdflatex_compiles_it(tmp_path, text):
    (tmp_path / "t.tex").write_text(
        exported(text, "tex", "merge" if len(text) < 8 or str(text).isdigit() else "full")
    )
    log = subprocess.check_output(["pdflatex", "-interaction=nonstopmode", "t.tex"], cwd=tmp_path)
    assert b"Output written" in log and b"Overfull" not in log


@pytest.mark.parametrize(("n", "kind"), [(30, "mutation"), (100, "merge"), (100, "round")])
def test_the_promised_sizes_are_within_the_limits(n, kind):
    assert exported(list(range(1, n + 1)), "txt", kind).count("\nstep ") == {30: 871, 100: 100}[n]


@pytest.mark.parametrize(
    ("n", "kind", "format"),
    [
        (60, "mutation", "svg"),
        (200, "merge", "tex"),
        (200, "round", "txt"),
        (1000, "mutation", "json"),
        (9000, "round", "json"),
    ],
)
def test_limits_suggest_a_way_out(n, kind, format):
    with pytest.raises(LimitError, match="coarser"):
        exported(list(range(1, n + 1)), format, kind)


def test_a_failed_write_leaves_the_old_file(tmp_path):
    def pieces():
        yield "half"
        raise OSError(28, "No space left on device")

    (path := tmp_path / "trace.txt").write_text("old")
    with pytest.raises(BootpercError, match="No space left"):
        saving.save(path, pieces())
    assert [(file.name, file.read_text()) for file in tmp_path.iterdir()] == [("trace.txt", "old")]


def test_saving_writes_through_a_link(tmp_path):
    (tmp_path / "link").symlink_to(tmp_path / "real")
    saving.save(tmp_path / "link", ["π"])
    assert (tmp_path / "real").read_bytes() == "π".encode()


def test_an_svg_keeps_its_spaces_and_a_size_that_viewers_open():
    root = ElementTree.fromstring(exported(sample(24, "full", 1), "svg", "mutation").encode())
    assert root.get("{http://www.w3.org/XML/1998/namespace}space") == "preserve"
    width, height = (int(root.get(side)) for side in ("width", "height"))
    _, _, wide, tall = map(int, root.get("viewBox").split())
    assert max(width, height) == 8000 < max(wide, tall)
    assert width / height == pytest.approx(wide / tall, rel=0.01)


def test_every_style_of_the_html_is_scoped():
    style = re.search(r"<style>(.*)</style>", exported("1324", "html"), re.S)[1]
    selectors = re.findall(r"([^{}]+)\{", style)
    assert selectors and all(re.fullmatch(r"\s*\.bootperc[^,]*", each) for each in selectors)


@pytest.mark.parametrize("kind", ["mutation", "round", "merge", "full"])
@pytest.mark.parametrize("text", ["1324", "5746213"])
def test_the_key_has_each_kind_of_shape_that_is_drawn(text, kind):
    def looks(drawings):
        return {
            (pen.kind, pen.colour) for drawing in drawings for pen, _ in drawing.ordered_layers()
        }

    (run := Run(parse(text))).advance(kind)
    for frame in run.frames():
        page = step_page(frame)
        keys = looks(drawing for drawing, _ in swatches(key_to(page.exhibits)))
        marks = {
            (shape, colour)
            for shape, colour in looks([drawing_of(page.exhibits[0], page)])
            if colour in (PAPER.accent, PAPER.warning, PAPER.tiles[0]) and shape != "dot"
        }
        assert marks <= keys and ("dot", PAPER.foreground) in keys


def test_rtf_fills_its_pages_in_legible_type_or_says_that_it_cannot():
    assert exported("312645798", "rtf").count(r"\trowd") == 3
    for pi in (range(1, 61), literal.zigzag(60)):
        assert min(map(int, re.findall(r"\\fs(\d+)", exported(pi, "rtf", "full")))) >= 9
    notes = [document(Run(range(1, n + 1))).check("t.rtf") for n in (60, 61)]
    assert not notes[0] and "very small" in notes[1][0]
    assert min(map(int, re.findall(r"\\fs(\d+)", exported(range(1, 201), "rtf", "full")))) >= 1
