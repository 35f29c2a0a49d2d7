"""Traces for word processors. Pictures are set in Courier New, at a size that fits the page."""

from collections.abc import Iterator

from rich.color import Color
from rich.segment import Segment

from bootperc.figures.colours import PAPER
from bootperc.figures.document import Document
from bootperc_tui.drawing.inks import ink
from bootperc_tui.drawing.lines import Line, plain
from bootperc_tui.drawing.text_trace import closing_lines, frame_lines, opening_lines, tree_lines
from bootperc_tui.drawing.viewport import Zoom

# A character that the font lacks would come from another font, at another width.
_IN_COURIER = str.maketrans("◆★╭╮╰╯╵╌╎┏┓━┃↗↘", "♦☼┌┐└┘│-¦╔╗═║/\\")
_TEXT_WIDTH, _TEXT_HEIGHT = 480, 640  # points, within both A4 and Letter
_PAGE = r"\paperw11906\paperh16838\margl1000\margr1000\margt1000\margb1000"


class _Writer:
    def __init__(self) -> None:
        self.colours: dict[Color, int] = {}

    def paragraph(self, line: Line, *, keep: bool = False, before: int = 0, size: int = 20) -> str:
        """A line of prose. Sizes are in half points."""
        settings = rf"\pard\sb{before}" + (r"\keepn" if keep else "")
        return rf"{settings}\f0\fs{size} {self._runs(line)}\par" + "\n"

    def picture(self, lines: list[Line]) -> str:
        width = max(len(plain(line)) for line in lines)
        size = max(
            int(2 * min(_TEXT_WIDTH / (0.6 * width), _TEXT_HEIGHT / (1.14 * len(lines)), 12)), 2
        )
        settings = rf"\pard\keepn\sl-{int(size * 11.4)}\slmult0\f1\fs{size} "
        return "".join(rf"{settings}{self._runs(line, True)}\par" + "\n" for line in lines)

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


def rtf(document: Document) -> Iterator[str]:
    writer = _Writer()
    title, *heading = opening_lines(document, PAPER)
    body = [writer.paragraph(title, size=32), *map(writer.paragraph, heading)]
    for scene in document.scenes(PAPER):
        headline, matrix, bracketing, explanation = frame_lines(scene, Zoom.cells(1))
        body.append(writer.paragraph(headline, keep=True, before=280))
        body += writer.picture(matrix), writer.paragraph(bracketing, keep=True, before=60)
        body.append(writer.paragraph(explanation))
    tree_title = [Segment(document.tree_title(), ink(bold=True))]
    body.append(writer.paragraph(tree_title, keep=True, before=280))
    body.append(writer.picture(tree_lines(document, PAPER)))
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
