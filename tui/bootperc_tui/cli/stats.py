"""`bootperc stats`."""

from __future__ import annotations

import json
import shutil
import sys
from collections.abc import Iterator
from fractions import Fraction
from typing import Annotated

import typer

import bootperc
from bootperc import BootpercError, PermutationClass, Statistic, decimal
from bootperc.figures import wording
from bootperc_tui.cli import common, ending

_MOST_BARS = 60


def stats(
    n: common.Size,
    statistic: Annotated[Statistic, typer.Option("--of", help="The statistic.")],
    kind: common.ClassOption = PermutationClass.ANY,
    samples: Annotated[
        int | None,
        typer.Option(
            metavar="K", help="Draw a sample of this size, even if n allows exact counts."
        ),
    ] = None,
    seed: common.Seed = None,
    as_json: common.Json = False,
    as_csv: Annotated[bool, typer.Option("--csv", help="Print CSV, as into a pipe.")] = False,
) -> None:
    """Show how a statistic is distributed over a class: exactly, or in a uniform sample."""
    from bootperc.figures import histogram

    if as_json and as_csv:
        raise BootpercError("Choose one of --json and --csv.")
    with common.progress_bar("Counting") as progress:
        found = bootperc.distribution(
            n, statistic, kind, samples=samples, seed=seed, progress=progress
        )
    if sys.stdout.isatty() and not (as_json or as_csv):
        print(*_picture(found, shutil.get_terminal_size().columns), sep="\n")
        return
    if not found.exact:
        ending.note(f"Note: {histogram.scope(found)}")
    if as_json:
        print(json.dumps(_report(found)))
    else:
        print(
            "value,count", *(f"{v},{decimal(count)}" for v, count in found.counts.items()), sep="\n"
        )


def _report(found: bootperc.Distribution) -> dict[str, object]:
    extremes = {"least": found.least, "most": found.most}
    return {
        "n": found.n,
        "statistic": found.statistic,
        "class": found.kind,
        "exact": found.exact,
        "seed": found.seed,
        "total": decimal(found.total),
        "counts": {value: decimal(count) for value, count in found.counts.items()},
        "mean": float(found.mean),
    } | {key: {"value": value, "example": pi.values} for key, (value, pi) in extremes.items()}


def _picture(found: bootperc.Distribution, width: int) -> Iterator[str]:
    from textwrap import wrap

    from bootperc.figures import histogram
    from bootperc_tui.drawing.charts import bar

    yield f"{found.statistic.capitalize()}: {histogram.MEANINGS[found.statistic]}."
    yield from wrap(histogram.scope(found), max(width, 20))
    yield ""
    total = found.total
    bars = histogram.bars(found, _MOST_BARS if found.exact else min(max(total // 5, 10), 40))
    rows = [(b.label, histogram.number(b.members), histogram.share(b.members, total)) for b in bars]
    widths = [max(map(len, column)) for column in zip(*rows, strict=True)]
    room, tallest = min(max(width - sum(widths) - 7, 4), 60), max(b.members for b in bars)
    for row, each in zip(rows, bars, strict=True):
        yield "  ".join([*map(str.rjust, row, widths), bar(Fraction(each.members, tallest), room)])
    yield ""
    yield f"mean   {histogram.mean(found.mean)}"
    for name, (value, example) in (("least", found.least), ("most", found.most)):
        start = f"{name:<7}{value:,}, as in "
        entries = wording.short_permutation(example, 120 if found.n <= 40 else width - len(start))
        yield from wrap(start + entries, max(width, 20), subsequent_indent=" " * 7)
    if any(len(each.values) > 1 for each in bars) or found.n > 40:
        yield "--json has every value, and both examples whole."
