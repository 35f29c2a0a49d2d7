"""Describes the public surface as JSON. Run it at a release to renew tests/saved/released.json."""

import enum
import hashlib
import inspect
import json

import typer.main
from typer.testing import CliRunner

import bootperc
from bootperc.counting.statistics.exact import exact_limit
from bootperc.documents import run_pages as traces
from bootperc.documents.proofs.index import RESULTS
from bootperc_tui.cli import headless, launch
from helpers.released_results import STATISTICS

PICTURES = "Document", "Figure", "document", "figure", "paper"
JSON_COMMANDS = [
    "analyze 34152 --json --cells",
    "counts 5 --json",
    "counts 2 --upto --json",
    "census 4 --json",
    "kings 5 --explain --json",
    "trace 213 --format json",
    "stats 4 --of tiles --json",
    "stats 4 --of tiles --samples 40 --seed 1 --json",
    "stats 3 --of rounds --upto --json",
    "trace (1,(2,3)) --as-bracketed --format json",
]
SEEDED_COMMANDS = [
    *(f"random 40 --class {kind} --count 5 --seed 7" for kind in bootperc.PermutationClass),
    "random 9 --count 5 --seed -7",
    "trace 312645798 --step mutation --order random --seed 7 --format json",
    *(
        f"stats 40 --of {statistic} --class {kind} --samples 20 --seed 7 --json"
        for statistic, kind in zip(STATISTICS, bootperc.PermutationClass, strict=True)
    ),
    "stats 500 --of rounds --class full --seed -7 --csv",
    "random 40 --slowest --count 5 --seed 7",
    "random 30000 --slowest --seed -7",
    "random 30000 --class full --seed 7",
    "trace (1,((2,3),4)) --as-bracketed --step mutation --order random --seed 7 --format json",
]


def parameters(function):
    """Each public parameter as its name, its kind and its default."""
    try:
        found = inspect.signature(function).parameters.values()
    except ValueError:  # an exception with no constructor of its own
        return []
    return [[p.name, p.kind.name, _default(p)] for p in found if not p.name.startswith("_")]


def _default(parameter):
    if parameter.default is parameter.empty:
        return None
    return getattr(parameter.default, "__name__", None) or str(parameter.default)


def library():
    """The parameters of every public name and attribute; None for what is not called."""
    found = {f"limits.{name}": None for name in bootperc.limits.__all__}
    for name in bootperc.__all__:
        thing = getattr(bootperc, name)
        if isinstance(thing, enum.EnumType):
            found |= {f"{name}.{member.name}={member}": None for member in thing}
            continue
        found[name] = parameters(thing) if callable(thing) else None
        for owner in getattr(thing, "__mro__", ()):
            if owner.__module__.startswith("bootperc"):
                for key, member in vars(owner).items():
                    if not key.startswith("_"):
                        called = inspect.isfunction(member) or isinstance(member, staticmethod)
                        found[f"{name}.{key}"] = parameters(getattr(thing, key)) if called else None
    return found


def homes():
    """A pickled result names its module. A picture is not a result."""
    names = (name for name in bootperc.__all__ if name not in PICTURES)
    things = {name: getattr(bootperc, name) for name in names}
    return {name: thing.__module__ for name, thing in things.items() if callable(thing)}


def limits():
    found = {name: getattr(bootperc.limits, name) for name in bootperc.limits.__all__}
    found |= {name: number for name, number in vars(traces).items() if "PICTURED" in name}
    for statistic in bootperc.Statistic:
        for kind in bootperc.PermutationClass:
            found[f"exact {statistic} {kind}"] = exact_limit(statistic, kind)
    return found | {f"view {result.label.split(',')[0]}": result.limit for result in RESULTS}


def flags():
    commands = dict(typer.main.get_command(headless.app).commands)
    commands["bootperc-tui"] = typer.main.get_command(launch.app)
    return {
        name: sorted(
            f"{flag} {choice}".strip()
            for parameter in command.params
            for flag in parameter.opts
            if flag.startswith("-")
            for choice in getattr(parameter.type, "choices", [""])
        )
        for name, command in commands.items()
    }


def printed(command):
    result = CliRunner().invoke(headless.app, command.split(), catch_exceptions=False)
    assert result.exit_code == 0, result.stderr
    return result.stdout


def key_paths(value, path=""):
    """Every key of a JSON value, with the type that it holds."""
    if isinstance(value, dict):
        return {found for key in value for found in key_paths(value[key], f"{path}.{key}")}
    if isinstance(value, list):
        return {found for item in value for found in key_paths(item, f"{path}[]")}
    return {f"{path}: {type(value).__name__}"}


def json_keys():
    return {command: sorted(key_paths(json.loads(printed(command)))) for command in JSON_COMMANDS}


def seeded():
    return {
        command: hashlib.sha256(printed(command).encode()).hexdigest()[:16]
        for command in SEEDED_COMMANDS
    }


if __name__ == "__main__":
    sections = (
        f'"{part.__name__}": {{\n'
        + ",\n".join(f" {json.dumps(key)}: {json.dumps(value)}" for key, value in part().items())
        + "\n}"
        for part in (library, homes, limits, flags, json_keys, seeded)
    )
    print("{\n" + ",\n".join(sections) + "\n}")
