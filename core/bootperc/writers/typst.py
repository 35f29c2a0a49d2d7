"""Typst, which makes PDF and PNG in a process of its own.

Its wheel has its own fonts, so the output is the same on a machine with none.
"""

import re
import sys
from functools import partial

from bootperc.errors import BootpercError
from bootperc.limits import Progress, no_progress
from bootperc.support.isolation import isolated
from bootperc.support.isolation.imports import find_library


def check_available(format: str) -> None:
    """Refuse a format that needs Typst, if that is not installed."""
    if find_library("typst") is None:
        raise BootpercError(
            f"{format.upper()} needs the Python package typst, which is not installed: it has no "
            "build for Windows on ARM. SVG and TeX work without it."
        )


def quoted(text: str) -> str:
    """A Typst string, in which no character is markup."""
    return '"' + re.sub(r'["\\]', r"\\\g<0>", text) + '"'


def image(svg: str, size: str) -> str:
    return f'image(bytes({quoted(svg)}), format: "svg", {size})'


def compiled(source: str, progress: Progress = no_progress) -> bytes:
    """A Typst document as a PDF."""
    return isolated("Typst", partial(typeset, source, None), progress)


def raster(svg: str, width: int, height: int, dpi: int) -> str:
    """A page for an SVG that is as many pixels in size."""
    # Typst rounds a picture's pixels up and then drops a line of them, unless it is a hair small.
    size = f'width="{width}" height="{height - 0.01}"'
    framed, pixel = f'<svg xmlns="http://www.w3.org/2000/svg" {size}>{svg}</svg>', 72 / dpi
    return picture_page(framed, width * pixel, height * pixel, 0.05 * pixel)


def picture_page(svg: str, width: float, height: float, less: float = 0) -> str:
    paper = f"#set page(width: {width:.4f}pt, height: {height:.4f}pt, margin: 0pt)"
    size = f'width: {width - less:.4f}pt, height: {height - less:.4f}pt, fit: "stretch"'
    return f"{paper}\n#place({image(svg, size)})"


def typeset(source: str, dpi: int | None, progress: Progress = no_progress) -> bytes:
    """A PNG if there is a resolution, and else a PDF of a version that any pdflatex includes."""
    import typst

    # No file is read, but Typst wants a root that exists, and the working folder may not.
    compiler = typst.Compiler(root=sys.prefix, ignore_system_fonts=True)
    text = f"#set document(date: none)\n#set page(fill: white)\n{source}".encode()
    if dpi:
        result = compiler.compile(text, format="png", ppi=dpi)
    else:
        result = compiler.compile(text, format="pdf", pdf_standards="1.4")
    assert isinstance(result, bytes)
    return result
