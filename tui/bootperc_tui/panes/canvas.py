"""The base of every pane: lines of segments, of which only the changed ones are repainted."""

from collections.abc import Callable

from rich.cells import cell_len
from rich.segment import Segment
from rich.style import Style
from textual.content import Content
from textual.geometry import Region, Size
from textual.strip import Strip
from textual.widget import Widget

from bootperc_tui.drawing.sheet import Line, as_text, plain
from bootperc_tui.scene import Scene


class Canvas(Widget):
    """A widget that implements `draw` and calls `repaint` when its picture may have changed."""

    ALLOW_SELECT = False
    _lines: list[Line]
    _strips: dict[tuple[object, ...], Strip]
    _base: Style = Style(conceal=True)  # no widget has this, so the first paint replaces it
    _drawn_at: Size | None = None
    _titles: tuple[str, Line | str] = "", ""

    def draw(self, width: int, height: int) -> list[Line]:
        raise NotImplementedError

    def repaint(self) -> None:
        size = self.size
        if size != self._drawn_at or not self.display:
            self._drawn_at = None
            self.refresh()
            return
        old, self._lines = self._lines, self._fitted(size)
        pairs = enumerate(zip(old, self._lines, strict=True))
        if changed := [Region(0, y, size.width, 1) for y, (a, b) in pairs if a != b]:
            self.refresh(*changed)

    def render_lines(self, crop: Region) -> list[Strip]:
        size = self.size
        if size != self._drawn_at:
            self._drawn_at, self._lines = size, self._fitted(size)
        if (base := self.rich_style) != self._base:
            self._base, self._strips = base, {}
        elif len(self._strips) > 500:
            self._strips.clear()
        return super().render_lines(crop)

    def render_line(self, y: int) -> Strip:
        width = self._drawn_at.width if self._drawn_at else 0
        line = self._lines[y] if y < len(self._lines) else []
        key = width, *line
        if (strip := self._strips.get(key)) is None:
            base = self._base
            segments = [Segment(text, base + style) for text, style, _ in line]
            spare = width - cell_len(plain(line))
            if spare > 0:
                segments.append(Segment(" " * spare, base))
            strip = Strip(segments, width) if spare >= 0 else Strip(segments).crop(0, width)
            self._strips[key] = strip
        return strip

    def retitle(self, title: str, subtitle: Line | str = "") -> None:
        """Set the border's words, which repaints the whole pane, only if they differ."""
        if self._titles != (title, subtitle):
            self._titles = title, subtitle
            self.border_title = Content(title)
            self.border_subtitle = (
                Content(subtitle) if isinstance(subtitle, str) else as_text(subtitle)
            )

    def _fitted(self, size: Size) -> list[Line]:
        lines = self.draw(*size)[: size.height] if size.area else []
        return lines + [[]] * (size.height - len(lines))


class Pane(Canvas, can_focus=True):
    """A canvas that shows a scene."""

    scene: Scene

    def show(self, scene: Scene) -> None:
        self.scene = scene
        self.repaint()


class Ribbon(Canvas):
    """A canvas whose lines are made by someone else, for whatever size it has."""

    def __init__(self, draw: Callable[[int, int], list[Line]], id: str) -> None:
        super().__init__(id=id)
        self._draw = draw

    def draw(self, width: int, height: int) -> list[Line]:
        return self._draw(width, height)
