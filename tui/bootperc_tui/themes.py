"""Textual themes, and the palette that goes with each."""

from dataclasses import replace

from textual.color import Color
from textual.theme import BUILTIN_THEMES, Theme

from bootperc import BootpercError
from bootperc.errors import excerpt
from bootperc.pages.palette import DARK, LIGHT, SIXTEEN, SIXTEEN_ON_DARK, Palette


def _theme(name: str, palette: Palette) -> Theme:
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


_ON_ANY_BACKGROUND = replace(
    BUILTIN_THEMES["ansi-light"],
    name="ansi",
    primary="ansi_bright_blue",
    secondary="ansi_magenta",
    success="ansi_bright_blue",
    variables={
        **dict.fromkeys(["ansi-background", "ansi-foreground"], "ansi_default"),
        **dict.fromkeys(["scrollbar-background", "block-hover-background"], "ansi_default"),
        **dict.fromkeys(["border", "scrollbar", "block-cursor-background"], "ansi_bright_blue"),
        "border-blurred": "ansi_bright_black",
        "block-cursor-foreground": "ansi_bright_white",
        "input-selection-background": "ansi_bright_blue",
        "input-selection-foreground": "ansi_bright_white",
    },
)
OWN_THEMES = {
    "dark": _theme("dark", DARK),
    "light": _theme("light", LIGHT),
    "ansi": _ON_ANY_BACKGROUND,
}


def check_theme(name: str) -> None:
    if name not in (names := [*OWN_THEMES, *sorted(BUILTIN_THEMES)]):
        raise BootpercError(f"There is no theme '{excerpt(name)}'. Choose from {', '.join(names)}.")


def palette_for(theme: Theme, variables: dict[str, str], colours: int) -> Palette:
    """Our hues on the theme's own background."""
    if colours <= 16 or theme.ansi:
        return SIXTEEN_ON_DARK if theme.dark else SIXTEEN
    background, foreground = (
        Color.parse(variables[key]).hex6 for key in ("background", "foreground")
    )
    return (DARK if theme.dark else LIGHT)._replace(
        background=background,
        foreground=foreground,
        coarse=colours <= 256,
    )
