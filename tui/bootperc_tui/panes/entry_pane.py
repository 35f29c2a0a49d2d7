"""The pane at the top of the explorer, which shows the permutation and lets the user type one.

`EntryPane` holds two widgets. `PermutationSummary` is always there. While the user types, a
`TextField` stands to its left. The "verdict" is the few words that classify a permutation, as in
"full · decomposable · 3 components".
"""

from functools import cached_property

from textual.app import ComposeResult
from textual.containers import Horizontal
from textual.message import Message

from bootperc import Permutation
from bootperc.characters.lines import Line, Segment, ink, padded, plain, wrap_line
from bootperc.pages import wording
from bootperc.pages.folding import folded_label
from bootperc.pages.palette import Palette
from bootperc_tui.panes.canvas import Pane
from bootperc_tui.panes.text_field import TextField

_SEPARATOR = " · "
_GAP = 2
"""The least space between the entries and the verdict, when they share a line."""
_WRAPPING_WASTE = 8
"""The characters that may stay empty at the end of a line that is broken at a space."""
_MIN_HEIGHT_TO_WRAP = 3
"""A line of entries, a blank line and a line of verdict."""


class EntryPane(Horizontal):
    """The box that holds the summary and, while the user types, the text field."""

    def __init__(self, id: str) -> None:
        super().__init__(id=id)
        self.summary = PermutationSummary(id="summary")
        self.border_title = "Permutation"

    @cached_property
    def field(self) -> TextField:
        """The text field. It is made at the first edit, so its styles do not slow the start."""
        return TextField(hint="such as 1324, [2, 3, 1], (1 2)(3 4) or a matrix", id="field")

    def compose(self) -> ComposeResult:
        yield self.summary

    async def open_field(self, text: str) -> None:
        """Show the text field, with a text that is selected so that typing replaces it."""
        if not self.field.is_attached:
            await self.mount(self.field, before=self.summary)
        self.add_class("-editing")
        self.field.reset_to(text)

    def close_field(self) -> None:
        self.remove_class("-editing")


class PermutationSummary(Pane):
    """Shows the permutation's entries and its verdict.

    While the user types, it shows only the verdict on what has been typed.
    """

    class Clicked(Message):
        """The user wants to edit the permutation."""

    is_editing = False
    typed_permutation: Permutation | None = None
    """What the text in the field stands for, or None if it is not a permutation."""

    def draw(self, width: int, height: int) -> list[Line]:
        if self.is_editing:
            return [self._draw_typed_verdict(width)]
        if height >= _MIN_HEIGHT_TO_WRAP:
            return self._draw_wrapped(width, height)
        return [self._draw_one_line(width)]

    def on_click(self) -> None:
        self.post_message(self.Clicked())

    def _draw_typed_verdict(self, width: int) -> Line:
        """Return the verdict on the typed text, at the right end of the line."""
        verdict: Line = []
        if self.typed_permutation:
            verdict = _verdict(self.typed_permutation, width, self.scene.palette)
        return [Segment(" " * (width - len(plain(verdict)))), *verdict]

    def _draw_wrapped(self, width: int, height: int) -> list[Line]:
        """Return the entries above the verdict, which takes up to a third of the height."""
        characters_per_line = width - _WRAPPING_WASTE
        verdict_room = height // 3 * characters_per_line
        verdict = _verdict(self.scene.frame.permutation, verdict_room, self.scene.palette)
        verdict_lines = wrap_line(verdict, width)
        entries_height = height - len(verdict_lines) - 1
        entries = self._entries(entries_height * characters_per_line)
        return [*wrap_line(entries, width), [], *verdict_lines]

    def _draw_one_line(self, width: int) -> Line:
        """Return the entries on the left and the verdict on the right."""
        permutation = self.scene.frame.permutation
        # Up to half the line is reserved for the entries. They also get what the verdict leaves.
        characters_per_entry = 2 if permutation.n < 10 else 3
        reserved = min(characters_per_entry * permutation.n, width // 2)
        verdict = _verdict(permutation, width - reserved - _GAP, self.scene.palette)
        room = width - len(plain(verdict))
        return padded(self._entries(room - _GAP), room) + verdict

    def _entries(self, room: int) -> Line:
        """Return all the entries if they fit in so many characters, or else some of them."""
        permutation = self.scene.frame.permutation
        if permutation.n <= room:  # A larger permutation cannot fit, so is not written out.
            text = " ".join(map(str, permutation))
            if len(text) <= room:
                return [Segment(text, ink(bold=True))]
        return self._entries_around_focus(room)

    def _entries_around_focus(self, room: int) -> Line:
        """Return the entries around `Scene.focus`, and count the rest: "‹40› 7 9 8 ‹57›"."""
        permutation = self.scene.frame.permutation
        n = permutation.n
        digits = len(str(n))
        entry_width = digits + len(" ")
        fold_width = digits + len("‹› ")
        fitting = (room - 2 * fold_width) // entry_width
        shown = min(max(fitting, 1), n)

        focus = self.scene.focus
        # The middle entry is the one just after the gap at which the meld's children meet.
        middle_col = focus.children[-1].first if focus.children else focus.first
        before = middle_col - 1 - shown // 2
        before = min(max(before, 0), n - shown)
        after = n - before - shown

        muted = ink(self.scene.palette.muted)
        entries = permutation[before : before + shown]
        return [
            Segment(f"{folded_label(before)} " if before else "", muted),
            Segment(" ".join(map(str, entries)), ink(bold=True)),
            Segment(f" {folded_label(after)}" if after else "", muted),
        ]


def _verdict(permutation: Permutation, room: int, palette: Palette) -> Line:
    """Return "full" or "not full", and then the other classes and the components if they fit."""
    fullness, _, other_classes = wording.describe_classes(permutation).partition(_SEPARATOR)

    components = wording.plural(len(permutation.component_ends), "component")
    if permutation.n <= room:  # A larger permutation cannot fit, so is not written out.
        written_out = "".join(wording.component_texts(permutation))
        if len(_SEPARATOR.join([fullness, other_classes, written_out])) <= room:
            components = written_out

    colour = palette.good if permutation.is_full else palette.warning
    line = [Segment(fullness, ink(colour, bold=True))]
    for text in (other_classes, components):
        if len(plain(line)) + len(_SEPARATOR) + len(text) <= room:
            line += [Segment(_SEPARATOR, ink(palette.muted)), Segment(text)]
    return line
