"""The pane that shows the bracketing, and its binary tree below it."""

import math
from dataclasses import dataclass

from textual import events
from textual.message import Message

from bootperc import Meld, Merging, Permutation, limits
from bootperc.characters.bracketing_lines import bracket_lines, gap_at
from bootperc.characters.lines import Line, Segment, centred, ink, wrap_line
from bootperc.characters.tree_lines import FALLING, RISING, TreePicture, tree_picture
from bootperc.configuration import MUTABLE
from bootperc.pages import wording
from bootperc_tui.panes.canvas import Pane

_TALL_HEIGHT = 14
"""In a pane at least this tall, the bracketing gets two lines, and a blank one after them."""
_SCIENTIFIC_FROM = 10**7
"""From this number on, the title gives the count of trees in the form 1.2e40."""


class TreePane(Pane):
    """Shows the run's merges as brackets and as a tree, and reports clicks on either."""

    @dataclass
    class MeldClicked(Message):
        """The user clicked on or near a node of the tree."""

        meld: Meld
        is_double_click: bool

    @dataclass
    class GapClicked(Message):
        """The user clicked between two neighbouring entries, to merge the melds on either side."""

        merging: Merging
        """The one that was on screen, which may have been replaced since."""
        gap: int
        """Gap k lies between columns k and k + 1."""

    # What `draw` records for `on_click`: the tree, and the lines on which the two parts start.
    _tree_picture: TreePicture | None = None
    _bracketing_top = 0
    _tree_top = 0

    def draw(self, width: int, height: int) -> list[Line]:
        scene = self.scene
        self.set_titles(self._title_text(width), self._legend_text())

        lines = bracket_lines(scene, width, _max_bracketing_lines(height))
        self._bracketing_top = 0
        if height >= _TALL_HEIGHT:
            # Always three lines, so that the tree stays put when the bracketing wraps.
            if len(lines) == 1:
                self._bracketing_top = 1
                lines = [[], *lines]
            lines = [*lines, []]

        if not scene.frame.merging.total:
            note = Segment("nothing merges: each entry is its own tile", ink(scene.palette.muted))
            lines += [centred(line, width) for line in wrap_line([note], width)]

        self._tree_top = len(lines)
        self._tree_picture = tree_picture(scene, width, max(height - len(lines), 1))
        return lines + self._tree_picture.lines

    def _title_text(self, width: int) -> str:
        """Return a title such as "Bracketing · left · 1 of 4 trees"."""
        merging = self.scene.frame.merging
        method = wording.merging_name(merging) if merging.by_hand else str(merging.algorithm)
        trees = _tree_count_text(merging.permutation)
        if len(f" Bracketing · {method}{trees} ") > width:
            method, _, _ = method.partition(",")  # "by hand, then left" becomes "by hand"
        return f"Bracketing · {method}{trees}"

    def _legend_text(self) -> str:
        legend = f"{RISING} rising  {FALLING} falling  ╌ to come  {MUTABLE} can merge"
        if self.scene.has_spine:
            legend += "  ═ spine"
        return legend

    def on_click(self, event: events.Click) -> None:
        """Report the gap under the pointer, or else the nearest node."""
        offset = event.get_content_offset(self)
        if self._tree_picture is None or offset is None:
            return
        x, y = offset
        width, height = self.size
        y_in_tree = y - self._tree_top
        y_in_bracketing = y - self._bracketing_top

        gap = self._tree_picture.gaps.get((x, y_in_tree))
        if not gap:  # gaps count from 1
            gap = gap_at(self.scene, width, _max_bracketing_lines(height), x, y_in_bracketing)
        if gap:
            self.post_message(self.GapClicked(self.scene.frame.merging, gap))
        else:
            meld = self._tree_picture.meld_near(x, y_in_tree)
            self.post_message(self.MeldClicked(meld, is_double_click=event.chain == 2))


def _max_bracketing_lines(height: int) -> int:
    return 2 if height >= _TALL_HEIGHT else 1


def _tree_count_text(permutation: Permutation) -> str:
    """Return the end of the title, which says how many trees π has, or "" if n is too large."""
    if permutation.n > limits.TREES:
        return ""
    trees = permutation.trees
    if trees >= _SCIENTIFIC_FROM:
        return f" · 1 of {wording.scientific(math.log10(trees))} trees"
    if trees > 1:
        return f" · 1 of {trees:,} trees"
    return " · the only tree"
