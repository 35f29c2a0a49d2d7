"""The command `bootperc stats`.

It works on a list of distributions: one for each size with --upto, and otherwise just one.
"""

from __future__ import annotations

import json
import sys
from collections.abc import Callable
from functools import cache
from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

import bootperc
from bootperc import BootpercError, PermutationClass, Statistic, decimal
from bootperc_tui.cli import arguments, messages, options
from bootperc_tui.cli.bfile import print_bfile

if TYPE_CHECKING:
    from bootperc import Distribution
    from bootperc.pages.chart import Chart


def stats(
    n: options.Size,
    statistic: Annotated[Statistic, typer.Option("--of", help="The statistic.")],
    kind: options.ClassOption = PermutationClass.ANY,
    upto: Annotated[
        bool, typer.Option("--upto", help="Give every size from 1 to N, exactly: the triangle.")
    ] = False,
    samples: Annotated[
        int | None,
        typer.Option(
            metavar="K", help="Draw a sample of this size, even if n allows exact counts."
        ),
    ] = None,
    seed: options.Seed = None,
    as_json: options.Json = False,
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
    force: options.Force = False,
) -> None:
    """Show how a statistic is distributed over a class: exactly, or in a uniform sample."""
    from bootperc.documents import triangle_pages

    arguments.check_one_format(as_json=as_json, as_csv=as_csv, bfile=bfile)
    if bfile and not upto:
        raise BootpercError("A b-file holds the triangle, so --bfile needs --upto.")
    if upto and samples is not None:
        raise BootpercError("--upto is exact, so it takes no --samples.")

    @cache
    def count_once() -> list[Distribution]:
        with messages.progress_bar("Counting") as progress:
            if upto:
                return bootperc.distributions(n, statistic, kind, progress=progress)
            distribution = bootperc.distribution(
                n, statistic, kind, samples=samples, seed=seed, progress=progress
            )
            return [distribution]

    if output is not None:
        _write_chart(count_once, arguments.output_path(output, force), upto)
    rows = count_once()

    wants_data = as_json or as_csv or bfile
    if sys.stdout.isatty() and output is None and not wants_data:
        _print_for_reading(rows, upto)
        return

    _print_notes(rows, upto)
    if as_json:
        reports = [_json_report(row) for row in rows]
        print(json.dumps(reports if upto else reports[0]))
    elif bfile:
        print_bfile(enumerate(triangle_pages.terms(rows), 1))
    elif as_csv or output is None:
        _print_csv(rows, upto)


def _write_chart(count_once: Callable[[], list[Distribution]], path: Path, upto: bool) -> None:
    from bootperc.documents import distribution_pages, triangle_pages
    from bootperc.documents.document import format_of
    from bootperc.documents.single_page import CHART_FORMATS, ChartFigure
    from bootperc_tui.cli.output import write_document

    def make_chart() -> Chart:
        if upto:
            return triangle_pages.summary_chart(count_once())
        return distribution_pages.chart_of(count_once()[0])

    chart = ChartFigure(make_chart)
    format = format_of(path, CHART_FORMATS)
    chart.check(path)  # a format that cannot be written is refused before the long count
    count_once()  # its progress bar must end before that of the writing starts
    write_document(chart, path, format)


def _print_for_reading(rows: list[Distribution], upto: bool) -> None:
    from bootperc.documents import distribution_pages, triangle_pages
    from bootperc_tui.cli.output import print_page

    if upto:
        print_page(triangle_pages.summary_page(rows))
    else:
        print_page(distribution_pages.table_page(rows[0]))


def _print_notes(rows: list[Distribution], upto: bool) -> None:
    """Print what bare data does not show: that it is only a sample, or its entry in the OEIS."""
    from bootperc.documents import distribution_pages, triangle_pages

    if not rows[0].exact:
        messages.note(distribution_pages.scope(rows[0]))
    oeis_sentence = triangle_pages.in_oeis(rows)
    if upto and oeis_sentence:
        messages.note(oeis_sentence)


def _print_csv(rows: list[Distribution], upto: bool) -> None:
    print("n,value,count" if upto else "value,count")
    for row in rows:
        size_field = f"{row.n}," if upto else ""
        for value, count in row.counts.items():
            sys.stdout.write(f"{size_field}{value},{decimal(count)}\n")


def _json_report(distribution: Distribution) -> dict[str, object]:
    least = distribution.least
    most = distribution.most
    return {
        "n": distribution.n,
        "statistic": distribution.statistic,
        "class": distribution.kind,
        "exact": distribution.exact,
        "seed": distribution.seed,
        "total": decimal(distribution.total),
        "counts": {value: decimal(count) for value, count in distribution.counts.items()},
        "mean": float(distribution.mean),
        "least": {"value": least.value, "example": least.example.values},
        "most": {"value": most.value, "example": most.example.values},
    }
