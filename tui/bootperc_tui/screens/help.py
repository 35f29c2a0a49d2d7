"""Help: the keys, as they are bound, a legend and a glossary."""

from collections.abc import Iterable
from typing import ClassVar

from rich.table import Table
from rich.text import Text
from textual.app import ComposeResult
from textual.binding import Binding, BindingType
from textual.containers import Container, VerticalScroll
from textual.widgets import Static

from bootperc.characters.blocks import unmarked
from bootperc.characters.lines import ink
from bootperc.characters.tree import BREACH, FALLING, RISING
from bootperc.configuration import EMPTY, MUTABLE, NEW, ONE, SEED, WITNESS
from bootperc.documents.proofs.glossary import TERMS
from bootperc.pages.cell_styles import CAUSE
from bootperc_tui.panes.bars import Item
from bootperc_tui.panes.canvas import rich_style
from bootperc_tui.screens.base import Subscreen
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
_GLOSSARY = {name: unmarked(term.definition) for name, term in TERMS.items()}


class HelpScreen(Subscreen[None]):
    BINDINGS: ClassVar[list[BindingType]] = [
        Binding("question_mark", "dismiss", "Back", priority=True)
    ]

    def compose(self) -> ComposeResult:
        sections = {
            name: [(key.shown, key.description) for key in keys] for name, keys in GROUPS.items()
        }
        sections |= {
            "Legend": list(_LEGEND.items()),
            "Glossary, after arXiv:2508.02030": list(_GLOSSARY.items()),
        }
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
        table.add_column(
            justify="right", style=rich_style(ink(self.palette.accent, bold=True)), min_width=9
        )
        for term, meaning in rows:
            table.add_row(Text(term), Text(meaning))
        return table
