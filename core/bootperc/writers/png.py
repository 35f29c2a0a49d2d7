"""Writes a picture as a PNG, by having Typst render its SVG."""

import struct
import zlib
from collections.abc import Iterator
from functools import partial

from bootperc.limits import Progress
from bootperc.pictures.shapes import Artwork
from bootperc.support.isolation import isolated
from bootperc.writers import typst
from bootperc.writers.svg_shapes import standalone_svg

_HEADER_BYTES = 33
"""The length of the signature and the IHDR chunk, with which every PNG must begin."""
_METRES_PER_INCH = 0.0254
_UNIT_IS_METRE = 1


def picture(art: Artwork, progress: Progress) -> Iterator[bytes]:
    """Yield the whole PNG as one piece."""
    width, height = art.pixels
    source = typst.raster_page(standalone_svg(art.frames[0], width), width, height, art.dpi)
    png = isolated("Typst", partial(typst.typeset, source, art.dpi), progress)
    # The resolution gives the picture its size in print. Typst does not record it, so it is added.
    yield png[:_HEADER_BYTES] + _resolution_chunk(art.dpi) + png[_HEADER_BYTES:]


def _resolution_chunk(dpi: int) -> bytes:
    """Return a PNG's pHYs chunk. Like any chunk, it is a length, a name, data and a checksum."""
    pixels_per_metre = round(dpi / _METRES_PER_INCH)
    name = b"pHYs"
    # The resolution across and down, as big-endian 32-bit integers, and then a byte for the unit.
    data = struct.pack(">IIB", pixels_per_metre, pixels_per_metre, _UNIT_IS_METRE)
    length = struct.pack(">I", len(data))
    checksum = struct.pack(">I", zlib.crc32(name + data))
    return length + name + data + checksum
