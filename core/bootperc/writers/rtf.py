"""RTF, for word processors. Pictures are set in Courier New, at a size that fits the page."""

from collections.abc import Iterator, Sequence
from itertools import chain, islice, product

from bootperc.characters.lines import Line, Segment, extent, ink
from bootperc.characters.page_lines import exhibit_parts
from bootperc.characters.text_blocks import Medium
from bootperc.characters.viewport import Zoom
from bootperc.limits import Progress
from bootperc.pages.formula import Formula
from bootperc.pages.page import Block, Book, Page, is_heading
from bootperc.pages.palette import PAPER, channels

_MEDIUM = Medium(PAPER, 80, is_screen=False)
# A character that the font lacks would come from another font, at another width.
_IN_COURIER = str.maketrans("◆★╭╮╰╯╵╌╎┏┓━┃↗↘", "♦☼┌┐└┘│-¦┌┐▬▌/\\")
_TEXT_WIDTH, _TEXT_HEIGHT = 490, 660  # points, within both A4 and Letter, less the heading
_WORDS_HEIGHT, _SMALL_TYPE = 72, 6
_PAGE = r"\paperw11906\paperh16838\margl1000\margr1000\margt1000\margb1000"


class _Writer:
    def __init__(self) -> None:
        self.colours: dict[str, int] = {}

    def paragraph(self, line: Line, *, keep: bool = False, before: int = 0, size: int = 20) -> str:
        """A line of prose. Sizes are in half points."""
        settings = rf"\pard\sb{before}" + (r"\keepn" if keep else "")
        return rf"{settings}\f0\fs{size} {self._runs(line)}\par" + "\n"

    def picture(self, lines: list[Line], points: float) -> str:
        size = max(int(2 * points), 1)
        settings = rf"\pard\keepn\sl-{int(size * 11.4)}\slmult0\f1\fs{size} "
        return "".join(rf"{settings}{self._runs(line, True)}\par" + "\n" for line in lines)

    def page(self, page: Page, points: float = 0) -> str:
        """A small page is given the type size of its pictures, and has smaller words."""
        size, parts = 16 if points else 20, []
        title = [Segment(page.title, ink(bold=True))]
        parts.append(
            self.paragraph(title, keep=not points, before=200, size=size if points else 28)
        )
        parts += self._blocks(page.above, size)
        for exhibit in page.exhibits:
            above, lines, below = exhibit_parts(exhibit, _MEDIUM, Zoom.cells(1))
            parts += (self.paragraph(line, keep=True, size=size) for line in above)
            parts.append(self.picture(lines, points or _type_size(extent(lines), len(lines))))
            parts += (self.paragraph(line, before=40, size=size) for line in below)
        return "".join([*parts, *self._blocks(page.below, size)])

    def _blocks(self, blocks: Sequence[Block], size: int) -> Iterator[str]:
        for block in blocks:
            if isinstance(block, Formula):
                yield self.picture(_MEDIUM.block(block, is_tall=False), size / 2)
            else:
                lines = _MEDIUM._replace(width=10**9).block(block)
                keep = is_heading(block)
                yield from (self.paragraph(line, keep=keep, before=40, size=size) for line in lines)

    def _runs(self, line: Line, rigid: bool = False) -> str:
        runs = []
        for text, style in line:
            codes = r"\b" if style and style.bold else ""
            if style and style.colour:
                codes += rf"\cf{self._index(style.colour)}"
            if style and style.on:
                codes += rf"\chcbpat{(index := self._index(style.on))}\cb{index}"
            text = _escaped(text.translate(_IN_COURIER))
            text = text.replace(" ", r"\~") if rigid else text
            runs.append(f"{{{codes} {text}}}" if codes else text)
        return "".join(runs)

    def _index(self, colour: str) -> int:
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


def sheets(book: Book, progress: Progress) -> Iterator[str]:
    writer, body = _Writer(), list[str]()
    for is_small, pages in book.rows():
        if not is_small:
            body += map(writer.page, pages)
            continue
        first = next(pages)
        (across, points), rest = _layout(first.largest_matrix), chain([first], pages)
        while cells := [writer.page(page, points) for page in islice(rest, across)]:
            body.append(_row(cells, across))
    triplets = map(channels, writer.colours)
    colours = "".join(rf"\red{red}\green{green}\blue{blue};" for red, green, blue in triplets)
    fonts = r"{\f0\fswiss\fcharset0 Arial;}{\f1\fmodern\fprq1\fcharset0 Courier New;}"
    yield (
        rf"{{\rtf1\ansi\ansicpg1252\uc1\deff0{{\fonttbl{fonts}}}{{\colortbl;{colours}}}{_PAGE}"
        + "\n"
    )
    yield from body
    yield "}\n"
