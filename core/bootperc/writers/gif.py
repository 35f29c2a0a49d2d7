"""A looping GIF, drawn by Typst and put together by Pillow."""

import io
from collections.abc import Iterator, Sequence
from functools import partial

from bootperc.limits import Progress
from bootperc.pictures.shapes import Artwork
from bootperc.support.isolation import isolated
from bootperc.writers import typst
from bootperc.writers.svg_shapes import standalone_svg

_DPI = 96
_WHOLE, _SHORTEST, _LONGEST, _LAST = 10_000, 100, 800, 2_000
"""Milliseconds: for all the frames, for one at least and at most, and for the last."""


def picture(art: Artwork, progress: Progress) -> Iterator[bytes]:
    sources = []
    for frame in art.frames:
        progress(0)
        sources.append(typst.raster(standalone_svg(frame, art.pixels[0]), *art.pixels, _DPI))
    yield isolated("Typst", partial(_animate, sources), progress)


def _animate(sources: Sequence[str], progress: Progress) -> bytes:
    from PIL import Image

    def pictures() -> Iterator[Image.Image]:
        for done, source in enumerate(sources):
            progress(done / len(sources))
            picture = Image.open(io.BytesIO(typst.typeset(source, _DPI))).convert("RGB")
            yield picture.quantize(255, Image.Quantize.MAXCOVERAGE, dither=Image.Dither.NONE)

    pause = min(max(round(_WHOLE / len(sources)), _SHORTEST), _LONGEST)
    pauses, file, rest = [*[pause] * (len(sources) - 1), _LAST], io.BytesIO(), pictures()
    next(rest).save(file, "GIF", save_all=True, append_images=rest, duration=pauses, loop=0)
    return file.getvalue()
