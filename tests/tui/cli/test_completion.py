"""Completion in a real zsh, and the names by which the paper's results are asked for."""

import os
import shutil
import subprocess
import sys

import pytest

import bootperc
from bootperc.documents.proofs.index import RESULTS, find
from helpers.exporting import command

if sys.platform != "win32":
    from helpers.terminal import SCRIPTS, Terminal

needs_zsh = pytest.mark.skipif(
    sys.platform == "win32" or not shutil.which("zsh"), reason="needs zsh"
)


@pytest.fixture
def home(tmp_path, monkeypatch):
    home = tmp_path / "home"
    home.mkdir()
    monkeypatch.setenv("HOME", str(home))
    monkeypatch.setenv("PATH", f"{SCRIPTS}{os.pathsep}{os.environ['PATH']}")
    monkeypatch.delenv("ZDOTDIR", raising=False)
    return home


def install(program):
    # With a command to follow, zsh stays the parent, and that is how the shell is detected.
    line = f"{program} --install-completion; exit $?"
    return subprocess.run(["zsh", "-c", line], capture_output=True, text=True, check=False)


def after_first_tab(typed):
    """The line in a new shell. The # is typed after the Tab, and shows that the Tab is done."""
    with Terminal("zsh", "--no-globalrcs", "-i", PS1="ready> ") as shell:
        shell.wait_for("ready>")
        shell.send(f"{typed}\t#")
        shell.wait_for("#")
        return shell.text().partition("ready> ")[2].partition("#")[0].strip()


@needs_zsh
@pytest.mark.parametrize("zdotdir", ["unset", "exported", "set in .zshenv"])
def test_the_first_tab_completes(home, tmp_path, monkeypatch, zdotdir):
    folder = home if zdotdir == "unset" else tmp_path / "my zsh"
    if zdotdir == "exported":
        monkeypatch.setenv("ZDOTDIR", str(folder))
    elif zdotdir == "set in .zshenv":
        (home / ".zshenv").write_text(f"echo Hello; ZDOTDIR='{folder}'\n")
    for program in ("bootperc", "bootperc-tui"):
        assert install(program).returncode == 0
    assert (home / ".zshrc").exists() == (folder == home)
    assert after_first_tab("bootperc paper hal") == "bootperc paper half-lemma"
    assert after_first_tab("bootperc-tui --resu") == "bootperc-tui --resume"


@needs_zsh
def test_installing_twice_adds_one_line_and_keeps_the_rest(home):
    (home / ".zshrc").write_bytes(b"# caf\xe9")
    install("bootperc")
    install("bootperc")
    lines = (home / ".zshrc").read_bytes().splitlines()
    assert lines == [b"# caf\xe9", b"fpath+=~/.zfunc; autoload -Uz compinit; compinit"]


@needs_zsh
def test_a_failed_installation_names_the_file(home):
    (home / ".zshrc").mkdir()
    result = install("bootperc")
    assert result.returncode == 1
    assert result.stderr == f"Error: Cannot write '{home / '.zshrc'}': Is a directory.\n"


def offered(word):
    asking = {
        "_BOOTPERC_COMPLETE": "complete_bash",
        "COMP_WORDS": f"bootperc paper {word}",
        "COMP_CWORD": "2",
    }
    program = [sys.executable, "-c", "from bootperc_tui.cli.headless import main; main()"]
    return subprocess.check_output(program, env=os.environ | asking, text=True).split()


def test_each_completion_opens_its_result():
    *names, tour = offered("")
    assert tour == "tour"
    for name, result in zip(names, RESULTS, strict=True):
        assert result.label in repr(bootperc.paper(name))
    assert offered("4.1") == ["4.1", "4.11", "4.12"]


@pytest.mark.parametrize("query", ["A", "a", "(A)", "(a)", "B", "b", "(B)", "(b)"])
def test_a_letter_names_its_result(query):
    label = f"Not in the paper ({query.strip('()').upper()})"
    assert command(f"paper {query}").stdout.startswith(label)
    assert find(query)[0].label == label


def test_every_label_and_title_names_its_result():
    for result in RESULTS:
        for name in (result.label, result.title, result.heading):
            for query in (name, name.lower(), name.upper()):
                assert result.label in repr(bootperc.paper(query))
                assert find(query)[0] == result
