"""Traces for word processors. Pictures are set in Courier New, at a size that fits the page."""

from collections.abc import Iterator
from itertools import islice, product

from rich.color import Color
from rich.segment import Segment

from bootperc.figures.colours import PAPER
from bootperc.figures.document import Document
from bootperc.figures.scene import Scene
from bootperc_tui.drawing.inks import ink
from bootperc_tui.drawing.lines import Line, plain
from bootperc_tui.drawing.text_trace import (
    closing_lines,
    frame_lines,
    opening_lines,
    tree_legend,
    tree_lines,
)
from bootperc_tui.drawing.viewport import Zoom

# A character that the font lacks would come from another font, at another width.
_IN_COURIER = str.maketrans("◆★╭╮╰╯╵╌╎┏┓━┃↗↘", "♦☼┌┐└┘│-¦┌┐▬▌/\\")
_TEXT_WIDTH, _TEXT_HEIGHT = 490, 660  # points, within both A4 and Letter, less the heading
_WORDS_HEIGHT, _SMALL_TYPE = 72, 6
_PAGE = r"\paperw11906\paperh16838\margl1000\margr1000\margt1000\margb1000"


class _Writer:
    def __init__(self) -> None:
        self.colours: dict[Color, int] = {}

    def paragraph(self, line: Line, *, keep: bool = False, before: int = 0, size: int = 20) -> str:
        """A line of prose. Sizes are in half points."""
        settings = rf"\pard\sb{before}" + (r"\keepn" if keep else "")
        return rf"{settings}\f0\fs{size} {self._runs(line)}\par" + "\n"

    def picture(self, lines: list[Line], points: float) -> str:
        size = int(2 * points)
        settings = rf"\pard\keepn\sl-{int(size * 11.4)}\slmult0\f1\fs{size} "
        return "".join(rf"{settings}{self._runs(line, True)}\par" + "\n" for line in lines)

    def frame(self, scene: Scene, points: float) -> str:
        headline, matrix, bracketing, explanation = frame_lines(scene, Zoom.cells(1))
        words = (self.paragraph(line, before=40, size=16) for line in (bracketing, explanation))
        return "".join(
            [self.paragraph(headline, before=200, size=16), self.picture(matrix, points), *words]
        )

    def _runs(self, line: Line, rigid: bool = False) -> str:
        runs = []
        for text, style, _ in line:
            codes = r"\b" if style and style.bold else ""
            if style and style.color:
                codes += rf"\cf{self._index(style.color)}"
            if style and style.bgcolor:
                codes += rf"\chcbpat{(index := self._index(style.bgcolor))}\cb{index}"
            text = _escaped(text.translate(_IN_COURIER))
            text = text.replace(" ", r"\~") if rigid else text
            runs.append(f"{{{codes} {text}}}" if codes else text)
        return "".join(runs)

    def _index(self, colour: Color) -> int:
        return self.colours.setdefault(colour, len(self.colours) + 1)


def _escaped(text: str) -> str:
    return "".join(
        rf"\u{ord(char)}?" if ord(char) > 127 else "\\" * (char in "\\{}") + char for char in text
    )


def _type_size(chars: float, lines: float, height: float = _TEXT_HEIGHT) -> float:
    return min(_TEXT_WIDTH / (0.6 * chars), height / (1.14 * lines), 12)


def _layout(n: int) -> tuple[int, float]:
    """The frames in a row and their type size: as many to a page as stay legible."""
    sizes = {
        (across, down): _type_size(across * (2 * n + 5), n + 4, _TEXT_HEIGHT / down - _WORDS_HEIGHT)
        for across, down in product((3, 2, 1), repeat=2)
    }
    legible = (shape for shape, size in sizes.items() if size >= _SMALL_TYPE)
    best = max(legible, key=lambda shape: shape[0] * shape[1], default=(1, 1))
    return best[0], sizes[best]


def _row(frames: list[str], across: int) -> str:
    """A row of a table with no rules, which is never split between pages."""
    edges = "".join(rf"\cellx{20 * _TEXT_WIDTH * (at + 1) // across}" for at in range(len(frames)))
    cells = (
        frame.replace(r"\pard\keepn", r"\pard")
        .replace(r"\pard", r"\pard\intbl")
        .removesuffix("\\par\n")
        for frame in frames
    )
    return rf"\trowd\trkeep{edges}" + "".join(cell + "\\cell\n" for cell in cells) + "\\row\n"


def rtf(document: Document) -> Iterator[str]:
    writer = _Writer()
    title, *heading = opening_lines(document, PAPER)
    body = [writer.paragraph(title, size=32), *map(writer.paragraph, heading)]
    across, points = _layout(document.run.permutation.n)
    scenes = document.scenes(PAPER)
    while frames := [writer.frame(scene, points) for scene in islice(scenes, across)]:
        body.append(_row(frames, across))
    tree_title = [Segment(document.tree_title(), ink(bold=True))]
    body.append(writer.paragraph(tree_title, keep=True, before=280))
    tree = tree_lines(document, PAPER)
    body.append(writer.picture(tree, _type_size(max(len(plain(line)) for line in tree), len(tree))))
    body.append(writer.paragraph(tree_legend(document, PAPER), before=60))
    body += (writer.paragraph(line, before=60) for line in closing_lines(document, PAPER))
    triplets = (colour.get_truecolor() for colour in writer.colours)
    colours = "".join(rf"\red{red}\green{green}\blue{blue};" for red, green, blue in triplets)
    fonts = r"{\f0\fswiss\fcharset0 Arial;}{\f1\fmodern\fprq1\fcharset0 Courier New;}"
    yield (
        rf"{{\rtf1\ansi\ansicpg1252\uc1\deff0{{\fonttbl{fonts}}}{{\colortbl;{colours}}}{_PAGE}"
        + "\n"
    )
    yield from body
    yield "}\n"
