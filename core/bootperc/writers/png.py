"""PNG, drawn by Typst."""

import struct
import zlib
from collections.abc import Iterator
from functools import partial

from bootperc.limits import Progress
from bootperc.pictures.shapes import Artwork
from bootperc.support.isolation import isolated
from bootperc.writers import typst
from bootperc.writers.svg_shapes import standalone_svg

_HEADER = 33
"""Bytes: the signature and the IHDR chunk."""


def picture(art: Artwork, progress: Progress) -> Iterator[bytes]:
    source = typst.raster(standalone_svg(art.frames[0], art.pixels[0]), *art.pixels, art.dpi)
    png = isolated("Typst", partial(typst.typeset, source, art.dpi), progress)
    # Typst leaves out the resolution, which gives the picture its size in print.
    per_metre = round(art.dpi / 0.0254)
    chunk = b"pHYs" + struct.pack(">IIB", per_metre, per_metre, 1)
    framed = struct.pack(">I", len(chunk) - 4) + chunk + struct.pack(">I", zlib.crc32(chunk))
    yield png[:_HEADER] + framed + png[_HEADER:]
