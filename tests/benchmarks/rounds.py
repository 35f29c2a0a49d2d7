"""Percolation time: a jump, the overlay, a play, and the triangle."""

import re
import time

from benchmarks.common import Row, shapes
from benchmarks.library import python
from benchmarks.research import OWN, in_turn
from helpers.terminal import SCRIPTS, Terminal

# A new process, so that nothing is known of the permutation, and NumPy has yet to load.
JUMP = """
import sys, time
import bootperc
{preload}
pi = bootperc.read_file(sys.argv[1]).permutation
start = time.perf_counter()
run = bootperc.Run(pi)
run.advance("round", (pi.rounds + 1) // 2)
assert run.frame().number == (pi.rounds + 1) // 2
print(time.perf_counter() - start)
"""


def jump_time(path, preload=""):
    return min(python(JUMP.format(preload=preload), path)[0] for _ in range(3))


def played(path, step):
    """The different steps that reach the terminal in a whole play, and its seconds."""
    with Terminal(SCRIPTS / "bootperc-tui", "--file", path, "--step", step) as terminal:
        terminal.settle("digits)", quiet=0.3)
        start = len(terminal.output)
        terminal.send("p")
        terminal.settle("full: ", quiet=0)
        seconds = time.perf_counter() - terminal.began
        return len(set(re.findall(rb"step (\d+) ", terminal.output[start:]))), seconds


def measure(folder):
    jumps, pictures, memory, growth, frames, lengths = ({} for _ in range(6))
    path, small = folder / "input.txt", folder / "small.txt"
    for (shape, pi), tenth in zip(shapes(100_000).items(), shapes(10_000).values(), strict=True):
        path.write_text(str(pi))
        small.write_text(str(tenth))
        drawing = OWN, "figure", "--overlay", "round", "--frames", "-1", "--width", "2000px"
        base, _, drawn, peak = in_turn(
            [OWN, "analyze", "--json", "--file", path],
            [*drawing, "--force", "-o", folder / "f.png", "--file", path],
        )
        jump = jump_time(path)
        jumps[f"{jump:.2f} s over {base:.2f} s; {shape}"] = jump / base
        pictures[f"{drawn:.2f} s over {base:.2f} s; {shape}"] = drawn / base
        memory[shape] = peak / 1e6
        large, little = (jump_time(each, "import bootperc.engine.clock") for each in (path, small))
        growth[f"{large:.3f} s over {little:.3f} s; {shape}"] = large / little
        if pi.is_full:
            (shown, seconds), (_, by_merge) = played(path, "round"), played(path, "merge")
            frames[f"in {seconds:.1f} s; {shape}"] = shown
            lengths[f"{seconds:.1f} s over {by_merge:.1f} s; {shape}"] = seconds / by_merge
    yield Row.of("going to the middle round at n = 100,000, over `analyze --json`", jumps, "×", 5)
    yield Row.of("that jump, over its time at n = 10,000", growth, "×", 20)
    yield Row.of(
        "a PNG of the round overlay at 2,000 pixels, over `analyze --json`", pictures, "×", 6
    )
    yield Row.of("its peak memory", memory, " MB", 500)
    yield Row.of("frames in a whole play by round at n = 100,000", frames, "", 16, at_least=True)
    yield Row.of("the length of that play, over one by merge", lengths, "×", 1.5)
    stats = [OWN, "stats", 30, "--of", "rounds", "--class", "full"]
    one, _, every, _ = in_turn(stats, [*stats, "--upto"])
    detail = f"{every:.2f} s over {one:.2f} s"
    yield Row(
        "`stats 30 --of rounds --class full --upto`, over one size", every / one, "×", 1.5, detail
    )
