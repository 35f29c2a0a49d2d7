"""How the recognisers of the input forms share the work."""

import subprocess
import sys
from itertools import product

import pytest

from bootperc import BootpercError, Notation, Reading, read, sample
from bootperc.reading import forms
from bootperc.reading.forms import (
    FORMS,
    console,
    digits,
    json_object,
    malformed,
    mapping,
    matlab,
    named_cycles,
    one_line,
    picture,
    r_language,
    side_by_side,
    size_line,
    sparse,
    spreadsheet,
    two_line,
    typeset,
    zero_one_matrix,
)
from bootperc.reading.shortcut import bare_permutation
from bootperc.reading.source import Source

# A text of each form, with its permutation or a piece of its refusal.
EXAMPLES = {
    json_object.form: ('{"permutation": [2, 3, 1]}', "231"),
    picture.form: ("· ● ·\n● · ·\n· · ●", "231"),
    console.broken_number: ("[2,3,0\\\n1]", "231"),
    console.transcript: (">> p\n2 3 1", "231"),
    console.numbered_result: ("%1 = [2, 3, 1]", "231"),
    sparse.form: ("%%MatrixMarket", "Matrix Market"),
    r_language.vector: ("[1] 2 3 1", "231"),
    r_language.matrix: (" [,1] [,2] [,3]\n[1,] 2 3 1", "231"),
    r_language.code: ("c(2:3, 1L)", "231"),
    matlab.form: ("Columns 1 and 2\n2 3\nColumn 3\n1", "231"),
    typeset.wikipedia: ("{\\displaystyle 231}", "231"),
    typeset.in_symmetric_group: ("231 ∈ S3", "231"),
    typeset.row_matrices: ("\\begin{pmatrix}2&3&1\\end{pmatrix}", "231"),
    mapping.form: ("1 -> 2, 2 -> 3, 3 -> 1", "231"),
    spreadsheet.markdown: ("| v |\n|---|\n| 2 |\n| 3 |\n| 1 |", "231"),
    spreadsheet.worded_entry: ("ca. 3\n2\n1", "line 1"),
    spreadsheet.odd_columns: ("v,who\n2,me\n3,you\n1,me", "231"),
    size_line.form: ("3\n2 3 1", "231"),
    malformed.form: ("[2, 3, 1", "never closed"),
    named_cycles.form: ("Cycles[{{1, 2, 3}}]", "231"),
    zero_one_matrix.form: ("0 1 0\n1 0 0\n0 0 1", "231"),
    side_by_side.form: ("(1 2 3)(4 5)", "23154"),
    digits.form: ("231", "231"),
    one_line.arrangement: ("2 3 1", "231"),
    two_line.in_digits: ("123\n231", "231"),
    two_line.in_table: ("1 2\n2 3\n3 1", "231"),
    two_line.with_short_row: ("1 3\n2\n3 1\n4 2", "Row 2"),
    one_line.any_numbers: ("2 7 5", "not 1 to 3"),
}


def answer(form, text):
    try:
        reading = form(Source(text))
    except BootpercError as error:
        return str(error)
    if isinstance(reading, Source):
        reading = read(reading.text)
    return reading and str(reading.permutation)


@pytest.mark.parametrize("form", FORMS, ids=lambda f: f"{f.__module__.split('.')[-1]}.{f.__name__}")
def test_a_form_takes_its_own_text_and_leaves_those_of_later_forms(form):
    text, expected = EXAMPLES[form]
    assert expected in answer(form, text)
    for later in FORMS[FORMS.index(form) + 1 :]:
        assert answer(form, EXAMPLES[later][0]) is None


def test_nothing_is_stripped_until_a_form_asks():
    source = Source("π = ２ 1 # mine")
    assert json_object.form(source) is None
    assert not {"uncommented", "body"} & set(vars(source))
    assert source.body.text.strip() == "2 1"
    assert source.tokens is source.tokens
    assert source.text == "π = ２ 1 # mine"


def test_a_part_keeps_its_lines_and_the_options(monkeypatch):
    def after_two_lines(source):
        return source.part(source.text.split("\n", 2)[-1], line=3, note="Read the answer.")

    monkeypatch.setattr(forms, "FORMS", (after_two_lines, *FORMS))
    reading = read("9 (\n9\n20 30\n10", reduce=True)
    assert str(reading.permutation) == "231"
    assert reading.notes == ("Read the answer.", "Read as its reduced form.")
    assert str(read("9 (\n9\n(1 3)", notation="cycles").permutation) == "321"
    with pytest.raises(BootpercError, match="entry 3 on line 4"):
        read("9 (\n9\n2 3\nx 1")


def test_the_shortcut_agrees_with_the_forms():
    texts = ("".join(chars) for n in range(7) for chars in product("012 ,[]\n", repeat=n))
    taken = {text: pi for text in texts if (pi := bare_permutation(text))}
    assert {"21", "2 1\n", "2,1", "[2, 1]"} <= set(taken)
    for (text, pi), notation in product(taken.items(), (Notation.AUTO, Notation.ONE_LINE)):
        assert forms.recognise(text, notation, False) == Reading(pi), text


def test_a_bare_permutation_loads_no_form():
    code = "import bootperc, sys; bootperc.parse('2 3 1'); print(*sys.modules)"
    loaded = subprocess.check_output([sys.executable, "-c", code], text=True).split()
    assert "bootperc.reading.reader" in loaded
    assert "bootperc.reading.forms" not in loaded


@pytest.mark.parametrize("between", [" ", ",", ", "])
@pytest.mark.parametrize("wrapper", ["{}", "[{}]\n"])
def test_a_long_bare_line_reads_as_the_forms_read_it(between, wrapper):
    for n in (150, 999, 1_200):
        words = list(map(str, sample(n, seed=n)))
        text = wrapper.format(between.join(words))
        assert Reading(bare_permutation(text)) == forms.recognise(text, Notation.AUTO, False)
        for wrong in ([*words, "7"], words[1:] * 2, [*words, "0"], ["0" + words[0], *words[1:]]):
            assert bare_permutation(wrapper.format(between.join(wrong))) is None
