"""Help, with one screen's keys and the legend, and the glossary."""

from collections.abc import Iterable, Mapping

from rich.table import Table
from rich.text import Text
from textual.app import ComposeResult
from textual.containers import Container, VerticalScroll
from textual.widgets import Static

from bootperc.characters.lines import ink
from bootperc.characters.text_blocks import unmarked
from bootperc.characters.tree_lines import BREACH, FALLING, RISING
from bootperc.configuration import EMPTY, MUTABLE, NEW, ONE, SEED, WITNESS
from bootperc.documents.proofs.glossary import TERMS, terms_in
from bootperc.pages.cell_styles import CAUSE
from bootperc_tui.panes.bars import Item
from bootperc_tui.panes.canvas import rich_style
from bootperc_tui.screens.base import Subscreen
from bootperc_tui.screens.keys import (
    COUNTS,
    EXPLORER,
    FIRST,
    GROUPS,
    HELP,
    KEYS,
    VIEW,
    Key,
    Place,
    bindings,
    each_hint,
    hint,
)
from bootperc_tui.state.export_offers import Offer, Rows, of_lists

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
_NAMES = {EXPLORER: "the explorer", VIEW: "a view", COUNTS: "the counts"}


class HelpScreen(Subscreen):
    """Terms and their meanings, under headings."""

    PLACE, BINDINGS = HELP, bindings(HELP)
    _accent = ""

    def __init__(self, title: str, sections: Mapping[str, Rows], least_width: int) -> None:
        super().__init__()
        self.title, self._least_width = title, least_width
        self._sections = {name: rows for name, rows in sections.items() if rows}
        self._scroller = VerticalScroll(id="scroller", can_focus=False)

    def compose(self) -> ComposeResult:
        with self._scroller, Container(id="sections"):
            for name in self._sections:
                section = Static(classes="section")
                section.border_title = name
                yield section
        yield self.hint_bar

    def paint(self) -> None:
        # A run that plays beneath asks for many repaints, and only a theme changes the lists.
        if self._accent != self.palette.accent:
            self._accent = self.palette.accent
            self._fill()
        super().paint()

    def _fill(self) -> None:
        style = rich_style(ink(self._accent, bold=True))
        for section, rows in zip(self.query(Static), self._sections.values(), strict=False):
            table = Table.grid(padding=(0, 2))
            table.add_column(justify="right", style=style, min_width=9)
            for term, meaning in rows:
                table.add_row(Text(term), Text(unmarked(meaning)))
            section.update(table)

    def on_resize(self) -> None:
        columns = max(self.size.width // self._least_width, 1)
        self.query_one("#sections").styles.grid_size_columns = min(columns, len(self._sections))

    def hints(self) -> list[Item]:
        return [hint("down up", "scroll"), *each_hint("skip glossary export")]

    def offer(self) -> Offer:
        return of_lists(str(self.title), self._sections)

    def action_move(self, down: int, across: int) -> None:
        self._scroller.scroll_relative(y=down, animate=False, immediate=True)

    def action_skip(self, direction: int) -> None:
        self.action_move(direction * (self._scroller.size.height - 2), 0)

    def action_start(self) -> None:
        self._scroller.scroll_home(animate=False)

    def action_end(self) -> None:
        self._scroller.scroll_end(animate=False)


def keys_help(place: Place) -> HelpScreen:
    def rows(keys: Iterable[Key]) -> Rows:
        return [(key.shown, key.described(place)) for key in keys if place in key.places]

    first = [KEYS[name] for name in FIRST[place].split()]
    sections = {f"First, in {_NAMES[place]}": rows(first)}
    sections |= {name: rows(k for k in keys if k not in first) for name, keys in GROUPS.items()}
    sections["Legend"] = [] if place is COUNTS else list(_LEGEND.items())
    return HelpScreen("Keys", sections, 60)


def glossary(on_screen: str) -> HelpScreen:
    """The terms that are `on_screen` come first."""
    used = terms_in(on_screen)
    here = Rows()
    others = Rows()
    for name, term in sorted(TERMS.items(), key=lambda item: item[0].lower()):
        (here if name in used else others).append((name, term.definition))
    sections = {"In this step": here, "Glossary, after arXiv:2508.02030": others}
    return HelpScreen("Glossary", sections, 200)
