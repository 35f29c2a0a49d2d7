"""One result of each public class, and what a user can read from it.

`tests/saved/6928609/results.pickle` holds `results()` as that release pickled them.
"""

import bootperc

STATISTICS = ("rounds", "mutations", "tiles", "components", "depth")
"""Those of version 0.2.0. A later statistic is not in its saved files."""


def mixed_run():
    """A run with a written bracketing, a chosen merge and every kind of step."""
    run = bootperc.bracketed("(1 2) 3 [5 4] 6 7 9 8")
    run.merge()
    run.mutate()
    run.merge(at=6)
    run.round()
    run.merge()
    run.percolate()
    run.undo()
    return run


def run_that_leapt():
    """A run whose steps are recorded as whole stretches, before and after a chosen merge."""
    run = bootperc.Run(range(1, 21))
    run.advance("merge", 5)
    run.merge(at=12)
    run.advance("mutation", 40)
    return run


def raised_by(text):
    try:
        bootperc.parse(text)
    except bootperc.BootpercError as error:
        return error
    raise AssertionError(f"{text} was read")


def results():
    run = mixed_run()
    permutation = bootperc.parse("24135867")
    return {
        "permutation": permutation,
        "tiles": permutation.tiles,
        "witness": permutation.witness,
        "reading": bootperc.read("1 0 2"),
        "run": run,
        "run that leapt": run_that_leapt(),
        "configuration": run.configuration,
        "step": run.last_step,
        "frame": run.frame(),
        "merging": run.merging,
        "meld": run.merging.meld(3),
        "cause": bootperc.cause([1, 2, 3], (1, 1)),
        "cell tables": bootperc.cell_tables([2, 1, 3]),
        "census": bootperc.census(4),
        "kings terms": bootperc.kings_terms(4),
        "series identities": bootperc.series_identities(3),
        "sample": bootperc.distribution(40, "rounds", samples=3, seed=1),
        "gap": raised_by("2754"),
        "ambiguity": raised_by("(312)(645)(7)(98)"),
    } | {
        f"distribution of {statistic} over {kind}": bootperc.distribution(5, statistic, kind)
        for statistic in STATISTICS
        for kind in bootperc.PermutationClass
    }


def observed(result):
    """Return plain values that depend on the result's whole state."""
    match result:
        case bootperc.Permutation():
            return result.values, result.tiles, result.rounds, result.witness
        case bootperc.Run():
            history = [observed(frame) for frame in result.frames()]
            result.advance("merge")
            return history, result.bracketing
        case bootperc.Frame():
            return result.number, str(result.configuration), result.bracketing
        case bootperc.Step():
            return result.kind, result.algorithm, result.cell, result.cells, result.at
        case bootperc.Merging():
            return [result.bracketing(merges) for merges in range(result.total + 1)]
        case bootperc.Meld():
            return repr(result), result.tile, result.depth
        case bootperc.Distribution():
            return dict(result.counts), result.seed, result.least, result.most
        case bootperc.BootpercError():
            return type(result), str(result), vars(result)
    return result
