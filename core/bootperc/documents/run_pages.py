"""The public `document`: writes a run as a trace, or as slides for a talk.

A trace pictures and explains every step, and ends with the tree and the verdict. As JSON it is the
saved run of `bootperc.trace`, with no pictures.
"""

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
from bootperc.pages.page import LARGEST_N_SHOWN_WHOLE, Book, Page, Panel, key_to
from bootperc.pages.palette import PAPER
from bootperc.pages.scene import Scene
from bootperc.pages.text import Role, Text, text
from bootperc.permutation import Permutation, PermutationLike
from bootperc.replaying.trace_limits import check_trace_length, trace_too_long_error
from bootperc.run import Run, as_run, has_merges_by_hand
from bootperc.trace import dump_trace

# The limits on a trace with pictures: its n, its frames, and the cells in all its frames.
PICTURED_N = LARGEST_N_SHOWN_WHOLE
PICTURED_FRAMES = 2_500
PICTURED_CELLS = 4_000_000

_LARGEST_LEGIBLE_RTF_N = 60
_JSON_BYTES_PER_CELL = 14
"""In JSON, a round lists each of its cells as a rectangle, of at least this many bytes."""
_PERMUTATION_WIDTH_IN_TITLE = 50
_TITLE = "Bootstrap percolation"
_SOURCE = "Definitions: arXiv:2508.02030"
_MARKS_IN_KEY = frozenset(
    {Mark.SEED, Mark.ONE, Mark.TILE, Mark.NEW, Mark.MUTABLE, Mark.EMPTY, Mark.LAST_MERGE}
)


def document(
    run: Run | PermutationLike, slides: bool = False, *, step: StepKind | str | None = None
) -> Document:
    """Return a `Document` that pictures and explains each step of a run, as `bootperc trace` does.

    `run` is a `Run`, whose recorded steps are shown, or a permutation. A permutation, or a run
    with no steps, is taken from the start to the end by merges.

    - With `slides`, each step gets a slide, and the document is saved as .pdf, .html or .tex.
      Otherwise it is a trace, which can also be saved as .txt, .ansi, .svg, .rtf or .json.
    - `step` is "mutation", "round", "merge" or "full". With it, the run is taken from the start to
      the end by steps of that kind, whatever it has recorded.

    >>> document("1324", slides=True)
    <Document of 4 steps at n = 4, as slides>
    """
    run = as_run(run)
    kind = None if step is None else StepKind(step)
    return RunDocument(run, kind, frames=None, slides=slides)


class RunDocument(Document):
    """Some consecutive frames of a run, as a trace or as slides."""

    def __init__(self, run: Run, kind: StepKind | None, frames: Frames, slides: bool) -> None:
        self._chosen = ChosenFrames(run, kind, frames)
        (self._last_frame,) = self._chosen.numbers(most=1)
        self._is_slides = slides
        if slides:
            self._formats = writers.SLIDES
            self._noun = "A talk"
        else:
            self._formats = (*writers.SHEETS, "json")
            self._noun = "A trace"

    @property
    def _has_chosen_merges(self) -> bool:
        return has_merges_by_hand(self._chosen.run, self._last_frame)

    def _notes(self, format: str) -> Sequence[str]:
        if format == "json":
            return self._json_notes()
        n = self._chosen.permutation.n
        check_pictured(n, self._chosen.count)
        if format == "rtf" and n > _LARGEST_LEGIBLE_RTF_N:
            return [
                f"Past n = {_LARGEST_LEGIBLE_RTF_N} the type in RTF is very small. HTML can zoom."
            ]
        return []

    def _json_notes(self) -> Sequence[str]:
        pi = self._chosen.permutation
        check_trace_length(self._last_frame, pi)
        is_by_round = self._chosen.kind is StepKind.ROUND
        if is_by_round and pi.mutations * _JSON_BYTES_PER_CELL > limits.INPUT_BYTES:
            raise trace_too_long_error(pi)
        # A saved run is replayed from the start, so it cannot leave out earlier steps.
        skips_frames = self._chosen.count < self._last_frame + 1
        return ["JSON holds every step up to this frame."] if skips_frames else []

    def _pieces(self, format: str, progress: Progress) -> writers.Pieces:
        if format == "json":
            run = self._chosen.run_at(self._last_frame, portion(progress, 0, 0.3))
            return [dump_trace(run, progress=portion(progress, 0.3, 1))]
        book = self._book(PICTURED_FRAMES, portion(progress, 0, 0.9))
        write = writers.slides(format) if self._is_slides else writers.sheets(format)
        return write(book, portion(progress, 0.9, 1))

    def _book(self, most_frames: int, progress: Progress) -> Book:
        run = self._chosen.run
        numbers = self._chosen.numbers(most_frames)
        frames = self._chosen.frames(numbers, progress)
        name = wording.permutation_to_fit(run.permutation, _PERMUTATION_WIDTH_IN_TITLE)
        if self._is_slides:
            how = "merged by hand" if self._has_chosen_merges else f"{run.algorithm} merging"
            footer = f"π = {name} · {how}"
            return Book(f"{_TITLE}: {footer}", len(numbers), map(_slide, frames), footer)
        length = len(numbers) + 2  # with the opening and the closing page
        return Book(f"{_TITLE} of {name}", length, self._trace_pages(frames))

    def _trace_pages(self, frames: Iterator[Frame]) -> Iterator[Page]:
        yield self._opening_page()
        for frame in frames:
            yield step_page(frame)
        yield _closing_page(frame)

    def _opening_page(self) -> Page:
        run = self._chosen.run
        setup = f"algorithm {run.algorithm} · order {run.order} · seed {run.seed}"
        if self._has_chosen_merges:
            setup += " · with merges chosen by hand"
        marks = _MARKS_IN_KEY
        if not run.permutation.is_full:
            marks |= {Mark.WITNESS}
        return Page(_TITLE, above=(_fact(f"π = {run.permutation}"), _fact(setup), Key(marks)))

    def _repr_html_(self) -> str | None:
        """Show up to `NOTEBOOK_PAGES` frames, evenly spaced, or none if n is too large."""
        if self._chosen.permutation.n > PICTURED_N:
            return None
        return notebook_html(self._book(NOTEBOOK_PAGES, no_progress))

    def __repr__(self) -> str:
        steps = wording.plural(self._chosen.count, "step")
        form = ", as slides" if self._is_slides else ""
        return f"<Document of {steps} at n = {self._chosen.permutation.n:,}{form}>"


def check_pictured(n: int, frames: int) -> None:
    """Refuse a trace with pictures that would be too large to be of use."""
    if n > PICTURED_N:
        raise LimitError(
            f"Pictured traces stop at n = {PICTURED_N}, and n is {n:,}. Use JSON, or make a figure."
        )
    frames_after_first = PICTURED_CELLS // n**2
    most = min(PICTURED_FRAMES, 1 + frames_after_first)
    if frames > most:
        raise LimitError(
            f"At n = {n} a pictured trace holds at most {most:,} frames, and this one has more. "
            "Take a coarser step."
        )


def step_page(frame: Frame) -> Page:
    """Return the part of a trace that shows one step: its matrix and its explanation."""
    return Page(
        wording.headline(frame),
        exhibits=(Panel("", Scene(frame, PAPER), bracketed=True),),
        below=(_fact(wording.explanation(frame)),),
        across=_steps_side_by_side(frame.permutation.n),
    )


def _steps_side_by_side(n: int) -> int:
    """Return how many matrices of this size fit across a sheet of paper."""
    if n <= 12:
        return 3
    if n <= 40:
        return 2
    return 1


def _closing_page(last_frame: Frame) -> Page:
    """Return the end of a trace: the tree so far, and what is known of the permutation."""
    pi = last_frame.permutation
    noun = "Tree" if pi.is_full else "Forest"
    all_merges = wording.plural(last_frame.merging.total, "merge")
    panels = (Panel("", Scene(last_frame, PAPER), is_tree=True),)
    return Page(
        f"{noun} after {last_frame.merges} of {all_merges}",
        exhibits=panels,
        below=(key_to(panels), *_facts_about(pi), text(_SOURCE, Role.NOTE)),
    )


def _facts_about(pi: Permutation) -> Iterator[Text]:
    yield _fact(f"*Verdict:* {wording.verdict(pi)}")
    if not pi.is_full:
        yield _fact(f"*Witness:* {wording.describe_witness(pi)}")
        yield _fact(f"*Condensed:* {pi.condensed}")
    components = "".join(wording.component_texts(pi))
    kind = "indecomposable" if pi.is_indecomposable else "decomposable"
    yield _fact(f"*Components:* {components} · {kind}")


def _slide(frame: Frame) -> Page:
    """Return the slide for one step. If the run has finished, the slide also gives the verdict."""
    sentences = [wording.explanation(frame)]
    if frame.finished:
        sentences.append(f"π is {wording.verdict(frame.permutation)}")
        sentences.append(wording.describe_witness(frame.permutation))
    explanation = " ".join(f"{_capitalised(sentence)}." for sentence in sentences if sentence)

    scene = Scene(frame, PAPER)
    panels = (Panel("", scene), Panel("", scene, is_tree=True, bracketed=True))
    return Page(
        _capitalised(wording.headline(frame)),
        exhibits=panels,
        below=(key_to(panels), text(explanation)),
    )


def _fact(markup: str) -> Text:
    return text(markup, Role.FACT)


def _capitalised(sentence: str) -> str:
    """Give a sentence a capital letter, unless it starts with a symbol such as π."""
    if sentence[0].isascii():
        return sentence[0].upper() + sentence[1:]
    return sentence
