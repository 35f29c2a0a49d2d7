"""The public figure: its choices and their checks."""

from collections.abc import Sequence
from math import isqrt
from typing import Literal, SupportsIndex

from bootperc import limits, writers
from bootperc.choices import Algorithm, FigureContent, FigureOverlay, FigureStyle, Order, StepKind
from bootperc.documents.chosen_frames import ChosenFrames, Frames
from bootperc.documents.document import NOTEBOOK_PAGES, Document
from bootperc.errors import BootpercError, LimitError, whole
from bootperc.limits import Progress, no_progress, portion
from bootperc.pages.overlay import Overlay
from bootperc.pages.palette import PAPER
from bootperc.pages.scene import Scene, View
from bootperc.permutation import PermutationLike
from bootperc.pictures.figure_frames import BRACKETED_N, arranged, frame_picture
from bootperc.pictures.figure_layout import Layout
from bootperc.pictures.shapes import Artwork, Drawing
from bootperc.pictures.widths import Width, read_width
from bootperc.run import Run
from bootperc.tables import cell_tables
from bootperc.writers.svg_shapes import standalone_svg

VIEWS = {
    None: View.TILES,
    FigureOverlay.ROUND: View.ROUND,
    FigureOverlay.LEAST_STEPS: View.LEAST_STEPS,
    FigureOverlay.KINGS: View.KINGS,
}
_SHAPES = {"tex": 8_000, "gif": 20_000, "notebook": 24_000}
"""About the most on one page. TeX must hold them all in its fixed memory."""
_USUAL_SHAPES = 50_000
_GIF_PIXELS, _PAIRED_GIF_PIXELS = 500, 900
_TALLEST = 14_000
"""Points. A PDF page can be no larger."""
_NOTEBOOK_FRAMES = 12


def figure(
    subject: Run | PermutationLike,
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
        run = Run(subject, algorithm or "left", order or "guided", 0 if seed is None else seed)
    if overlay is FigureOverlay.LEAST_STEPS:
        limits.check_size(run.permutation.n, limits.CELL_TABLES, f"the {overlay} overlay")
    is_still = overlay is FigureOverlay.KINGS and show is FigureContent.MATRIX
    chosen = ChosenFrames(run, kind, 0 if is_still and frames is None else frames)
    if is_still and chosen.count > 1:
        raise BootpercError("The kings stand alike at every step. Choose one frame.")
    return Figure(chosen, show, style, overlay, across, asked)


class Figure(Document):
    """Get one from `figure`. It is saved as .tex, .svg, .pdf, .png or .gif."""

    _formats, _what = writers.PICTURES, "A figure"

    def __init__(
        self,
        reel: ChosenFrames,
        show: FigureContent,
        style: FigureStyle,
        overlay: FigureOverlay | None,
        columns: int | None,
        width: Width | None,
    ) -> None:
        self._chosen, self._show, self._style = reel, show, style
        self._overlay, self._columns, self._width = overlay, columns, width

    def _notes(self, format: str) -> Sequence[str]:
        numbers, layout = self._plan(format)
        notes = []
        if len(numbers) < self._chosen.count and format == "gif":
            notes.append(
                f"It shows {len(numbers)} of the {self._chosen.count:,} frames, evenly spaced."
            )
        is_timeless = self._overlay and self._show is FigureContent.MATRIX and len(numbers) == 1
        if not (layout.caption[1] or is_timeless):
            notes.append("The bracketing is too long to fit, so the step number stands beneath.")
        if not layout.is_legible(fits_line=format == "tex"):
            notes.append("The type is very small. Fewer columns or a greater width would help.")
        if self._show is not FigureContent.MATRIX and not self._chosen.merging.total:
            notes.append("Nothing merges, so the tree has only its leaves.")
        return notes

    def _pieces(self, format: str, progress: Progress) -> writers.Pieces:
        numbers, layout = self._plan(format)
        drawings = self._drawn(numbers, layout, portion(progress, 0, 0.5))
        fit: Literal["own", "line", "own at most"] = "line"
        if self._width or layout.columns + layout.is_paired < 3:
            fit = "own" if self._width else "own at most"
        width = self._printed_width(layout, format)
        pixels = width.pixels(layout.height / layout.width)
        art = Artwork(drawings, layout.points, pixels, width.dpi, fit)
        return writers.picture(format)(art, portion(progress, 0.5, 1))

    def _printed_width(self, layout: Layout, format: str) -> Width:
        if format == "gif" and not self._width:
            return read_width(_PAIRED_GIF_PIXELS if layout.is_paired else _GIF_PIXELS)
        return self._width or Width(layout.points)

    @property
    def _has_digits(self) -> bool:
        return self._style is FigureStyle.DIGITS and self._show is not FigureContent.TREE

    def _plan(self, format: str) -> tuple[list[int], Layout]:
        chosen, moves = self._chosen, format == "gif"
        if moves and self._columns:
            raise BootpercError("A GIF shows one frame at a time, so it has no columns.")
        numbers = chosen.spaced(limits.FIGURE_FRAMES)
        if chosen.count > limits.FIGURE_FRAMES and not moves:
            if not (self._overlay and chosen.is_default):
                raise LimitError(
                    f"A figure holds at most {limits.FIGURE_FRAMES} frames, and this one has "
                    f"{chosen.count:,}. Choose fewer frames or a coarser step, or make a GIF."
                )
            numbers = [chosen.last]  # one frame of an overlay tells of the whole run
        chosen.check_walk(numbers)
        layout = self._layout(1 if moves else len(numbers), _SHAPES.get(format, _USUAL_SHAPES))
        if moves:
            self._check_digits(len(numbers), limits.GIF_DIGITS, "A GIF in the digits style")
        longest = limits.FIGURE_PIXELS // (4 if moves else 1)
        if format in ("png", "gif"):
            width, height = self._printed_width(layout, format).pixels(layout.height / layout.width)
            if max(width, height) > longest:
                raise LimitError(
                    f"This {format.upper()} would be {width:,} × {height:,} pixels, and its "
                    f"longest side is limited to {longest:,}. Choose a smaller width."
                )
        elif layout.points * layout.height / layout.width > _TALLEST:
            raise LimitError("This figure would be over 5 m tall. Choose more columns.")
        return numbers, layout

    def _check_digits(self, frames: int, most: int, what: str) -> None:
        digits = frames * self._chosen.permutation.n**2
        if self._has_digits and digits > most:
            raise LimitError(
                f"{what} holds at most {most:,} digits, and these frames have {digits:,}. "
                "Choose fewer frames, or another style."
            )

    def _layout(self, frames: int, shapes: int) -> Layout:
        n = self._chosen.permutation.n
        if has_digits := self._has_digits:
            limits.check_size(n, isqrt(limits.FIGURE_DIGITS), "the digits style")
        self._check_digits(frames, limits.FIGURE_DIGITS, "The digits style")
        longest = self._chosen.merging.bracketing() if n <= BRACKETED_N else ""
        has_key = self._overlay not in (None, FigureOverlay.KINGS) and not has_digits
        has_key &= bool(self._chosen.merging.total)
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
            max(self._chosen.permutation.tiles.sizes) if has_tree else 0,
        )

    def _drawn(self, numbers: Sequence[int], layout: Layout, progress: Progress) -> list[Drawing]:
        """One page with all the frames, or a page for each if the layout has room for one."""
        view, whole_overlay = VIEWS[self._overlay], None
        if view is View.ROUND:
            whole_overlay = Overlay.of_rounds(self._chosen.merging)
        elif view is View.LEAST_STEPS:
            tables = cell_tables(self._chosen.permutation, progress=lambda _: progress(0))
            whole_overlay = Overlay.of_table(tables.least_steps)
        drawn = {}
        for frame in self._chosen.frames(numbers, progress):
            overlay = whole_overlay
            if overlay and len(numbers) > 1:
                overlay = overlay.within(frame.configuration)
            drawn[frame.number] = frame_picture(Scene(frame, PAPER, view, overlay), layout)
        key = (view, whole_overlay) if whole_overlay else None
        pages = [numbers] if layout.frames == len(numbers) else [[each] for each in numbers]
        return [arranged([(each, drawn[each]) for each in page], layout, key) for page in pages]

    def _repr_svg_(self) -> str | None:
        """Of a long run, a few frames evenly spaced. Past a limit, the text alone is shown."""
        chosen = self._chosen
        numbers = chosen.spaced(_NOTEBOOK_FRAMES if chosen.count > NOTEBOOK_PAGES else chosen.count)
        try:
            chosen.check_walk([20 * max(numbers)])
            layout = self._layout(len(numbers), _SHAPES["notebook"])
        except LimitError:
            return None
        return standalone_svg(self._drawn(numbers, layout, no_progress)[0], layout.points / 0.75)

    def __repr__(self) -> str:
        frames = f"{self._chosen.count:,} frame{'s' * (self._chosen.count > 1)}"
        return f"<Figure of {frames} at n = {self._chosen.permutation.n:,}>"
