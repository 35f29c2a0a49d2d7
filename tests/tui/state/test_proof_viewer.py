"""A view of the paper that is closed for typing, at each stage of its background work."""

import pytest

from bootperc import Merging, sample
from bootperc.documents.proofs.index import find
from bootperc_tui.state.proof_viewer import ProofViewer
from helpers.sessions import Host

LARGE = Merging(sample(30, "full", 1))
"""Large enough for arguments and slides to be made in the background."""


@pytest.mark.parametrize("jobs_done", [0, 1, 2, 3])
def test_cancelled_typing_brings_back_the_slide_that_was_asked_for(jobs_done):
    host = Host()
    old = ProofViewer(LARGE, host)
    old.open(find("2.19")[0])
    # The three jobs make the argument, its first slide, and the slide that is asked for next.
    for _ in range(min(jobs_done, 2)):
        host.waiting.pop(0)()()
    old.go_to_slide(2)
    if jobs_done == 3:
        host.catch_up()
    old.jobs.drop()

    new = ProofViewer(LARGE, host)
    new.reopen_unchanged(old)
    host.catch_up()
    assert new.slide_number == 2
    assert new.slide.words == new.argument.slide(2).words != new.argument.slide(0).words
