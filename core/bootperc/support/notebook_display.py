"""Lets a notebook show an object as a picture."""

import sys
from collections.abc import Collection

SVG = "image/svg+xml"
PDF = "application/pdf"


class ShownInNotebook:
    """A base for objects that a notebook shows as a picture. A subclass gives `_repr_svg_`.

    The SVG is for the screen. nbconvert cannot put SVG into LaTeX, so a PDF is sent with it.
    """

    __slots__ = ()

    def _repr_svg_(self) -> str | None:
        raise NotImplementedError

    def _repr_mimebundle_(
        self, include: Collection[str] | None = None, exclude: Collection[str] | None = None
    ) -> dict[str, str]:
        """Return the picture in each format that is wanted, by media type. IPython calls this."""
        wanted = {media_type for media_type in (SVG, PDF) if _can_be_shown(media_type)}
        if include:
            wanted.intersection_update(include)
        if exclude:
            wanted.difference_update(exclude)
        if not wanted:
            return {}

        from bootperc.documents import notebook

        return notebook.bundle(self._repr_svg_(), wanted)


def _can_be_shown(media_type: str) -> bool:
    """Return whether the front end can show this type. IPython asks even in a terminal."""
    ipython = sys.modules.get("IPython")
    shell = ipython.get_ipython() if ipython else None
    if shell is None:
        return True
    formatter = shell.display_formatter.formatters.get(media_type)
    has_renderer = media_type in getattr(shell, "mime_renderers", ())
    return has_renderer or formatter is None or bool(formatter.enabled)
