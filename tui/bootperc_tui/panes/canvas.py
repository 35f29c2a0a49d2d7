"""The base classes of the widgets that we draw ourselves, line by line.

A `Canvas` turns the library's lines of styled text (`bootperc.characters.lines`) into strips, which
are Textual's own form of a line, and repaints only those that have changed. A `Pane` is a canvas
that shows a `Scene` and can have the focus. A `CallbackCanvas` gets its lines from a function.
"""

from collections.abc import Callable
from dataclasses import dataclass, field
from functools import lru_cache
from typing import Self

from rich.segment import Segment as RichSegment
from rich.style import Style
from rich.text import Text
from textual.content import Content
from textual.filter import NoColor
from textual.geometry import Region, Size
from textual.strip import Strip
from textual.widget import Widget

from bootperc.characters.lines import Ink, Line, Segment
from bootperc.pages.scene import Scene

# Textual's numbers for the mouse buttons.
LEFT_BUTTON = 1
RIGHT_BUTTON = 3

_MAX_CACHED_STRIPS = 400
"""Each canvas keeps several screenfuls of finished lines, and then starts afresh."""


def rich_style(ink: Ink | None) -> Style:
    """Convert one of the library's text styles to Rich's."""
    if ink is None:
        return Style.null()
    colour, background, bold, reverse = ink
    # To Rich, None means "inherit", whereas False would switch the attribute off.
    return Style(color=colour, bgcolor=background, bold=bold or None, reverse=reverse or None)


@lru_cache(maxsize=4096)
def _combined_style(widget_style: Style, ink: Ink | None) -> Style:
    """Return the widget's own style, overridden by whatever the ink sets."""
    return widget_style + rich_style(ink)


def _rich_text(line: Line) -> Text:
    return Text.assemble(*((text, rich_style(ink)) for text, ink in line))


@dataclass(frozen=True)
class _LineTemplate:
    """What every line of a canvas is set into: the border and padding on either side."""

    left: list[RichSegment]
    right: list[RichSegment]
    content_width: int
    style: Style
    """The widget's own colours, which show wherever a line sets none."""
    strips: dict[tuple[Segment, ...], Strip] = field(default_factory=dict, compare=False)
    """The strips already made from this template, by the line that each holds."""


class Canvas(Widget):
    """A widget whose picture is a list of lines.

    A subclass implements `draw`, and calls `repaint` whenever its picture may have changed.

    Having Textual draw the border and padding around every line would be most of the cost of a
    key press. So Textual draws them around one blank line only, which `render_lines` then uses as
    a template for all the others.
    """

    ALLOW_SELECT = False

    _lines: list[Line]
    """The present picture, with exactly one line for each line of the content area."""
    _drawn_size: Size | None = None
    """The size that `_lines` was drawn for, or None if it must be drawn again."""
    _titles: tuple[str, Line | str] = ("", "")
    """The title and the subtitle that stand in the border."""
    _template: _LineTemplate | None = None
    _template_may_be_stale = True

    def draw(self, width: int, height: int) -> list[Line]:
        """Return the picture for a content area of this size, in characters.

        Whatever does not fit is cut off, and whatever is missing is left blank.
        """
        raise NotImplementedError

    def repaint(self) -> None:
        """Draw the picture again, and have Textual refresh the lines that differ."""
        size = self.size
        if size != self._drawn_size or not self.display:
            # There is nothing to compare with. `render_lines` draws when the picture is needed.
            self._drawn_size = None
            self.refresh()
            return

        old_lines = self._lines
        self._lines = self._draw_to_fit(size)
        # Lines are repainted with their borders, as cropping those off would cost more.
        # `refresh` measures from the content area, so the left border is at a negative x.
        left = -self.gutter.left
        width = self.outer_size.width
        changed = []
        for y, line in enumerate(self._lines):
            if line != old_lines[y]:
                changed.append(Region(left, y, width, 1))
        if changed:
            self.refresh(*changed)

    def set_titles(self, title: str, subtitle: Line | str = "") -> None:
        """Put a title in the upper border and a subtitle in the lower one, as plain text."""
        if self._titles == (title, subtitle):
            return  # Setting either of them would repaint the whole widget.
        self._titles = (title, subtitle)
        self.border_title = Content(title)
        if isinstance(subtitle, str):
            self.border_subtitle = Content(subtitle)
        else:
            self.border_subtitle = _rich_text(subtitle)

    # Textual's own methods

    def refresh(self, *regions: Region, **options: bool) -> Self:
        """Refresh as usual, and note that a whole refresh may mean a new border or new colours."""
        if not regions:
            self._template_may_be_stale = True
        return super().refresh(*regions, **options)

    def render_line(self, y: int) -> Strip:
        """Give Textual the blank line that it draws the border around."""
        return Strip.blank(self.size.width)

    def render_lines(self, crop: Region) -> list[Strip]:
        """Return the strips for a part of the widget. The coordinates include the border."""
        size = self.size
        outer_width = self.region.width
        if size != self._drawn_size:
            self._lines = self._draw_to_fit(size)
            self._drawn_size = size
            self._template_may_be_stale = True
        if not size.area:
            return super().render_lines(crop)

        template = self._current_template(size.width, outer_width)
        top = self.gutter.top
        strips = []
        for y in crop.line_range:
            if 0 <= y - top < size.height:
                strips.append(self._strip_for(self._lines[y - top], template, outer_width))
            else:
                # The upper and lower borders are left to Textual.
                strips += super().render_lines(Region(0, y, outer_width, 1))
        if crop.column_span != (0, outer_width):
            return [strip.crop(*crop.column_span) for strip in strips]
        return strips

    # From lines to strips

    def _draw_to_fit(self, size: Size) -> list[Line]:
        """Return the picture, cut or padded to exactly `size.height` lines."""
        lines = []
        if size.area:
            lines = self.draw(size.width, size.height)[: size.height]
        return lines + blank_lines(size.height - len(lines))

    def _current_template(self, content_width: int, outer_width: int) -> _LineTemplate:
        """Return the template, first having Textual draw it anew if it may have changed."""
        if self._template is not None and not self._template_may_be_stale:
            return self._template

        self._template_may_be_stale = False
        gutter = self.gutter
        blank = super().render_lines(Region(0, gutter.top, outer_width, 1))[0]
        template = _LineTemplate(
            left=list(blank.crop(0, gutter.left)),
            right=list(blank.crop(gutter.left + content_width, outer_width)),
            content_width=content_width,
            style=self.rich_style,
        )
        # If nothing has changed, the old template stays, for the sake of its cached strips.
        if self._template is None or template != self._template:
            self._template = template
        return self._template

    def _strip_for(self, line: Line, template: _LineTemplate, outer_width: int) -> Strip:
        """Return a line set between the left and the right border."""
        cache_key = tuple(line)
        strip = template.strips.get(cache_key)
        if strip is not None:
            return strip

        content = [RichSegment(text, _combined_style(template.style, ink)) for text, ink in line]
        content = RichSegment.adjust_line_length(content, template.content_width, template.style)
        strip = Strip([*template.left, *content, *template.right], outer_width)
        if self.app.no_color:
            # Textual filters only the strips that it makes itself.
            _, background = self.background_colors
            strip = strip.apply_filter(NoColor(), background)

        if len(template.strips) > _MAX_CACHED_STRIPS:
            template.strips.clear()
        template.strips[cache_key] = strip
        return strip


class Pane(Canvas, can_focus=True):
    """A canvas that can have the focus, and that draws a scene: the run's frame and its marks."""

    scene: Scene
    """Set by `show`, which must be called before the pane is first drawn."""

    def show(self, scene: Scene) -> None:
        self.scene = scene
        self.repaint()


class CallbackCanvas(Canvas):
    """A canvas that gets its lines from a function of its width and height."""

    def __init__(self, draw: Callable[[int, int], list[Line]], id: str) -> None:
        super().__init__(id=id)
        self._draw_callback = draw

    def draw(self, width: int, height: int) -> list[Line]:
        return self._draw_callback(width, height)


def blank_lines(count: int) -> list[Line]:
    """Return so many empty lines, or none if the count is negative."""
    return [[] for _ in range(count)]
