"""What R prints."""

import re

from bootperc import limits
from bootperc.engine.entries import TOO_LONG
from bootperc.errors import LimitError, PermutationError
from bootperc.reading.column_groups import side_by_side
from bootperc.reading.source import Source

_INDEXED = r"(?m)^[ \t]{0,40}\[(\d{1,9})\][ \t]+([^\s\[][^\[\]\n]*)$"
_COLUMNS = r"(?m)^[ \t]{0,40}\[,\d{1,9}\].*$"
_RUN = r"(?<![\d.])(\d{1,9})L?:(\d{1,9})L?"


def vector(source: Source) -> Source | None:
    """Each line opens with the position of its first entry, as in [1]."""
    text = source.uncommented
    if "]" not in text:
        return None
    if described := re.match(r"\s*(?:int|num) \[1:\d{1,9}\]", text):
        return source.part(text[described.end() :])
    first = re.match(rf"{_INDEXED[4:-1]}(?:\n|$)", text.lstrip())
    # Alone on its line, [21] 3 is a bracketing.
    if not first or (first[1] != "1" and "\n" not in text.strip()):
        return None
    if "max.print" in text:
        raise PermutationError("R left entries out when it printed this. Use cat() or dput().")
    position = 1
    for line in re.finditer(_INDEXED, text):
        if int(line[1]) != position:
            raise PermutationError(
                f"R's line [{line[1]}] stands where [{position}] should. Is a line missing?"
            )
        position += len(line[2].split())
    return source.part(re.sub(_INDEXED, r"\2", text))


def matrix(source: Source) -> Source | None:
    """Columns headed [,1] and rows labelled [1,], in as many panels as the width needs."""
    if "[," not in source.uncommented:
        return None
    _, *panels = re.split(_COLUMNS, source.uncommented)
    bare = [re.sub(r"(?m)^[ \t]*(?:\[\d{1,9},\]|[^\W\d]\S*)", "", panel) for panel in panels]
    return source.part(side_by_side(bare), line=2) if panels else None


def code(source: Source) -> Source | None:
    """c(2L, 4L), with runs such as 1:3, or one run alone."""
    text = source.uncommented
    is_call = "c(" in text and re.search(r"\bc\([\d\s,:L]*[:L][\d\s,:L]*+\)", text[:200] + ")")
    if not (is_call or (len(text) < 40 and ":" in text and re.fullmatch(_RUN, text.strip()))):
        return None
    runs = [tuple(map(int, ends)) for ends in re.findall(_RUN, text)]
    if sum(abs(last - first) + 1 for first, last in runs) > limits.PERMUTATION:
        raise LimitError(TOO_LONG)

    def written(run: re.Match[str]) -> str:
        first, last = int(run[1]), int(run[2])
        step = 1 if first <= last else -1
        return ", ".join(map(str, range(first, last + step, step)))

    return source.part(re.sub(r"(?<=\d)L\b", "", re.sub(_RUN, written, text)))
