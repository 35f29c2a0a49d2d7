"""Following one of the paper's arguments, alone or as a stop of the tour."""

from collections.abc import Callable

from bootperc import Cell, Permutation, limits, parse
from bootperc.documents.proofs.argument import Argument, Slide
from bootperc.documents.proofs.index import RESULTS, find
from bootperc.documents.proofs.result import Result
from bootperc_tui import settings
from bootperc_tui.state.jobs import Host, Jobs

_PLACE = "tour"


class Lecture:
    """It works on its own copy of things, so the user's run is never touched."""

    def __init__(self, own: Permutation, host: Host) -> None:
        self.own = self.explored = own
        self._host, self.jobs = host, Jobs(host)
        self.permutation, self.is_tour = own, False
        self.argument: Argument | None = None
        self.slide: Slide | None = None
        self.number = self._draws = 0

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

    def open(self, result: Result, *, at_end: bool = False, term: str = "") -> None:
        """On the user's permutation; on the tour, on the result's example."""
        self.result = result
        if self.is_tour:
            settings.remember(_PLACE, result.label)
        self._show(parse(result.example) if self.is_tour else self.own, at_end, term)

    def start_tour(self) -> None:
        """From the stop where it was left. A label is known by its first number."""
        self.is_tour, place = True, settings.remembered(_PLACE).partition(",")[0]
        self.open((find(place) or RESULTS)[0])

    def go_on_from(self, old: "Lecture", typed: Permutation | None) -> None:
        """Where another left off, on a typed permutation if there is one."""
        self.result, self.is_tour, self.own = old.result, old.is_tour, typed or old.own
        self._show(typed or old.permutation)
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

    def resize(self, n: int) -> None:
        """For a result about all permutations of a size, go on with one of another size."""
        if self.result.counts:
            self._show(self.result.member(min(max(n, 1), self.result.limit, limits.SAMPLES)))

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
        """Where a slide has no cursor, down and up step through it."""
        slide, n = self.slide, self.permutation.n
        if slide and (at := slide.at) and (cell := slide.panels[0].scene.cursor):
            stride = max(n // 30, 1)
            moved = cell.row + down * stride, cell.col + across * stride
            self._make(lambda: at(Cell(*(min(max(place, 1), n) for place in moved))))
        else:
            self.go(self.number + down + across)

    def draw_another(self) -> None:
        if self.slide and (another := self.slide.another):
            seed = self._draws = self._draws + 1
            self._make(lambda: another(seed))

    def _show(self, permutation: Permutation, at_end: bool = False, term: str = "") -> None:
        self.jobs.drop()
        self.permutation, self.argument, self.slide, self.number = permutation, None, None, 0
        view = self.result.view

        def ready(argument: Argument) -> None:
            self.argument = argument
            self.go(argument.length if at_end else self.number or argument.defining(term))

        if not self.objection:
            self.jobs.start(
                "argument", "Preparing", lambda _: view(permutation), ready, slow=self._is_slow
            )
        self._host.redraw()

    def _make(self, make: Callable[[], Slide]) -> None:
        def keep(slide: Slide) -> None:
            self.slide = slide

        self.jobs.start("slide", "Drawing", lambda _: make(), keep, slow=self._is_slow)

    @property
    def _is_slow(self) -> bool | None:
        return None if self.permutation.n > 12 else False
