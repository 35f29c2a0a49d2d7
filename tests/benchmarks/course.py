"""The course as slides, notes and a worksheet, and the time that pdflatex needs for one part."""

import shutil
import subprocess
import sys

from benchmarks.common import Row, released
from benchmarks.research import OWN, in_turn
from bootperc.documents.course.parts import PARTS

BEFORE_THE_COURSE = "6928609"
"""The last release whose tour was one run of steps, without parts."""


def ratio_in_turn(ours, baseline):
    """Time two commands in turn. Return the figures in words, and ours over the baseline."""
    base_seconds, _, own_seconds, _ = in_turn(baseline, ours, repeats=5)
    return f"{own_seconds:.2f} s over {base_seconds:.2f} s", own_seconds / base_seconds


def pdfs(folder):
    output = "--force", "-o", folder / "course.pdf"
    old_slides = [released(folder, BEFORE_THE_COURSE), "paper", "tour", *output]
    slides = [OWN, "paper", "tour", *output]
    notes = [*slides, "--notes"]
    worksheet = [OWN, "exercises", "--seed", 1, "--answers", *output]
    for name, ours, baseline, bound in (
        ("the tour's slides as PDF, over those of the release", slides, old_slides, 1.5),
        ("the lecture notes as PDF, over the tour's slides", notes, slides, 1),
        ("a worksheet with answers as PDF, over the tour's slides", worksheet, slides, 0.5),
    ):
        figures, ratio = ratio_in_turn(ours, baseline)
        yield Row(name, ratio, "×", bound, figures)


def pdflatex_command(program, path, *options):
    """Write the tour, or a part of it, as Beamer slides. Return the command that sets them."""
    writing = [program, "paper", "tour", *options, "--force", "-o", path]
    subprocess.run(writing, check=True, capture_output=True)
    return ["pdflatex", "-interaction=batchmode", f"-output-directory={path.parent}", path]


def beamer(folder):
    old_tour = pdflatex_command(released(folder, BEFORE_THE_COURSE), folder / "old.tex")
    ratios = {}
    for number in range(1, len(PARTS) + 1):
        part = pdflatex_command(OWN, folder / f"part{number}.tex", "--part", str(number))
        figures, ratio = ratio_in_turn(part, old_tour)
        ratios[f"{figures}; part {number}"] = ratio
    return Row.of("pdflatex on one part, over the release's whole tour", ratios, "×", 1 / 3)


def measure(folder):
    yield from pdfs(folder)
    if shutil.which("pdflatex"):
        yield beamer(folder)
    else:
        print("pdflatex is not installed, so its row is left out.", file=sys.stderr)
