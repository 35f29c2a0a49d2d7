"""What may stand for a permutation, a run or a class, wherever the library takes one."""

import inspect
import operator
from itertools import product

import pytest
from typer.testing import CliRunner

import bootperc
from bootperc import Permutation, PermutationError, Run
from bootperc_tui.cli.headless import app
from helpers import literal

# For each place that takes a permutation, a call whose result can be compared.
TAKERS = {
    "Permutation": Permutation,
    "reduced": Permutation.reduced,
    "direct_sum": Permutation([2, 1]).direct_sum,
    "skew_sum": Permutation([2, 1]).skew_sum,
    "inflate": lambda given: Permutation([2, 1]).inflate([given, given]),
    "Run": lambda given: Run(given).permutation,
    "Merging": lambda given: bootperc.Merging(given).bracketing(),
    "cause": lambda given: bootperc.cause(given, (1, 1)),
    "cell_tables": bootperc.cell_tables,
    "next_member": bootperc.next_member,
    "previous_member": bootperc.previous_member,
    "paper": lambda given: repr(bootperc.paper("4.7", given)),
    "figure": lambda given: bootperc.figure(given)._repr_svg_(),
    "document": lambda given: repr(bootperc.document(given)),
    "dump_trace": bootperc.dump_trace,
}


@pytest.mark.parametrize("name", TAKERS)
def test_a_text_stands_for_its_permutation(name):
    take = TAKERS[name]
    assert take("1324") == take("((1 [3 2]) 4)") == take([1, 3, 2, 4])
    with pytest.raises(PermutationError, match="2 is repeated"):
        take("1224")


def test_no_function_that_takes_a_permutation_or_a_run_is_left_out():
    functions = (getattr(bootperc, name) for name in bootperc.__all__)
    for function in filter(inspect.isfunction, functions):
        if {"permutation", "run", "subject"} & set(inspect.signature(function).parameters):
            assert function.__name__ in TAKERS


def test_a_text_with_gaps_has_a_reduced_form():
    assert Permutation.reduced("2754") == Permutation([1, 4, 3, 2])


def test_a_permutation_stands_for_a_new_run(tmp_path):
    permutation = Permutation([1, 3, 2, 4])
    bootperc.document(permutation).save(tmp_path / "of permutation.txt")
    bootperc.document(Run(permutation)).save(tmp_path / "of run.txt")
    assert (tmp_path / "of permutation.txt").read_bytes() == (tmp_path / "of run.txt").read_bytes()
    assert bootperc.dump_trace(permutation) == bootperc.dump_trace(Run(permutation))


def test_separable_is_another_name_for_full():
    assert bootperc.PermutationClass("separable") is bootperc.PermutationClass.FULL
    assert bootperc.count(5, "separable") == 90
    assert bootperc.sample(30, "separable", 1) == bootperc.sample(30, "full", 1)
    for values in literal.all_permutations(5):
        assert Permutation(values).belongs_to("separable") == literal.is_separable(values)


@pytest.mark.parametrize("command", ["list 4", "random 9 --seed 1", "stats 4 --of rounds --json"])
def test_the_commands_take_that_name_too(command):
    separable = CliRunner().invoke(app, [*command.split(), "--class", "separable"])
    full = CliRunner().invoke(app, [*command.split(), "--class", "full"])
    assert separable.exit_code == 0
    assert separable.stdout == full.stdout


@pytest.mark.parametrize("compare", [operator.lt, operator.le, operator.gt, operator.ge])
def test_every_comparison_is_lexicographic(compare):
    for left, right in product(literal.all_permutations(3), repeat=2):
        assert compare(Permutation(left), Permutation(right)) == compare(tuple(left), tuple(right))
    with pytest.raises(TypeError):
        compare(Permutation([1]), (1,))


def test_an_unknown_choice_is_quoted_as_it_was_given():
    with pytest.raises(bootperc.BootpercError, match="'no_such' is not one of"):
        bootperc.count(4, "no_such")
    assert bootperc.count(4, "no_growth") == 2
