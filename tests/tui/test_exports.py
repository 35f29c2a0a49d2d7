import html
import re
import shutil
import subprocess
from xml.etree import ElementTree

import pytest
from rich.text import Text

import literal
from bootperc import BootpercError, LimitError, Run, StepKind, parse, sample, saving
from bootperc.figures.cell_styles import look
from bootperc.figures.colours import PAPER
from bootperc.figures.document import Document
from bootperc.figures.legends import matrix_legend, tree_legend
from bootperc.figures.scene import Scene
from bootperc.figures.trace_shapes import matrix_drawing, tree_drawing
from bootperc_tui.formats import Format, notes, render, whole_run

PICTURED = [format for format in Format if format not in (Format.JSON, Format.PDF)]


def exported(permutation, format, kind="merge"):
    run = Run(parse(permutation) if isinstance(permutation, str) else permutation, seed=7)
    return "".join(render(whole_run(run, StepKind(kind), Format(format)), Format(format)))


def words_of(text, format):
    if format == "ansi":
        text = Text.from_ansi(text).plain
    elif format in ("html", "svg"):
        text = html.unescape(re.sub(r"<[^>]*>", "", text))
    elif format == "rtf":
        text = re.sub(r"\\u(\d+)\?", lambda match: chr(int(match[1])), text)
        text = re.sub(r"\\[a-z]+-?\d* ?|[{}]", "", text)
    elif format == "tex":
        text = text.replace(r"$\pi$", "π").replace(r"$\cdot$", "·").replace(r"\allowbreak{}", "")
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


def test_figures_cover_exactly_the_ones_and_mark_the_new_cells():
    run = Run(pi := sample(11, "full", 5), order="random")
    for kind in ["mutation", "round", "merge"] * 3:
        run.step(kind)
        layers = matrix_drawing(Scene(run.frame(), PAPER)).ordered()
        boxes = [
            (a[1] + 1, a[0] + 1, b[1], b[0])
            for pen, shapes in layers
            if pen.kind == "box"
            for a, b in shapes
        ]
        ones = literal.ones_of(run.configuration)
        assert literal.covered(boxes) == sorted(ones | literal.mutable(ones, pi.n))
        tips = [shape[0] for pen, shapes in layers if pen.kind == "polygon" for shape in shapes]
        assert sorted((int(y) + 1, int(x) + 1) for x, y in tips) == literal.covered(run.filled())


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
def test_the_legends_have_each_kind_of_shape_that_is_drawn(text, kind):
    def looks(figures):
        return {(pen.kind, pen.colour) for figure in figures for pen, _ in figure.ordered()}

    run = whole_run(Run(parse(text)), StepKind(kind), Format.SVG)
    document, one_hue = Document(run, False, lambda _: None), PAPER._replace(tiles=PAPER.tiles[:1])
    drawn = looks(map(matrix_drawing, document.scenes(one_hue)))
    new_and_loose = ("box", look(PAPER, "◆", PAPER.loose).fill)
    assert drawn - {new_and_loose} <= looks(figure for figure, _ in matrix_legend(document))
    run.undo()
    tree = looks([tree_drawing(document.last_scene(one_hue))])
    keys = looks(figure for figure, _ in tree_legend(document))
    assert {kind for kind, _ in tree} <= {kind for kind, _ in keys}


def test_rtf_fills_its_pages_in_legible_type_or_says_that_it_cannot():
    assert exported("312645798", "rtf").count(r"\trowd") == 3
    for pi in (range(1, 61), literal.zigzag(60)):
        assert min(map(int, re.findall(r"\\fs(\d+)", exported(pi, "rtf", "full")))) >= 9
    assert not notes(60, Format.RTF) and "very small" in notes(61, Format.RTF)[0]
    assert min(map(int, re.findall(r"\\fs(\d+)", exported(range(1, 201), "rtf", "full")))) >= 1
