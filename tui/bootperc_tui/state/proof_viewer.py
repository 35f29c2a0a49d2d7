"""Following one of the paper's arguments, alone or as a stop of the tour."""

import math
import re
import time
from collections.abc import Callable
from functools import partial

from bootperc import BootpercError, Cell, Merging, Permutation, limits, parse
from bootperc.documents.proofs.argument import Argument, Slide
from bootperc.documents.proofs.index import RESULTS, find
from bootperc.documents.proofs.paper_result import Result
from bootperc_tui import settings
from bootperc_tui.state.jobs import Host, Jobs

_PLACE = "tour"
_WORDS_A_SECOND, _SECONDS_A_CASE, _PLAYED_CASES = 5, 0.7, 16


class ProofViewer:
    """It works on its own copy of things, so the user's run is never touched."""

    def __init__(self, tree: Merging, host: Host) -> None:
        self.tree, self._host, self.jobs = tree, host, Jobs(host)
        self.permutation = self.explored = tree.permutation
        self.is_tour = self.is_playing = False
        self.argument: Argument | None = None
        self.slide: Slide | None = None
        self.number = self._draws = self._speed = 0
        self._shown_at = 0.0

    @property
    def own(self) -> Permutation:
        return self.tree.permutation

    @property
    def subject(self) -> Permutation | Merging:
        """The user's own permutation comes with their tree."""
        return self.tree if self.is_own else self.permutation

    @property
    def words(self) -> str:
        """The text on the screen, in markup."""
        slide = self.slide or Slide("")
        return f"{self.result.statement} {slide.reason} {slide.here}"

    @property
    def is_own(self) -> bool:
        return self.permutation == self.own

    @property
    def is_example(self) -> bool:
        return self.permutation == parse(self.result.example)

    @property
    def objection(self) -> str:
        return self.result.objection(self.permutation)

    @property
    def whose(self) -> str:
        return "your π" if self.is_own else "the example" if self.is_example else "a random one:"

    def open(
        self, result: Result, *, at_end: bool = False, term: str = "", n: int | None = None
    ) -> None:
        """On the user's permutation, unless that will not do for `n`; on the tour, the example."""
        self.result = result
        if self.is_tour:
            settings.remember(_PLACE, result.label)
        if n and (n != self.own.n or result.objection(self.own)):
            self.resize(n)
        else:
            self._show(parse(result.example) if self.is_tour else self.own, at_end, term)

    def start_tour(self) -> None:
        """From the stop where it was left. A label is known by its first number."""
        self.is_tour, place = True, settings.remembered(_PLACE).partition(",")[0]
        self.open((find(place) or RESULTS)[0])

    def go_on_from(self, old: "ProofViewer", typed: Merging | None) -> None:
        """Where another left off, on a typed permutation if there is one."""
        self.result, self.is_tour, self.tree = old.result, old.is_tour, typed or old.tree
        self._show(typed.permutation if typed else old.permutation)
        self.go(0 if typed else old.number)

    def turn(self, step: int, *, at_end: bool = False) -> bool:
        """To the next or the previous result. Returns False once the tour is over."""
        place = RESULTS.index(self.result) + step
        if 0 <= place < len(RESULTS):
            self.open(RESULTS[place], at_end=at_end)
        elif self.is_tour and place > 0:
            settings.remember(_PLACE, "")
            return False
        return True

    def step(self, step: int) -> bool:
        """The tour goes on past either end of a stop. Returns False once it is over."""
        number = self.number + step
        if self.is_tour and self.argument and not 0 <= number < self.argument.length:
            return self.turn(1 if step > 0 else -1, at_end=step < 0)
        self.go(number)
        return True

    def swap_example(self) -> None:
        """Between the user's permutation and the result's example."""
        self._show(self.own if self.is_example else parse(self.result.example))

    def resize(self, n: int, draw: int = 0) -> None:
        """Go on with a permutation of another size, or of the nearest that the view takes."""
        result, most = self.result, min(self.result.limit, limits.SAMPLES)
        if n > most:
            self._host.tell(f"This view draws permutations up to n = {most:,}.")
        self._show(result.member(min(max(n, result.least), most), draw))

    def route(self, text: str) -> Callable[[], None]:
        """The way to a typed step or size."""
        match = re.fullmatch(r"(n=?|step|)([0-9]{1,15})", re.sub(r"[\s,]", "", text.lower()))
        if not match:
            raise BootpercError("Type a number, with n before it for a size.")
        number, starts = int(match[2]), self.argument.starts if self.argument else []
        if match[1].startswith("n"):
            return partial(self.resize, self.result.checked_size(number))
        if not 1 <= number <= len(starts):
            raise BootpercError(f"There are {len(starts)} steps here. For a size, type n {number}.")
        return partial(self.go, starts[number - 1])

    def toggle_play(self) -> None:
        self.is_playing = not (self.is_playing or self.objection)
        if self.is_playing and self._is_over:
            self.go(0)
        else:
            self._shown_at = -math.inf
        self._host.redraw()

    def change_speed(self, doublings: int) -> None:
        self._speed = min(max(self._speed + doublings, -2), 4)
        self._host.redraw()

    @property
    def mode(self) -> str:
        speed = f" at {2**self._speed:g}×" if self._speed else ""
        return f"playing{speed}" if self.is_playing else speed and f"plays{speed}"

    def tick(self) -> bool:
        """In a play, a step stays long enough to be read. Returns False once the tour is over."""
        if not (self.is_playing and self.argument and self.slide) or "slide" in self.jobs:
            return True
        at, case = self.argument.place(self.number)
        reading = len(f"{self.slide.reason} {self.slide.here}".split()) / _WORDS_A_SECOND
        stay = (_SECONDS_A_CASE if case else reading) / 2**self._speed
        if time.monotonic() < self._shown_at + stay:
            return True
        cases = self.argument.parts[at].cases
        goes_on = self.step(max(min(cases // _PLAYED_CASES, cases - 1 - case), 1))
        self.is_playing = goes_on and not self._is_over
        return goes_on

    @property
    def _is_over(self) -> bool:
        return (
            not self.is_tour
            and self.argument is not None
            and self.number + 1 == self.argument.length
        )

    def go(self, number: int) -> None:
        self.number = max(number, 0)
        if argument := self.argument:
            number = self.number = min(self.number, argument.length - 1)
            self._make(lambda: argument.slide(number))

    def skip(self, direction: int) -> int:
        """How far it is to the next or the previous step, past the like cases of this one."""
        starts = (-1, *self.argument.starts, self.argument.length) if self.argument else ()
        distances = (start - self.number for start in starts)
        return min((far for far in distances if far * direction > 0), key=abs, default=0)

    def move_cursor(self, down: int, across: int) -> None:
        slide, n = self.slide, self.permutation.n
        if slide and (at := slide.at) and (cell := slide.panels[0].scene.cursor):
            stride = max(n // 30, 1)
            moved = cell.row + down * stride, cell.col + across * stride
            self._make(lambda: at(Cell(*(min(max(place, 1), n) for place in moved))))

    def draw_another(self) -> None:
        """Another member of what the step counts, or else another permutation for the view."""
        seed = self._draws = self._draws + 1
        if self.slide and (another := self.slide.another):
            self._make(lambda: another(seed))
        else:
            self.resize(self.permutation.n, seed)

    def _show(self, permutation: Permutation, at_end: bool = False, term: str = "") -> None:
        self.jobs.drop()
        self.permutation, self.argument, self.slide, self.number = permutation, None, None, 0
        view = partial(self.result.argument, self.subject)

        def ready(argument: Argument) -> None:
            self.argument = argument
            self.go(argument.length if at_end else self.number or argument.defining(term))

        if not self.objection:
            self.jobs.start("argument", "Preparing", lambda _: view(), ready, slow=self._is_slow)
        self._host.redraw()

    def _make(self, make: Callable[[], Slide]) -> None:
        def keep(slide: Slide) -> None:
            self.slide, self._shown_at = slide, time.monotonic()

        self.jobs.start("slide", "Drawing", lambda _: make(), keep, slow=self._is_slow)

    @property
    def _is_slow(self) -> bool | None:
        return None if self.permutation.n > 12 else False
