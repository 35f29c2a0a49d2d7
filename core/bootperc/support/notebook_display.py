"""What a notebook shows as a picture."""

import sys
from collections.abc import Collection

SVG = "image/svg+xml"
PDF = "application/pdf"


class ShownInNotebook:
    """The SVG is for the screen. nbconvert cannot set that in LaTeX, so a PDF goes with it."""

    __slots__ = ()

    def _repr_svg_(self) -> str | None:
        raise NotImplementedError

    def _repr_mimebundle_(
        self, include: Collection[str] | None = None, exclude: Collection[str] | None = None
    ) -> dict[str, str]:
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
    """Whether the front end takes this type. IPython asks for a bundle even in a terminal."""
    ipython = sys.modules.get("IPython")
    shell = ipython.get_ipython() if ipython else None
    if shell is None:
        return True
    formatter = shell.display_formatter.formatters.get(media_type)
    has_renderer = media_type in getattr(shell, "mime_renderers", ())
    return has_renderer or formatter is None or bool(formatter.enabled)
