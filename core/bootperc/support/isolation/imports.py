"""Works out where the child finds its modules.

The parent's `sys.path` is not enough. The working folder may have changed since the parent's
imports, and the user's own script may have the same name as a library.
"""

import inspect
import os
import sys
from contextlib import suppress
from importlib.machinery import ModuleSpec, PathFinder
from importlib.util import find_spec
from pathlib import Path

_LIBRARIES = "typst", "PIL", "pyperclip"
"""The libraries that the work imports. The parent finds them without loading them."""


def search_path() -> list[str]:
    """Return `sys.path` without the script's folder, or anything relative to the working one."""
    folders = [entry for entry in sys.path if isinstance(entry, str) and Path(entry).is_absolute()]
    script = Path(getattr(sys.modules.get("__main__"), "__file__", None) or "")
    if not script.is_absolute():
        return folders
    beside_script = Path(os.path.realpath(script)).parent
    return [folder for folder in folders if Path(os.path.realpath(folder)) != beside_script]


def module_folders() -> dict[str, str]:
    """Return the folder of each library, and of each top-level module that is loaded here."""
    specs = {
        # An ordinary look at an attribute would make a lazy module load.
        name: inspect.getattr_static(module, "__spec__", None)
        for name, module in sys.modules.copy().items()
        if "." not in name and name not in sys.stdlib_module_names
    }
    specs |= {name: find_library(name) for name in _LIBRARIES}
    folders = {}
    for name, spec in specs.items():
        if isinstance(spec, ModuleSpec) and spec.has_location and spec.origin:
            file = Path(spec.origin)
            folders[name] = str(file.parent.parent if _is_package(spec) else file.parent)
    return folders


def find_library(name: str) -> ModuleSpec | None:
    """Find an installed library without loading it, passing over a script of the same name."""
    with suppress(ValueError):  # what stands in `sys.modules` is no real module
        spec = find_spec(name)
        if spec is None or _is_package(spec):
            return spec
    return PathFinder.find_spec(name, search_path())


def _is_package(spec: ModuleSpec) -> bool:
    """Whether it is a folder of code, and not one file or a folder of something else."""
    return spec.submodule_search_locations is not None and spec.loader is not None
