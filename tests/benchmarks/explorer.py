"""The explorer, through a pseudo-terminal at 120 × 40."""

import os
import re
import sys
import time
from collections import defaultdict
from itertools import cycle, zip_longest
from pathlib import Path
from statistics import median

from benchmarks.common import Row, shapes
from bootperc import Algorithm
from helpers.terminal import HOME, LEFT, RIGHT, SCRIPTS, Terminal

BARE = sys.executable, Path(__file__).with_name("bare_app.py")
SAMPLES = 16
EXPORT_SECONDS = 3
"""How long keys are pressed during one export, unless it ends sooner."""
DOWN = "\x1b[B"
SHIFT_TAB = "\x1b[Z"
PROBES = {
    "": [("c", "step 1 "), (LEFT, "step 0 ")],
    "T": [(RIGHT, "2/3"), (LEFT, "1/3")],
    "n": [("j", "n = 31"), ("k", "n = 30")],
}
"""By the key that opens a screen: two keys that undo each other there, and what each draws."""


def open_explorer(path, algorithm):
    return Terminal(SCRIPTS / "bootperc-tui", "--file", path, "--algorithm", algorithm)


def press(terminal, key, marker=""):
    terminal.send(key)
    return 1000 * terminal.settle(marker)


def presses(terminal, permutation, first_step=0):
    """The kind and milliseconds of each key. Steps are all taken before any is undone."""
    merges = permutation.n - len(permutation.tiles)
    for kind, key, available in (("mutation", "c", permutation.mutations), ("merge", "m", merges)):
        steps = range(first_step, first_step + min(available, SAMPLES))
        for _ in range(-(-SAMPLES // len(steps))):
            yield from ((kind, press(terminal, key, f"step {step + 1} ")) for step in steps)
            yield from (("undo", press(terminal, LEFT, f"step {step} ")) for step in steps[::-1])


def bare_presses(terminal):
    return ((None, press(terminal, "m", f"step {step + 1}")) for step in range(4 * SAMPLES))


def key_ratios(own, baseline, case):
    """The ratio of medians for each kind of key, with the two apps pressed in turn."""
    times = defaultdict(list), defaultdict(list)
    for pair in zip_longest(own, baseline):
        for side, sample in zip(times, pair, strict=True):
            if sample:
                side[sample[0]].append(sample[1])
    for kind, values in times[0].items():
        a, b = median(values), median(times[1][kind] or times[1][None])
        yield f"{a:.1f} ms over {b:.1f} ms; {kind}, {case}", a / b


def chosen_merge(terminal, step):
    """The pair before the algorithm's own, going round, so that most of the order changes."""
    times = []
    for _ in range(3):  # each works out its tree anew
        press(terminal, "M", "merges")
        terminal.send("h")
        terminal.drain(0.2)
        times.append(press(terminal, "\r", f"step {step + 1} "))
        terminal.send("\x1b")
        terminal.drain(0.3)
        press(terminal, LEFT, f"step {step} ")
    return median(times)


def start_time(terminal):
    with terminal:
        return terminal.settle("step 0", quiet=0.15)


def peak_megabytes(terminal):
    status = Path(f"/proc/{terminal.process.pid}/status").read_text()
    return int(re.search(r"VmHWM:\s*(\d+)", status)[1]) * 1024 / 1e6


def cases(n, folder):
    for shape, permutation in shapes(n).items():
        (path := folder / f"{shape}-{n}.txt").write_text(str(permutation))
        for algorithm in Algorithm:
            yield f"{shape}, {algorithm}", path, algorithm, permutation


def measure(folder):
    """Each baseline is timed in turn with its case, as the machine's speed drifts."""
    starts, keys = {}, {}
    for case, path, algorithm, pi in cases(9, folder):
        pairs = [
            (start_time(open_explorer(path, algorithm)), start_time(Terminal(*BARE)))
            for _ in range(11)
        ]
        own, bare = sorted(pairs, key=lambda pair: pair[0] / pair[1])[len(pairs) // 2]
        starts[f"{own:.2f} s over {bare:.2f} s; {case}"] = own / bare
        with open_explorer(path, algorithm) as terminal, Terminal(*BARE) as baseline:
            for app in (terminal, baseline):
                app.settle("step 0", quiet=0.2)
            keys.update(key_ratios(presses(terminal, pi), bare_presses(baseline), case))
    yield Row.of("start to first frame, n = 9, over the bare app", starts, "×", 1.5)
    yield Row.of("median key to repaint, n = 9, over the bare app", keys, "×", 5)
    yield from measure_large(folder)
    yield from measure_exports(folder)


def measure_large(folder):
    keys, memory = {}, {}
    leaps = {"full percolation": {}, "its undo": {}, "one round": {}, "a merge chosen by hand": {}}
    for large, small in zip(cases(100_000, folder), cases(9, folder), strict=True):
        (case, path, algorithm, pi), (_, small_path, _, small_pi) = large, small
        with open_explorer(path, algorithm) as terminal:
            terminal.settle("digits)", quiet=0.3)
            leaps["full percolation"][case] = press(terminal, "f", "step 1 ")
            leaps["its undo"][case] = press(terminal, LEFT, "step 0 ")
            leaps["one round"][case] = press(terminal, "r", "step 1 ")
            press(terminal, LEFT, "step 0 ")
            for first in (0, 90_000) if pi.is_full else (0,):
                if first:
                    press(terminal, "g", "Go to")
                    press(terminal, f"m{first}\r", f"step {first} ")
                chosen = chosen_merge(terminal, first)
                leaps["a merge chosen by hand"][f"{case}, from step {first:,}"] = chosen
                with open_explorer(small_path, algorithm) as baseline:
                    baseline.settle("step 0", quiet=0.2)
                    own, theirs = presses(terminal, pi, first), presses(baseline, small_pi)
                    keys.update(key_ratios(own, theirs, f"{case}, from step {first:,}"))
            for key, available in (("m", pi.n - len(pi.tiles)), ("c", pi.mutations)):
                terminal.send("f" + HOME + key * 10_000)
                terminal.settle(f"step {min(available, 10_000)} ", quiet=0.5)
            memory[case] = peak_megabytes(terminal)
    yield Row.of("the same at n = 100,000, over n = 9", keys, "×", 2)
    for name, times in leaps.items():
        yield Row.of(f"{name} at n = 100,000", times, " ms", 200)
    yield Row.of(
        "peak memory at n = 100,000, after 10,000 merges and mutations", memory, " MB", 250
    )


def key_wait(terminal, keys, marker):
    """Milliseconds until the marker is drawn. Unlike `press`, it needs no quiet afterwards."""
    start = len(terminal.output)
    terminal.send(keys)
    while marker.encode() not in terminal.output[start:]:
        assert terminal._read(60), f"no {marker!r} in:\n{terminal.text()}"
    return 1000 * (time.perf_counter() - terminal.began)


def worst_wait(terminal, choice, probes):
    """Export, and press keys until it ends. The first comes in one burst with the `enter`."""
    press(terminal, "e", "Save")
    terminal.send(choice)
    terminal.drain(0.3)
    start = len(terminal.output)
    deadline = time.perf_counter() + EXPORT_SECONDS
    waits = []
    for key, marker in cycle(probes):
        waits.append(key_wait(terminal, key if waits else "\r" + key, marker))
        terminal.drain(0.03)
        has_ended = re.search(rb"Wrote|Copied|Sent the", terminal.output[start:])
        if has_ended or time.perf_counter() > deadline:
            break
    return max(waits)


def exports(folder):
    """Each case's name, its permutation, the keys that open its screen, and its choice."""
    small = "[1..30]"
    large = str(shapes(100_000)["full"])
    os.mkfifo(folder / "pipe.txt")
    for format in ("gif", "png", "pdf", "html", "svg", "tex", "rtf", "ansi", "txt", "json"):
        yield f"{format}, n = 30", small, "", f"{folder}/small.{format}"
    for format in ("gif", "png", "pdf", "svg", "tex", "json"):
        yield f"{format}, n = 100,000", large, "", f"{folder}/large.{format}"
    yield "a pipe that nobody reads", small, "", f"{folder}/pipe.txt\r{DOWN}"
    yield "the clipboard, n = 100,000", large, "", SHIFT_TAB * 2
    yield "pdf, from a view", small, "T", f"{folder}/view.pdf"
    yield "pdf, from the counts", small, "n", f"{folder}/counts.pdf"


def measure_exports(folder):
    waits = {}
    source = folder / "exported.txt"
    for case, permutation, screen, choice in exports(folder):
        source.write_text(permutation)
        with open_explorer(source, Algorithm.LEFT) as terminal:
            terminal.settle("step 0 ", quiet=0.5)
            terminal.send(screen)
            terminal.drain(0.5)
            waits[case] = worst_wait(terminal, choice, PROBES[screen])
    yield Row.of("longest wait for a key during an export", waits, " ms", 400)
