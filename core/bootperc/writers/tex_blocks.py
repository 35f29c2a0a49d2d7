"""Writes paragraphs, formulas, keys and tables in LaTeX, for an article or for a talk.

In the f-strings here, a doubled brace is one of TeX's own.
"""

from collections.abc import Sequence

from bootperc.pages.formula import Formula
from bootperc.pages.key import Key
from bootperc.pages.page import Block, is_heading
from bootperc.pages.palette import PAPER
from bootperc.pages.table import Table
from bootperc.pages.text import Role, Text
from bootperc.pictures.key_shapes import swatches
from bootperc.writers.slide_layout import LONGEST_BAR
from bootperc.writers.tex_text import colour_command, escaped, maths, prose
from bootperc.writers.tikz import tikz_picture

_ACCENT = PAPER.tiles[0].removeprefix("#").upper()
# \fit{height}{content} shrinks content that is too tall, or too wide for the line. \ruled puts a
# line beside a definition, and \hanging sets a paragraph after a sign. \keystyle is the look of a
# key, which a document may define again.
_COMMANDS = r"""\renewcommand{\arraystretch}{1.2}
\newsavebox{\fitted}
\newcommand{\fit}[2]{\sbox\fitted{#2}%
  \ifdim\wd\fitted>\linewidth\sbox\fitted{\resizebox{\linewidth}{!}{\usebox\fitted}}\fi
  \ifdim\dimexpr\ht\fitted+\dp\fitted>#1\sbox\fitted{\resizebox*{!}{#1}{\usebox\fitted}}\fi
  \usebox\fitted}
\newcommand{\ruled}[1]{\noindent\hbox{{\color{accent}\vrule width1.2pt}\kern.5em
  \parbox[b]{\dimexpr\linewidth-.5em-1.3pt}{\raggedright\strut#1\strut}}}
\newcommand{\hanging}[1]{\hangindent1em\noindent\makebox[1em][l]{\color{accent}#1}}
\newcommand{\keystyle}{\centering\scriptsize}
"""
MACROS = rf"""\usepackage{{tikz}}
\definecolor{{accent}}{{HTML}}{{{_ACCENT}}}
{_COMMANDS}"""
"""The part of a preamble that the output of this module needs."""

_ROLE_PREFIXES = {
    Role.STATEMENT: r"\bfseries\boldmath ",
    Role.ITEM: r"\hanging{\(\bullet\)}",
    Role.INSTANCE: r"\hanging{\(\triangleright\)}",
    Role.CAPTION: r"\centering ",
    Role.NOTE: colour_command(PAPER.muted),
}
_COLUMN_TYPES = {"<": "l", "^": "c", ">": "r"}


def blocks_tex(blocks: Sequence[Block]) -> str:
    """Return each block as a paragraph, in a group so that its font and colour end with it."""
    paragraphs = []
    for block in blocks:
        group = "{" + _block(block) + r"\par}"
        keep_with_next = r"\nopagebreak" if is_heading(block) else ""
        paragraphs.append(group + keep_with_next + "\\smallskip\n")
    return "".join(paragraphs)


def _block(block: Block) -> str:
    if isinstance(block, Key):
        return _key(block)
    if isinstance(block, Formula):
        return rf"\centering\fit\textheight{{\({formula_array(block)}\)}}"
    return _paragraph(block)


def _paragraph(text: Text) -> str:
    if text.role is Role.DEFINITION:
        return rf"\ruled{{{prose(text.words)}}}"
    return _ROLE_PREFIXES.get(text.role, "") + prose(text.words)


def _key(key: Key) -> str:
    entries = []
    for swatch, meaning in swatches(key):
        sample = tikz_picture(swatch, scale=f"1.6ex/{swatch.width}")
        entries.append(rf"\mbox{{\raisebox{{-.2ex}}{{{sample}}} {escaped(meaning)}}}")
    return r"\keystyle\leavevmode" + colour_command(PAPER.muted) + "\\quad\n".join(entries)


def formula_array(formula: Formula) -> str:
    """Return the lines of a formula, aligned on their relations, for use in maths mode."""
    # The empty group before the right side gives its relation the usual space on the left.
    lines = [
        rf"\mbox{{{tag}}}&\displaystyle {maths(left)}&\displaystyle {{}}{maths(right)}"
        for tag, left, right in formula.lines
    ]
    # The columns are the tag, the left side and the right side. "@{}" leaves no space at its place.
    return r"\begin{array}{@{}lr@{}l@{}}" + r"\\[1ex]".join(lines) + r"\end{array}"


def table_tex(table: Table, max_lines: int | None = None) -> str:
    """Return a table, cut down to the rows around the marked ones if it is too long."""
    shown_rows, omitted_note = table.window(max_lines)
    columns = "".join(_COLUMN_TYPES[sign] for sign in table.align)
    if table.bars:
        columns += "l"

    lines = []
    if table.header:
        cells = [prose(cell) for cell in table.cells(table.header)]
        lines.append(_table_row(cells, PAPER.muted) + r"\hline")
    for row in shown_rows:
        cells = [prose(cell) for cell in table.cells(table.rows[row])]
        if table.bars:
            bar = rf"\rule{{{LONGEST_BAR * table.bars[row]:.2f}em}}{{1.3ex}}"
            cells.append(colour_command(PAPER.tiles[0]) + bar)
        lines.append(_table_row(cells, PAPER.warning if row in table.marked else None))
    if omitted_note:
        note = r"\color{gray}" + escaped(omitted_note)
        lines.append(rf"\multicolumn{{{len(columns)}}}{{c}}{{{note}}}")

    tabular = rf"\begin{{tabular}}[t]{{{columns}}}" + "\n".join(lines) + r"\end{tabular}"
    # Starting the box with a skip makes its top line up with the tops of the pictures beside it.
    return rf"\vtop{{\vskip0pt\hbox{{{tabular}}}}}"


def _table_row(cells: list[str], colour: str | None) -> str:
    # The command at the start of a cell also keeps "\\" from taking a "[" there for its argument.
    start = r"\leavevmode" + (colour_command(colour) if colour else "{}")
    return "&".join(start + cell for cell in cells) + r"\\"
