"""One of the paper's results, and the page for a step of its argument."""

from collections.abc import Callable
from enum import Enum
from typing import NamedTuple, SupportsIndex

from bootperc import limits
from bootperc.counting.sampling import sample
from bootperc.documents.proofs.argument import Argument, Slide
from bootperc.documents.proofs.scenes import name
from bootperc.merging import Merging
from bootperc.pages.page import Block, Exhibit, Page, key_to
from bootperc.pages.text import Role, text
from bootperc.permutation import Permutation


class Needs(Enum):
    """A hypothesis."""

    NOTHING = 0
    FULL = 1
    FULL_AND_TWO = 2


def no_merges(pi: Permutation) -> str:
    return "No cell of π ever mutates, so there is little to see." if pi.is_no_growth else ""


def few_components(pi: Permutation) -> str:
    return "π has one component, so there is little to see." if pi.is_indecomposable else ""


def by_left(view: Callable[[Merging], Argument]) -> Callable[[Permutation], Argument]:
    return lambda pi: view(Merging(pi))


class Result(NamedTuple):
    label: str
    title: str
    statement: str
    view: Callable[[Permutation], Argument]
    example: str
    needs: Needs = Needs.NOTHING
    limit: int = limits.PERMUTATION
    counts: bool = False
    """Whether it is about all permutations of a size."""
    also: str = ""
    dull: Callable[[Permutation], str] = lambda pi: ""
    """Why a permutation makes the argument trivial, or ""."""
    on_tree: Callable[[Merging], Argument] | None = None
    """Its view of any one merging, if it has something to say of each."""

    def argument(self, subject: Permutation | Merging) -> Argument:
        if isinstance(subject, Permutation):
            return self.view(subject)
        return self.on_tree(subject) if self.on_tree else self.view(subject.permutation)

    @property
    def heading(self) -> str:
        return f"{self.label} · {self.title}"

    @property
    def least(self) -> int:
        return 2 if self.needs is Needs.FULL_AND_TWO else 1

    def checked_size(self, n: SupportsIndex) -> int:
        return limits.check_size(n, min(self.limit, limits.SAMPLES), "this view", least=self.least)

    def member(self, n: SupportsIndex, draw: int = 0) -> Permutation:
        """A random permutation of n that suits it. The same n and draw always give the same."""
        n = self.checked_size(n)
        return sample(n, "any" if self.counts else "full", seed=n + draw)

    def objection(self, pi: Permutation) -> str:
        """Why the view cannot be shown for a permutation, or "" if it can."""
        if pi.n > self.limit:
            return f"This view stops at n = {self.limit:,}, and π has n = {pi.n:,}."
        if self.needs is not Needs.NOTHING and not pi.is_full:
            return (
                f"This needs a full permutation, and {name(pi)} stops at {len(pi.tiles):,} tiles."
            )
        if pi.n < self.least:
            return "This needs n ≥ 2, and π has one entry."
        return ""

    def page(self, slide: Slide, note: str = "") -> Page:
        above: list[Block] = [text(self.statement, Role.STATEMENT)]
        above += [text(note, Role.NOTE)] if note else []
        above += [slide.formula] if slide.formula else []
        exhibits: tuple[Exhibit, ...] = (
            (slide.table, *slide.panels) if slide.table else slide.panels
        )
        below: list[Block] = [key_to(exhibits)] if slide.panels else []
        below += [text(slide.reason)] if slide.reason else []
        below += [text(slide.here, Role.INSTANCE)] if slide.here else []
        return Page(self.heading, tuple(above), exhibits, tuple(below))
