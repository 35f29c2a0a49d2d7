"""A step of an argument: its formula, and under it its table and its scenes side by side."""

from collections.abc import Sequence
from dataclasses import replace

from rich.segment import Segment

from bootperc import Cell
from bootperc.figures.colours import Palette
from bootperc.figures.columns import Columns
from bootperc.proofs.slides import Panel, Slide
from bootperc_tui.drawing.brackets import bracket_lines
from bootperc_tui.drawing.charts import bar
from bootperc_tui.drawing.grid import grid_lines
from bootperc_tui.drawing.inks import ink
from bootperc_tui.drawing.lines import Line, centred, padded
from bootperc_tui.drawing.tree import tree_picture
from bootperc_tui.drawing.viewport import Viewport, fitted

_NARROWEST_PANEL, _SHORTEST_BAR = 22, 8


def slide_lines(slide: Slide, palette: Palette, width: int, height: int) -> list[Line]:
    """Exactly `height` lines."""
    top: list[Line] = []
    if slide.formula:
        rows = slide.formula.lines(width=width)
        gap: list[Line] = [[]] * (height > 20 or not slide.panels)
        top = [*(centred([Segment(row)], width) for row in rows), *gap]
    height, panels = max(height - len(top), 1), slide.panels
    if slide.table is None:
        return [*top, *panel_lines(panels, palette, width, height)]
    least = len(slide.table.lines(_window(slide.table, height), 0)[0]) + 2 + _SHORTEST_BAR
    aside = min(width * 2 // 5, width - least) if panels else 0
    aside *= aside >= _NARROWEST_PANEL
    columns = [
        (_middle(table_lines(slide.table, palette, width - aside, height), height), width - aside)
    ]
    if aside:
        columns.append((panel_lines(panels, palette, aside, height), aside))
    return [*top, *side_by_side(columns)]


def side_by_side(columns: Sequence[tuple[list[Line], int]]) -> list[Line]:
    """Pictures of one height, each with its width."""
    fitting = ([padded(line, width) for line in lines] for lines, width in columns)
    return [[part for line in row for part in line] for row in zip(*fitting, strict=True)]


def panel_lines(panels: Sequence[Panel], palette: Palette, width: int, height: int) -> list[Line]:
    each = width // len(panels)
    margin = Segment(" " * (2 if each > 44 else 0))
    pictures = (_panel(panel, palette, each - 1 - 2 * len(margin.text), height) for panel in panels)
    return side_by_side([([[margin, *line] for line in lines], each) for lines in pictures])


def _panel(panel: Panel, palette: Palette, width: int, height: int) -> list[Line]:
    scene, n = (
        replace(panel.scene, palette=palette, marks_witness=False),
        panel.scene.frame.permutation.n,
    )
    top = [centred([Segment(panel.title, ink(bold=True))], width)]
    if panel.bracketed:
        top += bracket_lines(scene, width, 1 + (panel.is_tree and height > 20))
    bottom: list[Line] = []
    if panel.verdict:
        colour = palette.good if panel.verdict.startswith("✓") else palette.warning
        bottom = [centred([Segment(panel.verdict, ink(colour, bold=True))], width)]
    room = max(height - len(top) - len(bottom), 1)
    if panel.is_tree:
        picture = tree_picture(scene, max(width, 1), room).lines
    else:
        picture = grid_lines(scene, Viewport.of(n, width, room, fitted(n, width, room), Cell(1, 1)))
    return [*top, *(picture + [[]] * room)[:room], *bottom][:height]


def table_lines(table: Columns, palette: Palette, width: int, height: int) -> list[Line]:
    """The rows around the marked ones, in the middle of the width."""
    rows, muted = _window(table, height), ink(palette.muted)
    texts = table.lines(rows, width - 2 - _SHORTEST_BAR * bool(table.bars))
    room = min(max(width - len(texts[0]) - 4, 0), 40) if table.bars else 0
    margin = Segment(" " * ((width - len(texts[0]) - room - 3) // 2))
    lines = [[margin, Segment(f"  {texts.pop(0)}", muted)]] if table.header else []
    for row, text in zip(rows, texts, strict=True):
        marked = row in table.marked
        if table.reached is not None and row >= table.reached:
            lines.append([])
            continue
        style = ink(palette.accent, bold=True) if marked else None
        line = [
            margin,
            Segment(("▸ " if row == table.marked.start and marked else "  ") + text, style),
        ]
        if room:
            line.append(Segment(" " + bar(table.bars[row], room), style or ink(palette.tiles[0])))
        lines += [line, []] if table.bars and 2 * len(table.rows) + 6 < height else [line]
    if len(rows) < len(table.rows):
        reached = len(table.rows) if table.reached is None else table.reached
        counts = {"above": rows.start, "below": max(reached - rows.stop, 0)}
        left_out = " · ".join(f"{number:,} {where}" for where, number in counts.items() if number)
        lines.append(centred([Segment(left_out, muted)], width))
    return lines


def _window(table: Columns, height: int) -> range:
    room, total = max(height - bool(table.header), 1), len(table.rows)
    if total <= room:
        return range(total)
    room = max(room - 1, 1)
    last = table.marked.stop + room // 2 if table.reached is None else table.reached
    start = min(max(last - room, 0), total - room)
    return range(start, start + room)


def _middle(lines: list[Line], height: int) -> list[Line]:
    blank: list[Line] = [[]] * height
    return [*blank[: max(height - len(lines), 0) // 2], *lines, *blank][:height]
