"""A placeholder is a run with the permutation of a saved trace, and as many made-up steps.

Replaying a trace can be slow. `reading/opening.py` first shows its caller a placeholder, so that
an export that would be too large is refused without the wait.
"""

from bootperc.choices import StepKind
from bootperc.limits import no_progress
from bootperc.replaying.stretch import advance_in_guided_order
from bootperc.run import Run, state_of


def placeholder_run(start: Run, steps: int) -> Run:
    """Return a run at position 0 with so many steps recorded, given one that has none."""
    placeholder = start.copy()
    # Any number of guided mutations can be taken at once.
    advance_in_guided_order(placeholder, StepKind.MUTATION, steps, no_progress)
    # A chosen merge may fill nothing, so a trace can have more steps than there are mutations.
    while placeholder.position < steps:
        state_of(placeholder).take_empty_step()
    placeholder.seek(0)
    return placeholder
