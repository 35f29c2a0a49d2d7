"""The library and the headless command."""

import subprocess
import sys
from functools import partial

import gmpy2
from permuta import Perm

from benchmarks.common import Row, best_time, shapes
from bootperc import Permutation, count
from helpers.terminal import SCRIPTS

# A child's peak memory starts from its parent's, so a small process stands between.
MEASURED_RUN = """
import resource, subprocess, sys, time
start = time.perf_counter()
subprocess.run(sys.argv[1:], stdout=subprocess.DEVNULL, stderr=subprocess.PIPE, check=True)
print(time.perf_counter() - start, resource.getrusage(resource.RUSAGE_CHILDREN).ru_maxrss * 1024)
"""
CHOICES_AND_LEAPS = """
import sys
from bootperc import Run
run = Run(range(1, 100_001))
for choice in range(int(sys.argv[1])):
    run.merge(at=241 * choice + 1)
    assert run.advance("merge", 240) == 240
"""
PERMUTA_COUNT = """
import time
from permuta import Av, Perm
start = time.perf_counter()
assert Av([Perm((1, 3, 0, 2)), Perm((2, 0, 3, 1))]).count(10) == 206098
print(time.perf_counter() - start)
"""


def python(code, *arguments):
    output = subprocess.check_output([sys.executable, "-c", code, *map(str, arguments)])
    return [float(word) for word in output.split()]


def process(*arguments):
    """The seconds and peak bytes of `bootperc`, each the least of three runs."""
    runs = [python(MEASURED_RUN, SCRIPTS / "bootperc", *arguments) for _ in range(3)]
    return [min(column) for column in zip(*runs, strict=True)]


def bare_stack_loop(values):
    stack = []
    for value in values:
        low = high = value
        while stack and (stack[-1][1] + 1 == low or stack[-1][0] - 1 == high):
            below_low, below_high = stack.pop()
            low, high = min(low, below_low), max(high, below_high)
        stack.append((low, high))
    return stack


def plain_kings_loop(n):
    a, b, c, d = map(gmpy2.mpz, (1, 1, 0, 0))
    for k in range(4, n + 1):
        a, b, c, d = b, c, d, (k + 1) * d - (k - 2) * c - (k - 5) * b + (k - 3) * a
    return d


def fresh_time(permutation, question, repeats):
    """A permutation remembers its tiles, so each repeat is given a new one."""
    copies = [Permutation(permutation) for _ in range(repeats)]
    return best_time(lambda: question(copies.pop()), repeats)


def fullness():
    ratios, patterns = {}, (Perm((1, 3, 0, 2)), Perm((2, 0, 3, 1)))
    for shape, pi in shapes(300).items():
        if pi.is_full:
            theirs = best_time(partial(Perm(value - 1 for value in pi).avoids, *patterns), 2)
            ours = fresh_time(pi, lambda copy: copy.is_full, 200)
            ratios[f"{theirs:.2f} s over {ours * 1e6:.0f} µs; {shape}"] = theirs / ours
    return Row.of("deciding fullness at n = 300, against Permuta", ratios, "×", 10_000, True)


def large_inputs(folder):
    tiles, seconds, memory = {}, {}, {}
    for (shape, large), small in zip(
        shapes(1_000_000).items(), shapes(100_000).values(), strict=True
    ):
        ours = fresh_time(large, lambda copy: copy.tiles[-1], 5)
        bare = best_time(partial(bare_stack_loop, large.values), 5)
        tiles[f"{ours:.2f} s over {bare:.2f} s; {shape}"] = ours / bare
        costs = []
        for pi in (large, small):
            (path := folder / "analyze.txt").write_text(str(pi))
            costs.append(process("analyze", "--file", path, "--json"))
        (long, heavy), (short, light) = costs
        seconds[f"{long:.1f} s over {short:.2f} s; {shape}"] = long / short
        memory[f"{heavy / 1e6:.0f} MB over {light / 1e6:.0f} MB; {shape}"] = heavy / light
    yield Row.of("final tiles at n = 1,000,000, over a bare stack loop", tiles, "×", 2)
    yield Row.of("time of `analyze` at n = 1,000,000, over n = 100,000", seconds, "×", 13)
    yield Row.of("memory of the same", memory, "×", 13)


def chosen_merges():
    few, many = (
        python(MEASURED_RUN, sys.executable, "-c", CHOICES_AND_LEAPS, choices)[1]
        for choices in (40, 400)
    )
    return Row(
        "peak memory of 400 chosen merges at n = 100,000, each with a leap, over 40",
        many / few,
        "×",
        1.5,
        f"{many / 1e6:.0f} MB over {few / 1e6:.0f} MB",
    )


def counting():
    ours, theirs = process("census", 10)[0], min(python(PERMUTA_COUNT)[0] for _ in range(3))
    detail = f"{theirs:.2f} s over {ours:.2f} s"
    yield Row(
        "`bootperc census 10`, against Permuta's count of one class",
        theirs / ours,
        "×",
        2,
        detail,
        True,
    )
    answers = set()
    ours = best_time(lambda: answers.add(count(100_000, "no-growth")), 3)
    theirs = best_time(lambda: answers.add(int(plain_kings_loop(100_000))), 2)
    assert len(answers) == 1
    detail = f"{theirs:.2f} s over {ours:.2f} s"
    yield Row("a_100000, against a plain gmpy2 loop", theirs / ours, "×", 3, detail, True)


def measure(folder):
    yield fullness()
    yield from counting()
    yield from large_inputs(folder)
    yield chosen_merges()
