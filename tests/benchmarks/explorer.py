"""The explorer, through a pseudo-terminal at 120 × 40."""

import re
import sys
from pathlib import Path
from statistics import median

from benchmarks.common import Row, shapes, worst
from bootperc import Algorithm
from terminal import HOME, LEFT, SCRIPTS, Terminal

BARE = sys.executable, Path(__file__).with_name("bare_app.py")
SAMPLES = 16


def open_explorer(path, algorithm):
    return Terminal(SCRIPTS / "bootperc-tui", "--file", path, "--algorithm", algorithm)


def press(terminal, key, marker=""):
    terminal.send(key)
    return 1000 * terminal.settle(marker)


def key_times(terminal, merges, cells, first_step=0):
    """Median milliseconds for each kind of key. Steps are all taken before any is undone."""
    times = {"mutation": [], "merge": [], "undo": []}
    for name, key, available in (("mutation", "c", cells), ("merge", "m", merges)):
        while len(times[name]) < min(SAMPLES, 4 * available):
            steps = range(first_step, first_step + min(available, SAMPLES))
            times[name] += [press(terminal, key, f"step {step + 1} ") for step in steps]
            times["undo"] += [press(terminal, LEFT, f"step {step} ") for step in reversed(steps)]
    return {name: median(values) for name, values in times.items()}


def start_time(open_terminal):
    with open_terminal() as terminal:
        return terminal.settle("step 0", quiet=0.2)


def peak_megabytes(terminal):
    status = Path(f"/proc/{terminal.process.pid}/status").read_text()
    return int(re.search(r"VmHWM:\s*(\d+)", status)[1]) * 1024 / 1e6


def cases(n, folder):
    for shape, permutation in shapes(n).items():
        (path := folder / f"{shape}-{n}.txt").write_text(str(permutation))
        for algorithm in Algorithm:
            yield f"{shape}, {algorithm}", path, algorithm, permutation


def measure(folder):
    starts, bare_starts, bare_keys, small = {}, [], [], {}
    for case, path, algorithm, pi in cases(9, folder):
        own = []
        for _ in range(3):
            bare_starts.append(start_time(lambda: Terminal(*BARE)))
            own.append(start_time(lambda: open_explorer(path, algorithm)))  # noqa: B023
        starts[case] = median(own)
        with Terminal(*BARE) as terminal:
            terminal.settle("step 0", quiet=0.2)
            bare_keys += [press(terminal, "m", f"step {step + 1}") for step in range(SAMPLES)]
        with open_explorer(path, algorithm) as terminal:
            terminal.settle("step 0", quiet=0.2)
            for key, time in key_times(terminal, pi.n - len(pi.tiles), pi.mutations).items():
                small[case, key] = time
    start, case = worst(starts)
    bare = median(bare_starts)
    yield Row(
        "start to first frame, n = 9, over the bare app",
        start / bare,
        "×",
        1.5,
        f"{start:.2f} s over {bare:.2f} s; {case}",
    )
    time, (case, key) = worst(small)
    bare = median(bare_keys)
    yield Row(
        "median key to repaint, n = 9, over the bare app",
        time / bare,
        "×",
        5,
        f"{time:.1f} ms over {bare:.1f} ms; {key}, {case}",
    )
    yield from measure_large(folder, small)


def measure_large(folder, small):
    large, memory = {}, {}
    leaps = {"full percolation": {}, "its undo": {}, "one round": {}}
    for case, path, algorithm, pi in cases(100_000, folder):
        merges = pi.n - len(pi.tiles)
        with open_explorer(path, algorithm) as terminal:
            terminal.settle("digits)", quiet=0.3)
            leaps["full percolation"][case] = press(terminal, "f", "step 1 ")
            leaps["its undo"][case] = press(terminal, LEFT, "step 0 ")
            leaps["one round"][case] = press(terminal, "r", "step 1 ")
            press(terminal, LEFT, "step 0 ")
            for first_step in (0, 90_000) if pi.is_full else (0,):
                if first_step:
                    press(terminal, "g", "Go to")
                    press(terminal, f"m{first_step}\r", f"step {first_step} ")
                for key, time in key_times(terminal, merges, pi.mutations, first_step).items():
                    large[case, key] = max(time, large.get((case, key), 0))
            for key, available in (("m", merges), ("c", pi.mutations)):
                terminal.send("f" + HOME + key * 10_000)
                terminal.settle(f"step {min(available, 10_000)} ", quiet=0.5)
            memory[case] = peak_megabytes(terminal)
    ratio, (case, key) = worst({which: large[which] / small[which] for which in large})
    detail = f"{large[case, key]:.1f} ms over {small[case, key]:.1f} ms; {key}, {case}"
    yield Row("the same at n = 100,000, over n = 9", ratio, "×", 2, detail)
    for name, times in leaps.items():
        time, case = worst(times)
        yield Row(f"{name} at n = 100,000", time, " ms", 200, case)
    peak, case = worst(memory)
    yield Row(
        "peak memory at n = 100,000, after 10,000 merges and mutations", peak, " MB", 250, case
    )
