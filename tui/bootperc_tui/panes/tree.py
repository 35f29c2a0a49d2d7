"""The bracketing, and its binary tree below it."""

from dataclasses import dataclass

from textual import events
from textual.message import Message

from bootperc import Meld
from bootperc.characters.brackets import bracket_lines
from bootperc.characters.lines import Line, Segment, centred, ink, wrapped
from bootperc.characters.tree import FALLING, RISING, TreePicture, tree_picture
from bootperc.pages.scene import Scene
from bootperc_tui.panes.canvas import Pane


class TreePane(Pane):
    @dataclass
    class MeldClicked(Message):
        meld: Meld
        twice: bool

    _picture: TreePicture | None = None
    _tree_top = 0

    def show(self, scene: Scene) -> None:
        super().show(scene)
        legend = f"{RISING} rising ( )  {FALLING} falling [ ]  ╌ to come"
        spine = "  ═ spine" * scene.has_spine
        self.retitle(f"Bracketing · {scene.frame.merging.algorithm}", legend + spine)

    def draw(self, width: int, height: int) -> list[Line]:
        lines = bracket_lines(self.scene, width, 1 if height < 14 else 2)
        if height >= 14:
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
        if self._picture and (offset := event.get_content_offset(self)) is not None:
            meld = self._picture.meld_near(offset.x, offset.y - self._tree_top)
            self.post_message(self.MeldClicked(meld, event.chain == 2))
