"""The paper's index: its results by number, narrowed by typing."""

from typing import NamedTuple

from textual.app import ComposeResult
from textual.content import Content
from textual.widgets import Static

from bootperc import BootpercError
from bootperc.characters.text_blocks import unmarked
from bootperc.documents.proofs.glossary import TERMS
from bootperc.documents.proofs.index import RESULTS, find, term_for
from bootperc.documents.proofs.paper_result import Result
from bootperc.errors import excerpt
from bootperc_tui.panes.text_field import TextField
from bootperc_tui.screens.dialogs import Dialog
from bootperc_tui.textual_faults import ChangingList


class Entry(NamedTuple):
    result: Result
    term: str
    """The word of the glossary that was asked for, or ""."""


class IndexDialog(Dialog[Entry]):
    """On the tour the stops are numbered, and a bare number finds one."""

    keys = "↑↓ choose · enter opens · esc cancels"

    def __init__(self, current: Result | None = None, is_tour: bool = False) -> None:
        super().__init__("The paper, arXiv:2508.02030")
        self.add_class("-index")
        self._is_tour, self._text, self._found = is_tour, "", list(RESULTS)
        self._field = TextField(hint="type a number or a word, such as 4.6 or kings")
        self._list = ChangingList(*map(self._row, RESULTS), compact=True)
        self._list.highlighted = RESULTS.index(current) if current else 0
        self._list.can_focus = False
        self._meaning = Static(id="meaning", markup=False)
        self._meaning.display = False

    def fields(self) -> ComposeResult:
        yield self._field
        yield self._meaning
        yield self._list

    def answer(self) -> Entry:
        self._narrow()
        if not self._found:
            raise self._nothing()
        return Entry(self._found[self._list.highlighted or 0], term_for(self._text))

    def action_move(self, down: int, across: int) -> None:
        self._narrow()
        if self._found:
            self._list.highlighted = ((self._list.highlighted or 0) + down) % len(self._found)

    def on_input_changed(self) -> None:
        self._narrow()

    def on_option_list_option_selected(self) -> None:
        self.action_confirm()

    def _narrow(self) -> None:
        if (text := self._field.text) != self._text:
            stops = {str(number): [stop] for number, stop in enumerate(RESULTS, 1) if self._is_tour}
            self._text, self._found = text, stops.get(text.strip()) or find(text)
            self._list.set_options(map(self._row, self._found))
            self._list.highlighted = 0 if self._found else None
            term = term_for(text)
            self._meaning.display = bool(term)
            self._meaning.update(unmarked(TERMS[term].definition) if term else "")
            self.complain(None if self._found else self._nothing())

    def _nothing(self) -> BootpercError:
        return BootpercError(f"No result has '{excerpt(self._text)}'.")

    def _row(self, result: Result) -> Content:
        stop = f"{RESULTS.index(result) + 1:>2}  " * self._is_tour
        return Content(f"{stop}{result.title:<28}{result.label}")
