"""What is kept between starts. A file that cannot be read or written is done without."""

import json
import os
from collections.abc import Callable
from contextlib import suppress
from pathlib import Path

from platformdirs import user_config_path, user_state_path

from bootperc import BootpercError
from bootperc.support.saving import save

_LAST_RUN = "last-run.json"


def remembered(key: str) -> str:
    """A setting, or "" if there is none."""
    return str(_settings().get(key, ""))


def remember(key: str, value: str) -> bool:
    """Whether it could be saved."""
    with suppress(BootpercError):
        _write(_settings_path(), json.dumps(_settings() | {key: value}) + "\n")
        return True
    return False


def last_run_path() -> Path:
    if os.environ.get("BOOTPERC_SETTINGS"):
        return _settings_path().parent / _LAST_RUN
    return _folder(user_state_path) / _LAST_RUN


def keep_last_run(trace: str) -> None:
    _write(last_run_path(), trace)


def _settings() -> dict[str, object]:
    with suppress(OSError, ValueError, RecursionError):
        path = _settings_path()
        if path.is_file() and isinstance(found := json.loads(path.read_bytes()), dict):
            return found
    return {}


def _settings_path() -> Path:
    chosen = os.environ.get("BOOTPERC_SETTINGS")
    return Path(chosen) if chosen else _folder(user_config_path) / "settings.json"


def _folder(find: Callable[[str], Path]) -> Path:
    with suppress(RuntimeError, KeyError, OSError):
        if (folder := find("bootperc")).is_absolute():
            return folder
    raise BootpercError("There is no home folder. Set BOOTPERC_SETTINGS to a file's path.")


def _write(path: Path, text: str) -> None:
    with suppress(OSError):  # `save` names the cause
        path.parent.mkdir(parents=True, exist_ok=True)
    save(path, [text])
