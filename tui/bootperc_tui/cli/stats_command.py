"""`bootperc stats`."""

from __future__ import annotations

import json
import sys
from collections.abc import Callable
from functools import cache, partial
from pathlib import Path
from typing import Annotated

import typer

import bootperc
from bootperc import BootpercError, PermutationClass, Statistic, decimal
from bootperc.pages.chart import Chart
from bootperc_tui.cli import common, ending
from bootperc_tui.cli.bfile import print_bfile


def stats(
    n: common.Size,
    statistic: Annotated[Statistic, typer.Option("--of", help="The statistic.")],
    kind: common.ClassOption = PermutationClass.ANY,
    upto: Annotated[
        bool, typer.Option("--upto", help="Give every size from 1 to N, exactly: the triangle.")
    ] = False,
    samples: Annotated[
        int | None,
        typer.Option(
            metavar="K", help="Draw a sample of this size, even if n allows exact counts."
        ),
    ] = None,
    seed: common.Seed = None,
    as_json: common.Json = False,
    as_csv: Annotated[bool, typer.Option("--csv", help="Print CSV, as into a pipe.")] = False,
    bfile: Annotated[
        bool, typer.Option("--bfile", help="With --upto: print the triangle as an OEIS b-file.")
    ] = False,
    output: Annotated[
        str | None,
        typer.Option(
            "--output", "-o", metavar="FILE", help="Write the chart, as .svg, .pdf, .png or .tex."
        ),
    ] = None,
    force: common.Force = False,
) -> None:
    """Show how a statistic is distributed over a class: exactly, or in a uniform sample."""
    from bootperc.documents import distribution_pages, triangle_pages

    if as_json + as_csv + bfile > 1:
        raise BootpercError("Choose one of --json, --csv and --bfile.")
    if bfile and not upto:
        raise BootpercError("A b-file holds the triangle, so --bfile needs --upto.")
    if upto and samples is not None:
        raise BootpercError("--upto is exact, so it takes no --samples.")

    @cache
    def counted() -> list[bootperc.Distribution]:
        with common.progress_bar("Counting") as progress:
            if upto:
                return bootperc.distributions(n, statistic, kind, progress=progress)
            how = partial(bootperc.distribution, samples=samples, seed=seed, progress=progress)
            return [how(n, statistic, kind)]

    def chart() -> Chart:
        return (
            triangle_pages.summary_chart(counted())
            if upto
            else distribution_pages.chart_of(counted()[0])
        )

    if output is not None:
        _write_chart(chart, common.output_path(output, force))
    rows, prints_data = counted(), as_json or as_csv or bfile
    if output is None and not prints_data and sys.stdout.isatty():
        from bootperc_tui.cli.output import show

        show(triangle_pages.summary_page(rows) if upto else distribution_pages.table_page(rows[0]))
        return
    if not rows[0].exact:
        ending.note(f"Note: {distribution_pages.scope(rows[0])}")
    if upto and (entry := triangle_pages.in_oeis(rows)):
        ending.note(f"Note: {entry}")
    if as_json:
        print(json.dumps(list(map(_report, rows)) if upto else _report(rows[0])))
    elif bfile:
        print_bfile(enumerate(triangle_pages.terms(rows), 1))
    elif as_csv or output is None:
        print("n," * upto + "value,count")
        for row in rows:
            size = f"{row.n}," if upto else ""
            sys.stdout.writelines(
                f"{size}{v},{decimal(count)}\n" for v, count in row.counts.items()
            )


def _write_chart(make: Callable[[], Chart], path: Path) -> None:
    """A bad name is refused before the counting, whose progress comes before the writing's."""
    from bootperc.documents.document import format_of
    from bootperc.documents.single_page import CHART_FORMATS, ChartFigure
    from bootperc_tui.cli.output import write

    chart, format = ChartFigure(make), format_of(path, CHART_FORMATS)
    chart.check(path)
    make()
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
