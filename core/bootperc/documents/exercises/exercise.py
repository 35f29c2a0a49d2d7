"""`Exercise`, which every kind of exercise returns, and `Draw`, which makes its random choices."""

import hashlib
from collections.abc import Callable, Sequence
from typing import NamedTuple, TypeAlias, TypeVar

from bootperc.pages.page import Panel
from bootperc.permutation import Permutation

_T = TypeVar("_T")

Answer: TypeAlias = bool | int | str | Sequence["Answer"]
"""An answer as JSON gives it."""


class Exercise(NamedTuple):
    """One question with its answer. The texts are in the markup of `pages.text`."""

    question: str
    """What is asked. It heads a slide, so it is no longer than a statement."""
    hint: str
    """How to begin. The tour shows it, and paper does not."""
    answer: Answer
    working: str
    """The answer in sentences, with the way to it."""
    permutation: Permutation | None = None
    """The permutation that the question gives, if it gives one."""
    found: Permutation | None = None
    """The permutation that the answer finds, if it finds one."""
    details: str = ""
    """Any further facts that the question gives."""
    picture: Panel | None = None
    """The grid or the tree to work on."""
    solved_picture: Panel | None = None

    @property
    def whole_question(self) -> str:
        return f"{self.question} {self.details}".strip()


class Draw:
    """A stream of random choices that is fixed for ever by its name.

    >>> Draw("example").shuffled("abcdef") == Draw("example").shuffled("abcdef")
    True
    """

    def __init__(self, name: str, *, wants_yes: bool = True) -> None:
        self._name = name
        self._choices_made = 0
        self.wants_yes = wants_yes
        """The answer that a yes-or-no question is to have. A sheet balances these."""

    def below(self, limit: int) -> int:
        """Return a whole number from 0 to `limit` − 1."""
        self._choices_made += 1
        digest = hashlib.sha256(f"{self._name}/{self._choices_made}".encode()).digest()
        return int.from_bytes(digest, "big") % limit

    def choice(self, options: Sequence[_T]) -> _T:
        return options[self.below(len(options))]

    def shuffled(self, items: Sequence[_T]) -> list[_T]:
        remaining = list(items)
        return [remaining.pop(self.below(len(remaining))) for _ in items]

    def permutation(
        self, sizes: Sequence[int], suits: Callable[[Permutation], bool]
    ) -> Permutation:
        """Return a permutation that suits, of one of these sizes. Each size must have some."""
        n = self.choice(sizes)
        while True:
            pi = Permutation(self.shuffled(range(1, n + 1)))
            if suits(pi):
                return pi
