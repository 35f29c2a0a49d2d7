"""The pane that shows the matrix, and keeps track of which part of it is in view.

The library draws the grid (`grid_lines`) for a `Viewport`, which is a zoom and a position. This
pane chooses the viewport, adds the legend and the condensed matrix, and turns the mouse into zooms,
pans and messages for the screen.
"""

from dataclasses import dataclass, replace
from typing import NamedTuple

from textual import events
from textual.geometry import Offset, Size
from textual.message import Message

from bootperc import Cell, Frame, Meld, Permutation
from bootperc.characters.grid import grid_lines
from bootperc.characters.lines import Line, centred, padded
from bootperc.characters.viewport import Viewport, Zoom, zoom_steps, zoom_to_fit
from bootperc.pages.scene import Scene, View, meeting_point
from bootperc_tui.panes.canvas import LEFT_BUTTON, RIGHT_BUTTON, Pane, blank_lines
from bootperc_tui.panes.condensed_matrix import condensed_lines, condensed_width
from bootperc_tui.panes.legend import grid_legend

_VIEW_TITLES = {
    View.TILES: "Matrix",
    View.ROUND: "Matrix · by round",
    View.LEAST_STEPS: "Matrix · by L(c)",
    View.KINGS: "Chessboard",
}
_MIN_HEIGHT_FOR_LEGEND = 12
"""A pane without a lower border gives a line to the legend only if it has at least this many."""
_MIN_WIDTH_FOR_CONDENSED = 30
"""A narrower pane has no room for the condensed matrix beside the main one."""
_SUBTITLE_MARGINS = 4
"""The characters of the lower border that a subtitle cannot use."""


class _Press(NamedTuple):
    """Where on the screen a mouse button went down, and the centre of the view at that moment."""

    position: Offset
    centre: Cell


class _SeedDrag(NamedTuple):
    """The cell from which a seed is being dragged, and the cell that it has reached."""

    start: Cell
    current: Cell


class MatrixPane(Pane):
    """Shows the matrix. It opens with the whole matrix in view, and can be zoomed and panned."""

    @dataclass
    class CellClicked(Message):
        """The user clicked on the grid."""

        permutation: Permutation
        """The one that was on screen, which may have been replaced since."""
        cell: Cell
        is_exact: bool
        """False when a character stands for several cells, of which `cell` is the first."""
        is_right_click: bool

    @dataclass
    class SeedDragged(Message):
        """The user has dragged the seed that was at `start` as far as `cell`."""

        permutation: Permutation | None
        """In the first message of a drag, the permutation on screen; in later ones, None."""
        start: Cell
        cell: Cell

    def __init__(self, id: str) -> None:
        super().__init__(id=id)
        self.follows_steps = True
        """Whether the view moves to keep the last step in sight."""
        self.viewport: Viewport | None = None
        """The part of the matrix that was last drawn; None until this permutation is drawn."""
        self._zoom: Zoom | None = None
        """The zoom that the user chose, or None to fit the whole matrix."""
        self._centre = Cell(1, 1)
        """The cell to put in the middle, as far as the edges of the matrix allow."""
        self._grid_size = Size(1, 1)
        """The characters that the legend and the condensed matrix leave for the grid."""
        self._press: _Press | None = None
        self._seed_drag: _SeedDrag | None = None
        self._was_dragged = False
        """Whether the latest press of a button became a drag, and so does not count as a click."""

    @property
    def cursor_stride(self) -> int:
        """How many cells the cursor must move for the move to show."""
        if self.viewport is None:
            return 1
        return max(round(self.viewport.zoom.block), 1)

    # Which part of the matrix is in view

    def show(self, scene: Scene) -> None:
        """Show a scene, and move the view if what has changed is out of sight."""
        old: Scene | None = getattr(self, "scene", None)
        if old is None or _starts_afresh(old, scene):
            self._zoom = None
            self.viewport = None
        elif scene.cursor != old.cursor or scene.picked != old.picked:
            self._bring_into_view(_chosen_cell(scene))
        elif self.follows_steps and scene.frame.number != old.frame.number:
            self._bring_into_view(_cell_of_last_step(scene.frame))
        self.scene = scene
        self.repaint()

    def _bring_into_view(self, cell: Cell | None) -> None:
        if cell and self.viewport and not self.viewport.shows(cell):
            self._centre = cell

    def zoom(self, steps: int, anchor: Cell | None = None) -> None:
        """Zoom in by so many steps, or out if they are negative. 0 fits the whole matrix.

        The `anchor` cell, if there is one, stays where it is on the screen.
        """
        viewport = self.viewport
        if viewport is None:
            return
        n = self.scene.frame.permutation.n
        width, height = self._grid_size
        levels = zoom_steps(n, width, height)  # from the farthest to the nearest
        farther_levels = [level for level in levels if level.scale < viewport.zoom.scale]
        # The number of farther levels is the index of the present one.
        index = len(farther_levels) + steps
        zoom = levels[min(max(index, 0), len(levels) - 1)]

        if anchor:
            self._centre = _centre_that_keeps_anchor(anchor, viewport, zoom)
        elif self._zoom is None:
            self._centre = _cell_to_zoom_in_on(self.scene)

        if steps == 0 or zoom == zoom_to_fit(n, width, height):
            self._zoom = None
        else:
            self._zoom = zoom
        self.repaint()

    def pan(self, down: int, across: int) -> None:
        """Move the view by so many quarters of its height and of its width."""
        viewport = self.viewport
        if viewport is None:
            return
        row_step = max(len(viewport.rows.cells) // 4, 1)
        col_step = max(len(viewport.cols.cells) // 4, 1)
        row, col = viewport.centre
        self._centre = Cell(row + down * row_step, col + across * col_step)
        self.repaint()

    # Drawing

    def draw(self, width: int, height: int) -> list[Line]:
        # The legend stands in the lower border, or on the last line if there is no such border.
        has_lower_border = self.gutter.bottom > 0
        grid_height = height
        if not has_lower_border and height >= _MIN_HEIGHT_FOR_LEGEND:
            grid_height -= 1
        condensed, grid_width = self._draw_condensed(width, grid_height)

        viewport = self._update_viewport(grid_width, grid_height)
        scene = self._scene_scaled_to(viewport)
        lines = grid_lines(scene, viewport)[:grid_height]
        lines += blank_lines(grid_height - len(lines))
        if condensed:
            halves = zip(lines, condensed, strict=True)
            lines = [padded(left, grid_width) + right for left, right in halves]

        legend_width = width - _SUBTITLE_MARGINS if has_lower_border else width
        legend = grid_legend(scene, legend_width, viewport.zoom.is_pixels)
        self.set_titles(self._title_text(), legend if has_lower_border else "")
        # The canvas cuts this last line off unless the grid has left room for it.
        return [*lines, centred(legend, width)]

    def _draw_condensed(self, width: int, height: int) -> tuple[list[Line], int]:
        """Return the condensed matrix's lines, or none if it is not shown, and the width left."""
        scene = self.scene
        is_due = scene.frame.finished and scene.view is View.TILES
        has_room = self._zoom is None and width >= _MIN_WIDTH_FOR_CONDENSED
        if not (scene.condensed and is_due and has_room):
            return [], width
        n = scene.frame.permutation.n
        its_width = condensed_width(n, scene.condensed.permutation.n, width, height)
        its_scene = Scene(scene.condensed, scene.palette)
        return condensed_lines(its_scene, its_width, height), width - its_width

    def _update_viewport(self, width: int, height: int) -> Viewport:
        """Lay out the grid in so many characters, and keep the result for the keys and mouse."""
        n = self.scene.frame.permutation.n
        zoom = self._zoom or zoom_to_fit(n, width, height)
        self._grid_size = Size(width, height)
        self.viewport = Viewport.of(n, width, height, zoom, self._centre)
        return self.viewport

    def _scene_scaled_to(self, viewport: Viewport) -> Scene:
        """Return the scene, with an overlay's colours spread over the values that are in view."""
        scene = self.scene
        if scene.overlay is None or self._zoom is None:
            return scene
        from bootperc.pages.overlay import rescaled  # deferred, because it loads NumPy

        overlay = rescaled(scene.overlay, viewport.rows.edges, viewport.cols.edges)
        return replace(scene, overlay=overlay)

    def _title_text(self) -> str:
        title = _VIEW_TITLES[self.scene.view]
        if self._zoom:
            title += f" · zoom {self._zoom}"
            if self.follows_steps:
                title += " · following"
        return title

    # The mouse. Dragging a seed moves it, and dragging anything else pans the view.

    def on_mouse_down(self, event: events.MouseDown) -> None:
        self._was_dragged = False
        self._seed_drag = None
        if self.viewport is None:
            return
        self._press = _Press(event.screen_offset, self.viewport.centre)
        cell = self._cell_under(event)
        can_pick_up = event.button == LEFT_BUTTON and not self.viewport.zoom.is_pixels
        if cell and can_pick_up and cell == self.scene.frame.permutation.seed(cell.col):
            self._seed_drag = _SeedDrag(start=cell, current=cell)

    def on_mouse_move(self, event: events.MouseMove) -> None:
        if self._press is None or self.viewport is None or not event.button:
            return
        if self._seed_drag:
            self._drag_seed(event, self._seed_drag)
        else:
            self._drag_view(event, self._press, self.viewport.zoom)

    def on_mouse_up(self, event: events.MouseUp) -> None:
        if self._seed_drag:
            self._drag_seed(event, self._seed_drag)
        elif self._press and event.screen_offset != self._press.position:
            self._was_dragged = True
        self._press = None
        self._seed_drag = None

    def _drag_view(self, event: events.MouseMove, press: _Press, zoom: Zoom) -> None:
        """Pan so that the cell on which the button went down stays under the pointer."""
        characters_across, lines_down = event.screen_offset - press.position
        if characters_across or lines_down:
            self._was_dragged = True
        # A square of `block` cells each way takes `width` characters by `half_lines` half lines.
        rows_down = round(2 * lines_down * zoom.block / zoom.half_lines)
        cols_across = round(characters_across * zoom.block / zoom.width)
        self._centre = Cell(press.centre.row - rows_down, press.centre.col - cols_across)
        self.repaint()

    def _drag_seed(self, event: events.MouseEvent, drag: _SeedDrag) -> None:
        """Post `SeedDragged` if the pointer has reached another cell."""
        cell = self._cell_under(event)
        if cell is None or cell == drag.current:
            return
        permutation = None if self._was_dragged else self.scene.frame.permutation
        self.post_message(self.SeedDragged(permutation, drag.start, cell))
        self._was_dragged = True
        self._seed_drag = _SeedDrag(drag.start, cell)

    def on_click(self, event: events.Click) -> None:
        if self._was_dragged or event.button not in (LEFT_BUTTON, RIGHT_BUTTON):
            return
        cell = self._cell_under(event)
        if cell and self.viewport:
            message = self.CellClicked(
                self.scene.frame.permutation,
                cell,
                is_exact=not self.viewport.zoom.is_pixels,
                is_right_click=event.button == RIGHT_BUTTON,
            )
            self.post_message(message)

    def on_mouse_scroll_up(self, event: events.MouseScrollUp) -> None:
        self.zoom(1, anchor=self._cell_under(event))

    def on_mouse_scroll_down(self, event: events.MouseScrollDown) -> None:
        self.zoom(-1, anchor=self._cell_under(event))

    def _cell_under(self, event: events.MouseEvent) -> Cell | None:
        offset = event.get_content_offset(self)
        if offset is None or self.viewport is None:
            return None
        cell = self.viewport.cell_at(offset.x, offset.y)
        # After an edit, the viewport may still be that of a larger permutation.
        if cell is None or max(cell.row, cell.col) > self.scene.frame.permutation.n:
            return None
        return cell


def _starts_afresh(old: Scene, new: Scene) -> bool:
    """Return whether another permutation has been loaded, other than by an edit.

    After an edit there is a cursor, and the view stays where the user is working.
    """
    return new.frame.permutation is not old.frame.permutation and not new.cursor


def _centre_that_keeps_anchor(anchor: Cell, viewport: Viewport, zoom: Zoom) -> Cell:
    """Return the centre at which, under a new zoom, the anchor keeps its place on the screen."""
    old_cells_per_character = viewport.zoom.block / viewport.zoom.width
    new_cells_per_character = zoom.block / zoom.width
    ratio = new_cells_per_character / old_cells_per_character
    centre = viewport.centre
    return Cell(
        anchor.row + round((centre.row - anchor.row) * ratio),
        anchor.col + round((centre.col - anchor.col) * ratio),
    )


def _cell_to_zoom_in_on(scene: Scene) -> Cell:
    """Return what the user has chosen, or else the last step, or else the middle seed."""
    cell = _chosen_cell(scene) or _cell_of_last_step(scene.frame)
    if cell:
        return cell
    permutation = scene.frame.permutation
    return permutation.seed((permutation.n + 1) // 2)


def _chosen_cell(scene: Scene) -> Cell | None:
    """Return where the chosen pair, the cursor or the selected meld is, if there is one."""
    if scene.pair:
        return meeting_point(scene.pair)
    if scene.cursor:
        return scene.cursor
    if scene.selected:
        return _cell_of_meld(scene.selected)
    return None


def _cell_of_last_step(frame: Frame) -> Cell | None:
    """Return the cell that was just mutated, or else the place of the last merge."""
    if frame.step and frame.step.cell:
        return frame.step.cell
    meld = frame.joined or frame.last_meld
    return _cell_of_meld(meld) if meld else None


def _cell_of_meld(meld: Meld) -> Cell:
    """Return the cell at which a meld's two children meet, or its seed if it has no children."""
    return meeting_point(meld.children or (meld,))
