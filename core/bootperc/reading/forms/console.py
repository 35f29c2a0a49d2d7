"""Picks the permutation out of what a console shows: prompts, commands and their answers.

Each form here returns a part of the text, which the other forms then read.
"""

import re

from bootperc.reading.bracket_matching import count_unclosed
from bootperc.reading.source import Source
from bootperc.reading.wrappers import without_comments

_MOST_PROMPTS = 10_000
_LAST_ANSWER_NOTE = "Read the last answer."

# A prompt at the start of a line, which is captured.
_PROMPT = (
    r"(?m)^[ \t]{0,40}("
    r">{1,3}"  # R, MATLAB and Python
    r"|sage:"
    r"|(?:gap|julia|octave(?::\d{1,9})?)>"  # "gap>" or "octave:3>"
    r"|(?:\(\d\d:\d\d\) )?gp >"  # PARI, perhaps with the time: "(14:05) gp >"
    r"|\?(?= )"  # PARI's plain prompt
    r"|In ?\[\d{1,9}\] ?:=?"  # IPython and Mathematica: "In [3]:" or "In[3]:="
    r")"
)
# What PARI puts before an answer: "%2 = ".
_RESULT_LABEL = r"(?m)^[ \t]{0,40}%\d{1,9} = "
# A backslash and a line end in the middle of a number. It captures the rest of the number.
_BREAK_IN_NUMBER = r"(?<=\d)\\\n(\d+)"


def broken_number(source: Source) -> Source | None:
    r"""Mend each number that GAP or Mathematica has broken with a backslash at the end of a line.

    Both write their lists with commas, so a text with no comma is left alone. The line break moves
    to after the number, so that errors still name the right line.

    >>> broken_number(Source("[9, 1\\\n0, 8]")).text
    '[9, 10\n, 8]'
    """
    text = source.plain
    if "\\\n" not in text or "," not in text:
        return None
    mended = re.sub(_BREAK_IN_NUMBER, r"\1\n", text)
    if mended == text:
        return None
    return source.part(mended, is_tentative=True)


def transcript(source: Source) -> Source | None:
    r"""Pick the last answer in a transcript, or if it has no answer, what was typed.

    >>> transcript(Source("gap> p^-1;\n(1,3,2)\ngap> ")).text
    '\n(1,3,2)\n'
    >>> transcript(Source(">>> [2, 3, 1]")).text
    ' [2, 3, 1]'
    """
    text = source.plain
    # A quick way out: every prompt in `_PROMPT` has one of these characters.
    if ">" not in text and ":" not in text and "?" not in text:
        return None
    # After the text above the first prompt, the pieces are a prompt and its turn, alternately. A
    # turn is a command with its answer.
    pieces = re.split(_PROMPT, text, maxsplit=_MOST_PROMPTS)
    preamble = pieces[0]
    prompts = pieces[1::2]
    turns = pieces[2::2]
    if not prompts:
        return None
    tool = _name_of_tool(prompts, text)
    for index in reversed(range(len(turns))):
        command, answer = _command_and_answer(turns[index])
        if command.strip() and _has_content(answer):
            before_answer = "".join([preamble, *turns[:index], command])
            line = before_answer.count("\n") + 1
            return source.part(answer, line=line, note=_LAST_ANSWER_NOTE, tool=tool)
    return source.part(preamble + "".join(turns), tool=tool)


def numbered_result(source: Source) -> Source | None:
    """Pick PARI's last numbered answer, whose % would otherwise start a comment.

    >>> numbered_result(Source("%2 = [2, 3, 1]")).text
    '[2, 3, 1]'
    """
    text = source.plain
    if "%" not in text:
        return None
    labels = list(re.finditer(_RESULT_LABEL, text))
    if not labels:
        return None
    start = labels[-1].end()
    line = text.count("\n", 0, start) + 1
    note = _LAST_ANSWER_NOTE if len(labels) > 1 else ""
    return source.part(text[start:], line=line, note=note, is_tentative=True)


def _name_of_tool(prompts: list[str], text: str) -> str:
    """Return "gap", "sage" or "sympy", whose ways of printing cycles are known, or else ""."""
    if "gap>" in prompts:
        return "gap"
    if "sage:" in prompts:
        return "sage"
    if "sympy" in text or (">>>" in prompts and "Permutation(" in text):
        return "sympy"
    return ""


def _command_and_answer(turn: str) -> tuple[str, str]:
    """Cut what follows a prompt in two. The command runs on until its brackets are closed."""
    unclosed = 0
    end_of_command = 0
    for line in turn.splitlines(keepends=True):
        unclosed += count_unclosed(line)
        end_of_command += len(line)
        if unclosed <= 0:
            break
    return turn[:end_of_command], turn[end_of_command:]


def _has_content(answer: str) -> bool:
    """Tell whether an answer is more than spaces and comments. PARI's %2 = ... is no comment."""
    return bool(re.search(_RESULT_LABEL, answer) or without_comments(answer).strip())
