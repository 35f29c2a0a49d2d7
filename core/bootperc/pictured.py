"""What a notebook shows as a picture."""

from collections.abc import Collection


class Pictured:
    """The SVG is for the screen. nbconvert cannot set that in LaTeX, so a PDF goes with it."""

    __slots__ = ()

    def _repr_svg_(self) -> str | None:
        raise NotImplementedError

    def _repr_mimebundle_(
        self, include: Collection[str] | None = None, exclude: Collection[str] | None = None
    ) -> dict[str, str]:
        from bootperc.documents import notebook

        return notebook.bundle(self._repr_svg_())
