"""The remembered theme. A settings file that cannot be read or written is done without."""

import json
import os
from contextlib import suppress
from pathlib import Path

from platformdirs import user_config_path

from bootperc import BootpercError
from bootperc_tui.saving import save


def _path() -> Path:
    chosen = os.environ.get("BOOTPERC_SETTINGS")
    return Path(chosen) if chosen else user_config_path("bootperc") / "settings.json"


def remembered_theme() -> str:
    """The theme's name, or "" if there is none."""
    with suppress(OSError, ValueError, RecursionError, KeyError, TypeError):
        if _path().is_file():
            return str(json.loads(_path().read_bytes())["theme"])
    return ""


def remember_theme(name: str) -> bool:
    """Whether it could be saved."""
    with suppress(OSError, BootpercError):
        _path().parent.mkdir(parents=True, exist_ok=True)
        save(_path(), [json.dumps({"theme": name}), "\n"])
        return True
    return False
