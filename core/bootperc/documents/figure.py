"""The public `figure`: a picture of chosen frames of a run, for print, a screen or a notebook.

`figure` checks the options. `Figure` then plans the page for a format, refuses what would be too
large, and has the frames drawn by the `pictures` package.
"""

from collections.abc import Sequence
from math import isqrt
from typing import Literal, SupportsIndex

from bootperc import limits, writers
from bootperc.choices import Algorithm, FigureContent, FigureOverlay, FigureStyle, Order, StepKind
from bootperc.documents.chosen_frames import ChosenFrames, Frames
from bootperc.documents.document import NOTEBOOK_PAGES, Document
from bootperc.errors import BootpercError, LimitError, checked_integer
from bootperc.limits import Progress, no_progress, portion
from bootperc.pages.overlay import Overlay
from bootperc.pages.palette import PAPER
from bootperc.pages.scene import Scene, View
from bootperc.permutation import PermutationLike
from bootperc.pictures.figure_frames import MAX_BRACKETED_N, arrange_frames, frame_picture
from bootperc.pictures.figure_layout import Layout
from bootperc.pictures.shapes import Artwork, Drawing
from bootperc.pictures.widths import POINTS_PER_PIXEL, Width, read_width
from bootperc.run import Run
from bootperc.tables import cell_tables
from bootperc.writers.svg_shapes import standalone_svg

VIEWS = {
    None: View.TILES,
    FigureOverlay.ROUND: View.ROUND,
    FigureOverlay.LEAST_STEPS: View.LEAST_STEPS,
    FigureOverlay.KINGS: View.KINGS,
}
"""How a scene colours its cells, for each choice of overlay."""

_MOST_SHAPES = 50_000
"""About the most shapes on one page. In a larger matrix, cells are joined into blocks."""
_MOST_SHAPES_BY_FORMAT = {
    "tex": 8_000,  # TeX must hold them all in its fixed memory
    "gif": 20_000,
}
_MOST_SHAPES_IN_NOTEBOOK = 24_000

_GIF_PIXELS = 500
_GIF_PIXELS_WITH_TREE = 900
_LONGEST_GIF_SIDE = limits.FIGURE_PIXELS // 4
_TALLEST_PAGE_POINTS = 14_000
"""A little under 14,400 points, which is the longest side that a PDF page may have."""
_PICTURES_THAT_FILL_A_LINE = 3

_THINNED_NOTEBOOK_FRAMES = 12
_NOTEBOOK_IMPATIENCE = 20
"""A notebook draws a figure unasked, so its limit on random mutations is this many times lower."""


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
    """Return a `Figure` of chosen frames of a run, to save or to show in a notebook.

    `subject` is a `Run`, whose recorded steps are shown, or a permutation. A permutation, or a run
    with no steps, is taken from the start to the end by merges.

    What is shown:

    - `frames` picks frames by step number, where 0 is the start and −1 is the end. Give a list, or
      a text such as "0,2..4,50%,-1". The default is all of them. With an overlay it is one frame
      if there are too many for a page, or if only the matrix of kings is shown.
    - `show` is "matrix", "tree" or "both".
    - `overlay` is "round", "least-steps" or "kings": see `FigureOverlay`.

    How it looks:

    - `style` is "colour", "print" or "digits": see `FigureStyle`.
    - `columns` is the number of frames in a row.
    - `width` is the total width: a text such as "12cm" or "4in", or a number of pixels.

    Which steps are taken:

    - `step` is "mutation", "round", "merge" or "full". With it, the run is taken from the start to
      the end by steps of that kind, whatever it has recorded.
    - `algorithm`, `order` and `seed` are as in `Run`. `seed` cannot be given with a run.

    >>> figure([1, 3, 2, 4], frames=[0, -1], style="print")
    <Figure of 2 frames at n = 4>
    """
    show = FigureContent(show)
    style = FigureStyle(style)
    overlay = None if overlay is None else FigureOverlay(overlay)
    _check_overlay_suits(overlay, show, style)
    column_count = None if columns is None else _checked_columns(columns)
    total_width = None if width is None else read_width(width)
    kind = None if step is None else StepKind(step)

    run = _run_to_show(subject, algorithm, order, seed)
    if overlay is FigureOverlay.LEAST_STEPS:
        limits.check_size(run.permutation.n, limits.CELL_TABLES, f"the {overlay} overlay")

    frames_look_alike = overlay is FigureOverlay.KINGS and show is FigureContent.MATRIX
    if frames_look_alike and frames is None:
        frames = 0
    chosen = ChosenFrames(run, kind, frames)
    if frames_look_alike and chosen.count > 1:
        raise BootpercError("The kings stand alike at every step. Choose one frame.")
    return Figure(chosen, show, style, overlay, column_count, total_width)


def _check_overlay_suits(
    overlay: FigureOverlay | None, show: FigureContent, style: FigureStyle
) -> None:
    if overlay and show is FigureContent.TREE:
        raise BootpercError("An overlay colours the matrix, so it cannot go on the tree alone.")
    if overlay is FigureOverlay.KINGS and style is FigureStyle.DIGITS:
        raise BootpercError("The digits style has no kings. Use the colour or the print style.")


def _checked_columns(columns: SupportsIndex) -> int:
    columns = checked_integer(columns, "The number of columns")
    if columns < 1:
        raise BootpercError("The number of columns must be at least 1.")
    return columns


def _run_to_show(
    subject: Run | PermutationLike,
    algorithm: Algorithm | str | None,
    order: Order | str | None,
    seed: SupportsIndex | None,
) -> Run:
    """Return a new run with these options. A run that was given is left as it is."""
    if not isinstance(subject, Run):
        return Run(subject, algorithm or "left", order or "guided", 0 if seed is None else seed)
    if seed is not None:
        raise BootpercError("A run has its own seed. Give the permutation, or leave out the seed.")
    run = subject.copy()
    run.algorithm = algorithm or run.algorithm
    run.order = order or run.order
    return run


class Figure(Document):
    """A picture of some frames of a run. Get one from `figure`.

    `save` writes it as .pdf, .svg, .png, .tex (TikZ) or .gif (an animation). A notebook shows it.

    >>> figure(range(1, 31), step="mutation").check("run.gif")
    ('It shows 100 of the 871 frames, evenly spaced.',)
    """

    _formats = writers.PICTURES
    _noun = "A figure"

    def __init__(
        self,
        reel: ChosenFrames,
        show: FigureContent,
        style: FigureStyle,
        overlay: FigureOverlay | None,
        columns: int | None,
        width: Width | None,
    ) -> None:
        self._chosen = reel  # the argument keeps the name under which it was released
        self._show = show
        self._style = style
        self._overlay = overlay
        self._columns = columns
        self._width = width

    @property
    def _has_tree(self) -> bool:
        return self._show is not FigureContent.MATRIX

    @property
    def _has_digits(self) -> bool:
        return self._style is FigureStyle.DIGITS and self._show is not FigureContent.TREE

    @property
    def _has_merges(self) -> bool:
        return self._chosen.merging.total > 0

    def _notes(self, format: str) -> Sequence[str]:
        numbers, layout = self._plan(format)
        notes = []
        if format == "gif" and len(numbers) < self._chosen.count:
            notes.append(
                f"It shows {len(numbers)} of the {self._chosen.count:,} frames, evenly spaced."
            )
        # One matrix with an overlay describes the whole run, so nobody misses its bracketing.
        is_lone_overlay = self._overlay and not self._has_tree and len(numbers) == 1
        if not layout.caption.characters_per_line and not is_lone_overlay:
            notes.append("The bracketing is too long to fit, so the step number stands beneath.")
        if not layout.is_legible(fits_line=format == "tex"):
            notes.append("The type is very small. Fewer columns or a greater width would help.")
        if self._has_tree and not self._has_merges:
            notes.append("Nothing merges, so the tree has only its leaves.")
        return notes

    def _pieces(self, format: str, progress: Progress) -> writers.Pieces:
        numbers, layout = self._plan(format)
        pages = self._draw_pages(numbers, layout, portion(progress, 0, 0.5))
        width = self._printed_width(layout, format)
        pixels = width.pixels(layout.height / layout.width)
        artwork = Artwork(
            pages, layout.width_in_points, pixels, width.dpi, self._fit_in_latex(layout)
        )
        write = writers.picture(format)
        return write(artwork, portion(progress, 0.5, 1))

    def _fit_in_latex(self, layout: Layout) -> Literal["own", "line", "own at most"]:
        """Say how wide the figure is in a LaTeX document.

        A width that was asked for is kept ("own"). Otherwise a row of many pictures takes the whole
        "line", and a smaller figure keeps its width unless the line is narrower ("own at most").
        """
        if self._width:
            return "own"
        pictures_across = 2 if layout.is_side_by_side else layout.columns
        return "line" if pictures_across >= _PICTURES_THAT_FILL_A_LINE else "own at most"

    def _printed_width(self, layout: Layout, format: str) -> Width:
        if self._width:
            return self._width
        if format == "gif":
            return read_width(_GIF_PIXELS_WITH_TREE if layout.is_side_by_side else _GIF_PIXELS)
        return Width(layout.width_in_points)

    def _plan(self, format: str) -> tuple[list[int], Layout]:
        """Return the numbers of the frames to draw and their layout, or refuse the figure."""
        is_animated = format == "gif"
        if is_animated and self._columns:
            raise BootpercError("A GIF shows one frame at a time, so it has no columns.")
        numbers = self._frame_numbers(is_animated)
        self._chosen.check_reachable(numbers)

        most_shapes = _MOST_SHAPES_BY_FORMAT.get(format, _MOST_SHAPES)
        if is_animated:
            layout = self._layout(1, most_shapes)
            self._check_digits(len(numbers), limits.GIF_DIGITS, "A GIF in the digits style")
        else:
            layout = self._layout(len(numbers), most_shapes)
        self._check_page_size(layout, format)
        return numbers, layout

    def _frame_numbers(self, is_animated: bool) -> list[int]:
        chosen = self._chosen
        if is_animated or chosen.count <= limits.FIGURE_FRAMES:
            return chosen.numbers(limits.FIGURE_FRAMES)
        if self._overlay and chosen.is_default:
            return [chosen.last]  # an overlay on the last frame describes the whole run
        raise LimitError(
            f"A figure holds at most {limits.FIGURE_FRAMES} frames, and this one has "
            f"{chosen.count:,}. Choose fewer frames or a coarser step, or make a GIF."
        )

    def _check_page_size(self, layout: Layout, format: str) -> None:
        if format in ("png", "gif"):
            longest = _LONGEST_GIF_SIDE if format == "gif" else limits.FIGURE_PIXELS
            width, height = self._printed_width(layout, format).pixels(layout.height / layout.width)
            if max(width, height) > longest:
                raise LimitError(
                    f"This {format.upper()} would be {width:,} × {height:,} pixels, and its "
                    f"longest side is limited to {longest:,}. Choose a smaller width."
                )
        elif layout.width_in_points * layout.height / layout.width > _TALLEST_PAGE_POINTS:
            raise LimitError("This figure would be over 5 m tall. Choose more columns.")

    def _check_digits(self, frames: int, most: int, what: str) -> None:
        digits = frames * self._chosen.permutation.n**2
        if self._has_digits and digits > most:
            raise LimitError(
                f"{what} holds at most {most:,} digits, and these frames have {digits:,}. "
                "Choose fewer frames, or another style."
            )

    def _layout(self, frames_on_page: int, most_shapes: int) -> Layout:
        permutation = self._chosen.permutation
        if self._has_digits:
            limits.check_size(permutation.n, isqrt(limits.FIGURE_DIGITS), "the digits style")
        self._check_digits(frames_on_page, limits.FIGURE_DIGITS, "The digits style")

        # The last bracketing is the longest that any frame has.
        last_bracketing = (
            self._chosen.merging.bracketing() if permutation.n <= MAX_BRACKETED_N else ""
        )
        has_colour_scale = self._overlay in (FigureOverlay.ROUND, FigureOverlay.LEAST_STEPS)
        return Layout(
            n=permutation.n,
            frame_count=frames_on_page,
            show=self._show,
            style=self._style,
            longest_caption=last_bracketing,
            max_shapes=most_shapes,
            asked_columns=self._columns,
            asked_width=self._width,
            has_key=has_colour_scale and self._has_merges and not self._has_digits,
            largest_tile=max(permutation.tiles.sizes) if self._has_tree else 0,
        )

    def _draw_pages(
        self, numbers: Sequence[int], layout: Layout, progress: Progress
    ) -> list[Drawing]:
        """Draw one page with all the frames or, for an animation, a page for each frame."""
        view = VIEWS[self._overlay]
        whole_overlay = self._overlay_of_whole_run(view, progress)

        pictures = {}
        for frame in self._chosen.frames(numbers, progress):
            overlay = whole_overlay
            if overlay and len(numbers) > 1:
                # In a sequence, each frame shows only the cells that have mutated by then.
                overlay = overlay.within(frame.configuration)
            pictures[frame.number] = frame_picture(Scene(frame, PAPER, view, overlay), layout)

        numbered_pictures = [(number, pictures[number]) for number in numbers]
        key = (view, whole_overlay) if whole_overlay else None
        if layout.frame_count == len(numbers):
            return [arrange_frames(numbered_pictures, layout, key)]
        return [arrange_frames([picture], layout, key) for picture in numbered_pictures]

    def _overlay_of_whole_run(self, view: View, progress: Progress) -> Overlay | None:
        if view is View.ROUND:
            return Overlay.of_rounds(self._chosen.merging)
        if view is View.LEAST_STEPS:
            # The progress stays at 0 meanwhile, but each call is a chance to cancel.
            tables = cell_tables(self._chosen.permutation, progress=lambda _: progress(0))
            return Overlay.of_table(tables.least_steps)
        return None

    def _repr_svg_(self) -> str | None:
        """Draw for a notebook, with fewer frames if there are many. Past a limit, draw nothing."""
        chosen = self._chosen
        is_long = chosen.count > NOTEBOOK_PAGES
        numbers = chosen.numbers(_THINNED_NOTEBOOK_FRAMES if is_long else chosen.count)
        try:
            # Multiplying the step has the same effect as dividing the limit on steps.
            chosen.check_reachable([_NOTEBOOK_IMPATIENCE * max(numbers)])
            layout = self._layout(len(numbers), _MOST_SHAPES_IN_NOTEBOOK)
        except LimitError:
            return None
        (page,) = self._draw_pages(numbers, layout, no_progress)
        return standalone_svg(page, layout.width_in_points / POINTS_PER_PIXEL)

    def __repr__(self) -> str:
        noun = "frames" if self._chosen.count > 1 else "frame"
        return f"<Figure of {self._chosen.count:,} {noun} at n = {self._chosen.permutation.n:,}>"
