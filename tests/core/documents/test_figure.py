"""Figures, read back from their files."""

import io
import re
import shutil
import subprocess
import sys
from xml.etree import ElementTree

import numpy as np
import pypdf
import pytest
from PIL import Image, ImageSequence

from bootperc import (
    BootpercError,
    FigureStyle,
    Merging,
    Run,
    cell_tables,
    dump_trace,
    figure,
    load_trace,
    parse,
    sample,
)
from bootperc.pages.scene import Scene
from bootperc.pictures.block_shapes import block_matrix
from bootperc.pictures.cell_shapes import cell_matrix
from bootperc.pictures.detail import SIDE, Detail
from bootperc.pictures.shading import join_into_boxes
from bootperc.pictures.tree_shapes import tree_picture
from bootperc.writers import typst
from helpers import literal

DETAIL = Detail(FigureStyle.COLOUR, 5, 50_000, 400)
needs_tex = pytest.mark.skipif(not shutil.which("pdflatex"), reason="needs pdflatex with TikZ")


@pytest.fixture
def saved(tmp_path):
    def save(extension, subject, **choices):
        figure(subject, **choices).save(path := tmp_path / f"figure.{extension}")
        return path

    return save


def texts(path):
    root = ElementTree.parse(path).getroot()
    return ["".join(text.itertext()) for text in root.findall(".//{*}text")]


def shapes(drawing, kind, n):
    """In cells, each with its colour."""
    return [
        (pen.colour, *(round(place * n / SIDE, 3) for point in points for place in point))
        for pen, layer in drawing.ordered_layers()
        if pen.kind == kind
        for points in layer
    ]


def cells_of(boxes):
    return literal.covered(
        [(int(top) + 1, int(left) + 1, int(low), int(right)) for _, left, top, right, low in boxes]
    )


@pytest.mark.parametrize("kind", ["mutation", "round", "merge"])
def test_the_cells_drawn_are_the_ones_and_the_darker_are_the_new(kind):
    palette = DETAIL.palette
    darker = {DETAIL.cell_fill(hue, is_new=True) for hue in (palette.loose, *palette.tiles)}
    for values in literal.all_permutations(5):
        n = len(values)
        (run := Run(values, order="random")).advance(kind)
        for frame in run.frames():
            drawing = cell_matrix(Scene(frame, palette), DETAIL)
            boxes, ones = shapes(drawing, "box", n), literal.ones_of(frame.configuration)
            assert cells_of(boxes) == sorted(ones)
            new = cells_of(box for box in boxes if box[0] in darker)
            assert new == sorted(ones - literal.ones_of(frame.previous))
            dots = {(y + 0.5, x + 0.5) for _, x, y in shapes(drawing, "dot", n)}
            assert dots == {run.permutation.seed(col) for col in range(1, n + 1)}


@pytest.mark.parametrize(("kind", "steps"), [("merge", 200), ("round", 300), ("mutation", 9_000)])
@pytest.mark.parametrize("blocks", [300, 60])
def test_blocks_cover_the_ones_and_nothing_far_from_them(kind, steps, blocks):
    (run := Run(sample(300, "full", 2))).advance(kind, steps)
    drawing = block_matrix(Scene(run.frame(), DETAIL.palette), DETAIL._replace(max_blocks=blocks))
    inked, side = np.zeros((300, 300), dtype=bool), 300 // blocks
    for _, left, top, right, bottom in shapes(drawing, "box", 300):
        inked[int(top) : int(bottom), int(left) : int(right)] = True
    ones = np.array(run.configuration.matrix()).reshape(blocks, side, blocks, side).mean((1, 3))
    inked = inked.reshape(blocks, side, blocks, side).any((1, 3))
    assert inked[ones > 0.2].all() and not inked[ones == 0].any() and (ones > 0.2).any()


def test_boxes_rebuild_their_grid():
    for seed in range(50):
        codes = np.random.default_rng(seed).integers(0, 1 + seed % 3, (7, 7))
        rebuilt = np.zeros_like(codes)
        for left, top, right, bottom, code in join_into_boxes(codes):
            rebuilt[top:bottom, left:right] += code
        assert (rebuilt == codes).all()


@pytest.mark.parametrize("algorithm", ["left", "right", "sweep"])
def test_the_tree_has_a_node_of_the_right_shape_over_each_done_merge(algorithm):
    for values in literal.all_permutations(5):
        n = len(values)
        (run := Run(values, algorithm)).advance("merge", 3)
        drawing = tree_picture(
            Scene(run.frame(), DETAIL.palette), DETAIL._replace(max_shapes=16), 70
        )
        done = [run.merging.meld(number) for number in range(1, run.merges + 1)]
        rising = [x for _, x, _ in shapes(drawing, "dot", n)]
        falling = [round((a + b) / 2, 2) for _, a, _, b, *_ in shapes(drawing, "polygon", n)]
        for found, rises in ((rising, True), (falling, False)):
            assert sorted(found) == sorted(
                (meld.first + meld.last - 1) / 2 for meld in done if meld.rising is rises
            )
        branches = [line for line in shapes(drawing, "line", n) if len(line) == 5]
        assert len(branches) == 2 * run.merging.total


@pytest.mark.parametrize(
    ("frames", "steps"),
    [
        (None, [0, 1, 2, 3]),
        ("0,2,-1", [0, 2, 3]),
        ("−1, 0 0", [3, 0, 0]),
        ("1..-1", [1, 2, 3]),
        ("2..1,100%,60%", [2, 1, 3, 2]),
        ([np.int64(1), -4], [1, 0]),
        (range(0, 4, 3), [0, 3]),
        (range(-2, 0), [2, 3]),
        (2, [2]),
    ],
)
def test_chosen_frames_stand_over_their_bracketings_and_nothing_else(saved, frames, steps):
    merging = Merging([1, 3, 2, 4])
    assert texts(saved("svg", "1324", frames=frames)) == [merging.bracketing(k) for k in steps]


def test_a_run_gives_its_own_steps_and_is_left_alone(saved):
    run = Run([1, 3, 2, 4])
    run.mutate(), run.percolate()
    for subject in (run, load_trace(dump_trace(run))):
        before = subject.position, subject.recorded
        assert texts(saved("svg", subject)) == ["1 3 2 4", "1 3 2 4", "((1 [3 2]) 4)"]
        assert len(texts(saved("svg", subject, step="round"))) == 1 + run.permutation.rounds
        assert (subject.position, subject.recorded) == before


def test_digits_are_the_matrices(saved):
    (run := Run(parse("213"))).advance("round")
    expected = [
        text
        for frame in run.frames()
        for text in [
            *(str(x) for row in frame.configuration.matrix() for x in row),
            frame.bracketing,
        ]
    ]
    assert texts(saved("svg", run, style="digits")) == expected
    assert not figure(run, style="digits").check("f.pdf")
    assert "very small" in figure(range(1, 31), style="digits").check("f.pdf")[-1]


@pytest.mark.parametrize("overlay", ["round", "least-steps"])
def test_an_overlay_is_whole_in_a_lone_frame_and_grows_over_several(saved, overlay):
    table = getattr(cell_tables(parse("1324")), overlay.replace("-", "_"))
    numbers = [str(value) for row in table for value in row if value]
    assert texts(saved("svg", "1324", overlay=overlay, frames=0))[:12] == numbers
    several = texts(saved("svg", "1324", overlay=overlay, frames="0,1"))
    assert several[:4] == ["1 3 2 4", "1", "1", "1 [3 2] 4"]


@pytest.mark.parametrize("text", ["2413", "1324", "5746213"])
def test_only_kings_that_attack_are_marked(saved, text):
    pi, svg = parse(text), saved("svg", text, overlay="kings").read_text("utf-8")
    crowns = re.findall(r'd="([^"]*)" fill="#c4321c"', svg)
    attacked = sum(pi.attacks(col) or pi.attacks(col - 1) for col in range(1, pi.n + 1))
    assert "".join(crowns).count("M") == attacked


@pytest.mark.parametrize("overlay", [None, "round", "kings"])
@pytest.mark.parametrize("n", [9, 250])
def test_print_has_only_greys(saved, n, overlay):
    path = saved(
        "svg", sample(n, "full", 1), style="print", show="both", frames="60%", overlay=overlay
    )
    colours = re.findall(r"#(..)(..)(..)\b", path.read_text("utf-8"))
    assert len(set(colours)) > 3 and all(red == green == blue for red, green, blue in colours)


@pytest.mark.parametrize("text", ["12", "1324", "132546", "312645798", "[1..40]"])
@pytest.mark.parametrize("overlay", [None, "round", "least-steps"])
def test_nothing_is_cut_off_at_the_edges(saved, text, overlay):
    ink = np.array(Image.open(saved("png", text, frames=-1, overlay=overlay)).convert("L")) < 250
    assert ink.any() and not (ink[[0, -1]].any() or ink[:, [0, -1]].any())


def test_the_run_can_be_chosen_as_in_the_command(saved):
    for subject in ("1324", Run([1, 3, 2, 4])):
        assert texts(saved("svg", subject, algorithm="right", frames=-1)) == ["(1 ([3 2] 4))"]
    choices = {"step": "mutation", "frames": 9, "style": "digits"}
    direct = texts(saved("svg", "312645798", order="random", seed=4, **choices))
    assert direct == texts(saved("svg", Run(parse("312645798"), order="random", seed=4), **choices))
    assert direct != texts(saved("svg", "312645798", order="random", seed=5, **choices))


def test_notes_say_what_a_reader_would_miss():
    assert "Nothing merges" in figure("2413", show="both").check("f.pdf")[0]
    assert "very small" in figure("24135867", width="5cm").check("f.pdf")[0]
    assert not figure("312645798", step="mutation").check("f.pdf")
    assert "very small" in figure("312645798", step="mutation").check("f.tex")[0]


def test_widths_and_columns(saved):
    assert Image.open(saved("png", "1324", width="801px")).width == 801
    assert Image.open(saved("png", "1324", width="2in")).width == 600
    box = pypdf.PdfReader(saved("pdf", "1324", width="12cm")).pages[0].mediabox
    assert box.width == pytest.approx(12 / 2.54 * 72, abs=0.01) and box.height < box.width / 3
    tall = Image.open(saved("png", "1324", width=100, columns=1))
    assert tall.height > 4 * tall.width


@pytest.mark.parametrize(
    ("width", "height", "dpi"), [(600, 222, 96), (241, 333, 96), (1654, 466, 300)]
)
def test_a_png_drops_no_line_of_pixels(width, height, dpi):
    lines = "".join(f"M{x} 0h1V{height}h-1z" for x in range(0, width, 2))
    lines += "".join(f"M0 {y}H{width}v1H0z" for y in range(0, height, 2))
    svg = f'<svg width="{width}" height="{height}"><path d="{lines}"/></svg>'
    drawn = typst.typeset(typst.raster_page(svg, width, height, dpi), dpi)
    png = Image.open(io.BytesIO(drawn)).convert("L")
    assert ((np.array(png) > 127) == (np.indices((height, width)) % 2).all(axis=0)).all()


def test_text_renders_on_a_machine_with_no_fonts(tmp_path):
    """Only Typst's own fonts are ever used, and a PDF carries them."""
    figure("1324", frames=-1).save(tmp_path / "f.pdf")
    (page,) = pypdf.PdfReader(tmp_path / "f.pdf").pages
    assert "((1 [3 2]) 4)" in page.extract_text()
    assert set(re.findall(rb"/BaseFont ?/\w+\+(\w{5})", (tmp_path / "f.pdf").read_bytes())) == {
        b"NewCM"
    }
    figure("1324", frames=-1, width=200).save(tmp_path / "f.png")
    assert np.array(Image.open(tmp_path / "f.png").convert("L"))[205:].min() < 150


def test_a_gif_has_a_picture_for_each_frame_or_evenly_spaced_ones(saved, monkeypatch):
    pictures = [x.convert("RGB") for x in ImageSequence.Iterator(Image.open(saved("gif", "1324")))]
    assert len(pictures) == 4 and {x.getpixel((0, 0)) for x in pictures} == {(255, 255, 255)}
    monkeypatch.setattr("bootperc.limits.FIGURE_FRAMES", 5)
    long = figure(range(1, 1_001), step="mutation", width=100)
    assert long._chosen.numbers(5) == [0, 249_750, 499_500, 749_250, 999_000]
    assert "5 of the 999,001 frames, evenly spaced" in long.check("x.gif")[0]
    assert Image.open(saved("gif", range(1, 1_001), step="mutation", width=100)).n_frames == 5


@pytest.mark.parametrize("kind", ["full", "any"])
def test_a_large_figure_stays_small(saved, kind):
    path = saved("tex", sample(30_000, kind, 1), frames="0,50%,-1", show="both")
    assert path.stat().st_size < 1_500_000


@needs_tex
@pytest.mark.parametrize(
    ("n", "choices"),
    [(300, {"overlay": "round"}), (60, {"overlay": "round"}), (20, {"style": "digits"})],
)
def test_the_heaviest_fragments_fit_in_the_memory_of_tex(saved, tmp_path, n, choices):
    shares = ",".join(f"{share}%" for share in range(1, 101))
    saved("tex", sample(n, "full", 1), frames=shares, show="both", **choices)
    (tmp_path / "p.tex").write_text(
        r"\documentclass{article}\usepackage{tikz}\begin{document}\input{figure}\end{document}"
    )
    log = subprocess.check_output(["pdflatex", "-interaction=nonstopmode", "p"], cwd=tmp_path)
    assert b"(1 page" in log and b"Overfull" not in log


@needs_tex
@pytest.mark.parametrize("columns", ["onecolumn", "twocolumn"])
def test_a_fragment_fills_the_line_with_its_words_apart(saved, tmp_path, columns):
    cases = [
        ("1324", {}),
        ("312645798", {"show": "both", "style": "print"}),
        ("1324", {"style": "digits", "step": "round"}),
        (sample(5_000, "full", 1), {"frames": "0,70%,-1", "show": "both"}),
        ("1324", {"width": "3cm", "overlay": "round"}),
    ]
    body = ""
    for at, (subject, choices) in enumerate(cases):
        path = saved("tex", subject, **choices).rename(tmp_path / f"f{at}.tex")
        assert path.read_text("ascii").startswith("% Needs \\usepackage{tikz}\n")
        body += rf"\sbox0{{\input{{f{at}}}}}\typeout{{WIDTH \the\wd0/\the\linewidth}}"
        body += rf"\input{{f{at}}}\par"
    (tmp_path / "p.tex").write_text(
        rf"\documentclass[{columns}]{{article}}\usepackage{{tikz}}\begin{{document}}{body}\end{{document}}"
    )
    log = subprocess.check_output(
        ["pdflatex", "-interaction=nonstopmode", "p"], cwd=tmp_path, text=True
    )
    *filling, (narrow, _) = re.findall(r"WIDTH ([\d.]+)pt/([\d.]+)pt", log)
    assert "Overfull" not in log and len(filling) == 4
    assert all(0 <= float(line) - float(width) < 0.1 for width, line in filling)
    assert float(narrow) == pytest.approx(3 / 2.54 * 72.27, abs=0.05)
    assert "(1 [3 2]) 4" in pypdf.PdfReader(tmp_path / "p.pdf").pages[0].extract_text()


@pytest.mark.parametrize(
    ("name", "n", "choices", "message"),
    [
        ("f.png", 4, {"frames": "4"}, "no frame 4; this run has frames 0 to 3"),
        ("f.png", 4, {"frames": [-5]}, "no frame -5"),
        ("f.png", 4, {"frames": range(9)}, "no frame 8"),
        ("f.png", 4, {"frames": "1-3"}, "'1-3' is no frame"),
        ("f.png", 4, {"frames": "101%"}, "is no frame"),
        ("f.png", 4, {"frames": ","}, "at least one frame"),
        ("f.png", 4, {"frames": [1.5]}, "whole number"),
        ("f.png", 4, {"width": "12"}, "'12' is no width"),
        ("f.png", 4, {"width": "0cm"}, "from 0.85 to 211.67cm"),
        ("f.png", 4, {"width": "100cm"}, "limited to 8,000"),
        ("f.png", 4, {"width": 4_000, "columns": 1}, "limited to 8,000"),
        ("f.gif", 4, {"width": 2_001}, "limited to 2,000"),
        ("f.pdf", 99, {"columns": 1}, "more columns"),
        ("f.png", 4, {"columns": 0}, "at least 1"),
        ("f.gif", 4, {"columns": 2}, "no columns"),
        ("f.png", 4, {"style": "sepia"}, "not one of colour, print, digits"),
        ("f.png", 4, {"style": "digits", "overlay": "kings"}, "no kings"),
        ("f.gif", 4, {"overlay": "kings", "frames": "0..3"}, "Choose one frame"),
        ("f.png", 4, {"show": "tree", "overlay": "round"}, "tree alone"),
        ("f.png", 301, {"overlay": "least-steps"}, "limit of 300"),
        ("f.png", 101, {}, "at most 100 frames, and this one has 101"),
        ("f.png", 40, {"style": "digits"}, "at most 40,000 digits"),
        ("f.gif", 142, {"style": "digits"}, "at most 2,000,000 digits"),
        ("f.png", 201, {"style": "digits", "frames": 0}, "limit of 200 for the digits style"),
        (
            "f.png",
            40_000,
            {"step": "mutation", "order": "random", "frames": -1},
            "up to step 25,000",
        ),
        ("f.jpg", 4, {}, "End it in one of .pdf"),
        ("no/f.png", 4, {}, "no folder"),
    ],
)
def test_refusals_come_before_any_work(tmp_path, name, n, choices, message):
    work = []
    with pytest.raises(BootpercError, match=re.escape(message)):
        figure(range(1, n + 1), **choices).save(tmp_path / name, progress=work.append)
    assert not work and not list(tmp_path.iterdir())


def test_cancelling_leaves_the_old_file(tmp_path):
    def cancel(fraction):
        if fraction > 0.5:
            raise KeyboardInterrupt

    (path := tmp_path / "f.gif").write_text("old")
    with pytest.raises(KeyboardInterrupt):
        figure("312645798", width=60).save(path, progress=cancel)
    assert list(tmp_path.iterdir()) == [path] and path.read_text() == "old"


def test_the_heavy_libraries_load_only_for_their_formats(tmp_path):
    code = "import bootperc, sys; bootperc.figure('12').save('f.svg'); print(*sys.modules)"
    loaded = subprocess.check_output([sys.executable, "-c", code], cwd=tmp_path, text=True).split()
    assert "numpy" in loaded and not {"typst", "PIL", "rich"} & set(loaded)
