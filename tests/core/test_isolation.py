"""Outside libraries, at arm's length."""

import os
import subprocess
import sys
import time
from pathlib import Path

import pytest

from bootperc import BootpercError, figure, parse
from bootperc.isolation import isolated

WORK = """
import os, time
def count(progress):
    print("noise")
    progress(0.5)
    return os.getpid()
def abort(progress):
    os.abort()
def fail(progress):
    raise RuntimeError("No such font.")
def hang(progress):
    progress(os.getpid())
    time.sleep(600)
"""


@pytest.fixture
def work(tmp_path, monkeypatch):
    (tmp_path / "outside.py").write_text(WORK)
    monkeypatch.syspath_prepend(tmp_path)
    monkeypatch.delitem(sys.modules, "outside", raising=False)
    return __import__("outside")


def is_running(pid):
    status = Path(f"/proc/{pid}/stat")
    return status.exists() and ") Z" not in status.read_text()


def test_the_result_and_the_progress_come_back(work):
    heard = []
    assert isolated("It", work.count, heard.append) != os.getpid() and 0.5 in heard


@pytest.mark.parametrize(("name", "message"), [("abort", "abruptly"), ("fail", "No such font")])
def test_a_failure_is_an_error_with_its_cause(work, name, message):
    with pytest.raises(BootpercError, match=f"It failed.*{message}"):
        isolated("It", getattr(work, name))


def test_cancelling_ends_the_child(work):
    def cancel(pid):
        if pid:
            raise KeyboardInterrupt(pid)

    with pytest.raises(KeyboardInterrupt) as stop:
        isolated("It", work.hang, cancel)
    assert not is_running(stop.value.args[0])


def test_the_child_ends_with_a_parent_that_is_killed(work, tmp_path):
    code = (
        "import os, outside; from bootperc.isolation import isolated;"
        "isolated('It', outside.hang, lambda pid: pid and (print(pid, flush=True), os._exit(0)))"
    )
    pid = int(subprocess.check_output([sys.executable, "-c", code], cwd=tmp_path))
    for _ in range(6_000):
        if is_running(pid):
            time.sleep(0.01)
    assert not is_running(pid)


def test_typst_and_pillow_never_load_in_the_caller(tmp_path):
    code = (
        "import bootperc, sys\n"
        "for end in ('pdf', 'png', 'gif'): bootperc.figure('12').save('f.' + end)\n"
        "print(*sys.modules)"
    )
    loaded = subprocess.check_output([sys.executable, "-c", code], cwd=tmp_path, text=True).split()
    assert not {"typst", "PIL"} & set(loaded) and len(list(tmp_path.iterdir())) == 3


def test_without_typst_its_formats_are_refused_by_name(tmp_path, monkeypatch):
    monkeypatch.setitem(sys.modules, "typst", None)
    for format in ("pdf", "png", "gif"):
        with pytest.raises(BootpercError, match=f"{format.upper()} needs the Python package typst"):
            figure("1324").save(tmp_path / f"f.{format}", progress=pytest.fail)
    for format in ("svg", "tex"):
        figure("1324").save(tmp_path / f"f.{format}")
    assert sorted(path.suffix for path in tmp_path.iterdir()) == [".svg", ".tex"]
    assert set(parse("1324")._repr_mimebundle_()) == {"image/svg+xml"}
