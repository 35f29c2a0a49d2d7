"""What a console shows: prompts with their answers, and numbers broken across lines."""

import re

from bootperc.reading.source import Source
from bootperc.reading.table_cells import open_brackets
from bootperc.reading.wrappers import without_comments

_PROMPT = (
    r"(?m)^[ \t]{0,40}(>{1,3}|sage:|(?:gap|julia|octave(?::\d{1,9})?)>|(?:\(\d\d:\d\d\) )?gp >"
    r"|\?(?= )|In ?\[\d{1,9}\] ?:=?)"
)
_RESULT = r"(?m)^[ \t]{0,40}%\d{1,9} = "
_MOST_PROMPTS = 10_000


def broken_number(source: Source) -> Source | None:
    """GAP and Mathematica end a full line with a backslash, even inside a number."""
    text = source.plain
    if "\\\n" not in text or "," not in text:
        return None
    joined = re.sub(r"(?<=\d)\\\n(\d+)", "\\1\n", text)
    return None if joined == text else source.part(joined, tentative=True)


def transcript(source: Source) -> Source | None:
    """The last answer; or, where there is none, what was typed."""
    text = source.plain
    if not any(mark in text for mark in (">", ":", "?")):
        return None
    opening, *turns = re.split(_PROMPT, text, maxsplit=_MOST_PROMPTS)
    if not turns:
        return None
    tool = _tool(turns[::2], text)
    for at in range(len(turns) - 1, 0, -2):
        typed, answer = _command_and_answer(turns[at])
        if typed.strip() and (re.search(_RESULT, answer) or without_comments(answer).strip()):
            line = "".join([opening, *turns[:at], typed]).count("\n") + 1
            return source.part(answer, line=line, note="Read the last answer.", tool=tool)
    return source.part("".join([opening, *turns[1::2]]), tool=tool)


def numbered_result(source: Source) -> Source | None:
    """PARI's %2 = ..., which would otherwise be a comment."""
    text = source.plain
    if "%" not in text or not (results := list(re.finditer(_RESULT, text))):
        return None
    start = results[-1].end()
    note = "Read the last answer." * (len(results) > 1)
    line = text.count("\n", 0, start) + 1
    return source.part(text[start:], line=line, note=note, tentative=True)


def _tool(prompts: list[str], text: str) -> str:
    if "gap>" in prompts:
        return "gap"
    if "sage:" in prompts:
        return "sage"
    return "sympy" if "sympy" in text or (">>>" in prompts and "Permutation(" in text) else ""


def _command_and_answer(turn: str) -> tuple[str, str]:
    """A command runs on until its brackets close."""
    depth = end = 0
    for line in turn.splitlines(keepends=True):
        depth += open_brackets(line)
        end += len(line)
        if depth <= 0:
            break
    return turn[:end], turn[end:]
