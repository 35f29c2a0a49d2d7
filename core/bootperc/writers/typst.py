"""Runs the Typst typesetter, which makes every PDF and PNG, and wraps pictures in its markup.

Typst runs in a child process, where it can be stopped at once. Its wheel has its own fonts, so the
output is the same on a machine that has none. A "source" here is a document in Typst's markup.
"""

import sys
from functools import partial
from typing import Final

from bootperc.errors import BootpercError
from bootperc.limits import Progress, no_progress
from bootperc.pictures.widths import POINTS_PER_INCH
from bootperc.support.isolation import isolated
from bootperc.support.isolation.imports import find_library

_PDF_VERSION: Final = "1.4"
"""Old enough for any pdflatex to include."""

# A picture that should be exactly k pixels tall can come out as a hair more than k. Typst then
# rounds it up to k + 1, and drops a line of pixels to fit it on the page. So the picture is made
# very slightly too small, once in the SVG's own height and once as it is placed on the page.
# These are the fractions of a pixel that are taken off.
_SVG_HEIGHT_SHORTFALL = 0.01
_IMAGE_SHORTFALL = 0.05


def check_available(format: str) -> None:
    """Raise `BootpercError` if Typst is not installed. `format` is named in the message."""
    if find_library("typst") is None:
        raise BootpercError(
            f"{format.upper()} needs the Python package typst, which is not installed: it has no "
            "build for Windows on ARM. SVG and TeX work without it."
        )


def quoted(text: str) -> str:
    """Return text as a Typst string literal, within which no character is markup."""
    escaped = text.replace("\\", "\\\\").replace('"', '\\"')
    return f'"{escaped}"'


def svg_image(svg: str, size: str, description: str = "") -> str:
    """Return the Typst code that shows an SVG. `size` is arguments such as "height: 1em"."""
    alt = f", alt: {quoted(description)}" if description else ""
    return f'image(bytes({quoted(svg)}), format: "svg", {size}{alt})'


def picture_page(svg: str, width: float, height: float, shortfall: float = 0) -> str:
    """Return the source of one page that an SVG fills.

    The lengths are in points. The picture is `shortfall` smaller than the page each way.
    """
    page = f"#set page(width: {width:.4f}pt, height: {height:.4f}pt, margin: 0pt)"
    size = f'width: {width - shortfall:.4f}pt, height: {height - shortfall:.4f}pt, fit: "stretch"'
    return f"{page}\n#place({svg_image(svg, size)})"


def raster_page(svg: str, width: int, height: int, dpi: int) -> str:
    """Return the source of a page that renders an SVG as `width` by `height` pixels at `dpi`."""
    size = f'width="{width}" height="{height - _SVG_HEIGHT_SHORTFALL}"'
    outer_svg = f'<svg xmlns="http://www.w3.org/2000/svg" {size}>{svg}</svg>'
    points_per_dot = POINTS_PER_INCH / dpi
    return picture_page(
        outer_svg,
        width * points_per_dot,
        height * points_per_dot,
        shortfall=_IMAGE_SHORTFALL * points_per_dot,
    )


def compile_pdf(source: str, progress: Progress = no_progress) -> bytes:
    """Return the PDF of a Typst source, made in a child process."""
    return isolated("Typst", partial(typeset, source, None), progress)


def typeset(source: str, dpi: int | None, progress: Progress = no_progress) -> bytes:
    """Run Typst in this process, and return a PNG at `dpi`, or a PDF if that is None.

    Call it only through `isolated`, as `compile_pdf` and the writers of PNG and GIF do. `progress`
    is not used. It is there because `isolated` passes one to whatever it runs.
    """
    import typst

    # No file is read, but Typst wants a root that exists, and the working folder may not.
    compiler = typst.Compiler(root=sys.prefix, ignore_system_fonts=True)
    text = f"#set document(date: none)\n#set page(fill: white)\n{source}".encode()
    if dpi:
        result = compiler.compile(text, format="png", ppi=dpi)
    else:
        result = compiler.compile(text, format="pdf", pdf_standards=_PDF_VERSION)
    assert isinstance(result, bytes)
    return result
