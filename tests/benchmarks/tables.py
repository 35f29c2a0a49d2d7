"""`analyze --batch` on tables, against the same permutations one to a line."""

import random

from benchmarks.common import Row
from benchmarks.research import OWN, in_turn

ROWS = 100_000
N = 9


def spaced(values, separator=" "):
    return separator.join(map(str, values))


# For each kind of table: its header, and a row from its number and its permutation.
TABLES = {
    "a column of lists": (",perm,value\n", lambda number, values: f'{number},"{values}",10\n'),
    "an entry to a cell": (
        f",{spaced(range(N), ',')}\n",
        lambda number, values: f"{number},{spaced(values, ',')}\n",
    ),
    "Markdown": (
        "| id | π |\n|---|---|\n",
        lambda number, values: f"| {number} | {spaced(values)} |\n",
    ),
}


def measure(folder):
    rng = random.Random(1)
    permutations = [rng.sample(range(1, N + 1), N) for _ in range(ROWS)]
    plain = folder / "plain.txt"
    plain.write_text("".join(f"{spaced(values)}\n" for values in permutations))
    table = folder / "table.csv"
    short_table = folder / "short.csv"
    batch = OWN, "analyze", "--batch"
    times = {}
    memory = {}
    for kind, (header, row) in TABLES.items():
        lines = [row(number, values) for number, values in enumerate(permutations)]
        table.write_text(header + "".join(lines), "utf-8")
        short_table.write_text(header + "".join(lines[: ROWS // 100]), "utf-8")
        plain_time, _, table_time, peak = in_turn([*batch, plain], [*batch, table])
        _, short_peak, _, _ = in_turn([*batch, short_table], [OWN, "--version"], repeats=1)
        times[f"{table_time:.2f} s over {plain_time:.2f} s; {kind}"] = table_time / plain_time
        memory[f"{peak / 1e6:.0f} MB over {short_peak / 1e6:.0f} MB; {kind}"] = peak / short_peak
    yield Row.of(
        "a table of 100,000 rows, over the same permutations one to a line", times, "×", 1.3
    )
    yield Row.of("its peak memory, over that of 1,000 rows", memory, "×", 1.1)
