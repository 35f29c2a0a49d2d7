"""The dialog that lists the course's parts and results, and narrows the list as the user types."""

from typing import NamedTuple

from textual.app import ComposeResult
from textual.content import Content
from textual.widgets import Static

from bootperc import BootpercError
from bootperc.characters.text_blocks import markup_to_plain
from bootperc.documents.course.stops import STOPS, is_top_level
from bootperc.documents.proofs.glossary import TERMS
from bootperc.documents.proofs.index import RESULTS, find, term_for
from bootperc.documents.proofs.paper_result import Result
from bootperc.errors import excerpt
from bootperc_tui.panes.text_field import TextField
from bootperc_tui.screens.dialogs import Dialog
from bootperc_tui.textual_faults import PatchedOptionList

_TITLE_WIDTH = max(len(result.title) for result in RESULTS) + 2
"""The characters for a result's title, after which the labels line up."""
_ROWS = [stop for stop in STOPS if is_top_level(stop) or not stop.is_interlude]
"""What the index lists: the results, and the stops that open the main divisions of the course."""


class IndexChoice(NamedTuple):
    """The result that the user chose."""

    result: Result
    term: str
    """The glossary's term that was searched for, or "". The view opens at its definition."""


class IndexDialog(Dialog[IndexChoice]):
    """Asks for one of the paper's results, and opens with the `current` one highlighted.

    During the tour the rows are numbered as its stops, and a bare number finds that stop. A search
    for a term of the glossary also shows its definition. Choosing a part starts the tour there.
    """

    KEY_HELP = "↑↓ choose · enter opens · esc cancels"

    def __init__(self, current: Result | None = None, is_tour: bool = False) -> None:
        super().__init__("The paper, arXiv:2508.02030")
        self.add_class("-index")
        self._is_tour = is_tour
        self._search_text = ""
        self._matches = list(_ROWS)
        """The results that match `_search_text`, one for each row of the list."""

        self._search_field = TextField(hint="type a number or a word, such as 4.6 or kings")
        self._result_list = PatchedOptionList(*map(self._row_for, _ROWS), compact=True)
        self._result_list.highlighted = _row_number(current or RESULTS[0])
        self._result_list.can_focus = False  # Typing must always reach the search field.
        self._definition = Static(id="meaning", markup=False)
        self._definition.display = False

    def compose_fields(self) -> ComposeResult:
        yield self._search_field
        yield self._definition
        yield self._result_list

    def answer(self) -> IndexChoice:
        self._update_matches()
        if not self._matches:
            raise self._no_match_error()
        result = self._matches[self._result_list.highlighted or 0]
        return IndexChoice(result, term_for(self._search_text))

    def action_move(self, down: int, across: int) -> None:
        self._update_matches()
        if self._matches:
            index = self._result_list.highlighted or 0
            self._result_list.highlighted = (index + down) % len(self._matches)

    def on_input_changed(self) -> None:
        self._update_matches()

    def on_option_list_option_selected(self) -> None:
        """Take a click on a row as the answer."""
        self.action_confirm()

    def _update_matches(self) -> None:
        """Search again if the text has changed.

        The arrows and `enter` call this too, since they can act before `on_input_changed` does.
        """
        text = self._search_field.text
        if text == self._search_text:
            return
        self._search_text = text
        self._matches = self._results_matching(text)
        self._result_list.set_options(map(self._row_for, self._matches))
        self._result_list.highlighted = 0 if self._matches else None

        term = term_for(text)
        self._definition.display = bool(term)
        self._definition.update(markup_to_plain(TERMS[term].definition) if term else "")
        self.show_error(None if self._matches else self._no_match_error())

    def _results_matching(self, text: str) -> list[Result]:
        if self._is_tour:
            for stop_number, result in enumerate(RESULTS, start=1):
                if text.strip() == str(stop_number):
                    return [result]
        if not text.strip():
            return list(_ROWS)
        return find(text) + [stop for stop in _ROWS if _is_interlude_called(stop, text)]

    def _no_match_error(self) -> BootpercError:
        return BootpercError(f"No result has '{excerpt(self._search_text)}'.")

    def _row_for(self, result: Result) -> Content:
        if result.is_interlude:
            return Content.styled(result.heading, "bold")
        number = f"{RESULTS.index(result) + 1:>2}  " if self._is_tour else "  "
        return Content(number + result.title.ljust(_TITLE_WIDTH) + result.label)


def _row_number(stop: Result) -> int:
    """Return the row of a stop, or of the nearest one before it that has a row."""
    return sum(earlier in _ROWS for earlier in STOPS[: STOPS.index(stop) + 1]) - 1


def _is_interlude_called(stop: Result, text: str) -> bool:
    """Return whether a stop is an interlude whose label, such as "Part 3", begins with a text."""
    return stop.is_interlude and stop.label.lower().startswith(" ".join(text.lower().split()))
