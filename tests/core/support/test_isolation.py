"""Outside libraries, at arm's length."""

import os
import signal
import subprocess
import sys
import threading
from functools import partial
from modulefinder import ModuleFinder
from pathlib import Path

import pytest

import bootperc
from bootperc import BootpercError, figure, parse, writers
from bootperc.support.isolation import isolated
from bootperc.support.isolation.endings import cause_of_ending
from helpers.processes import eventually, is_running

WORK = """
import os, sys, time
def count(progress):
    print("noise")
    progress(0.5)
    return os.getpid()
def send_signal(number, progress):
    os.kill(os.getpid(), number)
    time.sleep(600)
def leave(words, progress):
    os.write(2, words)
    os._exit(3)
def throw(error, progress):
    raise error
def nest(progress):
    from bootperc.support.isolation import isolated
    return os.getpid(), isolated("It", count)
def hang(progress):
    progress(os.getpid())
    time.sleep(600)
"""
SAVE = """
import os, sys
with open(os.environ["STARTS"], "a") as starts:
    starts.write("x")
if os.path.getsize(os.environ["STARTS"]) > 3:
    sys.exit("It starts itself again.")
import bootperc
{before}
for end in ("pdf", "gif"):
    bootperc.figure("12").save("f." + end)
"""


@pytest.fixture
def work(tmp_path, monkeypatch):
    (tmp_path / "outside.py").write_text(WORK)
    monkeypatch.syspath_prepend(tmp_path)
    monkeypatch.delitem(sys.modules, "outside", raising=False)
    return __import__("outside")


@pytest.fixture
def saves(tmp_path, monkeypatch):
    """Runs Python on a program made from `SAVE`, which must start once and write its files."""
    monkeypatch.setenv("STARTS", str(tmp_path / "starts"))

    def check(*arguments, folder=tmp_path):
        command = [sys.executable, *arguments]
        result = subprocess.run(command, cwd=tmp_path, input=b"line\n", capture_output=True)
        assert (result.returncode, result.stderr) == (0, b"")
        assert (tmp_path / "starts").read_text() == "x"
        assert (folder / "f.pdf").read_bytes().startswith(b"%PDF")
        assert (folder / "f.gif").read_bytes().startswith(b"GIF")

    return check


def test_the_result_and_the_progress_come_back(work):
    heard = []
    assert isolated("It", work.count, heard.append) != os.getpid() and 0.5 in heard


@pytest.mark.parametrize(
    ("name", "argument", "cause"),
    [
        ("throw", RuntimeError("No such font."), "No such font."),
        ("throw", BaseException("It panicked."), "It panicked."),
        ("throw", MemoryError(), "There is not enough memory for this."),
        ("throw", SystemExit(4), "It ended with exit status 4."),
        ("leave", b"", "It ended with exit status 3."),
        ("leave", b"Oh\nNo glyph\n", "It ended with exit status 3. It said: No glyph"),
        ("leave", b"memory allocation of 8 bytes failed", "There is not enough memory for this."),
        ("send_signal", signal.SIGILL, "It was ended by SIGILL (Illegal instruction"),
        ("send_signal", signal.SIGTERM, "It was ended by SIGTERM (Terminated"),
        ("send_signal", signal.SIGABRT, "It was ended by SIGABRT (Abort"),
        ("send_signal", signal.SIGKILL, "It was ended by SIGKILL, sent by a user or by a system"),
    ],
)
def test_a_failure_is_an_error_with_its_cause(work, name, argument, cause):
    with pytest.raises(BootpercError) as failure:
        isolated("It", partial(getattr(work, name), argument))
    assert str(failure.value).startswith(f"It failed. {cause}")


def test_a_crash_on_windows_is_given_by_its_known_code():
    assert cause_of_ending(0xC000001D, "") == "It ended with exit status 0xc000001d."


def test_an_interpreter_that_cannot_start_says_why(work, monkeypatch):
    monkeypatch.setenv("PYTHONHASHSEED", "none")
    with pytest.raises(BootpercError, match=r"exit status 1\. .*PYTHONHASHSEED must be"):
        isolated("It", partial(work.leave, bytes(1_000_000)))


@pytest.mark.parametrize(
    "start_up",
    [
        "print('Welcome', flush=True)",
        "import sys; sys.stdin.buffer.readline()",
        "import io, sys; sys.stdin = io.StringIO()",
    ],
)
def test_a_start_up_script_does_no_harm(saves, tmp_path, monkeypatch, start_up):
    (tmp_path / "sitecustomize.py").write_text(start_up)
    monkeypatch.setenv("PYTHONPATH", str(tmp_path), prepend=os.pathsep)
    saves("-c", SAVE.format(before=""))


def test_a_library_that_only_an_import_hook_finds_is_loaded(saves):
    hook = (
        "from importlib.machinery import PathFinder; import sysconfig, types\n"
        "sys.path.remove(site := sysconfig.get_path('platlib'))\n"
        "find = lambda name, *_: PathFinder.find_spec(name, [site])\n"
        "sys.meta_path.append(types.SimpleNamespace(find_spec=find))"
    )
    saves("-c", SAVE.format(before=hook))


@pytest.mark.parametrize("name", ["bootperc", "typst", "PIL", "pickle", "logging"])
def test_nothing_is_run_from_a_new_working_folder(saves, tmp_path, name):
    (folder := tmp_path / "elsewhere").mkdir()
    (folder / f"{name}.py").write_text("raise SystemExit('The wrong file is run.')")
    before = "import bootperc.writers.gif, bootperc.writers.pdf; os.chdir('elsewhere')"
    saves("-c", SAVE.format(before=before), folder=folder)


def test_the_child_loads_the_file_that_the_parent_loaded(work, tmp_path, monkeypatch):
    (folder := tmp_path / "later").mkdir()
    (folder / "outside.py").write_text("def count(progress): return 'the wrong file'")
    monkeypatch.syspath_prepend(folder)
    assert isinstance(isolated("It", work.count), int)


@pytest.mark.parametrize(
    ("name", "arguments"),
    [("typst.py", ["typst.py"]), ("typst.py", ["-m", "typst"]), ("PIL.py", ["PIL.py"])],
)
def test_a_script_may_be_named_after_a_library(saves, tmp_path, name, arguments):
    (tmp_path / name).write_text(SAVE.format(before=""))
    saves(*arguments)


def test_a_child_starts_no_child(work):
    outer, inner = isolated("It", work.nest)
    assert outer == inner != os.getpid()


@pytest.mark.parametrize(
    "before",
    [
        "sys.executable = None",
        "sys.executable = ''",
        "sys.executable = '/no/such/python'",
        "sys.executable = os.path.abspath('program')",
        "sys.executable = os.path.abspath('python'); sys.frozen = True",
    ],
)
def test_it_works_with_no_interpreter_to_start(saves, tmp_path, before):
    for name in ("program", "python"):
        (tmp_path / name).write_text('#!/bin/sh\nprintf x >> "$STARTS"')
        (tmp_path / name).chmod(0o755)
    saves("-c", SAVE.format(before=before))


def test_work_in_a_thread_fails_with_its_cause_and_can_be_cancelled(work, monkeypatch):
    monkeypatch.setattr(sys, "executable", None)
    with pytest.raises(BootpercError, match=r"It failed\. No such font"):
        isolated("It", partial(work.throw, RuntimeError("No such font.")))

    cancelled = threading.Event()
    outcomes = []

    def go_on(progress):
        progress(0.5)
        cancelled.wait()
        try:
            progress(0.6)
            outcomes.append("went on")
        except BaseException:
            outcomes.append("stopped")

    def cancel(fraction):
        if fraction:
            raise KeyboardInterrupt

    with pytest.raises(KeyboardInterrupt):
        isolated("It", go_on, cancel)
    cancelled.set()
    eventually(lambda: outcomes)
    assert outcomes == ["stopped"]


def test_a_freezer_can_find_every_writer():
    root = Path(bootperc.__file__).parent
    finder = ModuleFinder([str(root.parent)])
    finder.import_hook("bootperc")
    formats = {*writers.SHEETS, *writers.SLIDES, *writers.PICTURES}
    assert {f"bootperc.writers.{format}" for format in formats} <= set(finder.modules)


def test_cancelling_ends_the_child(work):
    def cancel(pid):
        if pid:
            raise KeyboardInterrupt(pid)

    with pytest.raises(KeyboardInterrupt) as stop:
        isolated("It", work.hang, cancel)
    assert not is_running(stop.value.args[0])


def test_the_child_ends_with_a_parent_that_is_killed(work, tmp_path):
    code = (
        "import os, outside; from bootperc.support.isolation import isolated;"
        "isolated('It', outside.hang, lambda pid: pid and (print(pid, flush=True), os._exit(0)))"
    )
    pid = int(subprocess.check_output([sys.executable, "-c", code], cwd=tmp_path))
    eventually(lambda: not is_running(pid))


def test_on_windows_the_child_ends_once_its_pipe_is_broken():
    """With a stand-in for Windows, whose third peek finds that the parent has gone."""
    code = """
import os, sys, types
from bootperc.support.isolation import child
peeks = []
def peek(handle, size):
    peeks.append(handle)
    os.write(1, handle.encode())
    if len(peeks) == 3:
        raise BrokenPipeError
sys.modules["_winapi"] = types.SimpleNamespace(PeekNamedPipe=peek)
sys.modules["msvcrt"] = types.SimpleNamespace(get_osfhandle=lambda number: f"<{number}>")
sys.platform = "win32"
child._end_with_parent()
"""
    result = subprocess.run([sys.executable, "-c", code], capture_output=True)
    assert (result.returncode, result.stdout, result.stderr) == (1, b"<0><0><0>", b"")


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
