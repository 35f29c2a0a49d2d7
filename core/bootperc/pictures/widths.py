"""The width that a user asks for."""

import re
from typing import NamedTuple

from bootperc.errors import BootpercError, excerpt

_PRINT_DPI, _SCREEN_DPI = 300, 96
_POINTS = {"cm": 72 / 2.54, "mm": 72 / 25.4, "in": 72, "pt": 72 / 72.27, "px": 0.75}
_NARROWEST, _WIDEST = 24, 6_000


class Width(NamedTuple):
    """In PostScript points. A pixel is 1/96 inch, as on the web."""

    points: float
    in_pixels: bool = False

    @property
    def dpi(self) -> int:
        return _SCREEN_DPI if self.in_pixels else _PRINT_DPI

    def pixels(self, aspect: float) -> tuple[int, int]:
        """Across and down, where the height is `aspect` times the width."""
        across = round(self.points / 72 * self.dpi)
        return across, max(round(across * aspect), 1)


def read_width(width: str | int) -> Width:
    """A bare integer from Python counts pixels; a text must name its unit."""
    text = width if isinstance(width, str) else f"{width}px"
    found = re.fullmatch(r"\s*(\d{1,9}(?:\.\d*)?|\.\d+) ?(cm|mm|in|pt|px)\s*", text.lower())
    if not found:
        raise BootpercError(
            f"'{excerpt(str(width))}' is no width. Give a number with cm, mm, in, pt or px, "
            "as in 12cm or 800px."
        )
    points = float(found[1]) * _POINTS[found[2]]
    if not _NARROWEST <= points <= _WIDEST:
        least, most = (round(bound / _POINTS[found[2]], 2) for bound in (_NARROWEST, _WIDEST))
        raise BootpercError(f"The width must be from {least:,g} to {most:,g}{found[2]}.")
    return Width(points, found[2] == "px")
