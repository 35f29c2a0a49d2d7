"""What import-linter cannot see."""

import inspect
import pkgutil
from importlib import import_module

import bootperc
import bootperc_tui


def test_no_class_stacks_more_than_three_of_our_own():
    depths = {}
    for package in (bootperc, bootperc_tui):
        for found in pkgutil.walk_packages(package.__path__, f"{package.__name__}."):
            for _, kind in inspect.getmembers(import_module(found.name), inspect.isclass):
                depths[kind] = sum(base.__module__.startswith("bootperc") for base in kind.__mro__)
    assert max(depths.values()) <= 3, max(depths, key=depths.get)
