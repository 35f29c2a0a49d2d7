"""Writes an animation as a looping GIF. Typst renders each frame, and Pillow joins them."""

import io
from collections.abc import Iterator, Sequence
from functools import partial

from bootperc.limits import Progress
from bootperc.pictures.shapes import Artwork
from bootperc.pictures.widths import SCREEN_DPI
from bootperc.support.isolation import isolated
from bootperc.writers import typst
from bootperc.writers.svg_shapes import standalone_svg

_TARGET_TOTAL_MS = 10_000
_MIN_FRAME_MS = 100
_MAX_FRAME_MS = 800
_LAST_FRAME_MS = 2_000

_MAX_COLOURS = 255
"""A GIF has 256, of which Pillow needs one to mark the pixels that a frame leaves unchanged."""
_LOOP_FOR_EVER = 0


def picture(art: Artwork, progress: Progress) -> Iterator[bytes]:
    """Yield the whole GIF as one piece."""
    width, height = art.pixels
    sources = []
    for frame in art.frames:
        progress(0)  # A chance to cancel.
        sources.append(typst.raster_page(standalone_svg(frame, width), width, height, SCREEN_DPI))
    yield isolated("Typst", partial(_animate, sources), progress)


def _animate(sources: Sequence[str], progress: Progress) -> bytes:
    """Return a GIF with one frame for each Typst source. This runs in the child process."""
    from PIL import Image

    def render_frames() -> Iterator[Image.Image]:
        for index, source in enumerate(sources):
            progress(index / len(sources))
            png = typst.typeset(source, SCREEN_DPI)
            image = Image.open(io.BytesIO(png)).convert("RGB")
            yield image.quantize(_MAX_COLOURS, Image.Quantize.MAXCOVERAGE, dither=Image.Dither.NONE)

    frames = render_frames()
    first_frame = next(frames)
    file = io.BytesIO()
    first_frame.save(
        file,
        "GIF",
        save_all=True,
        append_images=frames,
        duration=_durations(len(sources)),
        loop=_LOOP_FOR_EVER,
    )
    return file.getvalue()


def _durations(frame_count: int) -> list[int]:
    """Return the milliseconds for which each frame shows. The last stays longer than the rest."""
    frame_ms = round(_TARGET_TOTAL_MS / frame_count)
    frame_ms = min(max(frame_ms, _MIN_FRAME_MS), _MAX_FRAME_MS)
    return [frame_ms] * (frame_count - 1) + [_LAST_FRAME_MS]
