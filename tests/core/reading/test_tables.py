"""Tables of permutations, as data frames, spreadsheets and people write them."""

import csv
import io
import random
import tracemalloc
from itertools import islice, permutations

import pytest

from bootperc import BootpercError, Reading, read
from bootperc.reading import files
from bootperc.reading.batch import read_batch


@pytest.fixture
def batch(tmp_path):
    def answers(text, encoding="utf-8", **options):
        path = tmp_path / "table.csv"
        path.write_text(text, encoding, newline="")
        return list(read_batch(path, **options))

    return answers


def brief(answers):
    """The permutations in order, with ✗ for each error."""
    results = (result for _, result in answers)
    return " ".join(str(each.permutation) if isinstance(each, Reading) else "✗" for each in results)


@pytest.mark.parametrize(
    ("text", "expected", "column"),
    [
        ("perm\tvalue\n2 1 3\t4\n2 1\t3\n", "213 21", "1 ('perm')"),
        (',perm\n0,"[2, 1, 3]"\n1,"[1, 3, 2]"\n2,"[2, 1]"\n', "213 132 21", "2 ('perm')"),
        ("permutation,name\n2413,a\n1324,b\n", "2413 1324", "1 ('permutation')"),
        ("id,perm\n1,2 4 1 3\n2,1 3 2 4\n", "2413 1324", "2 ('perm')"),
        ("| π | class |\n|---|---|\n| 213 | full |\n| 2413 | no-growth |\n", "213 2413", "1 ('π')"),
        ("w;mean\n2,1,3;0,5\n1,2;1,5\n", "213 12", "1 ('w')"),
        ("w,mutations\n1324,12\n4321,12\n", "1324 4321", "1 ('w')"),
        ("id,w\n123,2413\n132,1324\n", "2413 1324", "2 ('w')"),
        ("perm,n\n1,1\n12,2\n21,2\n", "1 12 21", "1 ('perm')"),
        ("perm,132,213\n2413,1,1\n1324,1,1\n", "2413 1324", "1 ('perm')"),
        ("w,value\n[2, 1, 3],4\n[2, 1],3\n", "213 21", "1 ('w')"),
        ('0,1\n"[2, 1, 3]",4\n"[2, 1]",3\n', "213 21", "1 ('0')"),
        ('"perm","v"\n"1","2 1 3",4\n"2","2 1",3\n', "213 21", "2 ('perm')"),
        ("        perm  v\n0  [2, 1, 3]  4\n1     [2, 1]  3\n", "213 21", "2 ('perm')"),
        ('0,"[2, 1, 3]"\n1,"[1, 3, 2]"\n', "213 132", "2."),
        ("0,2 1 3\n1,1 3 2\n", "213 132", "2."),
        ("213,full\n2413,no-growth\n", "213 2413", "1."),
        ("My data,,\n\nname,w,v\n# none yet\na,213,4\n,,\nb,21,3\n", "213 21", "2 ('w')"),
        ('w,note\n213,"two\nlines"\n"[2 4\n 1 3]",x\n', "213 2413", "1 ('w')"),
        ("|   0 |\n|----:|\n| 213 |\n| 132 |\n", "213 132", "1 ('0')"),
    ],
)
def test_the_column_of_permutations_is_found_and_named(batch, text, expected, column):
    answers = batch(text)
    assert brief(answers) == expected
    assert any(f"from column {column}" in note for note in answers[0][1].notes)


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("a,b,c\n2,1,3\n3,1,2\n", "213 312"),
        ("0,1,2\n2,1,3\n3,1,2\n", "213 312"),
        (",0,1,2\n0,2,1,3\n", "213"),
        (",0,1,2\n0,1,0,2\n1,0,2,1\n", "213 132"),
        ("id,1,2,3\n7,2,1,3\n4,3,1,2\n", "213 312"),
        ("0,2,1,3\n1,3,1,2\n", "213 312"),
        ("40,2,1,3\n7,3,1,2\n12,1,2,3\n", "213 312 123"),
        ("n,first,second,third\n3,2,1,3\n2,2,1,\n", "213 21"),
        ("p1,p2,p3,value\n2,1,3,4\n3,1,2,4\n", "213 312"),
        ("0,1,2,name\n2,1,3,x\n3,1,2,y\n", "213 312"),
        (";0;1;2\n0;2;1;3,0\n1;2;1;\n", "213 21"),
        ("| 1 | 2 | 3 |\n|--|--|--|\n| 2 | 1 | 3 |\n| 2 | 1 | nan |\n", "213 21"),
        ("   0  1  2\n0  2  1  3\n1  3  1  2\n", "213 312"),
        ("a,b,c\n2,1,3 # mine\n3,1,2\n", "213 312"),
        ('0\n"[2, 1, 3]"\n"[2, 1]"\n', "213 21"),
        ("π\n213\n21\n", "213 21"),
    ],
)
def test_a_header_and_an_index_are_no_entries(batch, text, expected):
    assert brief(batch(text)) == expected


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("2,1,3\n3,1,2\n", "213 312"),
        ("1,2,3\n2,1,3\n", "123 213"),
        ("0,1,2\n1,0,2\n2,0,1\n", "123 213 312"),
        ("0\n0,1\n1,0\n", "1 12 21"),
        ("perm\n1\n1,2\n2,1\n1,2,3\n", "1 12 21 123"),
        ("perm\n0,1\n1,0\n", "12 21"),
        ("permutation,\n1,2\n2,1\n", "12 21"),
        ("[1],\n[1, 2],\n[2, 1],\n", "1 12 21"),
        ("Two lists\n132 213\n321 123\n", "132 213 321 123"),
        ("My bracketings\n[2 1] 3\n(1 2) 3\n", "213 123"),
        ("a,2,1,3\nb,2,1\n", "213 21"),
        ("p = 3,1,2\nq = 3,2,1\n", "312 321"),
        ("2 1 3\n1 2 3 x\n3 2 1\n", "213 ✗ 321"),
        ("2,2,1\n3,1,2\n", "✗ 312"),
    ],
)
def test_a_list_is_not_taken_for_a_table(batch, text, expected):
    assert brief(batch(text)) == expected


@pytest.mark.parametrize(
    ("text", "message", "column", "expected"),
    [
        ("perm,inverse\n231,312\n21,21\n", r"1 \('perm'\), 2 \('inverse'\)", "Inverse", "312 21"),
        ("0,231,312\n1,132,132\n", r"2 \(starts with '231'\)", "3", "312 132"),
        ("2 1 3\t4\n2 1\t3\n", "no header", "1", "213 21"),
        ('0,"[2, 1, 3]"\n', "no header", "2", "213"),
        ("id,x\n1,12\n2,21\n", "No column", "x", "12 21"),
    ],
)
def test_a_doubtful_table_is_refused_with_the_way_out(batch, text, message, column, expected):
    with pytest.raises(BootpercError, match=message) as refusal:
        batch(text)
    assert "--column" in str(refusal.value)
    assert brief(batch(text, column=column)) == expected


def test_default_labels_above_unordered_rows_from_zero_are_doubtful(batch):
    rows = "2,0,1\n1,0,2\n"
    with pytest.raises(BootpercError, match=r"put # before it.*square brackets"):
        batch(f"0,1,2\n{rows}")
    assert brief(batch(f"#0,1,2\n{rows}")) == "312 213"
    assert brief(batch(f"[0,1,2]\n{rows}")) == "123 312 213"


def test_one_permutation_down_a_column_is_sent_to_the_other_reader(batch):
    text = "i,value\n1,2\n2,3\n3,1\n"
    with pytest.raises(BootpercError, match="use --file"):
        batch(text)
    assert str(read(text).permutation) == "231"


@pytest.mark.parametrize(
    ("text", "column", "message"),
    [
        ("a,b\n2 1 3,4\n", "c", r"no column 'c'. The columns are 1 \('a'\), 2 \('b'\)\."),
        ("a,b\n2 1 3,4\n", "3", "no column '3'"),
        ("a,b\n2 1 3,4\n", "0", "no column '0'"),
        ("a,a\n213,132\n", "a", "give the number"),
        ("", "a", "no table"),
    ],
)
def test_a_column_that_is_not_there_is_refused(batch, text, column, message):
    with pytest.raises(BootpercError, match=message):
        batch(text, column=column)


def test_the_only_column_can_be_named(batch):
    assert brief(batch("perm\n2,1,3\n2,1\n", column="perm")) == "213 21"


def test_a_faulty_row_is_reported_with_its_line_and_costs_no_other(batch):
    rows = ["id,perm", "1,oops", "2,213", "3,", "4,1,3,2", '5,"132', "6,2213", '7,"21"', "8,321"]
    answers = batch("\n".join(rows))
    assert [line for line, _ in answers] == list(range(2, 10))
    assert brief(answers) == "✗ 213 ✗ ✗ 132 ✗ 21 321"
    assert "column 2 ('perm') is empty" in str(answers[2][1])
    assert "4 cells, but the table has 2 columns" in str(answers[3][1])
    assert "entry 2 is empty" in str(batch("a,b,c\n2,1,3\n3,1,2\n2,,1\n")[2][1])


def test_the_options_apply_to_each_cell(batch):
    text = 'id,w\n10,"[20, 50, 30]"\n11,"[7, 4]"\n'
    assert brief(batch(text, reduce=True)) == "132 21"
    assert brief(batch(",a,b,c\n0,20,50,30\n", reduce=True)) == "132"
    assert brief(batch("id,w\n12,(1 3 2)\n21,(1 2)\n", notation="cycles")) == "312 21"


SPELLINGS = {
    "list": str,
    "tuple": lambda values: str(tuple(values)),
    "spaces": lambda values: " ".join(map(str, values)),
    "commas": lambda values: ",".join(map(str, values)),
    "from zero": lambda values: str([value - 1 for value in values]),
}


@pytest.mark.parametrize("separator", ",;\t")
@pytest.mark.parametrize("spelling", SPELLINGS)
def test_no_other_column_gets_into_a_permutation(batch, separator, spelling):
    rng = random.Random(spelling + separator)
    for _ in range(12):
        sizes = [rng.choice([3, 4, 12]) for _ in range(rng.choice([1, 2, 40]))]
        expected = [rng.sample(range(1, n + 1), n) for n in sizes]
        columns = {
            "": range(len(sizes)),
            "name": [f"case {number}, again" for number in range(len(sizes))],
            "value": [n + 1 for n in sizes],
            "mutations": [12] * len(sizes),
        }
        chosen = {name: columns[name] for name in rng.sample(list(columns), rng.randint(1, 4))}
        chosen["word"] = map(SPELLINGS[spelling], expected)
        names = rng.sample(list(chosen), len(chosen))
        text = io.StringIO()
        writer = csv.writer(text, delimiter=separator, quoting=rng.choice([0, csv.QUOTE_ALL]))
        writer.writerows([names, *zip(*map(chosen.get, names), strict=True)])
        if names[1:] == [""]:
            continue  # a name and an empty cell pass for a title
        answers = batch(text.getvalue(), encoding=rng.choice(["utf-8-sig", "utf-16"]))
        assert [list(reading.permutation) for _, reading in answers] == expected, text.getvalue()


def test_a_cell_may_be_longer_than_the_csv_module_allows(batch):
    values = list(range(40_000, 0, -1))
    ((_, reading),) = batch(f'id,w\n1,"{values}"\n')
    assert list(reading.permutation) == values


def test_memory_does_not_grow_with_the_rows(monkeypatch):
    def lines(path):
        yield ",perm,value\n"
        for number, values in enumerate(permutations(range(1, 10))):
            yield f'{number},"{list(values)}",10\n'

    monkeypatch.setattr(files, "read_lines", lines)
    answers = read_batch("table.csv")
    list(islice(answers, 3_000))  # by now Python's free lists are full
    tracemalloc.start()
    try:
        assert sum(isinstance(result, Reading) for _, result in islice(answers, 5_000)) == 5_000
        peak = tracemalloc.get_traced_memory()[1]
    finally:
        tracemalloc.stop()
    assert peak < 50_000


@pytest.mark.parametrize(
    "text", ["perm\tvalue\n2 1 3\t4\n", ',perm\n0,"[2, 1, 3]"\n', "id,a,b,c\n0,2,1,3\n"]
)
def test_the_reader_of_one_permutation_takes_a_table_of_one_row(text):
    reading = read(text)
    assert str(reading.permutation) == "213"
    assert "column" in reading.notes[0]


def test_the_reader_of_one_permutation_sends_a_longer_table_to_the_batch():
    with pytest.raises(BootpercError, match=r"several permutations.*--batch"):
        read("id,perm\n1,2 4 1 3\n2,1 3 2 4\n")
