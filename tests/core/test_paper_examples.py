"""Every worked example of arXiv:2508.02030 on percolation, bracketing and components."""

import pytest

from bootperc import Merging, Permutation, Run, cell_tables, parse


def picture(run):
    return " ".join("".join(map(str, row)) for row in run.configuration.matrix())


def pictures(text, algorithm, steps):
    run = Run(parse(text), algorithm)
    return [picture(run)] + [run.merge() and picture(run) for _ in range(steps)]


def test_213_fills_up_two_cells_at_a_time():
    run = Run([2, 1, 3])
    seen = [picture(run)]
    for pair in ([(2, 2), (3, 1)], [(1, 2), (1, 1)], [(2, 3), (3, 3)]):
        for cell in pair:
            run.mutate(cell)
        seen.append(picture(run))
    assert seen == ["001 100 010", "001 110 110", "111 110 110", "111 111 111"]


def test_2413_is_no_growth():
    run = Run([2, 4, 1, 3])
    assert picture(run) == "0100 0001 1000 0010"
    assert run.finished
    assert run.mutate() is None
    assert run.permutation.is_no_growth


def test_34152_stops_after_two_mutations():
    run = Run(parse("34152"))
    assert picture(run) == "00010 01000 10000 00001 00100"
    run.mutate((3, 2))
    assert picture(run) == "00010 01000 11000 00001 00100"
    run.mutate((2, 1))
    assert picture(run) == "00010 11000 11000 00001 00100"
    assert run.finished
    assert run.bracketing == "(3 4) 1 5 2"


def test_the_sets_u_of_213():
    assert cell_tables([2, 1, 3]).u_sets() == {
        0: {(1, 3), (2, 1), (3, 2)},
        1: {(2, 2), (3, 1)},
        2: {(1, 2), (2, 3)},
        3: {(1, 1), (3, 3)},
    }


def test_tiles_of_sizes_two_and_one_merge_in_four_mutations():
    run = Run([2, 3, 1])
    run.merge()
    seen = [picture(run)] + [run.mutate() and picture(run) for _ in range(4)]
    assert seen == ["110 110 001", "110 111 001", "111 111 001", "111 111 011", "111 111 111"]


def test_left_and_right_merging_of_1324():
    start = ["0001 0100 0010 1000", "0001 0110 0110 1000"]
    end = "1111 1111 1111 1111"
    assert pictures("1324", "left", 3) == [*start, "0001 1110 1110 1110", end]
    # The paper prints this last row as 1010, a slip.
    assert pictures("1324", "right", 3) == [*start, "0111 0111 0111 1000", end]


def test_the_seven_by_seven_example():
    pi = parse("5746213")
    assert pi.tiles.sizes == (1, 1, 1, 1, 3)
    assert not Permutation.reduced(pi[:4]).is_full


@pytest.mark.parametrize(
    ("text", "algorithm", "stages"),
    [
        ("213", "left", "[2 1] 3 | ([2 1] 3)"),
        ("1324", "left", "1 [3 2] 4 | (1 [3 2]) 4 | ((1 [3 2]) 4)"),
        ("1324", "right", "1 [3 2] 4 | 1 ([3 2] 4) | (1 ([3 2] 4))"),
        ("4231", "left", "4 (2 3) 1 | [4 (2 3)] 1 | [[4 (2 3)] 1]"),
        ("4231", "sweep", "4 (2 3) 1 | 4 [(2 3) 1] | [4 [(2 3) 1]]"),
        ("12435", "sweep", "(1 2) 4 3 5 | (1 2) [4 3] 5 | (1 2) ([4 3] 5) | ((1 2) ([4 3] 5))"),
        (
            "312645798",
            "left",
            "3 (1 2) 6 4 5 7 9 8 | [3 (1 2)] 6 4 5 7 9 8 | [3 (1 2)] 6 (4 5) 7 9 8"
            " | [3 (1 2)] [6 (4 5)] 7 9 8 | ([3 (1 2)] [6 (4 5)]) 7 9 8"
            " | (([3 (1 2)] [6 (4 5)]) 7) 9 8 | (([3 (1 2)] [6 (4 5)]) 7) [9 8]"
            " | ((([3 (1 2)] [6 (4 5)]) 7) [9 8])",
        ),
    ],
)
def test_bracketings(text, algorithm, stages):
    merging = Merging(parse(text), algorithm)
    assert [merging.bracketing(k + 1) for k in range(merging.total)] == stages.split(" | ")


def test_the_tree_of_1324():
    nodes = [str(meld) for meld in Merging([1, 3, 2, 4]).meld_at(1).walk()]
    assert nodes == ["((1 [3 2]) 4)", "(1 [3 2])", "1", "[3 2]", "3", "2", "4"]


def test_right_merging_mirrors_left_merging_of_the_reversal():
    right = pictures("31254", "right", 3)
    assert right == [
        "00010 00001 10000 00100 01000",
        "00011 00011 10000 00100 01000",
        "00011 00011 10000 01100 01100",
        "00011 00011 11100 11100 11100",
    ]
    assert parse("31254").reversal() == parse("45213")
    mirrored = [" ".join(row[::-1] for row in frame.split()) for frame in right]
    assert pictures("45213", "left", 3) == mirrored


def test_decomposable_and_reduced_forms():
    assert not parse("4132675").is_indecomposable
    assert parse("4167523").is_indecomposable
    assert Permutation.reduced([2, 7, 5, 4]) == parse("1432")
    assert not parse("1432").is_indecomposable
    assert Merging(Permutation.reduced([6, 8, 7, 4, 5])).bracketing() == "[(3 [5 4]) (1 2)]"
    assert str(Merging(parse("12368745")).meld_of((1, 8))) == "[(6 [8 7]) (4 5)]"


def test_components():
    assert parse("24135867").components == ((2, 4, 1, 3), (5,), (8, 6, 7))
    pi = parse("312645798")
    assert pi.components == ((3, 1, 2), (6, 4, 5), (7,), (9, 8))
    assert list(map(str, Merging(pi).components())) == ["[3 (1 2)]", "[6 (4 5)]", "7", "[9 8]"]


def test_one_is_in_every_class():
    pi = parse("1")
    assert (pi.is_full, pi.is_no_growth, pi.is_indecomposable) == (True, True, True)
    assert Run(pi).bracketing == "1"
