"""Following one of the paper's arguments, alone or as a stop of the tour."""

from collections.abc import Callable

from bootperc import Cell, Permutation, limits, parse, sample
from bootperc.proofs.index import RESULTS, TOUR, Needs, Result
from bootperc.proofs.slides import Argument, Slide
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
    def stop(self) -> int | None:
        """The place on the tour, from 0."""
        return TOUR.index(self.result) if self.is_tour and self.result in TOUR else None

    def open(self, result: Result, *, at_end: bool = False) -> None:
        """On the user's permutation; on the tour, on the result's example."""
        self.result, self.is_tour = result, self.is_tour and result.on_tour
        if self.is_tour:
            settings.remember(_PLACE, result.label)
        self._show(parse(result.example) if self.is_tour else self.own, at_end)

    def start_tour(self) -> None:
        """From the stop where it was left."""
        self.is_tour, place = True, settings.remembered(_PLACE)
        self.open(next((result for result in TOUR if result.label == place), TOUR[0]))

    def go_on_from(self, old: "Lecture", typed: Permutation | None) -> None:
        """Where another left off, on a typed permutation if there is one."""
        self.result, self.is_tour, self.own = old.result, old.is_tour, typed or old.own
        self._show(typed or old.permutation)
        self.go(0 if typed else old.number)

    def turn(self, step: int) -> bool:
        """To the next or the previous result. Returns False once the tour is over."""
        path = TOUR if self.is_tour else RESULTS
        place = max(path.index(self.result) + step, 0)
        if place < len(path):
            self.open(path[place])
        elif self.is_tour:
            settings.remember(_PLACE, "")
            return False
        return True

    def swap_example(self) -> None:
        """Between the user's permutation and the result's example."""
        self._show(self.own if self.is_example else parse(self.result.example))

    def resize(self, n: int) -> None:
        """For a result about all permutations of a size, go on with one of another size."""
        needs = self.result.needs
        if self.result.counts:
            n = min(max(n, 1 + (needs is Needs.FULL_AND_TWO)), self.result.limit, limits.SAMPLES)
            self._show(sample(n, "any" if needs is Needs.NOTHING else "full", seed=n))

    def go(self, number: int) -> None:
        self.number = max(number, 0)
        if argument := self.argument:
            number = self.number = min(self.number, argument.length - 1)
            self._make(lambda: argument.slide(number))

    def skip(self, direction: int) -> None:
        """To the start of the next or the previous part."""
        if argument := self.argument:
            later = [start for start in argument.starts if start > self.number]
            earlier = [start for start in argument.starts if start < self.number]
            self.go(
                min(later, default=argument.length) if direction > 0 else max(earlier, default=0)
            )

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

    def _show(self, permutation: Permutation, at_end: bool = False) -> None:
        self.jobs.drop()
        self.permutation, self.argument, self.slide, self.number = permutation, None, None, 0
        view = self.result.view

        def ready(argument: Argument) -> None:
            self.argument = argument
            self.go(argument.length if at_end else self.number)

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
