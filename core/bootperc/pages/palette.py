"""Defines the colours of both the explorer and the exports.

Code that draws asks a `Palette` for a colour by its role, such as `accent`. A colour is a string
such as "#56b4e9". In a *flat* palette, which is for a terminal with sixteen colours, it is a name
such as "magenta" instead. The hues of the tiles suit colour-blind readers.
"""

from functools import lru_cache
from typing import NamedTuple

from bootperc.merging import Meld

# The colour scale of an overlay. It is Viridis, whose lightness rises steadily, so it can be read
# without seeing its hues.
_RAMP = ("#440154", "#3b528b", "#21918c", "#5ec962", "#fde725")
_FLAT_RAMP = ("bright_black", "bright_blue", "magenta", "red")

# A terminal with 256 colours rounds each channel on its own, which turns a mixed tint to another
# hue. So each hue has a faint and a middle shade, picked by hand from among the 256.
_COARSE_SHADES = {
    # On a dark background: the tiles, the accent and the warning.
    "#56b4e9": ("#005f87", "#0087d7"),
    "#f0a030": ("#af5f00", "#d78700"),
    "#35c9a0": ("#00875f", "#00af87"),
    "#e08bbb": ("#87005f", "#af5f87"),
    "#a395f5": ("#5f00af", "#875fd7"),
    "#b5cf55": ("#5f8700", "#87af00"),
    "#f5d565": ("#875f00", "#d7af5f"),
    "#ff7a66": ("#af5f5f", "#d7875f"),
    # On a light one.
    "#0072b2": ("#afd7ff", "#5fafff"),
    "#b85c00": ("#ffd7af", "#d78700"),
    "#007d5c": ("#87d7af", "#00af87"),
    "#b0427f": ("#ffafd7", "#d787af"),
    "#5f4fc9": ("#d7d7ff", "#8787ff"),
    "#5c7500": ("#afd787", "#87af00"),
    "#8f6400": ("#ffd787", "#d7af5f"),
    "#c4321c": ("#ffaf87", "#ff875f"),
}
# On such a terminal, a tint is a grey, the faint shade, the middle shade or the colour itself.
# These are the amounts at which each of the last three begins.
_FAINT_TINT = 0.3
_MIDDLE_TINT = 0.5
_FULL_TINT = 0.8


class Palette(NamedTuple):
    """The colour for each role, and what the medium can do with colours."""

    background: str
    """The screen or the paper."""
    foreground: str
    """Ordinary text, and a seed that has not yet merged."""
    muted: str
    """Whatever is secondary: axes, notes, and merges that are still to come."""
    loose: str
    """Ones that are not yet part of a tile."""
    accent: str
    """Whatever should catch the eye: the cursor, a selection, mutable cells."""
    good: str
    """A claim that holds."""
    warning: str
    """A claim that fails, a witness, or a king under attack."""
    tiles: tuple[str, ...]
    """The hues that tiles, and the series of a chart, take in turn."""
    flat: bool = False
    """Whether colours cannot be mixed, so that pictures use reverse video and textures instead."""
    coarse: bool = False
    """Whether the terminal has only 256 colours, among which the only faint ones are greys."""

    def tint(self, colour: str, amount: float) -> str:
        """Return a colour laid thinly over the background: from none of it at 0, to all at 1.

        A flat palette cannot mix colours, so it returns the colour unchanged.
        """
        if self.flat:
            return colour
        if not self.coarse:
            return mix(self.background, colour, amount)
        if amount >= _FULL_TINT:
            return colour
        if amount < _FAINT_TINT or colour not in _COARSE_SHADES:
            return _as_grey(mix(self.background, colour, amount))
        faint, middle = _COARSE_SHADES[colour]
        return faint if amount < _MIDDLE_TINT else middle

    def hue(self, meld: Meld) -> str:
        """Return a meld's colour, which is the same in the matrix, the bracketing and the tree."""
        lineage = meld.lineage
        if lineage is None:  # a single entry
            return self.foreground
        return self.tiles[lineage % len(self.tiles)]

    def ramp(self, fraction: float) -> str:
        """Return the colour at a point of an overlay's scale, from 0 (dark) to 1 (light)."""
        if self.flat:
            index = int(fraction * len(_FLAT_RAMP))
            return _FLAT_RAMP[min(index, len(_FLAT_RAMP) - 1)]
        # Staying just short of 1 ensures that there is a next colour to mix with.
        position = min(fraction, 0.999) * (len(_RAMP) - 1)
        index = int(position)
        # Rounding keeps the colours few, so that `mix` finds most of them in its cache.
        return mix(_RAMP[index], _RAMP[index + 1], round(position - index, 2))


@lru_cache(maxsize=4096)
def mix(base: str, colour: str, amount: float) -> str:
    """Return the colour that lies a fraction `amount` of the way from `base` to `colour`.

    >>> mix("#000000", "#ff8000", 0.5)
    '#7f4000'
    """
    pairs = zip(channels(base), channels(colour), strict=True)
    mixed = bytes(int(start + (end - start) * amount) for start, end in pairs)
    return "#" + mixed.hex()


def channels(colour: str) -> bytes:
    """Return the red, green and blue of a colour such as "#ffcc00", each from 0 to 255."""
    return bytes.fromhex(colour[1:])


@lru_cache(maxsize=256)
def _as_grey(colour: str) -> str:
    level = sum(channels(colour)) // 3
    return f"#{level:02x}{level:02x}{level:02x}"


DARK = Palette(
    background="#14161f",
    foreground="#e3e4e8",
    muted="#9296a6",
    loose="#93a4d6",
    accent="#f5d565",
    good="#35c9a0",
    warning="#ff7a66",
    tiles=("#56b4e9", "#f0a030", "#35c9a0", "#e08bbb", "#a395f5", "#b5cf55"),
)
"""For a screen with a dark background."""

LIGHT = Palette(
    background="#fafafa",
    foreground="#25272c",
    muted="#666c7e",
    loose="#5a6a99",
    accent="#8f6400",
    good="#007d5c",
    warning="#c4321c",
    tiles=("#0072b2", "#b85c00", "#007d5c", "#b0427f", "#5f4fc9", "#5c7500"),
)
"""For a screen with a light background."""

PAPER = LIGHT._replace(background="#ffffff")
"""For exports."""

SIXTEEN = Palette(
    background="default",
    foreground="default",
    muted="bright_black",
    loose="default",
    accent="magenta",
    good="bright_blue",
    warning="red",
    tiles=("bright_blue", "magenta"),
    flat=True,
)
"""For a terminal with sixteen colours. Only these few can be read on white and on black alike."""

SIXTEEN_ON_DARK = SIXTEEN._replace(
    accent="yellow", good="green", tiles=("cyan", "green", "magenta", "bright_blue")
)
"""For a terminal with sixteen colours, whose background is known to be dark."""
