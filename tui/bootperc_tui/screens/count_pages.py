"""The pages of the counts screen. They are made in a thread when n is large."""

from collections.abc import Callable
from typing import NamedTuple

from bootperc import limits
from bootperc.documents import counts
from bootperc.documents.proofs.index import find
from bootperc.limits import Progress
from bootperc.pages.page import Page
from bootperc_tui.screens.count_table import Question, table_sizes


class Tab(NamedTuple):
    page: Callable[[Question, Progress], Page]
    limit: int
    """The largest n that it can show."""


def _table(ask: Question, progress: Progress) -> Page:
    return counts.table_page(table_sizes(ask.n, ask.height), progress)


def _densities(ask: Question, progress: Progress) -> Page:
    return counts.density_page(ask.n, (ask.width - 10) // 2)


def _tiles(ask: Question, progress: Progress) -> Page:
    own = ask.permutation
    return counts.tiles_page(ask.n, len(own.tiles) if own.n == ask.n else None)


def _conclusion(number: str, step: int) -> Callable[[Question, Progress], Page]:
    """A step of one of the paper's arguments."""

    def page(ask: Question, progress: Progress) -> Page:
        result, own = find(number)[0], ask.permutation
        fits = own.n == ask.n and not result.objection(own)
        pi = own if fits else result.member(max(ask.n, result.least))
        argument = result.view(pi)
        return result.page(argument.slide(argument.starts[step]))

    return page


TABS = {
    "Table": Tab(_table, limits.COUNTS),
    "Densities": Tab(_densities, limits.PERMUTATION),
    "Tiles": Tab(_tiles, limits.SLOW_COUNTS),
    "Half-lemma": Tab(_conclusion("4.6", -1), limits.SLOW_METHODS),
    "Kings": Tab(_conclusion("6.1", -2), limits.SLOW_METHODS),
}
