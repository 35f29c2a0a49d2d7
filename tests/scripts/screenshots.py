"""Draws screenshots/: the explorer on a pseudo-terminal, and the exports that the manual shows."""

import io
import re
import shutil
import subprocess
import sys
import tempfile
from html import escape
from itertools import groupby
from pathlib import Path

from PIL import Image

from bootperc import sample
from bootperc.writers import typst
from helpers.paths import ROOT
from helpers.terminal import END, RIGHT, SCRIPTS, Terminal

WIDTH, HEIGHT, MARGIN = 8, 16, 8
BLOCKS = {"▀": (0, HEIGHT // 2)} | {
    block: (HEIGHT - 2 * eighths, 2 * eighths) for eighths, block in enumerate("▁▂▃▄▅▆▇█", 1)
}
LARGE = "large.txt"
# Arguments, then keys, each with the text that shows it has taken effect.
SHOTS = {
    "not-full": (["5746213"], [(END, "witness")]),
    "comparison": (["4231"], [("t", "child is alike")]),
    "by-hand": (["123756498"], [("Ml\r", "merges 1 and (2 3)")]),
    "half-lemma": (["31254"], [("W4.6\r" + END, "One pair is")]),
    "formula": (["312645798"], [("W6.1\r" + 4 * RIGHT, "out of both sums")]),
    "counts": (["312645798"], [("nV", "agrees")]),
    "densities": (["312645798"], [("n\t", "share of all")]),
    "statistics": (["7 6 8 5 3 4 9 12 10 11 2 1"], [("n\x1b[Z", "π has"), (END, "rounds 66")]),
    "large": (
        ["--file", LARGE, "--algorithm", "sweep"],
        [("", "(456,573 digits)"), ("g", "Go to"), ("99700\r", "step 99700 ")],
    ),
    "light": (["2 1 4 6 5 3 9 7 8", "--theme", "light"], [("mmmmccc", "step 7 ")]),
}
ANIMATION = [*(("m", f"step {step} ") for step in range(1, 9)), ("v", "by round")]
PAGE_SHOWN = {"slide.png": 6, "lecture.png": 13, "notes.png": 14, "worksheet.png": 1}
GALLERY = re.compile(r"\]\(\.\./screenshots/([\w.-]+)\)\n\n```sh\n(.+?)\n```", re.S)
"""A picture with the commands that make it beneath."""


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
                layers.append((ink, *BLOCKS[block]))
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
    return char.data if char.data in BLOCKS else "", char.fg, char.bg, char.bold


def explorer(scratch, *arguments, size=(120, 40)):
    settings = str(scratch / "settings.json")
    terminal = Terminal(SCRIPTS / "bootperc-tui", *arguments, size=size, BOOTPERC_SETTINGS=settings)
    terminal.wait_for("step 0 ")
    return terminal


def screen_after(terminal, script):
    for keys, effect in script:
        terminal.send(keys)
        terminal.wait_for(effect)
    terminal.drain(0.5)
    return picture(terminal.screen())


def animation(scratch):
    with explorer(scratch, "312645798", size=(110, 34)) as terminal:
        screens = [screen_after(terminal, script) for script in ([], *([x] for x in ANIMATION))]
    size = 110 * WIDTH + 2 * MARGIN, 34 * HEIGHT + 2 * MARGIN
    square = (screen.replace(' rx="8"', "") for screen in screens)
    pngs = (typst.typeset(typst.raster_page(svg, *size, 96), 96) for svg in square)
    first, *rest = (Image.open(io.BytesIO(png)).convert("RGB").quantize(dither=0) for png in pngs)
    first.save(
        file := io.BytesIO(), "GIF", save_all=True, append_images=rest, duration=1_000, loop=0
    )
    return file.getvalue()


def gallery(scratch, folder):
    pages = (ROOT.joinpath(f"docs/{name}.md").read_text("utf-8") for name in ("exports", "paper"))
    for name, commands in GALLERY.findall("".join(pages)):
        subprocess.run(f'PATH="{SCRIPTS}:$PATH"; {commands}', shell=True, check=True, cwd=scratch)
        made = scratch / re.search(r"-o (\S+)", commands)[1]
        if made.suffix == Path(name).suffix:
            shutil.copy(made, folder / name)
        else:  # one page stands for the document
            page = str(PAGE_SHOWN[name])
            page_of = ["pdftoppm", "-png", "-singlefile", "-f", page, "-scale-to", "800"]
            subprocess.run([*page_of, made, folder / Path(name).stem], check=True)


def main(folder):
    with tempfile.TemporaryDirectory() as made:
        scratch = Path(made)
        (scratch / LARGE).write_text(str(sample(100_000, "full", 3)))
        for name, (arguments, script) in SHOTS.items():
            arguments = [scratch / word if word == LARGE else word for word in arguments]
            with explorer(scratch, *arguments) as terminal:
                (folder / f"{name}.svg").write_text(screen_after(terminal, script), "utf-8")
        (folder / "explorer.gif").write_bytes(animation(scratch))
        gallery(scratch, folder)


if __name__ == "__main__":
    main(Path(sys.argv[1]))
