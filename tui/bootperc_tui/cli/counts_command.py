"""The commands `bootperc counts`, `census` and `kings`. `count_report` prints their rows."""

import json
from collections.abc import Iterator
from typing import Annotated

import typer

import bootperc
from bootperc import BootpercError, KingsMethod, decimal, limits
from bootperc.errors import excerpt
from bootperc_tui.cli import arguments, count_report, messages, options
from bootperc_tui.cli.count_report import ALL_PERMUTATIONS, BY_TILES, CLASSES, LIMITS, Count, Row

# The Schröder numbers, the three equations that lead from them to the kings, and the kings.
_COUNTING_RESULTS = ("5.1", "(15)", "(16)", "(17)", "6.1")
_KINGS_RESULT = "6.1"


def counts(
    n: options.Size,
    only: Annotated[
        str | None, typer.Option(metavar="NAME", help=f"One of {', '.join(LIMITS)}.")
    ] = None,
    upto: Annotated[
        bool, typer.Option("--upto", help="Give a row for each size from 1 to N.")
    ] = False,
    as_json: options.Json = False,
    as_csv: Annotated[bool, typer.Option("--csv", help="Print CSV.")] = False,
    bfile: Annotated[
        bool, typer.Option("--bfile", help="Print an OEIS b-file up to N; needs --only.")
    ] = False,
    explain: Annotated[
        bool, typer.Option("--explain", help="Work through the paper's Sections 5 and 6 for N.")
    ] = False,
) -> None:
    """Count all, full, full indecomposable, indecomposable and no-growth permutations."""
    if explain:
        if only is not None or upto or as_json or as_csv or bfile:
            raise BootpercError("--explain prints text for one n, so it takes no other option.")
        limits.check_size(n, limits.SERIES_ORDER, "--explain")
        _print_arguments(n, _COUNTING_RESULTS)
        return

    arguments.check_one_format(as_json=as_json, as_csv=as_csv, bfile=bfile)
    if bfile and only is None:
        raise BootpercError("A b-file holds one sequence. Name it, as in --only no-growth.")
    every_size = upto or bfile
    is_table = (upto or as_csv) and not as_json
    keys = _keys_to_count(only, is_table)
    _check_limits(n, keys, every_size)

    rows = _rows_upto(n, keys) if every_size else iter([_row(n, keys)])
    if bfile:
        count_report.print_sequence(keys[0], rows)
    elif is_table:
        count_report.print_table(n, keys, rows, as_csv=as_csv)
    elif as_json and every_size:
        count_report.print_json_array(n, rows)
    elif as_json:
        print(count_report.row_as_json(next(rows)))
    elif only is not None:
        print(count_report.count_text(next(rows).counts[keys[0]]))
    else:
        count_report.print_named_counts(next(rows))


def census(n: options.Size, as_json: options.Json = False) -> None:
    """Find the counts by merging tiles in every permutation, for N up to 12."""
    with messages.progress_bar(f"Census of n = {n}") as progress:
        found = bootperc.census(n, progress=progress)
    row = Row(n, {key: found.count(kind) for key, kind in CLASSES.items()})
    row.counts[BY_TILES] = list(found.by_tiles)
    if as_json:
        print(count_report.row_as_json(row))
    else:
        count_report.print_named_counts(row)


def kings(
    n: options.Size,
    method: Annotated[
        KingsMethod, typer.Option(help="The formula to use.")
    ] = KingsMethod.RECURRENCE,
    explain: Annotated[
        bool, typer.Option("--explain", help="Print the terms of the composition formula.")
    ] = False,
    as_json: options.Json = False,
) -> None:
    """Count the ways to place N kings, one in each row and column, with none attacking."""
    if explain:
        limits.check_size(n, limits.SLOW_METHODS, "--explain", least=0)
    answer = decimal(bootperc.kings(n, method))
    if as_json:
        report: dict[str, object] = {"n": n, "no_growth": answer}
        if explain:
            report["terms"] = _kings_terms_as_json(n)
        print(json.dumps(report))
    elif not explain:
        print(answer)
    elif n == 0:
        print("a₀ = 1: the empty board, from the empty composition.")
    else:
        _print_arguments(n, (_KINGS_RESULT,))


def _kings_terms_as_json(n: int) -> list[dict[str, object]]:
    if n == 0:
        return []
    return [
        {"length": term.length, "inner_sum": str(term.inner_sum), "value": decimal(term.value)}
        for term in bootperc.kings_terms(n)
    ]


def _print_arguments(n: int, result_numbers: tuple[str, ...]) -> None:
    """Print the paper's arguments for some results, worked out for n."""
    from bootperc.documents.paper import counting_arguments
    from bootperc_tui.cli.output import write_document

    write_document(counting_arguments(n, result_numbers), path=None, format="txt")


def _keys_to_count(only: str | None, is_table: bool) -> list[str]:
    if only is None:
        # The counts by tiles are a whole list, which does not suit a column of a table.
        return list(CLASSES) if is_table else [*CLASSES, BY_TILES]
    key = ALL_PERMUTATIONS if only == "any" else only.replace("-", "_")
    if key not in LIMITS:
        raise BootpercError(f"--only '{excerpt(only)}' is not one of {', '.join(LIMITS)}.")
    return [key]


def _check_limits(n: int, keys: list[str], every_size: bool) -> None:
    """Refuse an n that is past the limits of all the counts. If it is past only some, say which."""
    highest_limit = max(LIMITS[key] for key in keys)
    limits.check_size(n, highest_limit, keys[0] if len(keys) == 1 else "counts")
    if every_size:
        limits.check_size(n, limits.COUNT_ROWS, "a row for each n")
    for key in keys:
        if n > LIMITS[key]:
            messages.note(f"{key} is left empty past its limit, n = {LIMITS[key]:,}.")


def _row(n: int, keys: list[str]) -> Row:
    return Row(n, {key: _count(n, key) for key in keys})


def _count(n: int, key: str) -> Count:
    if n > LIMITS[key]:
        return None
    if key == BY_TILES:
        return bootperc.count_by_tiles(n)
    with messages.progress_bar(f"Counting {key}") as progress:
        return bootperc.count(n, CLASSES[key], progress=progress)


def _rows_upto(n: int, keys: list[str]) -> Iterator[Row]:
    """Yield the rows for the sizes 1 to n, each as soon as it is known."""
    columns = {key: _column(n, key) for key in keys}
    for size in range(1, n + 1):
        yield Row(size, {key: next(column, None) for key, column in columns.items()})


def _column(n: int, key: str) -> Iterator[Count]:
    """Return one count for each size from 1, as far as n or the key's limit."""
    last = min(n, LIMITS[key])
    if key == BY_TILES:
        return map(bootperc.count_by_tiles, range(1, last + 1))
    return bootperc.counts_upto(last, CLASSES[key])
