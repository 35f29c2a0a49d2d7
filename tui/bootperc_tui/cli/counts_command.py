"""`bootperc counts`, `census` and `kings`."""

import json
from collections.abc import Iterable, Iterator, Mapping
from itertools import chain, repeat
from typing import Annotated

import typer

import bootperc
from bootperc import BootpercError, KingsMethod, PermutationClass, decimal, limits
from bootperc.counting.counts import count_limit
from bootperc.errors import excerpt
from bootperc.pages import wording
from bootperc_tui.cli import common, ending
from bootperc_tui.cli.bfile import print_bfile

_BY_TILES = "by_tiles"
_CLASSES = {
    "permutations" if kind is PermutationClass.ANY else kind.replace("-", "_"): kind
    for kind in PermutationClass
}
_LIMITS = {key: count_limit(kind) for key, kind in _CLASSES.items()} | {
    _BY_TILES: limits.SLOW_COUNTS
}

_Count = int | list[int] | None
_Row = Mapping[str, _Count]


def counts(
    n: common.Size,
    only: Annotated[
        str | None, typer.Option(metavar="NAME", help=f"One of {', '.join(_LIMITS)}.")
    ] = None,
    upto: Annotated[
        bool, typer.Option("--upto", help="Give a row for each size from 1 to N.")
    ] = False,
    as_json: common.Json = False,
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
        _explain(limits.check_size(n, limits.SERIES_ORDER, "--explain"), "5.1 (15) (16) (17) 6.1")
        return
    if as_json + as_csv + bfile > 1:
        raise BootpercError("Choose one of --json, --csv and --bfile.")
    keys = (
        [_key(only)]
        if only is not None
        else list(_LIMITS if as_json or not (upto or as_csv) else _CLASSES)
    )
    if bfile and only is None:
        raise BootpercError("A b-file holds one sequence. Name it, as in --only no-growth.")
    upto = upto or bfile
    limits.check_size(
        n, max(map(_LIMITS.__getitem__, keys)), " and ".join(keys) if only else "counts"
    )
    if upto:
        limits.check_size(n, limits.COUNT_ROWS, "a row for each n")
    for key in keys:
        if n > _LIMITS[key]:
            ending.note(f"Note: {key} is left empty past its limit, n = {_LIMITS[key]:,}.")
    rows = _rows_upto(n, keys) if upto else iter([(n, _row(n, keys))])
    if bfile and keys == [_BY_TILES]:
        ending.note("Note: this is the triangle T(n, m) read by rows, with its index from 1.")
        terms = (term for _, row in rows for term in _text(row[_BY_TILES]).split())
        print_bfile(enumerate(terms, 1))
    elif bfile:
        _print_sequence(_CLASSES[keys[0]], ((size, row[keys[0]]) for size, row in rows))
    elif as_json and upto:
        for size, row in rows:
            print("[" if size == 1 else " ", _json(size, row), "]" if size == n else ",", sep="")
    elif as_csv or upto:
        _print_table(n, keys, rows, as_csv)
    elif only is not None and not as_json:
        print(_text(next(rows)[1][keys[0]]))
    else:
        _print_row(*next(rows), as_json)


def census(n: common.Size, as_json: common.Json = False) -> None:
    """Find the counts by merging tiles in every permutation, for N up to 12."""
    with common.progress_bar(f"Census of n = {n}") as progress:
        found = bootperc.census(n, progress=progress)
    row: dict[str, _Count] = {key: found.count(kind) for key, kind in _CLASSES.items()}
    _print_row(n, row | {_BY_TILES: list(found.by_tiles)}, as_json)


def kings(
    n: common.Size,
    method: Annotated[
        KingsMethod, typer.Option(help="The formula to use.")
    ] = KingsMethod.RECURRENCE,
    explain: Annotated[
        bool, typer.Option("--explain", help="Print the terms of the composition formula.")
    ] = False,
    as_json: common.Json = False,
) -> None:
    """Count the ways to place N kings, one in each row and column, with none attacking."""
    if explain:
        limits.check_size(n, limits.SLOW_METHODS, "--explain", least=0)
    answer = decimal(bootperc.kings(n, method))
    if as_json:
        report: dict[str, object] = {"n": n, "no_growth": answer}
        if explain:
            report["terms"] = [
                {
                    "length": term.length,
                    "inner_sum": str(term.inner_sum),
                    "value": decimal(term.value),
                }
                for term in (bootperc.kings_terms(n) if n else ())
            ]
        print(json.dumps(report))
    elif explain and n:
        _explain(n, "6.1")
    else:
        print("a₀ = 1: the empty board, from the empty composition." if explain else answer)


def _explain(n: int, results: str) -> None:
    from bootperc.documents.paper import worked
    from bootperc_tui.cli.output import write

    write(worked(n, results.split()), None, "txt")


def _key(name: str) -> str:
    key = "permutations" if name == "any" else name.replace("-", "_")
    if key not in _LIMITS:
        raise BootpercError(f"--only '{excerpt(name)}' is not one of {', '.join(_LIMITS)}.")
    return key


def _row(n: int, keys: list[str]) -> _Row:
    row: dict[str, _Count] = dict.fromkeys(keys)
    for key in keys:
        if n <= _LIMITS[key]:
            with common.progress_bar(f"Counting {key}") as progress:
                by_tiles = key == _BY_TILES
                row[key] = (
                    bootperc.count_by_tiles(n)
                    if by_tiles
                    else bootperc.count(n, _CLASSES[key], progress=progress)
                )
    return row


def _rows_upto(n: int, keys: list[str]) -> Iterator[tuple[int, _Row]]:
    def column(key: str) -> Iterator[_Count]:
        last = min(n, _LIMITS[key])
        if key == _BY_TILES:
            return chain(map(bootperc.count_by_tiles, range(1, last + 1)), repeat(None))
        return chain(bootperc.counts_upto(last, _CLASSES[key]), repeat(None))

    columns = {key: column(key) for key in keys}
    for size in range(1, n + 1):
        yield size, {key: next(values) for key, values in columns.items()}


def _text(count: _Count) -> str:
    if isinstance(count, list):
        return " ".join(map(decimal, count))
    return "" if count is None else decimal(count)


def _json(n: int, row: _Row) -> str:
    strings = {
        key: _text(count).split() if isinstance(count, list) else _text(count) or None
        for key, count in row.items()
    }
    return json.dumps({"n": n, **strings})


def _print_row(n: int, row: _Row, as_json: bool) -> None:
    if as_json:
        print(_json(n, row))
        return
    print(f"{'n':<21}{n}")
    whole = row["permutations"]
    for key, count in row.items():
        share = ""
        if isinstance(count, int) and isinstance(whole, int) and key != "permutations":
            share = f"  ({wording.density(count, whole)})"
        name = wording.CLASSES[_CLASSES[key]].words if key in _CLASSES else "by tiles"
        print(f"{name:<21}{_text(count) or '-'}{share}")


def _print_table(n: int, keys: list[str], rows: Iterable[tuple[int, _Row]], as_csv: bool) -> None:
    digits = 0 if as_csv or n > 30 or _BY_TILES in keys else len(decimal(bootperc.count(n)))
    widths = [digits and len(str(n)), *(digits and max(digits, len(key)) for key in keys)]
    missing = "" if as_csv else "-"
    lines = ([str(size), *(_text(row[key]) or missing for key in keys)] for size, row in rows)
    for fields in chain([["n", *keys]], lines):
        print(("," if as_csv else "  ").join(map(str.rjust, fields, widths)))


def _print_sequence(kind: PermutationClass, terms: Iterable[tuple[int, _Count]]) -> None:
    name = wording.CLASSES[kind]
    index = "n" if name.first_index else "n − 1"
    ending.note(f"Note: these are the terms of {name.oeis}, whose index is {index}.")
    if name.first_index:
        print(0, 1)  # the OEIS counts the empty permutation in these sequences
    print_bfile((size - 1 + name.first_index, _text(count)) for size, count in terms)
