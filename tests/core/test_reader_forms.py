import subprocess
import sys
from itertools import product

import pytest

from bootperc import BootpercError, Notation, Reading, read
from bootperc.reading import forms
from bootperc.reading.forms import (
    FORMS,
    digits,
    json_object,
    malformed,
    matrix,
    named_cycles,
    one_line,
    picture,
    side_by_side,
    two_line,
)
from bootperc.reading.shortcut import bare_permutation
from bootperc.reading.source import Source

# A text of each form, with its permutation or a piece of its refusal.
EXAMPLES = {
    json_object.form: ('{"permutation": [2, 3, 1]}', "231"),
    picture.form: ("· ● ·\n● · ·\n· · ●", "231"),
    malformed.form: ("[2, 3, 1", "never closed"),
    named_cycles.form: ("Cycles[{{1, 2, 3}}]", "231"),
    matrix.form: ("0 1 0\n1 0 0\n0 0 1", "231"),
    side_by_side.form: ("(1 2 3)(4 5)", "23154"),
    digits.form: ("231", "231"),
    one_line.arrangement: ("2 3 1", "231"),
    two_line.in_digits: ("123\n231", "231"),
    two_line.in_table: ("1 2\n2 3\n3 1", "231"),
    two_line.with_short_row: ("1 3\n2\n3 1\n4 2", "Row 2"),
    one_line.several: ("2 3 1\n2 1", "several"),
    one_line.any_numbers: ("2 7 5", "not 1 to 3"),
}


def answer(form, text):
    try:
        reading = form(Source(text))
    except BootpercError as error:
        return str(error)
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
        return source.part(source.text.split("\n", 2)[2], line=3, note="Read the answer.")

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
