"""Tells a typed word, such as the start of `Permutation([2, 1, 3])`, from a series of commands.

Most letters are commands in the explorer, yet a user may also just start typing a permutation that
begins with a word. Nobody can tell which from the first letter. So each letter acts as a command at
once, but a bookmark is made before it does. If the letters turn out to be a word, the session goes
back to the bookmark of the first of them, and the app moves the word into the entry field.

For example, the user types `pi = 213`. The `p` starts a play. The `i` is no command, which gives
the word away: the play is undone, and the entry field opens with "pi" in it.
"""

import math
import re
import time
from collections import deque
from collections.abc import Callable
from typing import NamedTuple

from bootperc_tui.state.bookmark import Bookmark

_PAUSE = 0.7
"""After this many seconds without a key, a letter starts a new word."""
_KEYS_REMEMBERED = 8
"""How far back a word can be found and undone."""
_REPEATS_OF_A_COMMAND = 3
"""After a key has been pressed this many times in a row, the next key starts a new word."""

_KNOWN_WORD_START = re.compile(r"(?:[Pp]erm|Index|vector|tensor|gap|[gx] ?=)$")
"""Matches keys that end in "Perm", "perm", "Index", "vector", "tensor", "gap", "g =" or "x =".

The space before "=" is optional. Each of these has an `e`, `g` or `x`, which opens a dialog. In
"perm", for example, the `e` opens the export dialog, and "rm" goes into its text field. So no later
letter can give the word away, and the word must be recognised by its spelling.
"""


class _Key(NamedTuple):
    """A recent key that may be part of a word."""

    char: str
    starts_word: bool
    """Whether a word would begin with this key, rather than with an earlier one."""
    before: Bookmark
    """The session as it was before the key acted."""


class WordDetector:
    """Watches the keys for a typed word, and undoes the commands that its letters ran."""

    def __init__(self, make_bookmark: Callable[[], Bookmark]) -> None:
        self._make_bookmark = make_bookmark
        self._keys: deque[_Key] = deque(maxlen=_KEYS_REMEMBERED)
        """The latest unbroken series of letters, spaces and equals signs, oldest first."""
        self._last_key_time = -math.inf
        """When the last key came, in seconds by `time.monotonic`."""

    def note_key(self, char: str, *, is_stray: bool) -> str:
        """Note a key before it acts. Return the word that it gives away, or "" if there is none.

        The word ends with this key, and the commands of its earlier letters have been undone.
        `char` is "" for a key that types nothing, and `is_stray` marks a letter that is no command.
        """
        now = time.monotonic()
        is_after_pause = now - self._last_key_time > _PAUSE
        self._last_key_time = now

        keys = self._keys
        if not (char.isalpha() or char in (" ", "=")):
            keys.clear()
            return ""
        starts_word = is_after_pause or self._is_between_words()
        keys.append(_Key(char, starts_word, self._make_bookmark()))

        typed = "".join(key.char for key in keys)
        known_word = _KNOWN_WORD_START.search(typed)
        if known_word:
            start = known_word.start()
        elif is_stray:
            start = self._index_of_latest_word()
        else:
            return ""

        has_run_commands = start < len(keys) - 1  # the newest key has not acted yet
        if has_run_commands:
            keys[start].before.restore()
        keys.clear()
        return typed[start:]

    def _is_between_words(self) -> bool:
        """Return whether the keys so far are none, or end in a space or a repeated command."""
        chars = [key.char for key in self._keys]
        if not chars or chars[-1] == " ":
            return True
        return chars[-_REPEATS_OF_A_COMMAND:] == [chars[-1]] * _REPEATS_OF_A_COMMAND

    def _index_of_latest_word(self) -> int:
        """Return the index of the last key that starts a word, or else of the newest key."""
        starts = [index for index, key in enumerate(self._keys) if key.starts_word]
        return starts[-1] if starts else len(self._keys) - 1
