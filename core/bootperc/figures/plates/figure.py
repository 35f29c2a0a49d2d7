"""The public figure: its choices, their checks, and saving."""

import os
from collections.abc import Iterable, Iterator, Sequence
from math import isqrt
from pathlib import Path
from typing import SupportsIndex

from bootperc import limits, saving
from bootperc.choices import Algorithm, FigureContent, FigureOverlay, FigureStyle, Order, StepKind
from bootperc.errors import BootpercError, LimitError, excerpt, whole
from bootperc.figures import typesetting
from bootperc.figures.plates import writing
from bootperc.figures.plates.layout import Layout
from bootperc.figures.plates.page import BRACKETED_N, Colouring, frame_plate, page
from bootperc.figures.plates.reel import Frames, Reel
from bootperc.figures.plates.widths import Width, read_width
from bootperc.figures.plates.writing import FigureFormat
from bootperc.figures.scene import Overlay
from bootperc.figures.shapes import Drawing
from bootperc.figures.svg_shapes import standalone_svg
from bootperc.limits import Progress, no_progress, portion
from bootperc.pictured import Pictured
from bootperc.reading.reader import parse
from bootperc.run import Run
from bootperc.tables import cell_tables

_NOTEBOOK_FRAMES = 12


def figure(
    subject: Run | str | Iterable[SupportsIndex],
    *,
    frames: Frames = None,
    show: FigureContent | str = FigureContent.MATRIX,
    style: FigureStyle | str = FigureStyle.COLOUR,
    overlay: FigureOverlay | str | None = None,
    columns: SupportsIndex | None = None,
    width: str | int | None = None,
    step: StepKind | str | None = None,
    algorithm: Algorithm | str | None = None,
    order: Order | str | None = None,
    seed: SupportsIndex | None = None,
) -> "Figure":
    """A picture of chosen frames of a run, to save or to show in a notebook.

    A run gives its recorded steps. With `step`, or with no steps recorded, it is taken from the
    start to the end, by merge unless told otherwise. `frames` are step numbers, counted from
    the end if negative, or a text such as "0,2..4,50%,-1". `width` is a text such as "12cm".

    >>> figure([1, 3, 2, 4], frames=[0, -1], style="print")
    <Figure of 2 frames at n = 4>
    """
    show, style = FigureContent(show), FigureStyle(style)
    overlay = None if overlay is None else FigureOverlay(overlay)
    if overlay and show is FigureContent.TREE:
        raise BootpercError("An overlay colours the matrix, so it cannot go on the tree alone.")
    if overlay is FigureOverlay.KINGS and style is FigureStyle.DIGITS:
        raise BootpercError("The digits style has no kings. Use the colour or the print style.")
    across = None if columns is None else whole(columns, "The number of columns")
    if across is not None and across < 1:
        raise BootpercError("The number of columns must be at least 1.")
    asked = None if width is None else read_width(width)
    kind = None if step is None else StepKind(step)
    if isinstance(subject, Run):
        if seed is not None:
            raise BootpercError(
                "A run has its own seed. Give the permutation, or leave out the seed."
            )
        run = subject.copy()
        run.algorithm, run.order = algorithm or run.algorithm, order or run.order
    else:
        values = parse(subject) if isinstance(subject, str) else subject
        run = Run(values, algorithm or "left", order or "guided", 0 if seed is None else seed)
    if overlay in (FigureOverlay.ROUND, FigureOverlay.LEAST_STEPS):
        limits.check_size(run.permutation.n, limits.CELL_TABLES, f"the {overlay} overlay")
    is_still = overlay is FigureOverlay.KINGS and show is FigureContent.MATRIX
    reel = Reel(run, kind, 0 if is_still and frames is None else frames)
    if is_still and reel.count > 1:
        raise BootpercError("The kings stand alike at every step. Choose one frame.")
    return Figure(reel, show, style, overlay, across, asked)


class Figure(Pictured):
    """Get one from `figure`. Nothing is drawn until it is saved or shown."""

    def __init__(
        self,
        reel: Reel,
        show: FigureContent,
        style: FigureStyle,
        overlay: FigureOverlay | None,
        columns: int | None,
        width: Width | None,
    ) -> None:
        self._reel, self._show, self._style = reel, show, style
        self._overlay, self._columns, self._width = overlay, columns, width

    def check(self, path: str | os.PathLike[str]) -> tuple[str, ...]:
        """Refuse at once what `save` would refuse. Returns notes on what will be left out."""
        format = format_of(Path(path))
        numbers, layout = self._plan(format)
        notes = []
        if len(numbers) < self._reel.count:
            notes.append(
                f"It shows {len(numbers)} of the {self._reel.count:,} frames, evenly spaced."
            )
        if not layout.caption[1] and self._overlay is not FigureOverlay.KINGS:
            notes.append("The bracketing is too long to fit, so the step number stands beneath.")
        if not layout.is_legible(fits_line=format is FigureFormat.TEX):
            notes.append("The type is very small. Fewer columns or a greater width would help.")
        if self._show is not FigureContent.MATRIX and not self._reel.merging.total:
            notes.append("Nothing merges, so the tree has only its leaves.")
        return tuple(notes)

    def save(self, path: str | os.PathLike[str], *, progress: Progress = no_progress) -> None:
        """Write it as .tex, .svg, .pdf, .png or .gif, in place of any file of that name."""
        target = saving.destination(path)
        numbers, layout = self._plan(format := format_of(target))
        colouring = self._colouring(len(numbers), progress)
        drawn, set_out = portion(progress, 0, 0.5), portion(progress, 0.5, 0.99)
        if format is FigureFormat.GIF:
            across, down = writing.pixels(layout, format)
            stills = {
                number: standalone_svg(page([(number, plate)], layout, colouring), across)
                for number, plate in self._plates(numbers, layout, colouring, drawn)
            }
            pause = min(max(10 / len(numbers), 0.1), 0.8)
            svgs = [stills[number] for number in numbers]
            data = typesetting.animation(svgs, across, down, pause, set_out)
        else:
            drawing = self._page(numbers, layout, colouring, drawn)
            data = writing.written(drawing, layout, format, set_out)
        saving.save(target, [data], progress)

    @property
    def _has_digits(self) -> bool:
        return self._style is FigureStyle.DIGITS and self._show is not FigureContent.TREE

    def _plan(self, format: FigureFormat) -> tuple[list[int], Layout]:
        reel, moves = self._reel, format is FigureFormat.GIF
        typesetting.check_available(format)
        if moves and self._columns:
            raise BootpercError("A GIF shows one frame at a time, so it has no columns.")
        if reel.count > limits.FIGURE_FRAMES and not moves:
            raise LimitError(
                f"A figure holds at most {limits.FIGURE_FRAMES} frames, and this one has "
                f"{reel.count:,}. Choose fewer frames or a coarser step, or make a GIF."
            )
        reel.check_walk(numbers := reel.spaced(limits.FIGURE_FRAMES))
        layout = self._layout(1 if moves else len(numbers), format.shapes)
        if moves:
            self._check_digits(len(numbers), limits.GIF_DIGITS, "A GIF in the digits style")
        longest = limits.FIGURE_PIXELS // (4 if moves else 1)
        if format in (FigureFormat.PNG, FigureFormat.GIF):
            width, height = writing.pixels(layout, format)
            if max(width, height) > longest:
                raise LimitError(
                    f"This {format.upper()} would be {width:,} × {height:,} pixels, and its "
                    f"longest side is limited to {longest:,}. Choose a smaller width."
                )
        elif layout.points * layout.height / layout.width > 14_000:
            raise LimitError("This figure would be over 5 m tall. Choose more columns.")
        return numbers, layout

    def _check_digits(self, frames: int, most: int, what: str) -> None:
        digits = frames * self._reel.permutation.n**2
        if self._has_digits and digits > most:
            raise LimitError(
                f"{what} holds at most {most:,} digits, and these frames have {digits:,}. "
                "Choose fewer frames, or another style."
            )

    def _layout(self, frames: int, shapes: int) -> Layout:
        n = self._reel.permutation.n
        if has_digits := self._has_digits:
            limits.check_size(n, isqrt(limits.FIGURE_DIGITS), "the digits style")
        self._check_digits(frames, limits.FIGURE_DIGITS, "The digits style")
        longest = self._reel.merging.bracketing() if n <= BRACKETED_N else ""
        has_key = self._overlay not in (None, FigureOverlay.KINGS) and not has_digits
        has_key &= bool(self._reel.merging.total)
        has_tree = self._show is not FigureContent.MATRIX
        return Layout(
            n,
            frames,
            self._show,
            self._style,
            longest,
            shapes,
            self._columns,
            self._width,
            has_key,
            max(self._reel.permutation.tiles.sizes) if has_tree else 0,
        )

    def _colouring(self, frames: int, progress: Progress) -> Colouring:
        if self._overlay in (None, FigureOverlay.KINGS):
            return Colouring(self._overlay)
        tables = cell_tables(self._reel.permutation, progress=lambda _: progress(0))
        table = tables.round if self._overlay is FigureOverlay.ROUND else tables.least_steps
        return Colouring(self._overlay, Overlay(table), whole=frames == 1)

    def _plates(
        self, numbers: Sequence[int], layout: Layout, colouring: Colouring, progress: Progress
    ) -> Iterator[tuple[int, Drawing]]:
        for frame in self._reel.frames(numbers, progress):
            yield frame.number, frame_plate(frame, layout, colouring)

    def _page(
        self, numbers: Sequence[int], layout: Layout, colouring: Colouring, progress: Progress
    ) -> Drawing:
        plates = dict(self._plates(numbers, layout, colouring, progress))
        return page([(number, plates[number]) for number in numbers], layout, colouring)

    def _repr_svg_(self) -> str | None:
        """Of a long run, a few frames evenly spaced. Past a limit, the text alone is shown."""
        reel = self._reel
        numbers = reel.spaced(_NOTEBOOK_FRAMES if reel.count > 36 else 36)
        try:
            reel.check_walk([20 * max(numbers)])
            layout = self._layout(len(numbers), 3 * writing.NOTEBOOK_SHAPES)
        except LimitError:
            return None
        colouring = self._colouring(len(numbers), no_progress)
        return writing.as_svg(self._page(numbers, layout, colouring, no_progress), layout)

    def __repr__(self) -> str:
        frames = f"{self._reel.count:,} frame{'s' * (self._reel.count > 1)}"
        return f"<Figure of {frames} at n = {self._reel.permutation.n:,}>"


def format_of(path: Path) -> FigureFormat:
    extension = path.suffix[1:].lower()
    if extension not in list(FigureFormat):
        raise BootpercError(
            f"The name '{excerpt(path.name, 60)}' does not pick a figure's format. "
            f"End it in one of .{', .'.join(FigureFormat)}."
        )
    return FigureFormat(extension)
