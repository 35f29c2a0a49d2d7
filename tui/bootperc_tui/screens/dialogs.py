"""The base class of all dialogs, and the small ones: a line of text, a choice, a class and a size.

A screen opens one with `app.push_screen(dialog, callback)`. The callback gets the dialog's answer,
or None if the user cancelled.
"""

from collections.abc import Callable, Iterable, Mapping
from typing import Generic, TypeVar

from textual.app import ComposeResult
from textual.containers import VerticalScroll
from textual.content import Content
from textual.screen import ModalScreen
from textual.widgets import OptionList, Static

from bootperc import BootpercError, PermutationClass, limits
from bootperc.counting.sampling import check_class
from bootperc_tui.panes.text_field import TextField
from bootperc_tui.screens.keys import DIALOG, bindings

_Answer = TypeVar("_Answer")

_MAX_SIZE_DIGITS = 20
"""Only this many digits of a size are read, because `int` refuses very long texts.

A number of this length is past every limit already.
"""


class ChoiceList(OptionList):
    """A list of labels, in which the chosen one is marked by a sign as well as by colour."""

    def __init__(self, labels: Iterable[str], chosen: int = 0, id: str | None = None) -> None:
        self._labels = list(labels)
        # As `Content`, a label is plain text. In a string, square brackets would be markup.
        super().__init__(*map(Content, self._labels), id=id, compact=True)
        self.highlighted = chosen
        self.watch_highlighted(self.highlighted)  # so that it is first drawn with its marks

    @property
    def chosen(self) -> int:
        """The index of the chosen label, from 0."""
        return self.highlighted or 0

    def move_choice(self, step: int) -> None:
        """Choose the next label (1) or the previous one (-1), going round at the ends."""
        self.highlighted = (self.chosen + step) % self.option_count

    def watch_highlighted(self, highlighted: int | None) -> None:
        """Move the mark. Textual calls this whenever `highlighted` changes."""
        super().watch_highlighted(highlighted)
        for index, label in enumerate(self._labels):
            mark = "●" if index == highlighted else "○"
            self.replace_option_prompt_at_index(index, Content(f"{mark} {label}"))


class Dialog(ModalScreen[_Answer | None], Generic[_Answer]):
    """A titled box that asks one question. A subclass writes `compose_fields` and `answer`.

    `enter` closes the box with its answer, or shows why there is none. `esc` closes it with None.
    """

    CSS_PATH = "screens.tcss"
    BINDINGS = bindings(DIALOG)
    KEY_HELP = "enter accepts · esc cancels"
    """Stands in the lower border."""

    def __init__(self, title: str) -> None:
        super().__init__(classes="dialog")
        self._box_title = title
        self._error_line = Static(id="problem", markup=False)

    def compose_fields(self) -> ComposeResult:
        """Yield the widgets inside the box."""
        raise NotImplementedError

    def answer(self) -> _Answer:
        """Return what the fields hold, or raise a `BootpercError` that says what is wrong."""
        raise NotImplementedError

    def accept(self, answer: _Answer) -> None:
        """Close with a valid answer. A subclass may ask for confirmation first."""
        self.dismiss(answer)

    def show_error(self, error: BootpercError | None) -> None:
        """Show an error under the fields. None takes it away."""
        self._error_line.update(f"✗ {error}" if error else "")
        self._error_line.display = error is not None

    def compose(self) -> ComposeResult:
        with VerticalScroll(id="box", can_focus=False) as box:
            box.border_title = self._box_title
            box.border_subtitle = self.KEY_HELP
            yield from self.compose_fields()
            yield self._error_line

    def on_mount(self) -> None:
        """Focus the text field, if there is one, and select its text so that typing replaces it."""
        for field in self.query(TextField):
            field.select_all()
            self.set_focus(field)

    def action_move(self, down: int, across: int) -> None:
        """Handle `↓` (`down` is 1) or `↑` (-1). Only a dialog with a list does anything."""

    def action_back(self) -> None:
        self.dismiss()

    def action_confirm(self) -> None:
        try:
            self.accept(self.answer())
        except BootpercError as error:
            self.show_error(error)


class TextDialog(Dialog[_Answer]):
    """Asks for one line of text. `read` turns that into the answer, or raises `BootpercError`."""

    def __init__(self, title: str, question: str, read: Callable[[str], _Answer]) -> None:
        super().__init__(title)
        self._question = question
        self._read = read
        self._field = TextField()

    def compose_fields(self) -> ComposeResult:
        yield Static(self._question, markup=False)
        yield self._field

    def answer(self) -> _Answer:
        return self._read(self._field.text)


class ChoiceDialog(Dialog[_Answer]):
    """Asks for one of a few choices. `choices` maps each label to its answer.

    The dialog opens on the first choice, which should therefore be the safe one.
    """

    KEY_HELP = "↑↓ choose · enter accepts · esc cancels"

    def __init__(self, title: str, question: str, choices: Mapping[str, _Answer]) -> None:
        super().__init__(title)
        self._question = question
        self._answers = list(choices.values())
        self.choice_list = ChoiceList(choices.keys())

    def compose_fields(self) -> ComposeResult:
        yield Static(self._question, markup=False)
        yield self.choice_list

    def answer(self) -> _Answer:
        return self._answers[self.choice_list.chosen]

    def action_move(self, down: int, across: int) -> None:
        self.choice_list.move_choice(down)

    def on_option_list_option_selected(self, event: OptionList.OptionSelected) -> None:
        """Take a click on a choice as the answer."""
        self.action_confirm()


class RandomMemberDialog(ChoiceDialog[tuple[int, PermutationClass]]):
    """Asks for the size and the class of a random permutation, and opens on the given ones."""

    def __init__(self, n: int, kind: PermutationClass) -> None:
        question = f"Choose a class, and type a size up to {limits.SAMPLES:,}."
        choices = {str(choice): (n, choice) for choice in PermutationClass}
        super().__init__("Random member", question, choices)
        self.choice_list.highlighted = list(PermutationClass).index(kind)
        self._size_field = TextField(str(n))

    def compose_fields(self) -> ComposeResult:
        yield from super().compose_fields()
        yield self._size_field

    def answer(self) -> tuple[int, PermutationClass]:
        n = _read_size(self._size_field.text)
        _, kind = super().answer()
        check_class(n, kind, "sampling")
        return n, kind

    def on_option_list_option_selected(self, event: OptionList.OptionSelected) -> None:
        """Go on to the size after a click on a class."""
        event.prevent_default()  # Otherwise Textual would call the base class's handler too.
        self.set_focus(self._size_field)


def size_dialog(limit: int, purpose: str) -> TextDialog[int]:
    """Return a dialog that asks for an n up to a limit. A refusal names the `purpose`."""

    def read(text: str) -> int:
        return limits.check_size(_read_size(text), limit, purpose)

    return TextDialog("Go to", f"An n from 1 to {limit:,}.", read)


def _read_size(text: str) -> int:
    """Return the number in a text such as "12", "1,000" or "n = 12"."""
    compact = text.strip().replace(",", "").replace(" ", "")
    digits = compact.removeprefix("n").removeprefix("=")
    if not (digits.isascii() and digits.isdigit()):
        raise BootpercError("The size must be a whole number, such as 12.")
    return int(digits[:_MAX_SIZE_DIGITS])
