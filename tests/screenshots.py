"""Draws screenshots/ from the installed explorer, running on a pseudo-terminal."""

import re
import sys
import tempfile
from html import escape
from itertools import groupby
from pathlib import Path

from bootperc import sample
from terminal import END, SCRIPTS, Terminal

WIDTH, HEIGHT, MARGIN = 8, 16, 8
HALVES = {"▀": (0, HEIGHT // 2), "▄": (HEIGHT // 2, HEIGHT // 2), "█": (0, HEIGHT)}
LARGE = "large.txt"
# Arguments, then keys, each with the text that shows it has taken effect.
SHOTS = {
    "percolation": (["312645798"], [("mmmm", "step 4 ")]),
    "not-full": (["5746213"], [(END, "witness")]),
    "comparison": (["4231"], [("t", "children differ")]),
    "half-lemma": (["31254"], [("W4.6\r" + END, "half are")]),
    "series": (["312645798"], [("W(16)\r" + END, "Since (15)")]),
    "counts": (["312645798"], [("nc", "agrees")]),
    "densities": (["312645798"], [("n\t", "share of all")]),
    "large": (
        ["--file", LARGE, "--algorithm", "sweep"],
        [("", "(456,573 digits)"), ("g", "Go to"), ("99700\r", "step 99700 ")],
    ),
    "light": (["2 1 4 6 5 3 9 7 8", "--theme", "light"], [("mmmmccc", "step 7 ")]),
}


def picture(screen):
    """The screen as SVG. Blocks are drawn as rectangles, so that cells meet in any font."""
    ground, boxes, texts = screen.buffer[screen.lines - 2][screen.columns - 1].bg, [], []
    for y in range(screen.lines):
        chars = [screen.buffer[y][x] for x in range(screen.columns)]
        x, top = 0, y * HEIGHT
        for (block, ink, fill, bold), run in groupby(chars, _look):
            text = "".join(char.data for char in run)
            left, wide = x * WIDTH, len(text) * WIDTH
            layers = [(fill, 0, HEIGHT)] if fill != ground else []
            if block:
                layers.append((ink, *HALVES[block]))
            for colour, down, tall in layers:
                place = f'x="{left}" y="{top + down}" width="{wide}" height="{tall}"'
                boxes.append(f'<rect {place} fill="#{colour}"/>')
            # Some viewers place only the first letter of a text, so each word is its own.
            for word in () if block else re.finditer(r"\S+", text):
                places = " ".join(str(left + WIDTH * at) for at in range(*word.span()))
                style = f'fill="#{ink}"' + ' font-weight="bold"' * bold
                texts.append(f'<text x="{places}" y="{top + 12}" {style}>{escape(word[0])}</text>')
            x += len(text)
    width, height = screen.columns * WIDTH + 2 * MARGIN, screen.lines * HEIGHT + 2 * MARGIN
    return "\n".join(
        [
            f'<svg xmlns="http://www.w3.org/2000/svg" width="{width}" height="{height}"',
            f' viewBox="{-MARGIN} {-MARGIN} {width} {height}" font-size="13.3"',
            " font-family=\"'DejaVu Sans Mono', Menlo, Consolas, monospace\">",
            f'<rect x="{-MARGIN}" y="{-MARGIN}" width="100%" height="100%" rx="8"',
            f' fill="#{ground}"/>',
            '<g shape-rendering="crispEdges">',
            *boxes,
            "</g>",
            *texts,
            "</svg>\n",
        ]
    )


def _look(char):
    return char.data if char.data in HALVES else "", char.fg, char.bg, char.bold


def main(folder):
    with tempfile.TemporaryDirectory() as scratch:
        large = Path(scratch, LARGE)
        large.write_text(str(sample(100_000, "full", 3)))
        settings = str(Path(scratch, "settings.json"))
        for name, (arguments, script) in SHOTS.items():
            arguments = [large if word == LARGE else word for word in arguments]
            with Terminal(
                SCRIPTS / "bootperc-tui", *arguments, BOOTPERC_SETTINGS=settings
            ) as terminal:
                terminal.wait_for("step 0 ")
                for keys, effect in script:
                    terminal.send(keys)
                    terminal.wait_for(effect)
                terminal.drain(0.5)
                path = Path(folder, f"{name}.svg")
                path.write_text(picture(terminal.screen()), encoding="utf-8")
                print(path)


if __name__ == "__main__":
    main(sys.argv[1])
