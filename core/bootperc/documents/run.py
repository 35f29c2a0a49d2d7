"""A run as pages: a trace with every step's words, or slides for a talk."""

from collections.abc import Iterator, Sequence

from bootperc import limits, writers
from bootperc.choices import StepKind
from bootperc.documents.chosen_frames import ChosenFrames, Frames
from bootperc.documents.document import NOTEBOOK_PAGES, Document, notebook_html
from bootperc.errors import LimitError
from bootperc.frame import Frame
from bootperc.limits import Progress, no_progress, portion
from bootperc.pages import wording
from bootperc.pages.key import Key
from bootperc.pages.marks import Mark
from bootperc.pages.page import WHOLE_N, Book, Page, Panel, key_to
from bootperc.pages.palette import PAPER
from bootperc.pages.scene import Scene
from bootperc.pages.text import Role, Text, text
from bootperc.permutation import Permutation, PermutationLike
from bootperc.run import Run, as_run, is_by_hand
from bootperc.trace import check_trace_length, dump_trace, too_long

PICTURED_N = WHOLE_N
PICTURED_FRAMES = 2_500
PICTURED_CELLS = 4_000_000
"""Frames times n²."""
_LEGIBLE_RTF_N = 60
_BYTES_PER_ROUND_CELL = 14  # the shortest rectangle in JSON
_TITLE, _SOURCE = "Bootstrap percolation", "Definitions: arXiv:2508.02030"
_CELLS = frozenset(
    {Mark.SEED, Mark.ONE, Mark.TILE, Mark.NEW, Mark.MUTABLE, Mark.EMPTY, Mark.LAST_MERGE}
)


def document(
    run: Run | PermutationLike, slides: bool = False, *, step: StepKind | str | None = None
) -> Document:
    """A run's trace, or its slides, as `bootperc trace` writes them.

    A run gives its recorded steps. With `step`, or with no steps recorded, it is taken from the
    start to the end, by merge unless told otherwise.

    >>> document(Run([1, 3, 2, 4]), slides=True)
    <Document of 4 steps at n = 4, as slides>
    """
    return Trace(as_run(run), None if step is None else StepKind(step), None, slides)


class Trace(Document):
    """Consecutive frames. JSON needs every step, so it holds all up to the last of them."""

    def __init__(self, run: Run, kind: StepKind | None, frames: Frames, slides: bool) -> None:
        self._chosen, self._slides = ChosenFrames(run, kind, frames), slides
        self._formats = writers.SLIDES if slides else (*writers.SHEETS, "json")
        self._what = "A talk" if slides else "A trace"
        (self._last,) = self._chosen.spaced(1)

    def _notes(self, format: str) -> Sequence[str]:
        chosen, pi = self._chosen, self._chosen.permutation
        if format != "json":
            check_pictured(pi.n, chosen.count)
            if format == "rtf" and pi.n > _LEGIBLE_RTF_N:
                return [f"Past n = {_LEGIBLE_RTF_N} the type in RTF is very small. HTML can zoom."]
            return ()
        check_trace_length(self._last, pi)
        is_by_round = chosen.kind is StepKind.ROUND
        if is_by_round and pi.mutations * _BYTES_PER_ROUND_CELL > limits.INPUT_BYTES:
            raise too_long(pi)
        return ["JSON holds every step up to this frame."] if chosen.count <= self._last else ()

    def _pieces(self, format: str, progress: Progress) -> writers.Pieces:
        if format == "json":
            run = self._chosen.run_at(self._last, portion(progress, 0, 0.3))
            return [dump_trace(run, progress=portion(progress, 0.3, 1))]
        book = self._book(PICTURED_FRAMES, portion(progress, 0, 0.9))
        write = writers.slides(format) if self._slides else writers.sheets(format)
        return write(book, portion(progress, 0.9, 1))

    def _book(self, most: int, progress: Progress) -> Book:
        run, numbers = self._chosen.run, self._chosen.spaced(most)
        frames, name = (
            self._chosen.frames(numbers, progress),
            wording.short_permutation(run.permutation, 50),
        )
        if self._slides:
            how = "merged by hand" if self._is_by_hand else f"{run.algorithm} merging"
            footer = f"π = {name} · {how}"
            return Book(f"{_TITLE}: {footer}", len(numbers), map(_slide, frames), footer)
        return Book(f"{_TITLE} of {name}", len(numbers) + 2, self._trace(frames))

    @property
    def _is_by_hand(self) -> bool:
        return is_by_hand(self._chosen.run, self._last)

    def _trace(self, frames: Iterator[Frame]) -> Iterator[Page]:
        run = self._chosen.run
        pi = run.permutation
        marks = _CELLS if pi.is_full else _CELLS | {Mark.WITNESS}
        setup = f"algorithm {run.algorithm} · order {run.order} · seed {run.seed}"
        setup += " · with merges chosen by hand" if self._is_by_hand else ""
        yield Page(_TITLE, (_fact(f"π = {pi}"), _fact(setup), Key(marks)))
        for frame in frames:
            yield step_page(frame)
        tree = (Panel("", Scene(frame, PAPER), is_tree=True),)
        merges = wording.plural(frame.merging.total, "merge")
        title = f"{'Tree' if pi.is_full else 'Forest'} after {frame.merges} of {merges}"
        yield Page(title, (), tree, (key_to(tree), *_ending(pi), text(_SOURCE, Role.NOTE)))

    def _repr_html_(self) -> str | None:
        """Of a long run, a few frames evenly spaced."""
        try:
            check_pictured(self._chosen.permutation.n, 1)
        except LimitError:
            return None
        return notebook_html(self._book(NOTEBOOK_PAGES, no_progress))

    def __repr__(self) -> str:
        steps, n = wording.plural(self._chosen.count, "step"), self._chosen.permutation.n
        return f"<Document of {steps} at n = {n:,}{', as slides' if self._slides else ''}>"


def check_pictured(n: int, frames: int) -> None:
    """Refuse a pictured trace that would be too large to be of use."""
    if n > PICTURED_N:
        raise LimitError(
            f"Pictured traces stop at n = {PICTURED_N}, and n is {n:,}. Use JSON, or make a figure."
        )
    if frames > (most := min(PICTURED_FRAMES, PICTURED_CELLS // n**2 + 1)):
        raise LimitError(
            f"At n = {n} a pictured trace holds at most {most:,} frames, and this one has more. "
            "Take a coarser step."
        )


def step_page(frame: Frame) -> Page:
    n, matrix = frame.permutation.n, Panel("", Scene(frame, PAPER), bracketed=True)
    across = 3 if n <= 12 else 2 if n <= 40 else 1
    return Page(
        wording.headline(frame), (), (matrix,), (_fact(wording.explanation(frame)),), across
    )


def _slide(frame: Frame) -> Page:
    """The verdict follows the explanation of the last."""
    pi, scene, sentences = frame.permutation, Scene(frame, PAPER), [wording.explanation(frame)]
    if frame.finished:
        sentences += f"π is {wording.verdict(pi)}", wording.witness(pi)
    panels = Panel("", scene), Panel("", scene, is_tree=True, bracketed=True)
    said = " ".join(f"{_capital(sentence)}." for sentence in sentences if sentence)
    return Page(_capital(wording.headline(frame)), (), panels, (key_to(panels), text(said)))


def _ending(pi: Permutation) -> Iterator[Text]:
    yield _fact(f"*Verdict:* {wording.verdict(pi)}")
    if not pi.is_full:
        yield _fact(f"*Witness:* {wording.witness(pi)}")
        yield _fact(f"*Condensed:* {pi.condensed}")
    kind = "indecomposable" if pi.is_indecomposable else "decomposable"
    yield _fact(f"*Components:* {''.join(wording.component_texts(pi))} · {kind}")


def _fact(markup: str) -> Text:
    return text(markup, Role.FACT)


def _capital(sentence: str) -> str:
    return sentence[0].upper() + sentence[1:] if sentence[0].isascii() else sentence
