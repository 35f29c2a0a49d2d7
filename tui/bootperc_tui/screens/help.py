"""Help: the keys, as they are bound, a legend and a glossary."""

from collections.abc import Iterable
from typing import ClassVar

from rich.table import Table
from rich.text import Text
from textual.app import ComposeResult
from textual.binding import Binding, BindingType
from textual.containers import Container, VerticalScroll
from textual.widgets import Static

from bootperc.configuration import EMPTY, MUTABLE, NEW, ONE, SEED, WITNESS
from bootperc.figures.cell_styles import CAUSE
from bootperc_tui.drawing.inks import ink
from bootperc_tui.drawing.tree import BREACH, FALLING, RISING
from bootperc_tui.panes.bars import Item
from bootperc_tui.screens.base import Page
from bootperc_tui.screens.keys import GROUPS

_LEGEND = {
    SEED: "a seed: a 1 of the permutation matrix",
    ONE: "a 1 from an earlier step",
    NEW: "a 1 from the last step",
    MUTABLE: "a mutable cell",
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
_GLOSSARY = {
    "mutable": "a 0 with two 1s among its four neighbours; a mutation makes it 1",
    "round": "all mutable cells mutating at once",
    "tile": "a square of ones; two that touch at a corner merge",
    "meld": "the entries of a tile, with their brackets",
    "full": "the matrix fills up",
    "no-growth": "no cell is mutable at the start",
    "component": "a piece left by cutting wherever the entries so far are 1 to k",
    "condensed": "the final tiles, each shrunk to one cell",
    "witness": "four entries that form 2413 or 3142, so that π is not full",
    "cause": "the cells that must mutate for a cell to, itself included",
    "L(c)": "the size of the cause: the fewest mutations that reach c",
    "source": "arXiv:2508.02030",
}


class HelpScreen(Page[None]):
    BINDINGS: ClassVar[list[BindingType]] = [
        Binding("question_mark", "dismiss", "Back", priority=True)
    ]

    def compose(self) -> ComposeResult:
        sections = {
            name: [(key.shown, key.description) for key in keys] for name, keys in GROUPS.items()
        }
        sections |= {"Legend": list(_LEGEND.items()), "Glossary": list(_GLOSSARY.items())}
        with VerticalScroll(id="scroller"), Container(id="sections"):
            for name, rows in sections.items():
                section = Static(self._table(rows), classes="section")
                section.border_title = name
                yield section
        yield self.hint_bar

    def on_resize(self) -> None:
        self.query_one("#sections").styles.grid_size_columns = max(self.size.width // 56, 1)

    def hints(self) -> list[Item]:
        return [Item("↑↓", "scroll for the legend and the glossary", "")]

    def _table(self, rows: Iterable[tuple[str, str]]) -> Table:
        table = Table.grid(padding=(0, 2))
        table.add_column(justify="right", style=ink(self.palette.accent, bold=True), width=9)
        for term, meaning in rows:
            table.add_row(Text(term), Text(meaning))
        return table
