"""Opening a large input as the explorer starts."""

from bootperc import (
    Permutation,
)
from helpers.terminal import SCRIPTS, Terminal


def test_a_large_input_opens_behind_the_first_frame(tmp_path):
    (path := tmp_path / "large.txt").write_text(str(Permutation(range(1, 200_001))))
    with Terminal(SCRIPTS / "bootperc-tui", "--file", path, "--step", "round") as terminal:
        terminal.settle("Opening", quiet=0)
        terminal.send("mm")
        terminal.wait_for("step 2 · merge")
        assert "Opening" not in terminal.text()
        terminal.send("q")
        assert terminal.exit_status() == 0
    path.write_text(f"{path.read_text()} 7")
    with Terminal(SCRIPTS / "bootperc-tui", "--file", path) as terminal:
        assert terminal.exit_status() == 2 and b"Error: 7 is repeated" in terminal.output
    path.write_text(str(Permutation(range(1, 1_000_001))))
    with Terminal(SCRIPTS / "bootperc-tui", "--file", path) as terminal:
        terminal.wait_for("Opening")
        terminal.send("q")
        assert terminal.exit_status() == 0
    # Neither the refusal nor the early quit has replaced the kept run.
    with Terminal(SCRIPTS / "bootperc-tui", "--resume") as terminal:
        terminal.wait_for("step 2 · merge")
