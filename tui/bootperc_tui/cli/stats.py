"""`bootperc stats`."""

from __future__ import annotations

import json
import sys
from collections.abc import Callable
from functools import cache
from pathlib import Path
from typing import Annotated

import typer

import bootperc
from bootperc import BootpercError, PermutationClass, Statistic, decimal
from bootperc_tui.cli import common, ending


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
    output: Annotated[
        str | None,
        typer.Option(
            "--output", "-o", metavar="FILE", help="Write the chart, as .svg, .pdf, .png or .tex."
        ),
    ] = None,
    force: common.Force = False,
) -> None:
    """Show how a statistic is distributed over a class: exactly, or in a uniform sample."""
    from bootperc.documents import distribution

    if as_json and as_csv:
        raise BootpercError("Choose one of --json and --csv.")

    @cache
    def counted() -> bootperc.Distribution:
        with common.progress_bar("Counting") as progress:
            return bootperc.distribution(
                n, statistic, kind, samples=samples, seed=seed, progress=progress
            )

    if output is not None:
        _write_chart(counted, common.output_path(output, force))
    found, prints_data = counted(), as_json or as_csv
    if output is None and not prints_data and sys.stdout.isatty():
        from bootperc_tui.cli.output import show

        show(distribution.table_page(found))
        return
    if not found.exact:
        ending.note(f"Note: {distribution.scope(found)}")
    if output is not None and not prints_data:
        return
    if as_json:
        print(json.dumps(_report(found)))
    else:
        print(
            "value,count", *(f"{v},{decimal(count)}" for v, count in found.counts.items()), sep="\n"
        )


def _write_chart(counted: Callable[[], bootperc.Distribution], path: Path) -> None:
    """A bad name is refused before the counting."""
    from bootperc.documents.distribution import chart_of
    from bootperc.documents.document import format_of
    from bootperc.documents.single import CHART_FORMATS, ChartFigure
    from bootperc_tui.cli.output import write

    chart, format = ChartFigure(lambda: chart_of(counted())), format_of(path, CHART_FORMATS)
    chart.check(path)
    counted()
    write(chart, path, format)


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
