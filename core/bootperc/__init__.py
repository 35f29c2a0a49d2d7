"""Bootstrap percolation on permutation matrices, after arXiv:2508.02030.

The matrix of a permutation π has one 1 in each row and column. These ones are the *seeds*. A 0
is *mutable* when at least two of its four neighbours are 1, and a *mutation* turns it into a 1.
The ones grow into squares, called *tiles*, and two tiles that touch at a corner *merge*. π is
*full* if the whole matrix fills up, and *no-growth* if no cell is mutable at all.

>>> pi = Permutation("1324")
>>> pi.is_full
True
>>> run = Run(pi)
>>> run.advance("merge")
3
>>> run.bracketing
'((1 [3 2]) 4)'
>>> count(4, "full")
22

Where to look next, with `help()`:

- One permutation: `Permutation`, `parse`, `cause` and `cell_tables`.
- Its percolation step by step: `Run`. Its tree of merges: `Merging` and `Meld`.
- Whole classes: `count`, `kings`, `sample`, `members` and `distribution`.
- Pictures and documents: `figure`, `document`, `paper` and `exercises`.

Many slow functions take a `progress` argument: a function that they call now and then with the
fraction done. It can cancel the work by raising an exception.

The names in `__all__` are the public API. The modules that define them are not.
"""

from importlib import import_module
from typing import TYPE_CHECKING

from bootperc import limits
from bootperc.choices import (
    Algorithm,
    FigureContent,
    FigureOverlay,
    FigureStyle,
    KingsMethod,
    Notation,
    Order,
    PermutationClass,
    Statistic,
    StepKind,
)
from bootperc.configuration import Configuration
from bootperc.counting.counts import count, count_by_tiles, count_full_by_half_lemma, counts_upto
from bootperc.counting.integers import decimal
from bootperc.errors import (
    BootpercError,
    EmptyClassError,
    LimitError,
    PermutationError,
    StepError,
    TraceError,
)
from bootperc.frame import Frame
from bootperc.geometry import Cell, Rectangle, Tile
from bootperc.history import Step
from bootperc.merging import Meld, Merging
from bootperc.permutation import Permutation
from bootperc.reading.reader import parse, read, read_file
from bootperc.reading.result import AmbiguityError, GapError, Reading
from bootperc.run import Run
from bootperc.witness import Witness

# Each of these modules is loaded when one of its names is first used, which keeps the commands
# quick to start. The imports under TYPE_CHECKING repeat them for type checkers and editors.
_LAZY_NAMES = {
    "causes": ("Cause", "cause"),
    "counting.census": ("Census", "census"),
    "counting.kings": ("KingsTerm", "kings", "kings_terms"),
    "counting.listing": ("members", "next_member", "previous_member"),
    "counting.sampling": ("sample", "samples"),
    "counting.series": ("SeriesIdentity", "series_identities"),
    "counting.slowest": ("slowest",),
    "counting.statistics.distribution": (
        "Distribution",
        "Extreme",
        "distribution",
        "distributions",
    ),
    "counting.statistics.search": ("members_where",),
    "documents.document": ("Document",),
    "documents.figure": ("Figure", "figure"),
    "documents.paper": ("paper",),
    "documents.worksheet": ("exercises",),
    "documents.run_pages": ("document",),
    "reading.opening": ("bracketed",),
    "tables": ("CellTables", "cell_tables"),
    "trace": ("dump_trace", "load_trace"),
}

if TYPE_CHECKING:
    from bootperc.causes import Cause, cause
    from bootperc.counting.census import Census, census
    from bootperc.counting.kings import KingsTerm, kings, kings_terms
    from bootperc.counting.listing import members, next_member, previous_member
    from bootperc.counting.sampling import sample, samples
    from bootperc.counting.series import SeriesIdentity, series_identities
    from bootperc.counting.slowest import slowest
    from bootperc.counting.statistics.distribution import (
        Distribution,
        Extreme,
        distribution,
        distributions,
    )
    from bootperc.counting.statistics.search import members_where
    from bootperc.documents.document import Document
    from bootperc.documents.figure import Figure, figure
    from bootperc.documents.paper import paper
    from bootperc.documents.run_pages import document
    from bootperc.documents.worksheet import exercises
    from bootperc.reading.opening import bracketed
    from bootperc.tables import CellTables, cell_tables
    from bootperc.trace import dump_trace, load_trace
else:

    def __getattr__(name: str) -> object:
        for module, names in _LAZY_NAMES.items():
            if name in names:
                return getattr(import_module(f"bootperc.{module}"), name)
        raise AttributeError(f"module 'bootperc' has no attribute '{name}'")

    def __dir__() -> list[str]:
        return [*__all__, "__version__"]


__version__ = "0.3.0"

__all__ = [
    "Algorithm",
    "AmbiguityError",
    "BootpercError",
    "Cause",
    "Cell",
    "CellTables",
    "Census",
    "Configuration",
    "Distribution",
    "Document",
    "EmptyClassError",
    "Extreme",
    "Figure",
    "FigureContent",
    "FigureOverlay",
    "FigureStyle",
    "Frame",
    "GapError",
    "KingsMethod",
    "KingsTerm",
    "LimitError",
    "Meld",
    "Merging",
    "Notation",
    "Order",
    "Permutation",
    "PermutationClass",
    "PermutationError",
    "Reading",
    "Rectangle",
    "Run",
    "SeriesIdentity",
    "Statistic",
    "Step",
    "StepError",
    "StepKind",
    "Tile",
    "TraceError",
    "Witness",
    "bracketed",
    "cause",
    "cell_tables",
    "census",
    "count",
    "count_by_tiles",
    "count_full_by_half_lemma",
    "counts_upto",
    "decimal",
    "distribution",
    "distributions",
    "document",
    "dump_trace",
    "exercises",
    "figure",
    "kings",
    "kings_terms",
    "limits",
    "load_trace",
    "members",
    "members_where",
    "next_member",
    "paper",
    "parse",
    "previous_member",
    "read",
    "read_file",
    "sample",
    "samples",
    "series_identities",
    "slowest",
]
