"""A program written against the release keeps working. More may be added; nothing may go."""

import json
from importlib import import_module
from pathlib import Path

import pytest

import bootperc
import surface

RELEASED = json.loads(Path(__file__).with_name("released.json").read_text("utf-8"))


def test_public_names_keep_their_parameters():
    now = surface.library()
    assert set(RELEASED["library"]) <= set(now)
    for name, old in RELEASED["library"].items():
        if old is not None:
            positional = [parameter for parameter in old if parameter[1] != "KEYWORD_ONLY"]
            assert now[name][: len(positional)] == positional, name
            assert all(parameter in now[name] for parameter in old), name
            added = [parameter for parameter in now[name] if parameter not in old]
            assert all(default is not None for _, _, default in added), name


def test_public_names_stay_in_their_modules():
    for name, module in RELEASED["homes"].items():
        assert getattr(import_module(module), name) is getattr(bootperc, name)


@pytest.mark.parametrize("part", [surface.flags, surface.json_keys])
def test_commands_keep_their_flags_and_json_keys(part):
    now = part()
    for command, old in RELEASED[part.__name__].items():
        assert set(old) <= set(now[command]), command


def test_seeded_outputs_stay_the_same():
    assert surface.seeded() == RELEASED["seeded"]
