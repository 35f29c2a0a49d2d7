"""Each row of docs/limits.md under a 2 GB cap: just past it, just inside it, and stopped."""

import json
import os
import resource
import signal
import subprocess
import sys
import time
from functools import partial

import bootperc
from benchmarks.common import Row
from bootperc import limits
from bootperc.counting.statistics.exact import exact_limit
from helpers.literal import zigzag
from helpers.terminal import SCRIPTS

CAP = 2 * 2**30


def matrix(n):
    return "\n".join("0 " * row + "1" + " 0" * (n - 1 - row) for row in range(n))


def zigzag_trace(n, *kinds):
    stretches = [{"kind": kind, "algorithm": "left", "count": count} for kind, count in kinds]
    head = {"format": 1, "permutation": zigzag(n), "algorithm": "left", "steps": []}
    return json.dumps(head | {"stretches": stretches})


def rounds(n, count):
    """After a mutation, so that they are taken one by one."""
    return zigzag_trace(n, ("mutation", 1), ("round", count - 1))


def mutations_after_rounds(count):
    """Only the cells after the rounds show that these mutations are taken one by one."""
    return zigzag_trace(100_000, ("mutation", 1), ("round", 90_000), ("mutation", count))


def choices(n, count):
    stretch = {"kind": "merge", "algorithm": "left", "count": count}
    head = {"format": 2, "permutation": list(range(1, n + 1)), "algorithm": "left", "steps": []}
    return json.dumps(head | {"stretches": [stretch | {"gaps": list(range(count, 0, -1))}]})


def cases():
    """Each command, given 0 for the last size inside its limit and 1 for the first past it."""

    def sized(line, n):
        return lambda more: (line.format(n + more), "")

    def given(line, make, n):
        return lambda more: (line, make(n + more))

    def drawn(line, n):
        return given(f"{line} --force --file", lambda n: " ".join(map(str, zigzag(n))), n)

    read, replay = "analyze --json --file", "figure --frames 0 -o f.svg --force --file"
    yield given(read, lambda n: " ".join(map(str, range(n))), limits.PERMUTATION)
    yield given(read, lambda n: "⊕".join("1" * n), limits.PERMUTATION)
    yield given(read, "21".ljust, limits.INPUT_BYTES)
    yield given("analyze --batch", "21".ljust, limits.INPUT_BYTES)
    yield given(read, matrix, limits.MATRIX_INPUT)
    yield given(read, lambda levels: "1[" * levels + "21" + "]" * levels, limits.NESTING)
    for n in (3_000, 100_000):
        yield given(replay, partial(rounds, n), limits.REPLAY // n)
    # The rounds leave work for 500,000 steps. The first mutation is one, and a leap counts as 200.
    yield given(replay, mutations_after_rounds, 499_799)
    yield drawn("trace --step mutation -o t.json", 707)
    yield sized("analyze [1..{}] --cells --json", limits.CELL_TABLES)
    yield drawn("figure --overlay least-steps --frames -1 -o f.pdf", limits.CELL_TABLES)
    for format in ("pdf", "png", "svg", "tex"):
        yield drawn(f"figure --show both -o f.{format}", limits.FIGURE_FRAMES)
        yield drawn(f"figure --style digits --frames -1 -o f.{format}", 200)
    yield drawn("figure --style digits -o f.gif", 141)
    yield sized("figure [1..100000] --show tree --frames -1 --width {}px -o f.png --force", 8_000)
    yield sized("figure [1..200] --show tree --width {}px -o f.gif --force", 2_000)
    walk = "figure [1..2000] --step mutation --order random --frames {} -o f.png --force"
    yield sized(walk, 500_000)
    yield drawn("figure --step round --frames 50% -o f.png", limits.PERMUTATION)
    yield drawn("figure --overlay round -o f.png", limits.PERMUTATION)
    yield given(replay, partial(choices, 100_000), limits.CHOSEN_MERGES // 100_000)
    for format in ("txt", "ansi", "html", "svg", "rtf", "tex", "pdf"):
        yield drawn(f"trace --step mutation -o t.{format}", 44)
        yield drawn(f"trace -o t.{format}", 159)
    for format in ("html", "tex", "pdf"):
        yield drawn(f"trace --slides --step mutation -o t.{format}", 44)
        yield drawn(f"trace --slides -o t.{format}", 159)
    yield drawn("trace --step full -o t.rtf", 200)
    yield drawn("paper 2.1 -o p.txt", 100)
    yield sized("counts {}", limits.COUNTS)
    yield sized("counts {} --only by_tiles", limits.SLOW_COUNTS)
    yield sized("counts {} --only indecomposable", limits.SLOW_COUNTS)
    yield sized("counts {} --upto --json", limits.COUNT_ROWS)
    yield sized("counts {} --explain", limits.SERIES_ORDER)
    yield sized("kings {} --explain", limits.SLOW_METHODS)
    for method in ("compositions", "abramson-moser", "series"):
        yield sized(f"kings {{}} --method {method}", limits.SLOW_METHODS)
    for kind in bootperc.PermutationClass:
        yield sized(f"random {{}} --class {kind}", limits.SAMPLES)
    yield sized("stats {} --of depth --class full", limits.SAMPLES)
    yield sized("stats {} --of depth --class full --upto --json", limits.TRIANGLE_ROWS)
    yield sized("stats {} --of mutations --upto --json", 80)
    yield sized("list {} --where depth=10", limits.SEARCH)
    yield sized("list {} --class full --where rounds=12", limits.FULL_SEARCH)
    yield sized("random {} --slowest", limits.PERMUTATION)
    yield sized("census {}", limits.CENSUS)


def start(line, text, folder):
    (folder / "input").write_text(text, "utf-8")
    return subprocess.Popen(
        [SCRIPTS / "bootperc", *line.split(), *["input"] * bool(text)],
        cwd=folder,
        stdout=subprocess.DEVNULL,
        stderr=subprocess.PIPE,
        text=True,
        preexec_fn=lambda: resource.setrlimit(resource.RLIMIT_AS, (CAP, CAP)),
    )


def run(line, text, folder, status, stop_after=None):
    """Seconds to the end, from the start or from ctrl+c, and the peak megabytes."""
    with start(line, text, folder) as process:
        if stop_after:
            time.sleep(stop_after)
            os.kill(process.pid, signal.SIGINT)
        began, said = time.perf_counter(), process.stderr.read()
        _, ending, usage = os.wait4(process.pid, 0)
    seconds, found = time.perf_counter() - began, os.waitstatus_to_exitcode(ending)
    names_it = status != 2 or any(
        word in said for word in ("limit", "most", "stop", "up to", "from")
    )
    is_expected = found == status or (stop_after and found == 0)  # it may have ended meanwhile
    if not is_expected or "Traceback" in said or not names_it:
        print(f"{line}: status {found}: {said[-300:]}", file=sys.stderr)
        seconds = float("inf")
    return seconds, usage.ru_maxrss / 1024


def measure(folder):
    inside = [(case(0), case(1)) for case in cases()]
    for statistic in bootperc.Statistic:
        for kind in bootperc.PermutationClass:
            line = f"stats {exact_limit(statistic, kind)} --of {statistic} --class {kind} --json"
            inside.append(((line, ""), None))
    refusals, times, peaks, stops = {}, {}, {}, {}
    for (line, text), past in inside:
        name = f"`{line}`" + f", {len(text):,} characters" * bool(text)
        times[name], peaks[name] = run(line, text, folder, 0)
        if past:
            refusals[name] = run(*past, folder, 2)[0]
        if 2 < times[name] < float("inf"):
            stops[name] = run(line, text, folder, 130, min(0.7 * times[name], 15))[0]
        figures = (found.get(name, 0) for found in (times, peaks, refusals, stops))
        print(name, *(f"{figure:.2f}" for figure in figures), file=sys.stderr, flush=True)
    yield Row.of("a refusal just past a limit", refusals, " s", 10)
    yield Row.of("the work just inside it", times, " s", 900)
    yield Row.of("its peak memory", peaks, " MB", 2_048)
    yield Row.of("its end after ctrl+c", stops, " s", 2)
