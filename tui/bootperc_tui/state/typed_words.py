"""Telling a typed word, such as the start of Permutation([2, 1, 3]), from a row of commands."""

import math
import re
import time
from collections import deque
from collections.abc import Callable
from typing import NamedTuple

from bootperc_tui.state.bookmark import Bookmark

_PAUSE = 0.7
"""Seconds after which a letter starts a new word."""
# These reach a key that opens a text field before any letter that is no command.
_OPENING = re.compile(r"(?:[Pp]erm|Index|vector|tensor|gap|[gx] ?=)$")


class _Key(NamedTuple):
    char: str
    is_first: bool
    before: Bookmark


class Words:
    """Letters act at once. If they turn out to be a word, what they did is taken back."""

    def __init__(self, bookmark: Callable[[], Bookmark]) -> None:
        self._bookmark = bookmark
        self._keys: deque[_Key] = deque(maxlen=8)
        self._heard_at = -math.inf

    def hear(self, char: str, *, is_stray: bool) -> str:
        """The word that a key reveals, or "". A stray key is a letter that is no command."""
        keys, now = self._keys, time.monotonic()
        paused, self._heard_at = now - self._heard_at > _PAUSE, now
        if not (char.isalpha() or char in (" ", "=")):
            keys.clear()
            return ""
        # A key that is pressed again and again is a command, so a word starts after it.
        repeated = len(keys) > 2 and keys[-1].char == keys[-2].char == keys[-3].char
        is_first = paused or repeated or not keys or keys[-1].char == " "
        keys.append(_Key(char, is_first, self._bookmark()))
        typed = "".join(key.char for key in keys)
        if opening := _OPENING.search(typed):
            start = opening.start()
        elif is_stray:
            start = max((at for at, key in enumerate(keys) if key.is_first), default=len(keys) - 1)
        else:
            return ""
        if start < len(keys) - 1:
            keys[start].before.restore()
        keys.clear()
        return typed[start:]
