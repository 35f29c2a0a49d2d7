"""The two files that the explorer keeps between starts: its settings, and the last run.

The settings are one JSON object, which holds the theme and the place on the tour. The explorer
works without them, so failing to read or write them is never an error. The last run is a trace,
which `--resume` reopens.

The files go in the user's configuration and state folders. If the environment variable
BOOTPERC_SETTINGS is set, it names the settings file, and the last run goes beside it.
"""

import json
import os
from collections.abc import Callable
from contextlib import suppress
from pathlib import Path

from platformdirs import user_config_path, user_state_path

from bootperc import BootpercError
from bootperc.support.saving import save

_PATH_VARIABLE = "BOOTPERC_SETTINGS"
_SETTINGS_FILE = "settings.json"
_LAST_RUN_FILE = "last-run.json"


def remembered(key: str) -> str:
    """Return the value of a setting, or "" if it has none."""
    return str(_read_settings().get(key, ""))


def remember(key: str, value: str) -> bool:
    """Save one setting, keeping the others. Return whether it could be saved."""
    settings = _read_settings()
    settings[key] = value
    try:
        _write(_settings_path(), json.dumps(settings) + "\n")
    except BootpercError:
        return False
    return True


def last_run_path() -> Path:
    """Return where the last run is kept. Raise `BootpercError` if there is no folder for it."""
    if os.environ.get(_PATH_VARIABLE):
        return _settings_path().parent / _LAST_RUN_FILE
    return _user_folder(user_state_path) / _LAST_RUN_FILE


def keep_last_run(trace: str) -> None:
    """Save a run's JSON trace for `--resume`. Raise `BootpercError` if that fails."""
    _write(last_run_path(), trace)


def _read_settings() -> dict[str, object]:
    """Return all the settings, or none if their file is missing, unreadable or damaged."""
    try:
        path = _settings_path()
        if not path.is_file():
            return {}
        settings = json.loads(path.read_bytes())
    except (BootpercError, OSError, ValueError, RecursionError):
        return {}
    return settings if isinstance(settings, dict) else {}


def _settings_path() -> Path:
    chosen = os.environ.get(_PATH_VARIABLE)
    if chosen:
        return Path(chosen)
    return _user_folder(user_config_path) / _SETTINGS_FILE


def _user_folder(find_folder: Callable[[str], Path]) -> Path:
    """Return the folder that a function of platformdirs gives to bootperc."""
    # With no home folder, the function either raises or leaves "~" in a relative path.
    with suppress(RuntimeError, KeyError, OSError):
        folder = find_folder("bootperc")
        if folder.is_absolute():
            return folder
    raise BootpercError(f"There is no home folder. Set {_PATH_VARIABLE} to a file's path.")


def _write(path: Path, text: str) -> None:
    """Write a file, making its folder if need be."""
    # If the folder cannot be made, `save` fails too, and its error names the cause.
    with suppress(OSError):
        path.parent.mkdir(parents=True, exist_ok=True)
    save(path, [text])
