"""The explorer's own Textual themes, and the palette that goes with any theme.

A `Theme` colours what Textual draws: borders, dialogs and backgrounds. A `Palette` is the library's
set of colours for what we draw: the matrix, the tree and the charts. Our dark and light themes are
made from the palettes of those names. `palette_for` returns a palette to suit any theme.
"""

from dataclasses import replace

from textual.color import Color
from textual.theme import BUILTIN_THEMES, Theme

from bootperc import BootpercError
from bootperc.errors import excerpt
from bootperc.pages.palette import DARK, LIGHT, SIXTEEN, SIXTEEN_ON_DARK, Palette

ANSI_COLOURS = 16
"""A terminal with no more colours than this has only named ones, whose shades it chooses itself."""


def _theme_from_palette(name: str, palette: Palette) -> Theme:
    return Theme(
        name,
        dark=palette is DARK,
        primary=palette.tiles[0],
        secondary=palette.loose,
        accent=palette.accent,
        warning=palette.tiles[1],
        error=palette.warning,
        success=palette.good,
        foreground=palette.foreground,
        background=palette.background,
        surface=palette.tint(palette.loose, 0.08),
        panel=palette.tint(palette.loose, 0.16),
    )


# The terminal's own background may be white or black. This theme keeps it, and uses only colours
# that can be read on both.
_ANSI_THEME = replace(
    BUILTIN_THEMES["ansi-light"],
    name="ansi",
    primary="ansi_bright_blue",
    secondary="ansi_magenta",
    success="ansi_bright_blue",
    variables={
        "ansi-background": "ansi_default",
        "ansi-foreground": "ansi_default",
        "scrollbar-background": "ansi_default",
        "block-hover-background": "ansi_default",
        "border": "ansi_bright_blue",
        "scrollbar": "ansi_bright_blue",
        "block-cursor-background": "ansi_bright_blue",
        "border-blurred": "ansi_bright_black",
        "block-cursor-foreground": "ansi_bright_white",
        "input-selection-background": "ansi_bright_blue",
        "input-selection-foreground": "ansi_bright_white",
    },
)

OWN_THEMES = {
    "dark": _theme_from_palette("dark", DARK),
    "light": _theme_from_palette("light", LIGHT),
    "ansi": _ANSI_THEME,
}
"""The themes that the app adds to Textual's, by name."""


def check_theme(name: str) -> None:
    """Raise `BootpercError` unless this is the name of one of our themes or of Textual's."""
    names = [*OWN_THEMES, *sorted(BUILTIN_THEMES)]
    if name not in names:
        raise BootpercError(f"There is no theme '{excerpt(name)}'. Choose from {', '.join(names)}.")


def palette_for(theme: Theme, variables: dict[str, str], colour_count: int) -> Palette:
    """Return our own hues, on the theme's background and with its colour of text.

    `variables` are the CSS variables that Textual has worked out for the theme, which include the
    colours that the theme leaves unset. `colour_count` is how many colours the terminal has.
    An ANSI theme, or a terminal with at most 16 colours, gets a palette of named colours instead.
    """
    if colour_count <= ANSI_COLOURS or theme.ansi:
        return SIXTEEN_ON_DARK if theme.dark else SIXTEEN
    palette = DARK if theme.dark else LIGHT
    return palette._replace(
        background=Color.parse(variables["background"]).hex6,
        foreground=Color.parse(variables["foreground"]).hex6,
        coarse=colour_count <= 256,
    )
