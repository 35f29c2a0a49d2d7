"""A one-line text field that keeps fast typing in order, and takes pastes of any length."""

import re
from dataclasses import replace
from typing import ClassVar

from textual.binding import Binding, BindingType
from textual.widgets import Input

# Line breaks and tabs are shown as signs, so that a paste of several lines can be edited in one.
_TO_SIGNS = str.maketrans("\n\t", "↵⇥")
_FROM_SIGNS = str.maketrans("↵⇥", "\n\t")

_CONTROL_CHARACTER = re.compile(r"[\x00-\x1f\x7f-\x9f]")
"""Matches a character, such as escape, that a terminal would obey and not show."""

_MAX_EDITABLE_LENGTH = 4_000
"""A text of more characters is too long to edit, and is set aside."""


class TextField(Input):
    """A text field in which every edit happens in the order in which it was typed.

    No edit waits in this widget's own queue of messages: the app passes characters straight to
    `type_text`, and the editing keys have priority.

    A text that is too long to edit is set aside whole. The field then looks empty, with a note of
    the text's length. So callers read `text`, and not Textual's `value`.
    """

    BINDINGS: ClassVar[list[BindingType]] = [
        replace(binding, priority=True) for binding in Binding.make_bindings(Input.BINDINGS)
    ]

    def __init__(self, text: str = "", *, hint: str = "", id: str | None = None) -> None:
        """`hint` is shown while the field is empty."""
        super().__init__(text, placeholder=hint, select_on_focus=False, compact=True, id=id)
        self.cursor_blink = False
        self._hint = hint
        self._text_set_aside = ""

    @property
    def text(self) -> str:
        """What the user typed or pasted, with its real line breaks and tabs."""
        return self.value.translate(_FROM_SIGNS) or self._text_set_aside

    @property
    def has_text_set_aside(self) -> bool:
        return bool(self._text_set_aside) and not self.value

    def reset_to(self, text: str) -> None:
        """Replace the contents by a text, which is selected so that typing replaces it in turn."""
        self.clear()
        self.type_text(text)
        self.select_all()

    def type_text(self, text: str) -> None:
        """Insert typed or pasted text at the cursor, in place of any selection."""
        text = text.replace("\r\n", "\n").replace("\r", "\n")
        start, end = sorted(self.selection)
        self._text_set_aside = ""
        self.placeholder = self._hint
        if len(self.value) + len(text) > _MAX_EDITABLE_LENGTH:
            self._set_aside(self.value[:start] + text + self.value[end:])
        else:
            printable = _CONTROL_CHARACTER.sub("\ufffd", text.translate(_TO_SIGNS))
            self.replace(printable, start, end)

    def _set_aside(self, text: str) -> None:
        self._text_set_aside = text.translate(_FROM_SIGNS)
        self.value = ""
        self.placeholder = f"{len(text):,} characters; typing replaces them"
