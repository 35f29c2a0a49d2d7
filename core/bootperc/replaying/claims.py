"""These checks refuse a trace whose stretches claim more steps than any run can have.

A few bytes of a damaged trace can claim billions of steps. A replay would find the fault in the
end, but counting finds it at once. `SavedTrace` calls `check_step_counts` before it takes any step.
"""

from collections import Counter
from collections.abc import Sequence

from bootperc.choices import Algorithm, StepKind
from bootperc.errors import StepError
from bootperc.replaying.stretch import Stretch
from bootperc.run import Run


def check_step_counts(start: Run, stretches: Sequence[Stretch]) -> None:
    """Raise `StepError` if the stretches have more steps than are possible from this start."""
    pi = start.permutation
    steps_by_kind: Counter[StepKind] = Counter()
    for stretch in stretches:
        steps_by_kind[stretch.kind] += stretch.steps

    # A mutation never delays another, so steps of other kinds cannot make more rounds possible.
    if steps_by_kind[StepKind.ROUND] > 0:  # `pi.rounds` costs a pass over pi
        _check_claim("rounds", steps_by_kind[StepKind.ROUND], pi.rounds)
    _check_claim("merges", _merges_needed_in_one_tree(stretches), start.merging.total)
    _check_claim("steps all at once", steps_by_kind[StepKind.FULL], 1)

    # Every step fills a cell, except that a chosen merge may find its tile full already.
    chosen_merges = sum(len(stretch.gaps) for stretch in stretches)
    _check_claim("steps", steps_by_kind.total() - chosen_merges, pi.mutations)


def _check_claim(what: str, claimed: int, possible: int) -> None:
    if claimed > possible:
        raise StepError(f"It claims more {what} than the {possible:,} that its permutation has.")


def _merges_needed_in_one_tree(stretches: Sequence[Stretch]) -> int:
    """Return the most merges that the stretches need any single tree to have.

    That can be fewer than their merge steps, because a run can go through several trees. Each
    algorithm has its own. A chosen merge then gives each algorithm a new tree, in which a gap that
    was closed before may have a larger tile, and so take another step. What must fit in one tree
    is all the chosen merges so far, and one algorithm's merges since the last of them.
    """
    chosen_merges = 0
    merges_since_choice: Counter[Algorithm] = Counter()
    most = 0
    for stretch in stretches:
        if stretch.gaps:
            chosen_merges += stretch.steps
            merges_since_choice.clear()
        elif stretch.kind is StepKind.MERGE:
            merges_since_choice[stretch.algorithm] += stretch.steps
        most = max(most, chosen_merges + merges_since_choice[stretch.algorithm])
    return most
