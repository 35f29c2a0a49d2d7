"""Small questions: a line of text, a choice, a class and a size."""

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

_T = TypeVar("_T")


class Options(OptionList):
    """A list whose choice is marked by a sign as well as by colour."""

    def __init__(self, labels: Iterable[str], chosen: int = 0, id: str | None = None) -> None:
        self._labels = list(labels)
        super().__init__(*map(Content, self._labels), id=id, compact=True)
        self.highlighted = chosen
        self.watch_highlighted(self.highlighted)

    @property
    def chosen(self) -> int:
        return self.highlighted or 0

    def move(self, step: int) -> None:
        self.highlighted = (self.chosen + step) % self.option_count

    def watch_highlighted(self, highlighted: int | None) -> None:
        super().watch_highlighted(highlighted)
        for at, label in enumerate(self._labels):
            self.replace_option_prompt_at_index(
                at, Content(f"{'●' if at == highlighted else '○'} {label}")
            )


class Dialog(ModalScreen[_T | None], Generic[_T]):
    """A titled box. `enter` returns its `answer`, or shows why there is none; `esc` cancels."""

    CSS_PATH = "screens.tcss"
    BINDINGS = bindings(DIALOG)
    keys = "enter accepts · esc cancels"

    def __init__(self, title: str) -> None:
        super().__init__(classes="dialog")
        self._title = title
        self._problem = Static(id="problem", markup=False)

    def fields(self) -> ComposeResult:
        raise NotImplementedError

    def answer(self) -> _T:
        raise NotImplementedError

    def compose(self) -> ComposeResult:
        with VerticalScroll(id="box", can_focus=False) as box:
            box.border_title, box.border_subtitle = self._title, self.keys
            yield from self.fields()
            yield self._problem

    def on_mount(self) -> None:
        for field in self.query(TextField):
            field.select_all()
            self.set_focus(field)

    def action_move(self, down: int, across: int) -> None:
        """Through its list, if it has one."""

    def action_back(self) -> None:
        self.dismiss()

    def action_confirm(self) -> None:
        try:
            self.accept(self.answer())
        except BootpercError as error:
            self.complain(error)

    def accept(self, answer: _T) -> None:
        self.dismiss(answer)

    def complain(self, error: BootpercError | None) -> None:
        self._problem.update(f"✗ {error}" if error else "")
        self._problem.display = error is not None


class Prompt(Dialog[_T]):
    """One line of text, which `read` turns into the answer or refuses."""

    def __init__(self, title: str, question: str, read: Callable[[str], _T]) -> None:
        super().__init__(title)
        self._question, self._read, self._field = question, read, TextField()

    def fields(self) -> ComposeResult:
        yield Static(self._question, markup=False)
        yield self._field

    def answer(self) -> _T:
        return self._read(self._field.text)


class Choose(Dialog[_T]):
    """One of a few options. The first is the safe one."""

    keys = "↑↓ choose · enter accepts · esc cancels"

    def __init__(self, title: str, question: str, options: Mapping[str, _T]) -> None:
        super().__init__(title)
        self._question, self._values = question, list(options.values())
        self.options = Options(options)

    def fields(self) -> ComposeResult:
        yield Static(self._question, markup=False)
        yield self.options

    def answer(self) -> _T:
        return self._values[self.options.chosen]

    def action_move(self, down: int, across: int) -> None:
        self.options.move(down)

    def on_option_list_option_selected(self, event: OptionList.OptionSelected) -> None:
        self.action_confirm()


class MemberDialog(Choose[tuple[int, PermutationClass]]):
    """The class and the size of a random permutation."""

    def __init__(self, n: int, kind: PermutationClass) -> None:
        question = f"Choose a class, and type a size up to {limits.SAMPLES:,}."
        super().__init__(
            "Random member", question, {str(kind): (n, kind) for kind in PermutationClass}
        )
        self.options.highlighted = list(PermutationClass).index(kind)
        self._field = TextField(str(n))

    def fields(self) -> ComposeResult:
        yield from super().fields()
        yield self._field

    def answer(self) -> tuple[int, PermutationClass]:
        n, kind = read_size(self._field.text), super().answer()[1]
        check_class(n, kind, "sampling")
        return n, kind

    def on_option_list_option_selected(self, event: OptionList.OptionSelected) -> None:
        event.prevent_default()
        self.set_focus(self._field)


def size_prompt(limit: int, what: str) -> Prompt[int]:
    return Prompt(
        "Go to",
        f"An n from 1 to {limit:,}.",
        lambda text: limits.check_size(read_size(text), limit, what),
    )


def read_size(text: str) -> int:
    digits = text.strip().replace(",", "").replace(" ", "").removeprefix("n").removeprefix("=")
    if not (digits.isascii() and digits.isdigit()):
        raise BootpercError("The size must be a whole number, such as 12.")
    return int(digits[:20])
