"""The system clipboard, where there is one."""


def copy(text: str) -> bool:
    """Whether the clipboard is now known to hold the text."""
    import pyperclip

    try:
        pyperclip.copy(text)
        return bool(pyperclip.paste().split() == text.split())
    except (pyperclip.PyperclipException, OSError, UnicodeError):
        return False
