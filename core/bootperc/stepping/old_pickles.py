"""This module lets a `Run` that an earlier version pickled load as a run of this version.

An old run has no `RunState`: it holds the same things as attributes of its own. `Run.__setstate__`
calls `upgrade_run_attributes` to regroup them. tests/test_released.py loads such a pickle.
"""

import sys
from typing import Any

from bootperc.stepping.merging_cache import MergingCache
from bootperc.stepping.run_state import RunState

# Version 0.2.0 pickled its cache as `bootperc.plans.Plans`, so this module takes that name too.
Plans = MergingCache
sys.modules["bootperc.plans"] = sys.modules[__name__]


def upgrade_run_attributes(pickled: dict[str, Any]) -> dict[str, Any]:
    """Return the attributes of a pickled run, old or new, as this version lays them out."""
    if "_state" in pickled:
        return pickled
    attributes = pickled.copy()
    state = RunState(
        mergings=attributes.pop("_plans"),
        log=attributes.pop("_log"),
        start_board=attributes.pop("_seeds"),
        board=attributes.pop("_board"),
        position=attributes.pop("_position"),
        merging=attributes.pop("_merging"),
        merges=attributes.pop("_merges"),
        merges_known_complete=attributes.pop("_known"),
    )
    state.log.forest_source = state.mergings.forest
    attributes["_state"] = state
    return attributes
