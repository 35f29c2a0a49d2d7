"""The commonest texts, read without loading the forms."""

from bootperc.permutation import Permutation, trusted

# A longer text would pay too much for a miss.
_LONGEST = 400


def bare_permutation(text: str) -> Permutation | None:
    """1 to n on one short line, as in 2314, 2 3 1 4 or [2, 3, 1, 4]; None for anything else.

    It must take no text that the forms would read otherwise, or with a note.
    """
    if len(text) > _LONGEST:
        return None
    line = text.strip(" \r\n")
    if line[:1] == "[" and line[-1] == "]":
        line = line[1:-1]
    words = list(line) if line.isdigit() else line.replace(", ", " ").replace(",", " ").split(" ")
    if "1" in words and set(words).issuperset(map(str, range(1, len(words) + 1))):
        return trusted(map(int, words))
    return None
