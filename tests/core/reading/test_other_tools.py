"""What other tools print, and texts that could be misread."""

import copy
import pickle
import re

import pytest

from bootperc import BootpercError, LimitError, parse, read, sample

READ = [
    ("[1] 2 4 1 3\n", "2413"),
    ("[1] 2 4 1\n[4] 3\n", "2413"),
    ("c(2L, 4L, 1L, 3L)", "2413"),
    ("     [,1] [,2] [,3]\n[1,]    0    0    1\n[2,]    1    0    0\n[3,]    0    1    0\n", "213"),
    ("p =\n\n  Columns 1 through 3\n\n     2     4     1\n\n  Column 4\n\n     3\n", "2413"),
    (">> randperm(4)\n\nans =\n\n     2     4     1     3\n", "2413"),
    ("sage: Permutation([3, 1, 4, 2]).inverse()\n[2, 4, 1, 3]\n", "2413"),
    ("%2 = Vecsmall([2, 4, 1, 3])", "2413"),
    ("{1: 2, 2: 4, 3: 1, 4: 3}", "2413"),
    ("{2 -> 4, 1 -> 2, 4 -> 3, 3 -> 1}", "2413"),
    ("Index([2, 4, 1, 3], dtype='int64')", "2413"),
    ("| i | image |\n|---|---|\n| 1 | 2 |\n| 2 | 4 |\n| 3 | 1 |\n| 4 | 3 |\n", "2413"),
    ("position,value,remark\n1,2,ok\n2,4,ok\n3,1,check\n4,3,ok\n", "2413"),
    ("⎛0 1 2 3⎞\n⎝1 3 0 2⎠", "2413"),
    ("{\\displaystyle \\sigma =2413}", "2413"),
    ("w = 2413 ∈ S4", "2413"),
    ("4\n2 4 1 3\n", "2413"),
    ("4\n1 3 0 2\n", "2413"),
    ("(1,2)(3,1\\\n0)\n", "2 1 10 4 5 6 7 8 9 3"),
    ("gap> p := (1,2,4,3);;\n", "2413"),
    ("Perm([[1,2],[3,4,5]])", "21453"),
    ("\\begin{pmatrix}1&3&5\\end{pmatrix}\\begin{pmatrix}2&4\\end{pmatrix}", "34521"),
    ("( 3 2 0 1 )", "4312"),
    ("> p\n[1] 2 4 1 3\n> ", "2413"),
    ("> set.seed(1); p <- sample(4)\n> dput(p)\nc(2L, 4L,\n1L, 3L)", "2413"),
    ("p <- c(2:3, 1L)", "231"),
    ("4:1", "4321"),
    (" num [1:4] 2 4 1 3", "2413"),
    (
        "     [,1] [,2]\n[1,]    0    0\n[2,]    1    0\n[3,]    0    1\n     [,3]\n[1,]    "
        "1\n[2,]    0\n[3,]    0",
        "213",
    ),
    ("     [,1] [,2] [,3]\n[1,]    1    2    3\n[2,]    2    3    1", "231"),
    ('"","x"\n"1",2\n"2",3\n"3",1', "231"),
    ("  i v\n1 1 2\n2 2 3\n3 3 1", "231"),
    ("octave:1> p\np =\n\n Columns 1 and 2:\n\n   2   3\n\n Column 3:\n\n   1\n", "231"),
    ("ans =\n\nPermutation Matrix\n\n   0   0   1\n   1   0   0\n   0   1   0\n", "213"),
    ("Column 1\n2\n3\n1", "231"),
    ("? numtoperm(4, 10)\n%1 = Vecsmall([2, 4, 1, 3])\n? ", "2413"),
    ("%1 = [2, 1]\n%2 = [2, 3, 1]~", "231"),
    ("%1 = a remark\n2 1", "21"),
    ("[Vecsmall([1, 2]), Vecsmall([3, 4, 5])]", "21453"),
    ("gap> Random(SymmetricGroup(4));\n(1,2,4,3)\ngap> ", "2413"),
    ("gap> ListPerm((1,2,3));\n[ 2, 3, 1 ]", "231"),
    ("gap> PermList([2,3,\n1]);", "231"),
    ("[1,2\\\n3,4]", "1234"),
    ("2 4\\\n1 3", "2413"),
    ("sage: g\n(1,2,4,3)", "2413"),
    ("sage: tuple(p)\n(2, 4, 1, 3)", "2413"),
    ("PermutationGroupElement([(1,2),(3,4,5)])", "21453"),
    (">>> print(Permutation([1, 3, 0, 2]))\n(0 1 3 2)", "2413"),
    (">>> print(Permutation([0, 2, 1]))\n(1 2)", "132"),
    ("In[1]:= RandomSample[Range[3]]\n\nOut[1]= {2, 3, 1}", "231"),
    ("julia> randperm(3)\n3-element Vector{Int64}:\n 2\n 3\n 1", "231"),
    ("> 3 4\n> 2 1", "3421"),
    ("⎡0  0  1⎤\n⎢       ⎥\n⎢1  0  0⎥\n⎢       ⎥\n⎣0  1  0⎦", "213"),
    ('{"0":2,"1":4,"2":1,"3":3}', "2413"),
    ("1 ↦ 2, 2 ↦ 3 and 3 ↦ 1.", "231"),
    ("π(2) = 3, π(1) = 2, π(3) = 1", "231"),
    ("Dict(2 => 1, 1 => 2)", "21"),
    ("| i | 1 | 2 | 3 |\n|:---|---|---|---|\n| π | 2 | 3 | 1 |", "231"),
    ("name;position;value\na;1;2\nb;2;1", "21"),
    ("value,remark\n1,\n2,\n3,", "123"),
    ('i,v,remark\n1,1,"yes, 2"\n2,2,\n', "12"),
    ("σ = 231 {\\displaystyle \\sigma =231}", "231"),
    ("(1 2) ∈ S₄", "2134"),
    (r"(1~3) \in S_4", "3214"),
    (r"$\left(1\,3\right) \in S_4$", "3214"),
    (r"(1\quad 3) \in \mathfrak{S}_4", "3214"),
    (r"\begin{pmatrix}1&3\end{pmatrix} \in S_4", "3214"),
    (r"\begin{pmatrix}1&3&2\end{pmatrix} \in S_3", "132"),
    ("$(1\\,3)(2\\,4) \\in S_{5}$", "34125"),
    ("3\n0 0 1\n1 0 0\n0 1 0", "213"),
    ("4\n1\n3\n0\n2", "52413"),
    ("2\n3 1", "231"),
    ("5\n2 4 1 3", "52413"),
    ("Table 4\n2\n1\n3", "213"),
    ("((1, 2), [4, 3])", "1243"),
    ("{{1, 3}, {2, 5}}", "35142"),
    ("1│· ● · 3\n2│● · · 2\n3│· · ● 1", "231"),
]
REFUSED = [
    ("position,value\n1,\n2,\n3,\n", "'value' is empty"),
    (",position,value\n0,1,\n1,2,\n", "'value' is empty"),
    ("| i | image |\n|---|---|\n| 1 | |\n| 2 | |", "'image' is empty"),
    ("position\tvalue\n1\ta\n2\tb", "'value' holds words"),
    ("position,value\n1,\n2,4\n3,\n", "empty cell on line 2"),
    ("value\nca. 4\n2\n1\n3\n", "line 2 is not a number"),
    ("value\nmaybe 4\n2\n1\n3\n", "line 2 is not a number"),
    (
        "%%MatrixMarket matrix coordinate integer general\n3 3 3\n1 3 1\n2 1 1\n3 2 1\n",
        "Matrix Market",
    ),
    ("  (2, 1) -> 1\n  (1, 2) -> 1", "sparse matrix"),
    ("   (2,1)        1\n   (1,2)        1", "sparse matrix"),
    ("i,v\nca. 1,2\n2,1", "'ca. 1' on line 2"),
    ("[1] 2 3 4", "not 1 to 3"),
    ("[1] 2 1\n[5] 3 4", "[5] stands where [3] should"),
    ('[1] 2 1\n [ reached getOption("max.print") -- omitted 5 entries ]', "left entries out"),
    ("Columns 1 through 3\n2 3 1\nColumns 4 through 5\n4", "cut short"),
    ("c(1:999999, 1:999999)", "limit"),
    ("{1: 2, 3: 1}", "Position 2 has no value"),
    ("{1: 2, 1: 1}", "twice"),
    ("231 ∈ S4", "n is 4"),
    ("{{1, 2}, {3, 4, 5}}", "the rows of 12345 or the cycles of 21453"),
    ("((1, 2), (3, 4, 5))", "the cycles of 21453"),
    (">>> p\n[2, 1]\n>>> q\nNameError", "not a permutation"),
    ("\n\n,0\n0,2\n1,2", "line 5"),
]


@pytest.mark.parametrize(("text", "expected"), READ)
def test_read(text, expected):
    assert str(parse(text)) == expected


@pytest.mark.parametrize(("text", "message"), REFUSED)
def test_refused(text, message):
    with pytest.raises(BootpercError, match=re.escape(message)):
        read(text)


@pytest.mark.parametrize(
    ("text", "note"),
    [
        ("([1 2] 3)", "[1 2] rises, so it should be round"),
        ("[3 (21)]", "(21) falls, so it should be square"),
        ("[[2 1] 3]", "[[2 1] 3] rises"),
        ("2 (4 1) 3", "(4 1) is not a merge"),
        ("( 3 2 0 1 )", "--notation cycles"),
        ("\\begin{pmatrix}1&3&2\\end{pmatrix}", "--notation cycles"),
        ("4\n1 3 0 2", "line 1 as the size"),
        (">> p\n2 1", "last answer"),
    ],
)
def test_noted(text, note):
    assert note in " ".join(read(text).notes)


@pytest.mark.parametrize("n", [30, 1200])
def test_wrapped_at_any_width(n):
    pi = sample(n, seed=1)
    for width in (1, 7, 25):
        rows = [(at + 1, pi[at : at + width]) for at in range(0, n, width)]
        assert (
            parse("\n".join(f"{f'[{at}]':>6} {' '.join(map(str, row))}" for at, row in rows)) == pi
        )
        panels = (
            f" Columns {at} through {at + len(row) - 1}:\n\n{'  '.join(map(str, row))}\n"
            for at, row in rows
        )
        assert parse("p =\n\n" + "\n".join(panels)) == pi
        listed = str(list(pi))
        assert (
            parse(
                "\\\n".join(listed[at : at + width + 9] for at in range(0, len(listed), width + 9))
            )
            == pi
        )


def test_a_matrix_past_its_limit_names_that_limit():
    with pytest.raises(LimitError, match=r"matrix .* 2,000"):
        read(("0 " * 2000 + "1\n") * 2001)


@pytest.mark.parametrize("text", ["2754", "(2,4,3)", "(312)(645)(7)(98)", "22", "1:9999999"])
@pytest.mark.parametrize("clone", [copy.copy, lambda error: pickle.loads(pickle.dumps(error))])
def test_every_error_pickles(text, clone):
    with pytest.raises(BootpercError) as caught:
        parse(text)
    error, twin = caught.value, clone(caught.value)
    assert (type(twin), str(twin), vars(twin)) == (type(error), str(error), vars(error))
