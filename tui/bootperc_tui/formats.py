"""The formats, their limits, and which steps go into a trace."""

from collections.abc import Callable, Iterator
from pathlib import Path
from typing import TYPE_CHECKING

from bootperc import BootpercError, LimitError, Run, StepKind, dump_trace, limits
from bootperc.choices import Choice
from bootperc.errors import excerpt
from bootperc.limits import Progress, no_progress
from bootperc.run import whole_length
from bootperc.trace import check_trace_length, too_long

if TYPE_CHECKING:
    from bootperc.figures.document import Document

PICTURED_N = 200
_LEGIBLE_RTF_N = 60
PICTURED_FRAMES = 2_500
PICTURED_CELLS = 4_000_000
"""Frames times n²."""
_BYTES_PER_ROUND_CELL = 14  # the shortest rectangle in JSON


class Format(Choice):
    """Each is also its file extension."""

    TXT = "txt"
    ANSI = "ansi"
    HTML = "html"
    SVG = "svg"
    RTF = "rtf"
    TEX = "tex"
    PDF = "pdf"
    JSON = "json"


SLIDE_FORMATS = Format.HTML, Format.PDF, Format.TEX


def format_of(path: Path) -> Format:
    """The format that a file's extension picks."""
    extension = path.suffix[1:].lower()
    if extension not in list(Format):
        raise BootpercError(
            f"The name '{excerpt(path.name, 60)}' does not pick a format. "
            f"End it in one of .{', .'.join(Format)}."
            + " Only a figure can be a PNG or a GIF."
            * (extension in ("png", "gif"))
        )
    return Format(extension)


def check_slides(format: Format) -> None:
    if format not in SLIDE_FORMATS:
        raise BootpercError(
            f"Slides are written as .{', .'.join(SLIDE_FORMATS)}, not as .{format}."
        )


def check_pictured(n: int, frames: int, format: Format = Format.TXT) -> None:
    """Refuse a pictured trace that would be too large to be of use."""
    if n > PICTURED_N:
        raise LimitError(
            f"Pictured traces stop at n = {PICTURED_N}, and n is {n:,}. Use JSON, or make a figure."
        )
    if format is Format.PDF:
        from bootperc.figures.typesetting import check_available

        check_available(format)
    if frames > (most := _most_frames(n)):
        raise LimitError(
            f"At n = {n} a pictured trace holds at most {most:,} frames, and this one has more. "
            "Take a coarser step."
        )


def notes(n: int, format: Format) -> list[str]:
    """What a reader of the file would find amiss."""
    if format is Format.RTF and n > _LEGIBLE_RTF_N:
        return [f"Past n = {_LEGIBLE_RTF_N} the type in RTF is very small. HTML and PDF can zoom."]
    return []


def check_steps(run: Run, format: Format, *, last_only: bool = False) -> None:
    """Refuse at once to export the steps of a run if they are past the format's limit."""
    if format is Format.JSON:
        check_trace_length(run.position, run.permutation)
    else:
        check_pictured(run.permutation.n, 1 if last_only else run.position + 1, format)


def check_whole_run(run: Run, kind: StepKind, format: Format) -> None:
    """Refuse at once to export a whole run if it is sure to be past the format's limit."""
    permutation = run.permutation
    steps = whole_length(run, kind)
    if format is not Format.JSON:
        check_pictured(permutation.n, steps + 1, format)
        return
    check_trace_length(steps, permutation)
    if (
        kind is StepKind.ROUND
        and permutation.mutations * _BYTES_PER_ROUND_CELL > limits.INPUT_BYTES
    ):
        raise too_long(permutation)


def whole_run(run: Run, kind: StepKind, format: Format, progress: Progress = no_progress) -> Run:
    """A copy of the run, taken from the start to the end in steps of one size."""
    check_whole_run(run, kind, format)
    whole = run.copy()
    whole.seek(0)
    while whole.advance(kind, seconds=0.05):
        progress(whole.merges / whole.merging.total)
    return whole


def render(
    run: Run,
    format: Format,
    *,
    last_only: bool = False,
    slides: bool = False,
    progress: Progress = no_progress,
) -> Iterator[str | bytes]:
    """The steps taken, piece by piece. JSON needs them all, so it ignores `last_only`."""
    check_steps(run, format, last_only=last_only)
    if format is Format.JSON:
        return iter([dump_trace(run, progress=progress)])
    from bootperc.figures.document import Document

    return _writer(format, slides)(Document(run, last_only, progress))


def _writer(format: Format, slides: bool) -> "Callable[[Document], Iterator[str | bytes]]":
    if slides or format is Format.PDF:
        from bootperc.figures import beamer, pdf, web_slides

        if format is Format.PDF:
            return pdf.pdf_slides if slides else pdf.pdf
        return beamer.beamer if format is Format.TEX else web_slides.web_slides
    from bootperc.figures import html, svg, tex
    from bootperc_tui.drawing import rtf_trace, text_trace

    return {
        Format.TXT: text_trace.txt,
        Format.ANSI: text_trace.ansi,
        Format.HTML: html.html,
        Format.SVG: svg.svg,
        Format.RTF: rtf_trace.rtf,
        Format.TEX: tex.tex,
    }[format]


def _most_frames(n: int) -> int:
    return min(PICTURED_FRAMES, PICTURED_CELLS // n**2 + 1)
