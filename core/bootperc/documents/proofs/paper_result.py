"""`Result`, which describes one result of the paper and the permutations that it can be shown on.

Each module of `results/` makes one `Result`, with the help of the small functions here.
"""

from collections.abc import Callable
from enum import Enum
from typing import NamedTuple, SupportsIndex

from bootperc import limits
from bootperc.counting.sampling import sample
from bootperc.documents.proofs.argument import Argument, Purpose, Slide
from bootperc.documents.proofs.phrases import name
from bootperc.merging import Merging
from bootperc.pages.page import Block, Exhibit, Page, key_to
from bootperc.pages.text import END_OF_PROOF, NO_BREAK_SPACE, Role, Text, sentences
from bootperc.permutation import Permutation


class Needs(Enum):
    """The hypothesis that a permutation must meet for a result to apply to it."""

    NOTHING = 0
    FULL = 1
    FULL_AND_TWO = 2
    """The permutation is full, and has at least two entries."""


def never_trivial(pi: Permutation) -> str:
    """Return no warning, for a result that is worth seeing on any permutation."""
    return ""


def trivial_if_no_growth(pi: Permutation) -> str:
    """Return a warning if no cell of `pi` mutates, and otherwise ""."""
    if pi.is_no_growth:
        return "No cell of π ever mutates, so there is little to see."
    return ""


def trivial_if_indecomposable(pi: Permutation) -> str:
    """Return a warning if `pi` has only one component, and otherwise ""."""
    if pi.is_indecomposable:
        return "π has one component, so there is little to see."
    return ""


def on_left_merging(build: Callable[[Merging], Argument]) -> Callable[[Permutation], Argument]:
    """Return a function that takes a permutation, and calls `build` on its left merging."""
    return lambda pi: build(Merging(pi))


class Result(NamedTuple):
    """A result of the paper: its statement, and the way to work its proof on a permutation.

    The other stops of the tour, such as a summary or a part's exercises, are shown in the same way.
    So they are of this class too, with `is_interlude` set.
    """

    label: str
    """What the paper calls it, such as "Theorem 4.5, Corollary 4.6"."""
    title: str
    """Our name for it, such as "The half-lemma"."""
    statement: str
    """What it claims, in the markup of `pages.text`. It heads each slide that has no headline."""
    build_argument: Callable[[Permutation], Argument]
    """Builds the argument for a permutation to which there is no `objection`."""
    example: str
    """A permutation that shows it well, as it would be typed. The tour uses this one.

    It must meet the hypothesis, and `why_trivial` must have no warning for it.
    """
    question: str = ""
    """The question that it answers, in words that the course has defined before it."""
    stated_as: str = ""
    """The name of its statement, such as "Theorem 4.5", if that is not `label`.

    It heads the statement in the lecture notes, and the proof opens with "Proof of Theorem 4.5". A
    name that starts with "Fact" has no number to cite, so its proof opens with a plain "Proof".
    """
    displayed_formula: str = ""
    """The formula that ends `statement`, if the lecture notes give it a line of its own."""
    needs: Needs = Needs.NOTHING
    limit: int = limits.PERMUTATION
    """The largest n that it can be shown for."""
    is_counting: bool = False
    """Whether it is about all the permutations of a size, rather than about one of them.

    Such a result has no `needs`, and the tests expect it to show at least three equations.
    """
    also_found_by: str = ""
    """The other numbers of the paper that it covers, and any other words that should find it.

    They are separated by spaces. "(7)" is an equation, and "§4.2" is a section.
    """
    former_title: str = ""
    """A title that it had in an earlier release, which must still find it."""
    why_trivial: Callable[[Permutation], str] = never_trivial
    """Returns a warning if a permutation makes the argument trivial, and otherwise ""."""
    build_for_merging: Callable[[Merging], Argument] | None = None
    """Builds the argument for a given merging. It is None if the result chooses its own merges."""
    build_for_seed: Callable[[int], Argument] | None = None
    """For the interlude that holds a part's exercises: builds it with the instances of a seed."""
    is_interlude: bool = False
    """Whether it is no result at all, but a stop of the tour between results, such as a summary.

    Its argument ignores the permutation that it is given.
    """

    def argument(self, subject: Permutation | Merging) -> Argument:
        """Work the proof on a permutation or a merging.

        A result that has no `build_for_merging` takes only the permutation from a merging.
        """
        if isinstance(subject, Permutation):
            return self.build_argument(subject)
        if self.build_for_merging:
            return self.build_for_merging(subject)
        return self.build_argument(subject.permutation)

    @property
    def heading(self) -> str:
        """The label and the title, as one line."""
        return f"{self.label} · {self.title}"

    @property
    def is_exercises(self) -> bool:
        """Whether it is the interlude that holds the exercises of a part."""
        return self.build_for_seed is not None

    @property
    def least_n(self) -> int:
        """The smallest n that it can be shown for."""
        return 2 if self.needs is Needs.FULL_AND_TWO else 1

    def checked_size(self, n: SupportsIndex) -> int:
        """Return `n` as an int, or raise if that size cannot be sampled or cannot be shown."""
        largest = min(self.limit, limits.SAMPLES)
        return limits.check_size(n, largest, "this view", least=self.least_n)

    def random_permutation(self, n: SupportsIndex, draw: int = 0) -> Permutation:
        """Return a random permutation of size `n` that the result can be shown on.

        The same `n` and `draw` always give the same permutation.
        """
        n = self.checked_size(n)
        kind = "any" if self.is_counting else "full"
        return sample(n, kind, seed=n + draw)

    def objection(self, pi: Permutation) -> str:
        """Return why the result cannot be shown on `pi`, or "" if it can."""
        if pi.n > self.limit:
            return f"This view stops at n = {self.limit:,}, and π has n = {pi.n:,}."
        if self.needs is not Needs.NOTHING and not pi.is_full:
            return f"This needs a full permutation, and {name(pi)} ends in {len(pi.tiles):,} tiles."
        if pi.n < self.least_n:
            return "This needs n ≥ 2, and π has one entry."
        return ""

    def page(self, slide: Slide, note: str = "") -> Page:
        """Lay out one slide under the statement, with an optional note between them."""
        above: list[Block] = [sentences(slide.headline or self.statement, Role.STATEMENT)]
        if note:
            above.append(sentences(note, Role.NOTE))
        if slide.formula:
            above.append(slide.formula)

        exhibits: tuple[Exhibit, ...] = slide.panels
        if slide.table:
            exhibits = (*slide.panels, slide.table)

        below: list[Block] = []
        if slide.panels:
            below.append(key_to(exhibits))
        below += self.general_words(slide)
        below += [sentences(line, Role.INSTANCE) for line in slide.here.splitlines()]
        return Page(self.heading, tuple(above), exhibits, tuple(below))

    def general_words(self, slide: Slide) -> list[Text]:
        """Return the paragraphs of a slide that hold for every permutation."""
        opening = slide.opening
        # A label may list several numbers, so the main proof says which of them it proves.
        is_main_proof = opening == Purpose.PROOF.value and not slide.headline
        if is_main_proof and self.stated_as and not self.stated_as.startswith("Fact"):
            opening = f"Proof of {self.stated_as}."

        reason = slide.reason
        if opening and reason:
            reason = f"*{opening}* {reason}"
        if slide.ends_proof and reason:
            reason = f"{reason}{NO_BREAK_SPACE}{END_OF_PROOF}"
        return paragraphs_of(slide._replace(reason=reason))


def paragraphs_of(slide: Slide) -> list[Text]:
    """Return a slide's definition, its reason and its points, just as they are written."""
    paragraphs = [sentences(slide.definition, Role.DEFINITION)] if slide.definition else []
    paragraphs += map(sentences, slide.reason.splitlines())
    paragraphs += [sentences(point, Role.ITEM) for point in slide.points]
    return paragraphs
