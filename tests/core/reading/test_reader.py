"""Reading one permutation from a text or a file."""

import json
import re

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from bootperc import (
    Algorithm,
    AmbiguityError,
    BootpercError,
    GapError,
    LimitError,
    Permutation,
    Run,
    parse,
    read,
    read_file,
    sample,
)

PLAIN = [
    "2314",
    " 2 3 1 4 \n",
    "2, 3, 1, 4.",
    "(2314)",
    "π = 2314",
    "[2, 3, 1, 4]",
    "{2, 3, 1, 4}",
    "[ 2, 3,\n  1, 4 ]",
    "2\t3\t1\t4\r\n",
    "2\r\n3\r\n1\r\n4\r\n",
    "2;3;1;4",
    "2\xa03\u20091\u202f4",
    "２３１４",
    "٢٣١٤",
    "$2\\,3\\,1\\,4$",
    "# from the seminar\n\n2 3 1 4\n",
    "2314.",
    "   0\n0  2\n1  3\n2  1\n3  4",
    ",0\n0,2\n1,3\n2,1\n3,4",
    "[(2, 3, 1, 4)]",
    "(2314).",
    "\\pi_1 = 2314",
    "sigma := [2,3,1,4];",
    "sage: Permutation([2, 3, 1, 4])",
    "Out[7]= {2, 3, 1, 4}",
    "PermList([2,3,1,4])",
    '"2","3","1","4"',
    "2,0;3,0;1,0;4,0",
    "2,00\n3,00\n1,00\n4,00",
    "(2, 3, 1, 4)",
    "2.0e+00 3.0e+00 1.0e+00 4.0e+00",
    "02 03 01 04",
    "(2)(3)(1)(4)",
    "\ufeff2 3 1 4",
    "2 3 1 4 # mine",
    "\\left(2\\ 3\\ 1\\ 4\\right)",
    "\\{2,3,1,4\\}",
    "perm: 2 3\n1 4",
    ",,,\n2,3,1,4,,\n,,,",
    "[[2], [3], [1], [4]]",
    '{"n": 4, "permutation": [2, 3, 1, 4]}',
    "([(2 3) 1] 4)",
    "[(23)1]4",
    "(2 3) 1 4",
    "['2', '3', '1', '4']",
]

NOTED = [
    ("Perm((1, 2, 0, 3))", "2314", "from 0"),
    ("1203", "2314", "from 0"),
    ("array([1, 2, 0, 3], dtype=int32)", "2314", "from 0"),
    ("[1. 2. 0. 3.]", "2314", "from 0"),
    ("[np.int64(1), np.int64(2), np.int64(0), np.int64(3)]", "2314", "from 0"),
    ("Permutation([1, 2, 0], size=4)", "2314", "from 0"),
    ("(9)(0)(1)(2)(3)(4)(5)(6)(7)(10)(8)", "10 1 2 3 4 5 6 7 8 11 9", "from 0"),
    ("(3)(0 1 2)", "2314", "cycles"),
    ("Permutation(3)(0, 1, 2)", "2314", "cycles"),
    ("Permutation(0, 1, 2)", "231", "cycles"),
    ("Permutation(1, 2)", "132", "from 0"),
    ("Permutation(10)", "1 2 3 4 5 6 7 8 9 10 11", "cycles"),
    ("Permutation([[0, 1], [2, 3]])", "2143", "cycles"),
    ("Permutation('(1,2,3)')", "231", "cycles"),
    ("[(1, 2, 3), (4,)]", "2314", "cycles"),
    ("(1,2,3)(4,5)", "23154", "cycles"),
    ("(123)(45)", "23154", "cycles"),
    ("(1 2)(3 4)", "2143", "cycles"),
    ("(1 2) (3 4)", "2143", "cycles"),
    ("(3 4)(1 2)", "2143", "cycles"),
    ("(21)(3)", "213", "cycles"),
    ("( 1,10)( 2, 3)", "10 3 2 4 5 6 7 8 9 1", "cycles"),
    ("Cycles[{{1, 3, 2}}]", "312", "cycles"),
    ("(1,3,2)", "132", "--notation cycles"),
    ("1 2 3 4\n2 3 1 4", "2314", "two-line"),
    ("1234\n2314", "2314", "two-line"),
    ("\\begin{pmatrix} 1 & 2 & 3 & 4 \\\\ 2 & 3 & 1 & 4 \\end{pmatrix}", "2314", "two-line"),
    ("position,value\n1,2\n2,3\n3,1\n4,4\n", "2314", "two-line"),
    ("position,1,2,3,4\nvalue,2,3,1,4", "2314", "two-line"),
    (",i,v\n0,1,2\n1,2,3\n2,3,1\n3,4,4", "2314", "two-line"),
    ("0    2\n1    3\n2    1\n3    4\ndtype: int64", "2314", "two-line"),
    ("[(1, 2), (2, 3), (3, 1), (4, 4)]", "2314", "two-line"),
    ("Seminar of 3 May 2026\n\nvalue\n2\n3\n1\n4", "2314", "lines 1 to 3"),
    ("values,2,3,1", "231", "'values' as a row heading"),
    ("[(1, 3, 2)]", "312", "cycles"),
    ("[[1, 3], [2, 5]]", "35142", "cycles"),
    ("gap> (2,4,3);", "1423", "cycles"),
    ("[[2, 1], [4, 3]]", "2143", "row by row"),
    (",0,1,2\n0,0,0,1\n1,1,0,0\n2,0,1,0", "213", "matrix"),
    ("0,1,2\n0,0,1\n1,0,0\n0,1,0", "213", "matrix"),
    ("0 1 2\n1 2 0", "231", "two-line"),
    ("n = 4\n2 3 1", "231", "line 1"),
    ("Week: 5\n2 3 1 4", "2314", "line 1"),
    ("sep=;\n2;3;1;4", "2314", "line 1"),
    ("0 0 1\n1 0 0\n0 1 0", "213", "matrix"),
    ("001 100 010", "213", "matrix"),
    ("001 / 100 / 010", "213", "matrix"),
    ("[0 0 1; 1 0 0; 0 1 0]", "213", "matrix"),
    ("0 & 0 & 1\\\\\n1 & 0 & 0\\\\\n0 & 1 & 0", "213", "matrix"),
    ("\\left(\\begin{array}{ccc}0&0&1\\\\1&0&0\\\\0&1&0\\end{array}\\right)", "213", "matrix"),
    ("[[0. 0. 1.]\n [1. 0. 0.]\n [0. 1. 0.]]", "213", "matrix"),
    ("Matrix([[0, 0, 1], [1, 0, 0], [0, 1, 0]])", "213", "matrix"),
    ("0,1\n1,0", "12", "matrix"),
    ("[[ True False]\n [False  True]]", "21", "matrix"),
]

REFUSED = [
    ("", "Nothing was entered"),
    ("2 3 3 1", "3 is repeated and 4 is missing (entries 2 and 3)"),
    ("v\n2\n\n3\n3\n1", "entries 2 on line 4 and 3 on line 5"),
    ("1 2 3\n2 2 1", "2 is repeated and 3 is missing"),
    ("2754", "not 1 to 4"),
    ("2754", "--reduce it is read as its reduced form, 1432"),
    ("12345678910", "above 9 need separators"),
    ("9" * 5000, "above 9 need separators"),
    ("2 x 1", "'x' (entry 2) is not a number"),
    ("x,2,1", "'x' (entry 1) is not a number"),
    ("4 x 3\n2 1", "'x' (entry 2 on line 1)"),
    ("2\n#N/A\n1", "'#N/A' (entry 2 on line 2)"),
    ("2\n1\ntotal", "line 3"),
    ("NaN,2,1", "'NaN' (entry 1) is not a number"),
    ("value\ninf\n2\n1", "'inf' (entry 1 on line 2)"),
    ("value\n#DIV/0!\n2\n1", "'#DIV/0!' (entry 1 on line 2)"),
    ("value\n3x\n2\n1", "'3x' (entry 1 on line 2)"),
    ("i,v\n1,n/a\n2,1", "'n/a' (entry 2 on line 2)"),
    ("2,,1", "empty cell after entry 1"),
    ("1,3\n2,\n3,1\n4,2", "Row 2 of the table has one number"),
    ("3,1\n1,2\n2,3", "positions 1 to n first"),
    ("2\t\t3\t1", "empty cell after entry 1"),
    ("(2,4,3)", "If it is one cycle, use --notation cycles"),
    ("[[0, 2], [1, 3]]", "the rows of 1324 or the cycles of 3412"),
    ([2, 1], "Give text"),
    ("2³1", "not a number"),
    ("1_0 2", "not a number"),
    ("1.5 2", "'1.5' (entry 1) is not a whole number"),
    ("1 " + "9" * 5000, "enormous"),
    ("1 1e999999", "enormous"),
    ("[/", "'[/' is not a permutation"),
    ("(312)(645)(7)(98)", "components of 312645798"),
    ("(312)(645)(7)(98)", "--notation"),
    ("(3 4) (7 8) (1 2) (5 6)", "bracketing of 34781256"),
    ("(3 4) (1 2)", "bracketing of 3412"),
    ("(1 2)(2 3)", "disjoint"),
    ("(1 2)(3 99999999999)", "limit"),
    ("0 1 1\n1 0 0\n0 0 0", "row 1 has two ones"),
    ("010 010 100", "column 2 has two ones"),
    ("0 1 0\n1 0 0", "square"),
    ("[0 1 2 ... 997 998 999]", "shortened with ..."),
    ("1, 2, \\ldots, 9", "shortened"),
    ("[2, 3, 1", "never closed"),
    ("(2 3] 1", "has no ["),
    ("(" * 10**6 + "1" + ")" * 10**6, "brackets"),
    ("2314\n1324\n", "--batch"),
    ("\x1bc 1", "\\x1b"),
]


@pytest.mark.parametrize("text", PLAIN)
def test_plain_forms_need_no_note(text):
    reading = read(text)
    assert (reading.permutation.values, reading.notes) == ((2, 3, 1, 4), ())


@pytest.mark.parametrize(("text", "expected", "note"), NOTED)
def test_a_chosen_reading_is_noted(text, expected, note):
    reading = read(text)
    assert str(reading.permutation) == expected
    assert note in " ".join(reading.notes)


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("1", "1"),
        ("(10)12345678(11)9", "10 1 2 3 4 5 6 7 8 11 9"),
        ("((1 [3 2]) 4)", "1324"),
        ("(3 4) 1 5 2", "34152"),
        ("([21]3)", "213"),
        ("4(23)1", "4231"),
        ("[ 1 .. 4 ]", "1234"),
        ("[ 3, 2 .. 1 ]", "321"),
    ],
)
def test_other_forms(text, expected):
    assert str(parse(text)) == expected


@pytest.mark.parametrize(("text", "message"), REFUSED, ids=range(len(REFUSED)))
def test_errors_are_short_and_name_the_cause(text, message):
    with pytest.raises(BootpercError, match=re.escape(message)) as caught:
        read(text)
    assert len(str(caught.value)) < 200


def test_notation_and_reduce_settle_what_was_refused():
    assert str(parse("(312)(645)(7)(98)", notation="one-line")) == "312645798"
    assert str(parse("(312)(645)(7)(98)", notation="cycles")) == "231564798"
    assert str(parse("(1,3)", notation="cycles")) == "321"
    assert str(parse("2754", reduce=True)) == "1432"
    assert str(parse("10 11 -4", reduce=True)) == "231"
    with pytest.raises(GapError) as caught:
        parse("20 70 50")
    assert str(caught.value.reduced) == "132"


def rows(table, between, ending="\n"):
    return ending.join(between.join(map(str, row)) for row in table)


def compact(values):
    return "".join(str(v) if v < 10 else f"({v})" for v in values)


def cycles(pi):
    left, text = set(pi), ""
    while left:
        cycle = [min(left)]
        while pi(cycle[-1]) != cycle[0]:
            cycle.append(pi(cycle[-1]))
        left -= set(cycle)
        text += "{" + ", ".join(map(str, cycle)) + "}, "
    return f"Cycles[{{{text[:-2]}}}]"


WRITERS = [
    str,
    repr,
    compact,
    cycles,
    lambda pi: json.dumps(pi.values),
    lambda pi: repr(np.array(pi) - 1),
    lambda pi: str(np.array(pi, dtype=float)),
    lambda pi: repr(list(np.array(pi))),
    lambda pi: "".join(f"({v - 1})" for v in pi),
    lambda pi: "$" + "\\,".join(map(str, pi)) + "$",
    lambda pi: "value\r\n" + rows(zip(pi), "", "\r\n"),
    lambda pi: repr(np.array(pi.matrix(), dtype=float)),
    lambda pi: rows(pi.matrix(), "", " "),
    lambda pi: rows(pi.matrix(), ","),
    lambda pi: rows(pi.matrix(), " & ", "\\\\"),
    lambda pi: rows([range(1, pi.n + 1), pi], "\t"),
    lambda pi: "i;π(i)\n" + rows(enumerate(pi, 1), ";"),
    lambda pi: rows(enumerate(pi), ","),
]
PERMUTATIONS = (
    st.integers(2, 30).flatmap(lambda n: st.permutations(range(1, n + 1))).map(Permutation)
)


@given(PERMUTATIONS.filter(lambda pi: pi.n > 2))
def test_round_trips(pi):
    for write in WRITERS:
        assert parse(write(pi)) == pi, write(pi)


@given(
    st.integers(1, 24),
    st.sampled_from(["any", "full"]),
    st.integers(0, 999),
    st.sampled_from(Algorithm),
)
def test_every_bracketing_and_matrix_of_a_run_reads_back(n, kind, seed, algorithm):
    run = Run(pi := sample(n, kind, seed), algorithm)
    run.advance("merge")
    for frame in run.frames():
        assert parse(str(frame.configuration)) == pi
        assert parse(frame.bracketing, notation="one-line") == pi
        try:
            assert parse(frame.bracketing) == pi
        except AmbiguityError as error:
            assert error.one_line == pi


FRAGMENTS = [
    *'0123456789()[]{},; \n\t.-e&/\\#="x●·+²\udcff\0',
    *("\\\\", "10", "1,000", "..", '{"a":', "Perm", "Permutation(", "Cycles[", ", size=9"),
    *(
        "[1] ",
        "[,1]",
        "gap> ",
        ">>> ",
        "%1 = ",
        "c(",
        ":",
        "L",
        "|",
        "|---|",
        "->",
        " ∈ S4",
        "v,w\n",
    ),
    *("Columns 1 and 2\n", "Column 3\n", "⊕", "(-)", "12[", "\\\n"),
]


@settings(max_examples=3000)
@given(
    st.text() | st.lists(st.sampled_from(FRAGMENTS), max_size=14).map("".join),
    st.sampled_from(["auto", "one-line", "cycles"]),
    st.booleans(),
)
def test_any_text_gives_a_permutation_or_our_error(text, notation, reduce):
    try:
        pi = parse(text, notation=notation, reduce=reduce)
    except BootpercError as error:
        assert str(error).isprintable()
    else:
        assert sorted(pi) == list(range(1, pi.n + 1))


@pytest.mark.parametrize(
    "write",
    [
        "{:,}".format,
        '"{:,}"'.format,
        lambda v: f"{v:,}".replace(",", "."),
        lambda v: f"{v:,}".replace(",", "\xa0"),
        "{:.3f}".format,
    ],
)
@pytest.mark.parametrize("separator", ["\n", ", ", "; "])
def test_thousands_separators(write, separator):
    pi = sample(1500, seed=1)
    assert parse(separator.join(map(write, pi))) == pi


@pytest.mark.parametrize("ending", ["\n", "\r\n", "\r"])
@pytest.mark.parametrize(
    "encoding",
    [
        "utf-8",
        "utf-8-sig",
        "utf-16",
        "utf-16-le",
        "utf-16-be",
        "utf-32",
        "cp1252",
        "mac-roman",
        "cp850",
    ],
)
def test_files_as_they_are_saved(tmp_path, encoding, ending):
    text = 'Séminaire\n\n"position";"valeur"\n1;2.0\n2;3.0\n;\n3;1.0\n'.replace("\n", ending)
    (path := tmp_path / "p.csv").write_bytes(text.encode(encoding))
    assert str(read_file(path).permutation) == "231"


def test_unreadable_files(tmp_path):
    (tmp_path / "image").write_bytes(b"\x89PNG\r\n\x1a\n\0\0\0\rIHDR")
    (tmp_path / "zeros").write_bytes(bytes(100))
    (tmp_path / "book").write_bytes(b"PK\x03\x04rest")
    with (tmp_path / "huge").open("wb") as file:
        file.truncate(65 * 2**20)
    for name, message in {
        "missing": "no file",
        ".": "folder",
        "image": "binary",
        "zeros": "binary",
        "book": "CSV",
        "huge": "64 MiB",
    }.items():
        with pytest.raises(BootpercError, match=message):
            read_file(tmp_path / name)


def test_the_limit_on_n():
    text = " ".join(map(str, range(1, 1_000_001)))
    assert parse(text).n == 1_000_000
    with pytest.raises(LimitError, match="1,000,000"):
        parse(text + " 1000001")


def test_a_long_data_frame_of_floats_is_not_taken_for_twice_as_many_entries():
    n = 600_000
    pi = parse(",0\n" + "".join(f"{index},{n - index}.0\n" for index in range(n)))
    assert (pi.n, pi[0], pi[-1]) == (n, n, 1)
