"""The key to the marks in some pictures. Each medium shows the marks that it draws."""

from typing import NamedTuple

from bootperc.pages.marks import Mark
from bootperc.pages.scene import Scene, View


class Key(NamedTuple):
    marks: frozenset[Mark]

    def ordered(self) -> list[Mark]:
        return [mark for mark in Mark if mark in self.marks]


def matrix_marks(scene: Scene) -> set[Mark]:
    frame, now = scene.frame, scene.frame.configuration
    components = _where({Mark.COMPONENT: scene.shows_components})
    if scene.view is View.KINGS:
        return components | _where({Mark.KING: True, Mark.ATTACKED: now.mutable_count})
    if scene.overlay:
        level = Mark.ROUND if scene.view is View.ROUND else Mark.LEVEL
        return components | _where({Mark.SEED: True, level: True, Mark.LIT: scene.lit})
    return components | _where(
        {
            Mark.SEED: True,
            Mark.ONE: now.ones - now.n > frame.merging.mutations(frame.merges),
            Mark.TILE: frame.merges,
            Mark.NEW: now.ones > frame.previous.ones,
            Mark.MUTABLE: now.mutable_count and Mark.MUTABLE not in scene.hidden,
            Mark.WITNESS: scene.witness,
            Mark.LIT: scene.lit or scene.selected,
            Mark.LAST_MERGE: scene.marked and not scene.selected,
        }
    )


def tree_marks(scene: Scene) -> set[Mark]:
    frame, is_plain = scene.frame, not scene.judged
    return _where(
        {
            Mark.RISING: frame.merging.total,
            Mark.FALLING: frame.merging.total,
            Mark.LAST_MERGE: scene.marked and not scene.selected and is_plain,
            Mark.LIT: scene.selected,
            Mark.TO_COME: not frame.finished,
            Mark.SPINE: scene.has_spine,
            Mark.BREACH: scene.judged,
            Mark.COMPONENT: scene.shows_components,
        }
    )


def _where(conditions: dict[Mark, object]) -> set[Mark]:
    return {mark for mark, holds in conditions.items() if holds}
