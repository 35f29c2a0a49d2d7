"""Distributions, `analyze` and figures, against Permuta, the plain recursion and the release."""

import sys
from functools import partial
from statistics import median

from benchmarks.common import Row, best_time, released, shapes
from benchmarks.explorer import BARE, start_time
from benchmarks.library import MEASURED_RUN, python
from bootperc import members
from helpers.plain_rounds import corner_states
from helpers.terminal import SCRIPTS, Terminal

OWN = SCRIPTS / "bootperc"
PERMUTA = """
from permuta import Av, Perm
from permuta.permutils.statistics import PermutationStatistic
components = PermutationStatistic("components", lambda perm: len(perm.sum_decomposition()))
found = components.distribution_for_length(10, Av([Perm((1, 3, 0, 2)), Perm((2, 0, 3, 1))]))
assert sum(found) == 206098
"""


def in_turn(first, second, repeats=3):
    """The least seconds and the least peak bytes of each of two commands."""
    runs = [[*python(MEASURED_RUN, *first), *python(MEASURED_RUN, *second)] for _ in range(repeats)]
    return [min(column) for column in zip(*runs, strict=True)]


def speedup(measure, theirs, ours, bound):
    return Row(measure, theirs / ours, "×", bound, f"{theirs:.2f} s over {ours:.2f} s", True)


def distributions():
    stats = OWN, "stats", "--class", "full", "--json", "--of"
    theirs, _, ours, _ = in_turn([sys.executable, "-c", PERMUTA], [*stats, "components", 10])
    yield speedup("components over full permutations of 10, against Permuta", theirs, ours, 10)
    theirs = best_time(partial(corner_states, 20), 1)
    ours = min(python(MEASURED_RUN, *stats, "rounds", 20)[0] for _ in range(3))
    yield speedup("rounds over full permutations of 20, against a plain `Counter`", theirs, ours, 3)


def analysis(folder):
    old, path = released(folder), folder / "input.txt"
    path.write_text("".join(" ".join(map(str, pi)) + "\n" for pi in members(9, "full")))
    theirs, _, ours, _ = in_turn(*([each, "analyze", "--batch", path] for each in (old, OWN)))
    yield speedup(
        "`analyze --batch` of the full permutations of 9, against the release", theirs, ours, 2
    )
    seconds, memory, starts = {}, {}, {}
    for shape, pi in shapes(1_000_000).items():
        path.write_text(str(pi))
        commands = ([each, "analyze", "--json", "--file", path] for each in (old, OWN))
        theirs, heavy, ours, light = in_turn(*commands, repeats=2)
        seconds[f"{theirs:.1f} s over {ours:.1f} s; {shape}"] = theirs / ours
        memory[f"{light / 1e6:.0f} MB over {heavy / 1e6:.0f} MB; {shape}"] = light / heavy
        pairs = [(first_frame(path), start_time(Terminal(*BARE))) for _ in range(7)]
        own, bare = map(median, zip(*pairs, strict=True))
        starts[f"{own:.2f} s over {bare:.2f} s; {shape}"] = own / bare
    yield Row.of("`analyze --json` at n = 1,000,000, against the release", seconds, "×", 2, True)
    yield Row.of("its memory, over the release's", memory, "×", 1)
    yield Row.of("first frame, with progress, at n = 1,000,000, over the bare app", starts, "×", 2)


def first_frame(path):
    with Terminal(SCRIPTS / "bootperc-tui", "--file", path) as terminal:
        return terminal.settle("Opening", quiet=0.02)


def figures(folder):
    ratios, path = {}, folder / "input.txt"
    for shape, pi in shapes(100_000).items():
        path.write_text(str(pi))
        drawing = OWN, "figure", "--frames", "50%", "--width", "2000px", "--force", "-o"
        theirs, _, ours, _ = in_turn(
            [released(folder), "analyze", "--file", path],
            [*drawing, folder / "f.png", "--file", path],
        )
        ratios[f"{ours:.2f} s over {theirs:.2f} s; {shape}"] = ours / theirs
    return Row.of(
        "a PNG of n = 100,000 at 2,000 pixels, over the release's `analyze`", ratios, "×", 3
    )


def measure(folder):
    yield from distributions()
    yield from analysis(folder)
    yield figures(folder)
