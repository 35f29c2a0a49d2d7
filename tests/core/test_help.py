"""What `help()` shows of each public name. The examples in it are run as doctests."""

import dataclasses
import enum
import inspect
import re
from functools import cached_property

import pytest

import bootperc

PUBLIC = {name: getattr(bootperc, name) for name in bootperc.__all__}
CLASSES = [name for name, thing in PUBLIC.items() if inspect.isclass(thing)]
FUNCTIONS = [name for name, thing in PUBLIC.items() if inspect.isfunction(thing)]


def unmentioned(names, docstring):
    """Return the names that a docstring never mentions. `a_b` may be written as "a b"."""
    patterns = {name: re.escape(name).replace("_", "[_ ]") for name in names}
    return [name for name in names if not re.search(rf"(?<!\w){patterns[name]}(?!\w)", docstring)]


def options(function):
    """Return the names of the parameters that have a default."""
    parameters = inspect.signature(function).parameters.values()
    return [each.name for each in parameters if each.default is not each.empty]


def prose(thing):
    """Return a docstring without its examples."""
    paragraphs = (thing.__doc__ or "").split("\n\n")
    return "\n\n".join(paragraph for paragraph in paragraphs if ">>>" not in paragraph)


def own_members(kind):
    """Yield the public methods and properties that a class has from bootperc."""
    for owner in kind.__mro__:
        if owner.__module__.startswith("bootperc"):
            for name, member in vars(owner).items():
                is_callable = inspect.isfunction(member) or isinstance(member, staticmethod)
                is_property = isinstance(member, property | cached_property)
                if not name.startswith("_") and (is_callable or is_property):
                    yield name, getattr(kind, name)


def fields(kind):
    """Return what `help()` lists with no text of its own: fields, and the values of an enum."""
    if issubclass(kind, enum.Enum):
        return [member.value for member in kind]
    if dataclasses.is_dataclass(kind):
        names = [field.name for field in dataclasses.fields(kind)]
    else:
        names = getattr(kind, "_fields", None) or inspect.get_annotations(kind)
    return [name for name in names if not name.startswith("_")]


@pytest.mark.parametrize("name", PUBLIC)
def test_it_has_an_explanation_and_an_example(name):
    assert prose(PUBLIC[name]).strip()
    assert ">>>" in PUBLIC[name].__doc__


@pytest.mark.parametrize("name", FUNCTIONS)
def test_a_function_explains_each_option(name):
    function = PUBLIC[name]
    assert unmentioned(options(function), prose(function)) == []


@pytest.mark.parametrize("name", CLASSES)
def test_a_class_explains_each_field_method_and_property(name):
    kind = PUBLIC[name]
    assert unmentioned(fields(kind), prose(kind)) == []
    assert [name for name, member in own_members(kind) if not prose(member).strip()] == []


def test_each_limit_is_explained():
    assert unmentioned(bootperc.limits.__all__, prose(bootperc.limits)) == []
