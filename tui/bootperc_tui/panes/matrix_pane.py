"""The matrix pane: the grid, its zoom and position, and the condensed matrix beside it."""

from dataclasses import dataclass, replace

from textual import events
from textual.geometry import Offset
from textual.message import Message

from bootperc import Cell, Frame, Meld, Permutation
from bootperc.characters.grid import grid_lines
from bootperc.characters.lines import Line, centred, padded
from bootperc.characters.viewport import Viewport, Zoom, fitted, zooms
from bootperc.pages.scene import Scene, View, meeting_point
from bootperc_tui.panes.canvas import LEFT_BUTTON, Pane
from bootperc_tui.panes.condensed_pane import condensed_lines, condensed_width
from bootperc_tui.panes.legend import grid_legend

_RIGHT_BUTTON = 3
_VIEW_TITLES = {
    View.TILES: "Matrix",
    View.ROUND: "Matrix · by round",
    View.LEAST_STEPS: "Matrix · by L(c)",
    View.KINGS: "Chessboard",
}


class MatrixPane(Pane):
    """Opens fitted; zooms and pans by keys and mouse."""

    @dataclass
    class CellClicked(Message):
        permutation: Permutation
        """The one that was on screen, which may have been replaced since."""
        cell: Cell
        exact: bool
        """False when a character stands for several cells."""
        merges: bool
        """True for the right button."""

    @dataclass
    class SeedDragged(Message):
        permutation: Permutation | None
        """The one on screen, in the first message of a drag."""
        start: Cell
        cell: Cell

    def __init__(self, id: str) -> None:
        super().__init__(id=id)
        self.follow = True
        self.viewport: Viewport | None = None
        self._zoom: Zoom | None = None
        self._centre = Cell(1, 1)
        self._room = 1, 1
        self._drag: tuple[Offset, Cell] | None = None
        self._dragged = False
        self._carried: tuple[Cell, Cell] | None = None
        """Where a dragged seed started, and where it is."""

    @property
    def stride(self) -> int:
        """How many cells the cursor must move for the move to show."""
        return max(round(self.viewport.zoom.block), 1) if self.viewport else 1

    def show(self, scene: Scene) -> None:
        old = getattr(self, "scene", None)
        # After an edit there is a cursor, and the view stays where the user is working.
        is_new = old is None or old.frame.permutation is not scene.frame.permutation
        if old is None or (is_new and not scene.cursor):
            self._zoom = self.viewport = None
        elif (scene.cursor, scene.picked) != (old.cursor, old.picked):
            self._reveal(_point_of_interest(scene))
        elif self.follow and scene.frame.number != old.frame.number:
            self._reveal(_last_place(scene.frame))
        self.scene = scene
        self.repaint()

    def zoom(self, steps: int, anchor: Cell | None = None) -> None:
        """Go nearer or farther; 0 fits. The anchor stays where it is on screen."""
        if (viewport := self.viewport) is None:
            return
        n = self.scene.frame.permutation.n
        choices = zooms(n, *self._room)
        now = sum(zoom.scale < viewport.zoom.scale for zoom in choices)
        zoom = choices[min(max(now + steps, 0), len(choices) - 1)]
        if anchor:
            ratio = zoom.block * viewport.zoom.width / (viewport.zoom.block * zoom.width)
            self._centre = Cell(
                *(a + round((c - a) * ratio) for a, c in zip(anchor, viewport.centre, strict=True))
            )
        elif self._zoom is None:
            self._centre = (
                _point_of_interest(self.scene)
                or _last_place(self.scene.frame)
                or self.scene.frame.permutation.seed((n + 1) // 2)
            )
        self._zoom = None if steps == 0 or zoom == fitted(n, *self._room) else zoom
        self.repaint()

    def pan(self, down: int, across: int) -> None:
        """Move by quarters of the view."""
        if viewport := self.viewport:
            row, col = viewport.centre
            rows, cols = (max(len(axis.cells) // 4, 1) for axis in (viewport.rows, viewport.cols))
            self._centre = Cell(row + down * rows, col + across * cols)
            self.repaint()

    def draw(self, width: int, height: int) -> list[Line]:
        scene = self.scene
        # The legend stands in the lower border, or on the last line if there is no such border.
        full_width, in_border = width, bool(self.gutter.bottom)
        height -= not in_border and height >= 12
        aside: list[Line] = []
        if (
            scene.condensed
            and scene.frame.finished
            and scene.view is View.TILES
            and not self._zoom
            and width >= 30
        ):
            side = condensed_width(
                scene.frame.permutation.n, scene.condensed.permutation.n, width, height
            )
            beside = Scene(scene.condensed, scene.palette)
            aside, width = condensed_lines(beside, side, height), width - side
        self._room = width, height
        viewport = self._layout()
        if scene.overlay and self._zoom:
            from bootperc.pages.overlay import rescaled

            edges = tuple(viewport.rows.edges), tuple(viewport.cols.edges)
            scene = replace(scene, overlay=rescaled(scene.overlay, *edges))
        lines = grid_lines(scene, viewport)[:height]
        lines += [[]] * (height - len(lines))
        if aside:
            lines = [padded(line, width) + more for line, more in zip(lines, aside, strict=True)]
        legend = grid_legend(scene, full_width - 4 * in_border, viewport.zoom.is_pixels)
        self.retitle(self._title(), legend if in_border else "")
        return [*lines, centred(legend, full_width)]

    def on_mouse_down(self, event: events.MouseDown) -> None:
        self._dragged, self._carried, cell = False, None, self._cell_under(event)
        if self.viewport:
            is_seed = cell and cell == self.scene.frame.permutation.seed(cell.col)
            if (
                cell
                and is_seed
                and event.button == LEFT_BUTTON
                and not self.viewport.zoom.is_pixels
            ):
                self._carried = cell, cell
            self._drag = event.screen_offset, self.viewport.centre

    def on_mouse_move(self, event: events.MouseMove) -> None:
        if not (self._drag and self.viewport and event.button):
            return
        if self._carried:
            self._carry(event, *self._carried)
            return
        (start, centre), zoom = self._drag, self.viewport.zoom
        x, y = event.screen_offset - start
        self._dragged |= bool(x or y)
        down, across = round(2 * y * zoom.block / zoom.halves), round(x * zoom.block / zoom.width)
        self._centre = Cell(centre.row - down, centre.col - across)
        self.repaint()

    def on_mouse_up(self, event: events.MouseUp) -> None:
        if self._carried:
            self._carry(event, *self._carried)
        elif self._drag:
            self._dragged |= event.screen_offset != self._drag[0]
        self._drag = self._carried = None

    def _carry(self, event: events.MouseEvent, start: Cell, last: Cell) -> None:
        if (cell := self._cell_under(event)) and cell != last:
            on_screen = None if self._dragged else self.scene.frame.permutation
            self.post_message(self.SeedDragged(on_screen, start, cell))
            self._dragged, self._carried = True, (start, cell)

    def on_click(self, event: events.Click) -> None:
        is_click = event.button in (LEFT_BUTTON, _RIGHT_BUTTON) and not self._dragged
        if is_click and self.viewport and (cell := self._cell_under(event)):
            exact, merges = not self.viewport.zoom.is_pixels, event.button == _RIGHT_BUTTON
            self.post_message(self.CellClicked(self.scene.frame.permutation, cell, exact, merges))

    def on_mouse_scroll_up(self, event: events.MouseScrollUp) -> None:
        self.zoom(1, self._cell_under(event))

    def on_mouse_scroll_down(self, event: events.MouseScrollDown) -> None:
        self.zoom(-1, self._cell_under(event))

    def _cell_under(self, event: events.MouseEvent) -> Cell | None:
        offset = event.get_content_offset(self)
        cell = self.viewport.cell_at(*offset) if self.viewport and offset is not None else None
        return cell if cell and max(cell) <= self.scene.frame.permutation.n else None

    def _layout(self) -> Viewport:
        n = self.scene.frame.permutation.n
        zoom = self._zoom or fitted(n, *self._room)
        self.viewport = Viewport.of(n, *self._room, zoom, self._centre)
        return self.viewport

    def _reveal(self, cell: Cell | None) -> None:
        if cell and self.viewport and not self.viewport.shows(cell):
            self._centre = cell

    def _title(self) -> str:
        zoom = f" · zoom {self._zoom}" + " · following" * self.follow if self._zoom else ""
        return _VIEW_TITLES[self.scene.view] + zoom


def _point_of_interest(scene: Scene) -> Cell | None:
    if scene.pair:
        return meeting_point(scene.pair)
    return scene.cursor or (_middle(scene.selected) if scene.selected else None)


def _last_place(frame: Frame) -> Cell | None:
    if frame.step and frame.step.cell:
        return frame.step.cell
    meld = frame.joined or frame.last_meld
    return _middle(meld) if meld else None


def _middle(meld: Meld) -> Cell:
    return meeting_point(meld.children or (meld,))
