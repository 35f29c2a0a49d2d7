"""Puts into words why a child ended without an answer."""

import signal

from bootperc.errors import NO_MEMORY_MESSAGE, excerpt

_QUOTED_CHARACTERS = 200
_LARGEST_PLAIN_STATUS = 255
"""A larger status is a code that Windows gives to a crash, and is usually written in hex."""
_MEMORY_COMPLAINTS = "memory allocation of", "MemoryError"
"""What Rust and Python write when they run out of memory."""


def cause_of_ending(status: int, complaints: str) -> str:
    """Return the cause, from the return code and what the child wrote to standard error.

    >>> cause_of_ending(3, "Starting\\nNo such font\\n")
    'It ended with exit status 3. It said: No such font'
    """
    if any(words in complaints for words in _MEMORY_COMPLAINTS):
        return NO_MEMORY_MESSAGE
    if status < 0:
        cause = _of_signal(-status)
    elif status > _LARGEST_PLAIN_STATUS:
        cause = f"It ended with exit status {status:#x}."
    else:
        cause = f"It ended with exit status {status}."
    if line := _telling_line(complaints):
        cause += f" It said: {excerpt(line, _QUOTED_CHARACTERS)}"
    return cause


def _telling_line(complaints: str) -> str:
    """Return the line to quote: Python's fatal error if there is one, or else the last line."""
    lines = complaints.strip().splitlines() or [""]
    return next((line for line in lines if line.startswith("Fatal Python error")), lines[-1])


def _of_signal(number: int) -> str:
    try:
        name = signal.Signals(number).name
    except ValueError:
        return f"It was ended by signal {number}."
    if name == "SIGKILL":
        return "It was ended by SIGKILL, sent by a user or by a system that is short of memory."
    return f"It was ended by {name} ({signal.strsignal(number)})."
