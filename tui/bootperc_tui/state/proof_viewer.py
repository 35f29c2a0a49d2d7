"""The state of the screen that steps through the results of the paper, arXiv:2508.02030.

A `Result` is a definition, a lemma or a theorem. Applied to one permutation it gives an `Argument`,
which is a sequence of *steps*. A step has one `Slide` for each of its *cases*: a step about merges,
say, has a case for every merge. Slides are numbered from 0 through the whole argument, and each is
made only when it is shown. The *tour* goes through all the results in order, each on its example,
and through the *interludes* between them, such as the opening of a part. These are its *stops*.

`screens/paper_screen.py` makes a `ProofViewer`, calls it when keys are pressed, and paints it.
"""

import math
import time
from collections.abc import Callable
from functools import partial

from bootperc import BootpercError, Merging, Permutation, limits, parse
from bootperc.documents.course.exercise_stops import STEPS_PER_EXERCISE
from bootperc.documents.course.stops import STOPS, argument_in_course, stop_labelled
from bootperc.documents.proofs.argument import Argument, Slide
from bootperc.documents.proofs.index import RESULTS
from bootperc.documents.proofs.paper_result import Result
from bootperc_tui import settings
from bootperc_tui.state.bounds import clamp, shifted_cell
from bootperc_tui.state.destination import read_proof_destination
from bootperc_tui.state.jobs import Host, Jobs, Pace

_TOUR_SETTING = "tour"
"""The setting that holds the label of the stop at which the tour was left."""
_INSTANT_N = 12
"""Up to this size, arguments and slides are made too quickly to need a background job."""
_CURSOR_MOVES_ACROSS = 30
"""In a large grid the cursor takes strides, so that about this many moves cross it."""

# In a play, the first case of a step stays long enough to be read. Later cases repeat its words, so
# they pass quickly, and of a great many only an evenly spaced few are shown.
_WORDS_READ_PER_SECOND = 5
_SECONDS_PER_LATER_CASE = 0.7
_CASES_PLAYED = 16
"""A play shows about this many of the cases of a long step, and never twice as many."""

# How often the user can halve or double the speed of a play.
_MOST_HALVINGS = 2
_MOST_DOUBLINGS = 4


class ProofViewer:
    """The result, the permutation and the slide on screen, with the commands that change them.

    It never changes the explorer's run. Before anything else is used, a result must be chosen with
    `open` or `start_tour`, or by one of the two `reopen_` methods.
    """

    result: Result
    """The result on screen."""

    def __init__(self, merging: Merging, host: Host) -> None:
        self._host = host
        self.jobs = Jobs(host)
        """The making of the argument and of the slide, if those are slow."""
        self.explorer_permutation = merging.permutation
        """The permutation in the explorer, beneath this screen."""
        self.own_merging = merging
        """The user's own permutation, with its merges: the explorer's, or one typed here."""
        self.permutation = merging.permutation
        """The permutation on screen: the user's own, the result's example, or a random one."""
        self.argument: Argument | None = None
        """The argument for that permutation. None while it is being made, or if there is none."""
        self.slide_number = 0
        """The number of the slide that is wanted, from 0. It may still be in the making."""
        self.slide: Slide | None = None
        """The slide on screen, or None until the argument's first has been made."""
        self.is_slide_outdated = False
        """Whether another slide has been asked for, and has not yet replaced `slide`."""
        self.is_tour = False
        """Whether the user is on the tour, where stepping goes on from one result to the next."""
        self.is_playing = False
        """Whether the slides advance by themselves. The screen then calls `tick` regularly."""
        self.speed_doublings = 0
        """The speed setting: how often the usual speed is doubled, or if negative halved."""
        self._slide_shown_at = 0.0
        """When the slide appeared, in seconds by `time.monotonic`."""
        self.random_draws = 0
        """How many random permutations have been asked for, so that each gets a new random seed."""

    # What is on screen

    @property
    def own(self) -> Permutation:
        """The user's own permutation, whether or not it is the one on screen."""
        return self.own_merging.permutation

    @property
    def is_own(self) -> bool:
        """Whether the permutation on screen is the user's own."""
        return self.permutation == self.own

    @property
    def is_example(self) -> bool:
        """Whether the permutation on screen is the result's example. It may be the user's too."""
        return self.permutation == self._example

    @property
    def subject(self) -> Permutation | Merging:
        """The permutation on screen, for the argument. The user's own comes with its merges."""
        return self.own_merging if self.is_own else self.permutation

    @property
    def asks_a_question(self) -> bool:
        """Whether the slide is an exercise, whose answer is on the next slide."""
        return self.result.is_exercises and self.slide_number % STEPS_PER_EXERCISE == 0

    @property
    def objection(self) -> str:
        """Why the result cannot be shown for the permutation on screen, or "" if it can."""
        return self.result.objection(self.permutation)

    @property
    def text_on_screen(self) -> str:
        """The sentences on screen, in markup. The glossary looks for its terms in them."""
        slide = self.slide or Slide("")
        return " ".join([slide.headline or self.result.statement, slide.words])

    @property
    def permutation_label(self) -> str:
        """The words that introduce the permutation in the timeline's caption."""
        if self.is_own:
            return "your π"
        if self.is_example:
            return "the example"
        return "a random one:"

    @property
    def play_caption(self) -> str:
        """The caption's words on playing, such as "playing at 2×", or "" if it needs none."""
        if self.speed_doublings == 0:
            return "playing" if self.is_playing else ""
        verb = "playing" if self.is_playing else "plays"
        return f"{verb} at {2**self.speed_doublings:g}×"

    @property
    def _example(self) -> Permutation:
        return parse(self.result.example)

    # Choosing a result

    def open(
        self, result: Result, *, at_end: bool = False, term: str = "", n: int | None = None
    ) -> None:
        """Show a result on the user's permutation, or during the tour on the result's example.

        It opens on the first slide, on the last with `at_end`, or on the one that defines the
        glossary's `term`. If a size `n` is asked for, and the user's permutation has another size
        or does not suit the result, a random permutation of size n is shown instead, from its first
        slide. Opening an interlude starts the tour there.
        """
        self.result = result
        self.is_tour |= result.is_interlude
        if self.is_tour:
            settings.remember(_TOUR_SETTING, result.label)
        if n and (n != self.own.n or result.objection(self.own)):
            self.resize(n)
        else:
            pi = self._example if self.is_tour else self.own
            self._show_permutation(pi, at_end=at_end, term=term)

    def start_tour(self) -> None:
        """Start the tour at the stop where it was left, or else at the first."""
        self.is_tour = True
        self.open(stop_labelled(settings.remembered(_TOUR_SETTING)))

    def reopen_on_typed(self, old: "ProofViewer", typed: Merging) -> None:
        """Take the place of a viewer that was closed while the user typed a permutation.

        The result starts again on what was typed, which becomes the user's own.
        """
        self._copy_choices_of(old)
        self.own_merging = typed
        self._show_permutation(typed.permutation)

    def reopen_unchanged(self, old: "ProofViewer") -> None:
        """Take the place of such a viewer after the typing was cancelled, and show its slide."""
        self._copy_choices_of(old)
        self.own_merging = old.own_merging
        self.random_draws = old.random_draws
        if old.argument is None:  # it was still being made, or there is none
            self._show_permutation(old.permutation)
            self.go_to_slide(old.slide_number)
            return
        # Making the slide again would lose a moved cursor, or an exercise that was drawn anew.
        self.permutation = old.permutation
        self.argument = old.argument
        self.slide_number = old.slide_number
        self.slide = old.slide
        if old.is_slide_outdated:  # closing the viewer dropped the job that was making the next
            self.go_to_slide(old.slide_number)

    def _copy_choices_of(self, old: "ProofViewer") -> None:
        """Copy what does not depend on the permutation: the result, the tour and the speed."""
        self.result = old.result
        self.is_tour = old.is_tour
        self.speed_doublings = old.speed_doublings

    def turn_result(self, direction: int, *, at_end: bool = False) -> bool:
        """Open the next (direction 1) or the previous (-1) result or stop, if there is one.

        Return False if that ends the tour, and otherwise True.
        """
        stops = STOPS if self.is_tour else RESULTS
        index = stops.index(self.result) + direction
        if self.is_tour and index >= len(stops):
            settings.remember(_TOUR_SETTING, "")  # the next tour starts from the beginning
            return False
        if 0 <= index < len(stops):
            self.open(stops[index], at_end=at_end)
        return True

    # Choosing a permutation

    def swap_example(self) -> None:
        """Show the result's example or, if that is showing already, the user's permutation."""
        if self.check_has_permutation():
            self._show_permutation(self.own if self.is_example else self._example)

    def check_has_permutation(self) -> bool:
        """Return whether the stop is shown on a permutation. If it is not, tell the user so."""
        if self.result.is_interlude:
            self._host.tell("There is no permutation to act on here.")
        return not self.result.is_interlude

    def resize(self, n: int, draw: int = 0) -> None:
        """Show a random permutation of size n, or of the nearest size that the result allows.

        The same size and the same `draw` always give the same permutation.
        """
        if not self.check_has_permutation():
            return
        largest = min(self.result.limit, limits.SAMPLES)
        if n > largest:
            self._host.tell(f"This view draws permutations up to n = {largest:,}.")
        size = clamp(n, self.result.least_n, largest)
        self._show_permutation(self.result.random_permutation(size, draw))

    def draw_another(self) -> None:
        """Draw at random: another of the permutations that the slide counts, if it counts some.

        On an exercise, ask another of its kind. On any other slide, start the argument again on a
        new permutation of the same size.
        """
        self.random_draws += 1
        if self.result.build_for_seed and self.argument:
            self._draw_other_exercises(self.result.build_for_seed, self.argument)
        elif self.slide and self.slide.another:
            self._vary_slide(partial(self.slide.another, self.random_draws))
        else:
            self.resize(self.permutation.n, draw=self.random_draws)

    def _draw_other_exercises(self, build: Callable[[int], Argument], old: Argument) -> None:
        """Draw the stop's exercises anew, and go to the question that is in place of this one."""
        question = self.slide_number - self.slide_number % STEPS_PER_EXERCISE
        old_question = old.slide(question)
        new = build(self.random_draws)
        while _asks_the_same(new.slide(question), old_question):
            self.random_draws += 1
            new = build(self.random_draws)
        self.argument = new
        self.go_to_slide(question)

    # Choosing a slide

    def go_to_slide(self, number: int) -> None:
        """Go to a slide by its number, or to the first or the last if that is out of range.

        If the argument is still being made, the slide is shown once it is ready.
        """
        if self.argument is None:
            self.slide_number = max(number, 0)
            return
        self.slide_number = clamp(number, 0, self.argument.length - 1)
        self._show_slide(partial(self.argument.slide, self.slide_number))

    def step(self, distance: int) -> bool:
        """Go forward by so many slides, or back if that is negative.

        On the tour, passing either end of an argument opens the result on that side. Return False
        if that ends the tour, and otherwise True.
        """
        number = self.slide_number + distance
        if self.is_tour and self.argument and not 0 <= number < self.argument.length:
            direction = 1 if distance > 0 else -1
            return self.turn_result(direction, at_end=distance < 0)
        self.go_to_slide(number)
        return True

    def skip_distance(self, direction: int) -> int:
        """Return the distance in slides to the nearest first case of a step, without moving.

        Direction 1 looks ahead, and -1 looks back and gives a negative distance. The places just
        outside the argument count too, so that the tour can skip on to another result.
        """
        if self.argument is None:
            return 0
        landings = [-1, *self.argument.starts, self.argument.length]
        if direction > 0:
            ahead = [number for number in landings if number > self.slide_number]
            target = min(ahead, default=self.slide_number)
        else:
            behind = [number for number in landings if number < self.slide_number]
            target = max(behind, default=self.slide_number)
        return target - self.slide_number

    def read_destination(self, text: str) -> Callable[[], None]:
        """Return a function that goes to a typed step, such as "3", or size, such as "n 12".

        Raise `BootpercError` if the text is neither, or if its number is out of range.
        """
        number, is_size = read_proof_destination(text)
        if is_size:
            return partial(self.resize, self.result.checked_size(number))
        if "argument" in self.jobs:
            raise BootpercError("The steps are still being prepared. Try again in a moment.")
        first_slides = self.argument.starts if self.argument else []
        if not 1 <= number <= len(first_slides):
            raise BootpercError(
                f"There are {len(first_slides)} steps here. For a size, type n {number}."
            )
        return partial(self.go_to_slide, first_slides[number - 1])

    def move_cursor(self, down: int, across: int) -> None:
        """Move the slide's cursor so many strides down and right, if it has one that can move."""
        if self.slide is None or self.slide.with_cursor_at is None:
            return
        cursor = self.slide.panels[0].scene.cursor
        if cursor is None:
            return
        n = self.permutation.n
        stride = max(n // _CURSOR_MOVES_ACROSS, 1)
        target = shifted_cell(cursor, down * stride, across * stride, n)
        self._vary_slide(partial(self.slide.with_cursor_at, target))

    # Playing

    def toggle_play(self) -> None:
        """Start playing, or stop. Outside the tour, a play from the last slide starts again."""
        if self.is_playing or self.objection:
            self.is_playing = False
        else:
            self.is_playing = True
            if self._is_at_end_of_play:
                self.go_to_slide(0)
            else:
                self._slide_shown_at = -math.inf  # so that the next tick moves on at once
        self._host.redraw()

    def change_speed(self, doublings: int) -> None:
        """Double the speed so many times, or halve it if that is negative, within the limits."""
        self.speed_doublings = clamp(
            self.speed_doublings + doublings, -_MOST_HALVINGS, _MOST_DOUBLINGS
        )
        self._host.redraw()

    def tick(self) -> bool:
        """During a play, move on if the slide has been up for long enough.

        Return False if that ends the tour, and otherwise True.
        """
        if not self.is_playing or "slide" in self.jobs:
            return True
        if self.argument is None or self.slide is None:
            return True
        step_index, case = self.argument.place(self.slide_number)
        if time.monotonic() < self._slide_shown_at + self._seconds_to_show(self.slide, case):
            return True

        cases = self.argument.steps[step_index].cases
        goes_on = self.step(_slides_to_advance(case, cases))
        self.is_playing = goes_on and not self._is_at_end_of_play
        return goes_on

    def _seconds_to_show(self, slide: Slide, case: int) -> float:
        """Return how long a play stays on a slide, given which case of its step it is, from 0."""
        if case == 0:
            word_count = len(slide.words.split())
            seconds = word_count / _WORDS_READ_PER_SECOND
        else:
            seconds = _SECONDS_PER_LATER_CASE
        return seconds / 2.0**self.speed_doublings

    @property
    def _is_at_end_of_play(self) -> bool:
        """Whether this is the argument's last slide, with no tour to go on with."""
        if self.is_tour or self.argument is None:
            return False
        return self.slide_number == self.argument.length - 1

    # Making the argument and its slides

    def _show_permutation(self, pi: Permutation, *, at_end: bool = False, term: str = "") -> None:
        """Start the result's argument afresh on a permutation. `open` explains the options."""
        self.jobs.drop()
        self.permutation = pi
        self.argument = None
        self.slide = None
        self.slide_number = 0
        make_argument = partial(_argument, self.result, self.subject, self.is_tour, self.is_example)

        def show_argument(argument: Argument) -> None:
            self.argument = argument
            if at_end:
                self.go_to_slide(argument.length - 1)
            elif self.slide_number > 0:
                # A slide was asked for while the argument was being made.
                self.go_to_slide(self.slide_number)
            else:
                self.go_to_slide(argument.slide_defining(term))

        if not self.objection:
            self.jobs.start(
                "argument",
                "Preparing",
                lambda _progress: make_argument(),
                done=show_argument,
                pace=self._pace,
            )
        self._host.redraw()

    def _show_slide(self, make_slide: Callable[[], Slide]) -> None:
        """Make a slide in a job. The old slide stays on screen until the new one is ready."""

        def keep_slide(slide: Slide) -> None:
            self.slide = slide
            self.is_slide_outdated = False
            self._slide_shown_at = time.monotonic()

        self.is_slide_outdated = True
        self.jobs.start(
            "slide", "Drawing", lambda _progress: make_slide(), done=keep_slide, pace=self._pace
        )

    def _vary_slide(self, make_variant: Callable[[], Slide]) -> None:
        """Show a variant of the slide on screen, unless that slide is about to be replaced.

        The variant would cancel the slide that is on its way, and appear under that one's number.
        """
        if not self.is_slide_outdated:
            self._show_slide(make_variant)

    @property
    def _pace(self) -> Pace:
        return Pace.INSTANT if self.permutation.n <= _INSTANT_N else Pace.UNKNOWN


def _argument(
    result: Result, subject: Permutation | Merging, is_tour: bool, is_example: bool
) -> Argument:
    """Return the argument to show. On its own examples, the tour shows only a few cases."""
    if not is_tour:
        return result.argument(subject)
    argument = argument_in_course(result, subject)
    return argument.with_few_cases() if is_example else argument


def _asks_the_same(first: Slide, second: Slide) -> bool:
    return first.headline == second.headline and first.words == second.words


def _slides_to_advance(case: int, cases: int) -> int:
    """Return how far a play moves on from a case, counting from 0, of a step with so many cases.

    It strides through a step that has many cases, but never passes over the last of them.
    """
    stride = cases // _CASES_PLAYED
    cases_left = cases - 1 - case
    return max(min(stride, cases_left), 1)
