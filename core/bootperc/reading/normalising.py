"""Look-alike, invisible and wrongly decoded characters to plain ones."""

import re
import unicodedata

_LOOKALIKES = {
    **dict.fromkeys("−–—‐‑", "-"),
    **dict.fromkeys("“”„«»", '"'),
    **dict.fromkeys("‘’", "'"),
    **dict.fromkeys("\x85\u2028\u2029", "\n"),
    **dict.fromkeys("⟨〈⟮", "("),
    **dict.fromkeys("⟩〉⟯", ")"),
    **dict.fromkeys("⋯⋮", "..."),
    **dict.fromkeys("⎛⎜⎝⎞⎟⎠⎡⎢⎣⎤⎥⎦", " "),
    "、": ",",
    "。": ".",
}
_COLOUR = r"\x1b\[[0-9;]{0,40}m"


def plain(text: str) -> str:
    """The text with ASCII digits, spaces, punctuation and line ends."""
    text = text.replace("\r\n", "\n").rstrip("\x1a")
    for ending in "\r\f\v":  # a PDF's page break, and Word's line break
        text = text.replace(ending, "\n")
    if "\x1b" in text:
        text = re.sub(_COLOUR, "", text)
    if text.isascii():
        return text
    changes = {ord(char): new for char in set(text) if (new := _plain(char)) != char}
    return text.translate(changes) if changes else text


def _plain(char: str) -> str:
    if "\udc80" <= char <= "\udcff":
        char = bytes([ord(char) - 0xDC00]).decode("cp1252", "replace")
    category = unicodedata.category(char)
    if category == "Nd":
        return str(unicodedata.decimal(char))
    if category == "Cf":
        return ""
    # A superscript or a fraction must not turn into digits.
    return char if category == "No" else _LOOKALIKES.get(char, unicodedata.normalize("NFKC", char))
