"""The explorer, through a pseudo-terminal at 120 × 40."""

import re
import sys
from pathlib import Path
from statistics import median

from benchmarks.common import Row, shapes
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
    """The baseline is taken afresh beside each case, as the machine's speed drifts."""
    starts, keys, small = {}, {}, {}
    for case, path, algorithm, pi in cases(9, folder):
        pairs = [
            (start_time(open_explorer(path, algorithm)), start_time(Terminal(*BARE)))
            for _ in range(7)
        ]
        own, bare = sorted(pairs, key=lambda pair: pair[0] / pair[1])[len(pairs) // 2]
        starts[f"{own:.2f} s over {bare:.2f} s; {case}"] = own / bare
        with Terminal(*BARE) as terminal:
            terminal.settle("step 0", quiet=0.2)
            bare = median(press(terminal, "m", f"step {step + 1}") for step in range(2 * SAMPLES))
        with open_explorer(path, algorithm) as terminal:
            terminal.settle("step 0", quiet=0.2)
            small[case] = key_times(terminal, pi.n - len(pi.tiles), pi.mutations)
        for key, own in small[case].items():
            keys[f"{own:.1f} ms over {bare:.1f} ms; {key}, {case}"] = own / bare
    yield Row.of("start to first frame, n = 9, over the bare app", starts, "×", 1.5)
    yield Row.of("median key to repaint, n = 9, over the bare app", keys, "×", 5)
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
                for key, own in key_times(terminal, merges, pi.mutations, first_step).items():
                    base = small[case][key]
                    where = f"{key} from step {first_step:,}, {case}"
                    large[f"{own:.1f} ms over {base:.1f} ms; {where}"] = own / base
            for key, available in (("m", merges), ("c", pi.mutations)):
                terminal.send("f" + HOME + key * 10_000)
                terminal.settle(f"step {min(available, 10_000)} ", quiet=0.5)
            memory[case] = peak_megabytes(terminal)
    yield Row.of("the same at n = 100,000, over n = 9", large, "×", 2)
    for name, times in leaps.items():
        yield Row.of(f"{name} at n = 100,000", times, " ms", 200)
    yield Row.of(
        "peak memory at n = 100,000, after 10,000 merges and mutations", memory, " MB", 250
    )
