"""The two screens of help: the keys with the legend, and the glossary.

Both are a `HelpScreen`. `keys_screen` and `glossary_screen` fill one with their sections.
"""

from collections.abc import Iterable, Mapping

from rich.table import Table
from rich.text import Text
from textual.app import ComposeResult
from textual.containers import Container, VerticalScroll
from textual.widgets import Static

from bootperc.characters.lines import ink
from bootperc.characters.text_blocks import markup_to_plain
from bootperc.characters.tree_lines import BREACH, FALLING, RISING
from bootperc.configuration import EMPTY, MUTABLE, NEW, ONE, SEED, WITNESS
from bootperc.documents.proofs.glossary import TERMS, terms_in
from bootperc.pages.cell_styles import CAUSE
from bootperc_tui.panes.bars import BarItem
from bootperc_tui.panes.canvas import rich_style
from bootperc_tui.screens.base import Subscreen
from bootperc_tui.screens.hints import UP_DOWN, hints_for, shared_hint
from bootperc_tui.screens.keys import (
    CHIEF_KEYS,
    COUNTS,
    EXPLORER,
    GROUPS,
    HELP,
    KEYS,
    VIEW,
    Key,
    Place,
    bindings,
)
from bootperc_tui.state.export_offers import Offer, Rows, offer_for_lists

_LEGEND = {
    SEED: "a seed: a 1 of the permutation matrix",
    ONE: "a 1 from an earlier step",
    NEW: "a 1 from the last step",
    MUTABLE: "a mutable cell; in the tree, a pair that can merge",
    EMPTY: "any other 0",
    WITNESS: "a seed of the witness",
    CAUSE: "a cell of the cause",
    "━ ┃": "the last merge, or the chosen one",
    "╰─╯": "a component",
    f"{RISING} ( )": "a rising merge",
    f"{FALLING} [ ]": "a falling merge",
    "╌ ╎": "a merge still to come",
    "═ ║": "left merging's spine: a component hangs off each merge",
    "‹12›": "twelve entries, folded",
    BREACH: "a merge of the kind that Lemma 2.24 rules out",
}
_PLACE_NAMES = {EXPLORER: "the explorer", VIEW: "a view", COUNTS: "the counts"}

_MIN_TERM_WIDTH = 9
"""Room for the longest name of a key, so that the meanings line up from section to section."""
_KEYS_COLUMN_WIDTH = 60
_GLOSSARY_COLUMN_WIDTH = 200
"""Definitions are long, so the glossary has a single column in all but the widest terminals."""
_PAGE_OVERLAP = 2
"""The lines that stay in sight when the user turns a page."""


class HelpScreen(Subscreen):
    """A scrolling page of boxes, each of which lists terms beside their meanings."""

    PLACE = HELP
    BINDINGS = bindings(HELP)

    def __init__(self, title: str, sections: Mapping[str, Rows], min_column_width: int) -> None:
        """`sections` has the (term, meaning) rows under each heading. Empty ones are left out.

        The boxes stand side by side, in as many columns of `min_column_width` characters as fit.
        """
        super().__init__()
        self.title = title
        self._min_column_width = min_column_width
        self._sections = {heading: rows for heading, rows in sections.items() if rows}
        self._scroller = VerticalScroll(id="scroller", can_focus=False)
        self._term_colour = ""
        """The colour in which the boxes were last filled."""

    def compose(self) -> ComposeResult:
        with self._scroller, Container(id="sections"):
            for heading in self._sections:
                box = Static(classes="section")
                box.border_title = heading
                yield box
        yield self.hint_bar

    def paint(self) -> None:
        # A job in the explorer asks for many repaints, but the boxes change only with the theme.
        if self._term_colour != self.palette.accent:
            self._term_colour = self.palette.accent
            self._fill_boxes()
        super().paint()

    def _fill_boxes(self) -> None:
        term_style = rich_style(ink(self._term_colour, bold=True))
        # The query finds the boxes first, and then any notices and tooltips, which `zip` drops.
        for box, rows in zip(self.query(Static), self._sections.values(), strict=False):
            table = Table.grid(padding=(0, 2))
            table.add_column(justify="right", style=term_style, min_width=_MIN_TERM_WIDTH)
            for term, meaning in rows:
                table.add_row(Text(term), Text(markup_to_plain(meaning)))
            box.update(table)

    def on_resize(self) -> None:
        columns_that_fit = max(self.size.width // self._min_column_width, 1)
        grid = self.query_one("#sections")
        grid.styles.grid_size_columns = min(columns_that_fit, len(self._sections))

    def hints(self) -> list[BarItem]:
        return [shared_hint(UP_DOWN, "scroll"), *hints_for("skip", "glossary", "export")]

    def export_offer(self) -> Offer:
        return offer_for_lists(str(self.title), self._sections)

    def action_move(self, down: int, across: int) -> None:
        """Scroll down by so many lines."""
        self._scroller.scroll_relative(y=down, animate=False, immediate=True)

    def action_skip(self, direction: int) -> None:
        """Scroll a page down (1) or up (-1)."""
        page_height = self._scroller.size.height - _PAGE_OVERLAP
        self.action_move(down=direction * page_height, across=0)

    def action_go_to_start(self) -> None:
        self._scroller.scroll_home(animate=False)

    def action_go_to_end(self) -> None:
        self._scroller.scroll_end(animate=False)


def keys_screen(place: Place) -> HelpScreen:
    """Return the help for one screen: its chief keys, its other keys by group, and the legend."""
    chief_keys = [KEYS[key_id] for key_id in CHIEF_KEYS[place].split()]
    sections = {f"First, in {_PLACE_NAMES[place]}": _key_rows(chief_keys, place)}
    for heading, keys in GROUPS.items():
        other_keys = [key for key in keys if key not in chief_keys]
        sections[heading] = _key_rows(other_keys, place)
    if place is not COUNTS:  # The counts screen has no grid and no tree.
        sections["Legend"] = list(_LEGEND.items())
    return HelpScreen("Keys", sections, _KEYS_COLUMN_WIDTH)


def _key_rows(keys: Iterable[Key], place: Place) -> Rows:
    """Return a row for each of the keys that works on a screen."""
    return [(key.shown, key.description_for(place)) for key in keys if place in key.places]


def glossary_screen(text_on_screen: str) -> HelpScreen:
    """Return the glossary, with the terms that occur in a text in a section of their own."""
    terms_on_screen = terms_in(text_on_screen)
    rows_on_screen: Rows = []
    other_rows: Rows = []
    for term in sorted(TERMS, key=str.lower):
        row = (term, TERMS[term].definition)
        if term in terms_on_screen:
            rows_on_screen.append(row)
        else:
            other_rows.append(row)
    sections = {"In this step": rows_on_screen, "Glossary, after arXiv:2508.02030": other_rows}
    return HelpScreen("Glossary", sections, _GLOSSARY_COLUMN_WIDTH)
