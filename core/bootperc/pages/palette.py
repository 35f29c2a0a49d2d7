"""The one set of colours for panes and exports. Tile hues suit colour-blind readers."""

from functools import lru_cache
from typing import NamedTuple

from bootperc.merging import Meld

# Viridis, whose lightness rises steadily, so it reads without hue.
_RAMP = ("#440154", "#3b528b", "#21918c", "#5ec962", "#fde725")

# A terminal with 256 colours rounds each channel on its own, which turns a mixed tint to another
# hue. So each hue has a faint and a middle shade, picked from among the 256.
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
_FAINT_TINT = 0.3
_MIDDLE_TINT = 0.5
_FULL_TINT = 0.8
"""The amounts of a tint from which it is the faint shade, the middle one, and the colour itself."""


class Palette(NamedTuple):
    """Colours by role."""

    background: str
    foreground: str
    muted: str
    loose: str
    """Ones that are not yet part of a tile."""
    accent: str
    good: str
    warning: str
    tiles: tuple[str, ...]
    flat: bool = False
    """There are no tints, so pictures use reverse video and textures."""
    coarse: bool = False
    """The terminal has 256 colours, among which the only faint ones are greys."""

    def tint(self, colour: str, amount: float) -> str:
        """The colour laid thinly over the background."""
        if self.flat:
            return colour
        if not self.coarse:
            return mix(self.background, colour, amount)
        if amount >= _FULL_TINT:
            return colour
        if amount < _FAINT_TINT or colour not in _COARSE_SHADES:
            return _grey(mix(self.background, colour, amount))
        faint, middle = _COARSE_SHADES[colour]
        return faint if amount < _MIDDLE_TINT else middle

    def hue(self, meld: Meld) -> str:
        """A meld's colour, the same in the grid, the bracketing and the tree."""
        lineage = meld.lineage
        return self.foreground if lineage is None else self.tiles[lineage % len(self.tiles)]

    def ramp(self, fraction: float) -> str:
        """The colour of a value between 0 and 1 in an overlay."""
        if self.flat:
            return ("bright_black", "bright_blue", "magenta", "red")[min(int(fraction * 4), 3)]
        stop, rest = divmod(min(fraction, 0.999) * (len(_RAMP) - 1), 1)
        return mix(_RAMP[int(stop)], _RAMP[int(stop) + 1], round(rest, 2))


@lru_cache(maxsize=4096)
def mix(base: str, colour: str, amount: float) -> str:
    """The colour `amount` of the way from `base`."""
    pairs = zip(channels(base), channels(colour), strict=True)
    return "#" + bytes(int(a + (b - a) * amount) for a, b in pairs).hex()


def channels(colour: str) -> bytes:
    """The red, green and blue of a colour such as #ffcc00."""
    return bytes.fromhex(colour[1:])


@lru_cache(maxsize=256)
def _grey(colour: str) -> str:
    return "#" + f"{sum(channels(colour)) // 3:02x}" * 3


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
PAPER = LIGHT._replace(background="#ffffff")
# Of a terminal's sixteen colours, only these few can be read on white and on black alike.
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
SIXTEEN_ON_DARK = SIXTEEN._replace(
    accent="yellow", good="green", tiles=("cyan", "green", "magenta", "bright_blue")
)
