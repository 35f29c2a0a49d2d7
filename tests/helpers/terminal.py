"""Runs a command on a real pseudo-terminal, for tests and benchmarks."""

import os
import select
import sysconfig
import time
from pathlib import Path

import pexpect
import pyte

SCRIPTS = Path(sysconfig.get_path("scripts"))
LEFT = "\x1b[D"
RIGHT = "\x1b[C"
HOME = "\x1b[H"
END = "\x1b[F"
OVERRIDES = "COLUMNS", "LINES", "NO_COLOR"


class Terminal:
    def __init__(self, *command, size=(120, 40), **environment):
        env = {name: value for name, value in os.environ.items() if name not in OVERRIDES}
        env |= {"TERM": "xterm-256color", "COLORTERM": "truecolor"} | environment
        self.output = bytearray()
        self._screen, self._fed = pyte.Screen(*size), 0
        self._stream = pyte.ByteStream(self._screen)
        self.began = time.perf_counter()
        self.process = pexpect.spawn(
            str(command[0]), list(map(str, command[1:])), env=env, dimensions=size[::-1]
        )

    def __enter__(self):
        return self

    def __exit__(self, *error):
        self.process.close(force=True)

    def send(self, keys):
        data = keys.encode()
        self.began = time.perf_counter()
        while data:
            data = data[os.write(self.process.child_fd, data[:512]) :]
            if data:
                self._read(0)

    def settle(self, marker="", quiet=0.05):
        """Seconds from the launch or the last key to the end of the output that has the marker."""
        start, last = len(self.output), None
        while last is None or marker.encode() not in self.output[start:]:
            assert self._read(60), f"no {marker!r} in:\n{self.text()}"
            last = time.perf_counter()
        while self._read(quiet):
            last = time.perf_counter()
        return last - self.began

    def wait_for(self, text):
        while text not in self.text():
            assert self._read(60), f"no {text!r} in:\n{self.text()}"

    def drain(self, quiet):
        while self._read(quiet):
            pass

    def text(self):
        return "\n".join(self.screen().display)

    def screen(self):
        # pyte does not know the keyboard protocol's sequences, and would print their ends.
        fresh = bytes(self.output[self._fed :]).replace(b"\x1b[>1u", b"")
        self._stream.feed(fresh)
        self._fed = len(self.output)
        return self._screen

    def exit_status(self):
        self.drain(60)
        self.process.close()
        return self.process.exitstatus

    def _read(self, timeout):
        if not select.select([self.process.child_fd], [], [], timeout)[0]:
            return False
        try:
            data = os.read(self.process.child_fd, 1 << 16)
        except OSError:  # the other side has closed
            return False
        self.output += data
        return bool(data)


def on_a_terminal(*arguments):
    """Run `bootperc` to its end, and return what is then on the screen."""
    with Terminal(SCRIPTS / "bootperc", *arguments, size=(80, 70)) as terminal:
        assert terminal.exit_status() == 0
        return terminal.text()
