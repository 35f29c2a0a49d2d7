"""PDF, PNG and GIF, through Typst and Pillow. Each is imported only when it is called for.

Typst's wheel has its own fonts, so the output is the same on a machine with none.
"""

import io
import re
import sys
from collections.abc import Iterator, Sequence
from typing import Literal

from bootperc.limits import Progress, no_progress

_LAST_PAUSE = 2.0


def quoted(text: str) -> str:
    """A Typst string, in which no character is markup."""
    return '"' + re.sub(r'["\\]', r"\\\g<0>", text) + '"'


def image(svg: str, size: str) -> str:
    return f'image(bytes({quoted(svg)}), format: "svg", {size})'


def compiled(source: str, format: Literal["pdf", "png"] = "pdf", dpi: float | None = None) -> bytes:
    import typst

    # No file is read, but Typst wants a root that exists, and the working folder may not.
    compiler = typst.Compiler(root=sys.prefix, ignore_system_fonts=True)
    text = f"#set document(date: none)\n{source}"
    result = compiler.compile(text.encode(), format=format, ppi=dpi)
    assert isinstance(result, bytes)
    return result


def picture_pdf(svg: str, width: float, height: float) -> bytes:
    """One page of just that many points."""
    return compiled(_page(svg, width, height))


def picture_png(svg: str, width: int, height: int, dpi: int = 96) -> bytes:
    """Of an SVG that is as many pixels in size."""
    # Typst rounds a picture's pixels up and then drops a line of them, unless it is a hair small.
    size = f'width="{width}" height="{height - 0.01}"'
    framed, pixel = f'<svg xmlns="http://www.w3.org/2000/svg" {size}>{svg}</svg>', 72 / dpi
    return compiled(_page(framed, width * pixel, height * pixel, 0.05 * pixel), "png", dpi)


def _page(svg: str, width: float, height: float, less: float = 0) -> str:
    paper = f"#set page(width: {width:.4f}pt, height: {height:.4f}pt, margin: 0pt)"
    size = f'width: {width - less:.4f}pt, height: {height - less:.4f}pt, fit: "stretch"'
    return f"{paper}\n#place({image(svg, size)})"


def animation(stills: Sequence[tuple[bytes, float]], progress: Progress = no_progress) -> bytes:
    """A looping GIF from PNGs of one size, each with its seconds. It rests on the last."""
    from PIL import Image

    def pictures() -> Iterator[Image.Image]:
        for done, (png, _) in enumerate(stills):
            progress(done / len(stills))
            picture = Image.open(io.BytesIO(png)).convert("RGB")
            yield picture.quantize(255, Image.Quantize.MAXCOVERAGE, dither=Image.Dither.NONE)

    pauses = [round(1000 * seconds) for _, seconds in stills[:-1]] + [round(1000 * _LAST_PAUSE)]
    file, rest = io.BytesIO(), pictures()
    next(rest).save(file, "GIF", save_all=True, append_images=rest, duration=pauses, loop=0)
    return file.getvalue()
