"""The files of figures, as other programs open them."""

import io
import re
import shutil
import subprocess
from xml.etree import ElementTree

import numpy as np
import pypdf
import pytest
from PIL import Image

from bootperc import figure

needs_tex = pytest.mark.skipif(not shutil.which("pdflatex"), reason="needs pdflatex with TikZ")
CM = 72 / 2.54


@pytest.fixture(autouse=True)
def _in_scratch(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)


def pdflatex(tmp_path, preamble, body):
    (tmp_path / "p.tex").write_text(rf"{preamble}\begin{{document}}{body}\end{{document}}")
    return subprocess.check_output(["pdflatex", "-interaction=nonstopmode", "p"]).decode("latin-1")


def test_each_sign_of_a_caption_has_its_own_place():
    figure("312645798", frames="0,5,-1", show="both").save("f.svg")
    root = ElementTree.parse("f.svg").getroot()
    captions = [text for text in root.findall(".//{*}text") if " " in "".join(text.itertext())]
    assert len(captions) == 3 and "text-anchor" not in {
        key for node in (root, *root.findall("{*}g"), *captions) for key in node.attrib
    }
    for caption in captions:
        places = [float(span.get("x")) for span in caption]
        assert places == sorted(set(places))
        assert {len(span.text.strip()) for span in caption} <= {0, 1}


def test_every_format_states_the_same_width():
    for format in ("svg", "png", "pdf"):
        figure("1324", width="8cm").save(f"f.{format}")
    png = Image.open("f.png")
    png.load()
    widths = (
        72 * png.width / png.info["dpi"][0],
        0.75 * float(ElementTree.parse("f.svg").getroot().get("width")),
        pypdf.PdfReader("f.pdf").pages[0].mediabox.width,
    )
    assert widths == pytest.approx([8 * CM] * 3, abs=0.05)


@needs_tex
def test_pdflatex_includes_them_at_that_width_with_no_warning(tmp_path):
    body = ""
    for format in ("png", "pdf"):
        figure("1324", width="8cm").save(f"f.{format}")
        body += rf"\sbox0{{\includegraphics{{f.{format}}}}}\typeout{{WIDTH \the\wd0}}\usebox0\par"
    log = pdflatex(tmp_path, r"\documentclass{article}\usepackage{graphicx}", body)
    widths = [float(width) * 72 / 72.27 for width in re.findall(r"WIDTH ([\d.]+)", log)]
    assert widths == pytest.approx([8 * CM] * 2, abs=0.05) and "warning" not in log.lower()


@needs_tex
def test_a_fragment_compiles_whichever_signs_babel_makes_into_commands(tmp_path):
    """Czech takes the minus, Turkish the equals sign, and French and German the others."""
    figure("312645798", frames="2,-1", show="both", overlay="round").save("f.tex")
    active = "".join(rf"\catcode`\{sign}\active\let{sign}\undefined" for sign in '-=:!?<>"')
    body = rf"\begingroup{active}\input{{f}}\endgroup"
    assert "(1 page" in pdflatex(tmp_path, r"\documentclass{article}\usepackage{tikz}", body)


@needs_tex
@pytest.mark.skipif(not shutil.which("pdftoppm"), reason="needs pdftoppm")
@pytest.mark.parametrize("use", [r"\input{f.tex}", r"\includegraphics{f.pdf}"])
def test_on_a_dark_slide_it_has_a_white_ground(tmp_path, use):
    figure("1324", width="8cm").save(use[-6:-1])
    preamble = r"\documentclass{beamer}\usepackage{tikz}\usecolortheme{albatross}"
    pdflatex(tmp_path, preamble, rf"\begin{{frame}}{use}\end{{frame}}")
    png = subprocess.check_output(["pdftoppm", "-r", "144", "-png", "-singlefile", "p.pdf"])
    white = (np.array(Image.open(io.BytesIO(png))) == 255).all(axis=2)
    rows = np.flatnonzero(white.any(axis=1))
    assert white[rows[-2]].sum() == pytest.approx(2 * 8 * CM, abs=3)
