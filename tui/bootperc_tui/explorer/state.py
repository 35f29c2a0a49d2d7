"""The one state that the panes follow."""

from __future__ import annotations

from typing import NamedTuple

import bootperc
from bootperc import Cell, Frame, Meld, Merging, PermutationClass, Run, StepKind
from bootperc_tui.palette import Palette
from bootperc_tui.scene import Overlay, Scene, View

INSTANT_N = 2_000
"""Up to here a permutation is read and prepared too quickly to need a background job."""
_REMEMBERED_ENTRIES = 500_000


class Loaded(NamedTuple):
    """A run with everything worked out that its first picture and its last one need."""

    run: Run
    condensed: Frame | None

    @staticmethod
    def of(run: Run) -> Loaded:
        permutation = run.permutation
        prepare(run.merging)
        if permutation.is_full or permutation.is_no_growth:
            return Loaded(run, None)
        condensed = Run(permutation.condensed).frame()
        prepare(condensed.merging)
        return Loaded(run, condensed)


def prepare(merging: Merging) -> Merging:
    """Work out now what drawing the merging needs, so that no key waits for it."""
    _ = merging.permutation.component_ends, merging.permutation.witness
    _ = merging.meld_at(1), merging.mutations()
    if merging.total:
        _ = merging.meld(1).lineage
    return merging


class State:
    def __init__(self, loaded: Loaded, kind: StepKind) -> None:
        self.kind = kind
        self.view = View.TILES
        self.member_class = PermutationClass.ANY
        self.tour_stop: int | None = None
        self._earlier: list[Loaded] = []
        self._adopt(loaded)

    @property
    def run(self) -> Run:
        return self._loaded.run

    @property
    def is_large(self) -> bool:
        return self.run.permutation.n > INSTANT_N

    def load(self, loaded: Loaded) -> None:
        """Show another permutation, and keep the present run to come back to."""
        self._earlier.append(self._loaded)
        while sum(old.run.permutation.n for old in self._earlier[1:]) >= _REMEMBERED_ENTRIES:
            del self._earlier[0]
        self._adopt(loaded)

    def go_back(self) -> bool:
        if self._earlier:
            self._adopt(self._earlier.pop())
            return True
        return False

    def moved(self) -> None:
        """After a step the panes follow the run again."""
        self.selected: Meld | None = None
        self.cause: bootperc.Cause | None = None
        self.remark = ""

    def scene(self, palette: Palette) -> Scene:
        return Scene(
            self.run.frame(),
            palette,
            self.view,
            self.overlays.get(self.view),
            self.cursor,
            self.cause,
            self.selected,
            self.folded,
            self._loaded.condensed,
        )

    def _adopt(self, loaded: Loaded) -> None:
        self._loaded = loaded
        self.moved()
        self.cursor: Cell | None = None
        self.folded: frozenset[Meld] = frozenset()
        self.overlays: dict[View, Overlay] = {}
