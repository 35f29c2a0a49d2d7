"""The physical units of length, and the reading of a width such as "12cm" that a user asks for.

A "point" here is a PostScript point, 1/72 inch. As a unit of length a pixel is 1/96 inch, as on the
web. But a PNG whose width was not given in pixels has `PRINT_DPI` of them to an inch.
"""

import re
from typing import NamedTuple

from bootperc.errors import BootpercError, excerpt

PRINT_DPI = 300
SCREEN_DPI = 96

POINTS_PER_INCH = 72
POINTS_PER_CM = POINTS_PER_INCH / 2.54
POINTS_PER_PIXEL = 0.75

_POINTS_PER_UNIT = {
    "cm": POINTS_PER_CM,
    "mm": POINTS_PER_INCH / 25.4,
    "in": POINTS_PER_INCH,
    "pt": POINTS_PER_INCH / 72.27,  # A user's "pt" is TeX's point, which is slightly smaller.
    "px": POINTS_PER_PIXEL,
}
_MIN_POINTS = 24
_MAX_POINTS = 6_000

# A decimal number, perhaps one space, and a unit: "12cm", "4.5 in" or ".5in".
_WIDTH_PATTERN = r"\s*(?P<amount>\d{1,9}(?:\.\d*)?|\.\d+) ?(?P<unit>cm|mm|in|pt|px)\s*"


class Width(NamedTuple):
    """The physical width of a picture."""

    points: float
    in_pixels: bool = False
    """Whether it was given in pixels, which means that the picture is for a screen."""

    @property
    def dpi(self) -> int:
        """The pixels to an inch, should the picture be saved as a PNG."""
        return SCREEN_DPI if self.in_pixels else PRINT_DPI

    def pixels(self, aspect: float) -> tuple[int, int]:
        """Return the width and height in pixels, where the height is `aspect` times the width."""
        width = round(self.points / POINTS_PER_INCH * self.dpi)
        height = max(round(width * aspect), 1)
        return width, height


def read_width(width: str | int) -> Width:
    """Return the width given by a text that names its unit, or by an integer number of pixels.

    Raises `BootpercError` if the text is not a width, or if the width is too small or too large.

    >>> read_width("2in")
    Width(points=144.0, in_pixels=False)
    >>> read_width(800)
    Width(points=600.0, in_pixels=True)
    """
    text = width if isinstance(width, str) else f"{width}px"
    match = re.fullmatch(_WIDTH_PATTERN, text.lower())
    if not match:
        raise BootpercError(
            f"'{excerpt(str(width))}' is no width. Give a number with cm, mm, in, pt or px, "
            "as in 12cm or 800px."
        )
    unit = match["unit"]
    points_per_unit = _POINTS_PER_UNIT[unit]
    points = float(match["amount"]) * points_per_unit
    if not _MIN_POINTS <= points <= _MAX_POINTS:
        least = round(_MIN_POINTS / points_per_unit, 2)
        most = round(_MAX_POINTS / points_per_unit, 2)
        raise BootpercError(f"The width must be from {least:,g} to {most:,g}{unit}.")
    return Width(points, in_pixels=unit == "px")
