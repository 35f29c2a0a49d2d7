"""A text field that keeps fast typing in order."""

from dataclasses import replace
from typing import ClassVar

from textual.binding import Binding, BindingType
from textual.widgets import Input

# Line breaks and tabs are shown, so that a paste of several lines can be edited in one.
_SHOWN, _MEANT = str.maketrans("\n\t", "↵⇥"), str.maketrans("↵⇥", "\n\t")
_LONGEST = 4_000


class TextField(Input):
    """The app hands it characters directly, and its keys have priority.

    So every edit happens in the order typed; none waits in this widget's own queue. A text
    too long to edit is held aside whole.
    """

    BINDINGS: ClassVar[list[BindingType]] = [
        replace(binding, priority=True) for binding in Binding.make_bindings(Input.BINDINGS)
    ]

    def __init__(self, text: str = "", *, hint: str = "", id: str | None = None) -> None:
        super().__init__(text, placeholder=hint, select_on_focus=False, compact=True, id=id)
        self.cursor_blink = False
        self._hint, self._held = hint, ""

    @property
    def text(self) -> str:
        return self.value.translate(_MEANT) or self._held

    @property
    def is_holding(self) -> bool:
        return bool(self._held) and not self.value

    def start(self, text: str = "") -> None:
        """Begin again with a text, selected so that typing replaces it."""
        self.clear()
        self.enter(text)
        self.select_all()

    def enter(self, text: str) -> None:
        """Type or paste at the cursor."""
        text = text.replace("\r\n", "\n").replace("\r", "\n")
        start, end = sorted(self.selection)
        self._held, self.placeholder = "", self._hint
        if len(self.value) + len(text) > _LONGEST:
            self._held = (self.value[:start] + text + self.value[end:]).translate(_MEANT)
            self.value = ""
            self.placeholder = f"{len(self._held):,} characters; typing replaces them"
        else:
            shown = text.translate(_SHOWN)
            self.replace(
                "".join(c if c >= " " and not "\x7f" <= c < "\xa0" else "\ufffd" for c in shown),
                start,
                end,
            )
