"""PDF, PNG and GIF, through Typst and Pillow, which run in a process of their own.

Typst's wheel has its own fonts, so the output is the same on a machine with none.
"""

import io
import re
import struct
import sys
import zlib
from collections.abc import Iterator, Sequence
from functools import partial
from importlib.util import find_spec

from bootperc.errors import BootpercError
from bootperc.isolation import isolated
from bootperc.limits import Progress, no_progress

_LAST_PAUSE = 2.0
_PNG_HEADER = 33
"""Bytes: the signature and the IHDR chunk."""
_SCREEN_DPI = 96


def check_available(format: str) -> None:
    """Refuse a format that needs Typst, if that is not installed."""
    if format in ("pdf", "png", "gif") and find_spec("typst") is None:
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
    return isolated("Typst", partial(_typeset, source, None), progress)


def picture_pdf(svg: str, width: float, height: float, progress: Progress = no_progress) -> bytes:
    """One page of just that many points."""
    return compiled(_page(svg, width, height), progress)


def picture_png(
    svg: str, width: int, height: int, dpi: int = _SCREEN_DPI, progress: Progress = no_progress
) -> bytes:
    """Of an SVG that is as many pixels in size. It states its resolution."""
    png = isolated("Typst", partial(_typeset, _raster(svg, width, height, dpi), dpi), progress)
    per_metre = round(dpi / 0.0254)
    chunk = b"pHYs" + struct.pack(">IIB", per_metre, per_metre, 1)
    framed = struct.pack(">I", len(chunk) - 4) + chunk + struct.pack(">I", zlib.crc32(chunk))
    return png[:_PNG_HEADER] + framed + png[_PNG_HEADER:]


def animation(
    svgs: Sequence[str], width: int, height: int, seconds: float, progress: Progress = no_progress
) -> bytes:
    """A looping GIF that shows each SVG for so long, and rests on the last."""
    sources = [_raster(svg, width, height, _SCREEN_DPI) for svg in svgs]
    return isolated("Typst", partial(_animate, sources, seconds), progress)


def _raster(svg: str, width: int, height: int, dpi: int) -> str:
    # Typst rounds a picture's pixels up and then drops a line of them, unless it is a hair small.
    size = f'width="{width}" height="{height - 0.01}"'
    framed, pixel = f'<svg xmlns="http://www.w3.org/2000/svg" {size}>{svg}</svg>', 72 / dpi
    return _page(framed, width * pixel, height * pixel, 0.05 * pixel)


def _page(svg: str, width: float, height: float, less: float = 0) -> str:
    paper = f"#set page(width: {width:.4f}pt, height: {height:.4f}pt, margin: 0pt)"
    size = f'width: {width - less:.4f}pt, height: {height - less:.4f}pt, fit: "stretch"'
    return f"{paper}\n#place({image(svg, size)})"


def _typeset(source: str, dpi: int | None, progress: Progress = no_progress) -> bytes:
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


def _animate(sources: Sequence[str], seconds: float, progress: Progress) -> bytes:
    from PIL import Image

    def pictures() -> Iterator[Image.Image]:
        for done, source in enumerate(sources):
            progress(done / len(sources))
            picture = Image.open(io.BytesIO(_typeset(source, _SCREEN_DPI))).convert("RGB")
            yield picture.quantize(255, Image.Quantize.MAXCOVERAGE, dither=Image.Dither.NONE)

    pauses = [round(1000 * pause) for pause in [*[seconds] * (len(sources) - 1), _LAST_PAUSE]]
    file, rest = io.BytesIO(), pictures()
    next(rest).save(file, "GIF", save_all=True, append_images=rest, duration=pauses, loop=0)
    return file.getvalue()
