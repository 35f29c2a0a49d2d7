"""The entry pane: the permutation, or the text being typed, with its verdict beside it."""

from functools import cached_property

from textual.app import ComposeResult
from textual.containers import Horizontal
from textual.message import Message

from bootperc import Permutation
from bootperc.characters.lines import Line, Segment, ink, padded, plain, wrapped
from bootperc.pages import wording
from bootperc.pages.folding import fold
from bootperc.pages.palette import Palette
from bootperc_tui.panes.canvas import Pane
from bootperc_tui.panes.text_field import TextField


class Summary(Pane):
    """While the user types, this has only the verdict on the `draft`."""

    class Clicked(Message):
        """The user wants to edit the permutation."""

    editing = False
    draft: Permutation | None = None

    def draw(self, width: int, height: int) -> list[Line]:
        palette, permutation = self.scene.palette, self.scene.frame.permutation
        if self.editing:
            verdict = _verdict(self.draft, width, palette) if self.draft else []
            return [[Segment(" " * (width - len(plain(verdict)))), *verdict]]
        if height > 2:
            verdicts = wrapped(_verdict(permutation, height // 3 * (width - 8), palette), width)
            return [
                *wrapped(self._entries((height - len(verdicts) - 1) * (width - 8)), width),
                [],
                *verdicts,
            ]
        wanted = min(2 * permutation.n if permutation.n < 10 else 3 * permutation.n, width // 2)
        verdict = _verdict(permutation, width - wanted - 2, palette)
        room = width - len(plain(verdict))
        return [padded(self._entries(room - 2), room) + verdict]

    def on_click(self) -> None:
        self.post_message(self.Clicked())

    def _entries(self, width: int) -> Line:
        """The entries around the last merge, with the rest counted."""
        scene, permutation = self.scene, self.scene.frame.permutation
        n, digits = permutation.n, len(str(permutation.n))
        if n <= width and len(text := " ".join(map(str, permutation))) <= width:
            return [Segment(text, ink(bold=True))]
        count = min(max((width - 2 * (digits + 3)) // (digits + 1), 1), n)
        middle = (scene.focus.children or (scene.focus,))[-1].first
        start = min(max(middle - 1 - count // 2, 0), n - count)
        muted, after = ink(scene.palette.muted), n - start - count
        return [
            Segment(fold(start) + " " if start else "", muted),
            Segment(" ".join(map(str, permutation[start : start + count])), ink(bold=True)),
            Segment(" " + fold(after) if after else "", muted),
        ]


def _verdict(permutation: Permutation, width: int, palette: Palette) -> Line:
    first, _, rest = wording.classes(permutation).partition(" · ")
    line = [
        Segment(first, ink(palette.good if permutation.is_full else palette.warning, bold=True))
    ]
    total = len(permutation.component_ends)
    components = wording.plural(total, "component")
    if permutation.n <= width:
        spelled = "".join(wording.component_texts(permutation))
        components = spelled if len(f"{first} · {rest} · {spelled}") <= width else components
    for text in (rest, components):
        if len(plain(line)) + len(text) + 3 <= width:
            line += Segment(" · ", ink(palette.muted)), Segment(text)
    return line


class EntryPane(Horizontal):
    """The text field is made at the first edit, which spares the start its styles."""

    def __init__(self, id: str) -> None:
        super().__init__(id=id)
        self.summary = Summary(id="summary")
        self.border_title = "Permutation"

    @cached_property
    def field(self) -> TextField:
        return TextField(hint="such as 1324, [2, 3, 1], (1 2)(3 4) or a matrix", id="field")

    def compose(self) -> ComposeResult:
        yield self.summary

    async def open(self, text: str) -> None:
        if not self.field.is_attached:
            await self.mount(self.field, before=self.summary)
        self.add_class("-editing")
        self.field.start(text)

    def close(self) -> None:
        self.remove_class("-editing")
