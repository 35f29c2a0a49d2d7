"""The bracketing, and its binary tree below it."""

import math
from dataclasses import dataclass

from textual import events
from textual.message import Message

from bootperc import Meld, Merging, Permutation, limits
from bootperc.characters.bracketing_lines import bracket_lines, gap_at
from bootperc.characters.lines import Line, Segment, centred, ink, wrapped
from bootperc.characters.tree_lines import FALLING, RISING, TreePicture, tree_picture
from bootperc.configuration import MUTABLE
from bootperc.pages import wording
from bootperc_tui.panes.canvas import Pane

_TALL = 14
"""From so many lines the bracketing has two, and a blank one after it."""


class TreePane(Pane):
    @dataclass
    class MeldClicked(Message):
        meld: Meld
        twice: bool

    @dataclass
    class GapClicked(Message):
        merging: Merging
        gap: int

    _picture: TreePicture | None = None
    _brackets_top = _tree_top = 0

    def _entitle(self, width: int) -> None:
        merging = self.scene.frame.merging
        how = wording.merging_name(merging) if merging.by_hand else str(merging.algorithm)
        trees = _trees(merging.permutation)
        how = how if len(f" Bracketing · {how}{trees} ") <= width else how.partition(",")[0]
        legend = f"{RISING} rising  {FALLING} falling  ╌ to come  {MUTABLE} can merge"
        self.retitle(f"Bracketing · {how}{trees}", legend + "  ═ spine" * self.scene.has_spine)

    def draw(self, width: int, height: int) -> list[Line]:
        self._entitle(width)
        lines = bracket_lines(self.scene, width, 1 + (height >= _TALL))
        self._brackets_top = height >= _TALL and len(lines) == 1
        if height >= _TALL:
            lines = [[], *lines, []][-3:]
        if not self.scene.frame.merging.total:
            words = Segment(
                "nothing merges: each entry is its own tile", ink(self.scene.palette.muted)
            )
            lines += (centred(line, width) for line in wrapped([words], width))
        self._tree_top = len(lines)
        self._picture = tree_picture(self.scene, width, max(height - len(lines), 1))
        return lines + self._picture.lines

    def on_click(self, event: events.Click) -> None:
        if self._picture is None or (offset := event.get_content_offset(self)) is None:
            return
        (x, y), (width, height) = offset, self.size
        gap = self._picture.gaps.get((x, y - self._tree_top)) or gap_at(
            self.scene, width, 1 + (height >= _TALL), x, y - self._brackets_top
        )
        if gap:
            self.post_message(self.GapClicked(self.scene.frame.merging, gap))
        else:
            meld = self._picture.meld_near(x, y - self._tree_top)
            self.post_message(self.MeldClicked(meld, event.chain == 2))


def _trees(permutation: Permutation) -> str:
    if permutation.n > limits.TREES:
        return ""
    if (trees := permutation.trees) < 10**7:
        return f" · 1 of {trees:,} trees" if trees > 1 else " · the only tree"
    return f" · 1 of {wording.scientific(math.log10(trees))} trees"
