"""One of the paper's results, and the page for a step of its argument."""

from collections.abc import Callable
from enum import Enum
from typing import NamedTuple, SupportsIndex

from bootperc import limits
from bootperc.counting.sampling import sample
from bootperc.documents.proofs.argument import Argument, Slide
from bootperc.documents.proofs.scenes import name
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


class Result(NamedTuple):
    label: str
    title: str
    statement: str
    view: Callable[[Permutation], Argument]
    example: str
    needs: Needs = Needs.NOTHING
    limit: int = limits.PERMUTATION
    counts: bool = False
    """Whether it is about all permutations of a size, so that n can be changed."""
    also: str = ""
    dull: Callable[[Permutation], str] = lambda pi: ""
    """Why a permutation makes the argument trivial, or ""."""

    @property
    def heading(self) -> str:
        return f"{self.label} · {self.title}"

    @property
    def least(self) -> int:
        return 2 if self.needs is Needs.FULL_AND_TWO else 1

    def member(self, n: SupportsIndex) -> Permutation:
        """A random permutation of n that suits it. The same n always gives the same."""
        n = limits.check_size(n, min(self.limit, limits.SAMPLES), "this view", least=self.least)
        return sample(n, "any" if self.counts else "full", seed=n)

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
