"""Replaces look-alike, invisible and wrongly decoded characters by plain ones.

This is the first stage of cleaning. Such characters come with text that is copied from a PDF, a web
page, a word processor or a terminal.
"""

import re
import unicodedata

_LOOKALIKES = {
    **dict.fromkeys("−–—‐‑", "-"),
    **dict.fromkeys("“”„«»", '"'),
    **dict.fromkeys("‘’", "'"),
    **dict.fromkeys("\x85\u2028\u2029", "\n"),  # Unicode's own line and paragraph breaks
    **dict.fromkeys("⟨〈⟮", "("),
    **dict.fromkeys("⟩〉⟯", ")"),
    **dict.fromkeys("⋯⋮", "..."),
    **dict.fromkeys("⎛⎜⎝⎞⎟⎠⎡⎢⎣⎤⎥⎦", " "),  # the pieces of a tall bracket around a matrix
    "、": ",",
    "。": ".",
}
# An old Mac's line end, a PDF's page break, and Word's line break.
_OTHER_LINE_ENDS = "\r\f\v"
_DOS_END_OF_FILE = "\x1a"
_ESCAPE = "\x1b"
# A terminal's code for a colour, such as the escape character followed by [1;31m.
_COLOUR_CODE = r"\x1b\[[0-9;]{0,40}m"
# Python keeps a byte that it could not decode as the character with this code plus the byte.
_UNDECODED_BYTE_OFFSET = 0xDC00

# Unicode's categories of character.
_DIGIT = "Nd"
_INVISIBLE = "Cf"
_SUPERSCRIPT_OR_FRACTION = "No"


def plain(text: str) -> str:
    r"""Return the text with ASCII digits, spaces, punctuation and line ends. Letters may stay.

    >>> plain("π = ⟨２、１⟩\r\n")
    'π = (2,1)\n'
    """
    text = text.replace("\r\n", "\n").rstrip(_DOS_END_OF_FILE)
    for line_end in _OTHER_LINE_ENDS:
        text = text.replace(line_end, "\n")
    if _ESCAPE in text:
        text = re.sub(_COLOUR_CODE, "", text)
    if text.isascii():
        return text
    replacements = {}
    for character in set(text):
        replacement = _plain_character(character)
        if replacement != character:
            replacements[ord(character)] = replacement
    return text.translate(replacements) if replacements else text


def _plain_character(character: str) -> str:
    """Return what should stand for a character, which may be itself, several others or nothing."""
    if "\udc80" <= character <= "\udcff":  # a byte that was not UTF-8, so probably Windows text
        byte = ord(character) - _UNDECODED_BYTE_OFFSET
        character = bytes([byte]).decode("cp1252", "replace")
    category = unicodedata.category(character)
    if category == _DIGIT:
        return str(unicodedata.decimal(character))
    if category == _INVISIBLE:
        return ""
    if category == _SUPERSCRIPT_OR_FRACTION:
        return character  # Unicode's normal form NFKC would turn 2² into 22
    return _LOOKALIKES.get(character, unicodedata.normalize("NFKC", character))
