"""Keys that reach a view of the paper while its argument or its next slide is being made."""

import pytest

from bootperc import BootpercError, Merging, sample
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


def opened(label, host):
    viewer = ProofViewer(LARGE, host)
    viewer.open(find(label)[0])
    host.catch_up()
    return viewer


def move_cursor(viewer):
    viewer.move_cursor(1, 0)


@pytest.mark.parametrize(
    ("label", "variant", "press"),
    [("2.19", "with_cursor_at", move_cursor), ("5.1", "another", ProofViewer.draw_another)],
)
def test_a_variant_of_the_old_slide_never_takes_the_place_of_the_next(label, variant, press):
    host = Host()
    viewer = opened(label, host)
    argument = viewer.argument
    number = next(start for start in argument.starts if getattr(argument.slide(start), variant))
    viewer.go_to_slide(number)
    host.catch_up()

    viewer.go_to_slide(argument.length - 1)
    press(viewer)
    host.catch_up()
    assert viewer.slide.words == argument.slide(argument.length - 1).words


def test_a_step_that_is_typed_too_early_is_not_said_to_be_missing():
    viewer = ProofViewer(LARGE, Host())
    viewer.open(find("2.19")[0])
    with pytest.raises(BootpercError, match="still being prepared"):
        viewer.read_destination("2")


def test_the_speed_of_play_is_kept_through_typing():
    host = Host()
    old = opened("2.19", host)
    old.change_speed(1)
    after_typing = ProofViewer(LARGE, host)
    after_typing.reopen_on_typed(old, LARGE)
    after_cancelling = ProofViewer(LARGE, host)
    after_cancelling.reopen_unchanged(old)
    assert after_typing.play_caption == after_cancelling.play_caption == "plays at 2×"
