"""Writes docs/keys.md from the table of keys."""

from bootperc_tui.screens.keys import COUNTS, EXPLORER, GROUPS, VIEW
from helpers.paths import ROOT

PATH = ROOT / "docs" / "keys.md"
OPENING = """# Keys

A key does one kind of thing wherever it works: in [the explorer](explorer.md), in [a view of the
paper](paper.md) and in the counts. `?` lists those of the screen that you are on, and `:` searches
them by name. `esc` goes back one screen, and so does the key that opened it. Help and
the glossary give way to whatever is opened from them.
"""
HEADER = "| key | does | explorer | a view | counts |\n|---|---|---|---|---|\n"


def row(key):
    places = (
        key.local_descriptions.get(p, "✓") if p in key.places else ""
        for p in (EXPLORER, VIEW, COUNTS)
    )
    return f"| `{key.shown}` | {key.description} | {' | '.join(places)} |\n"


def manual():
    tables = (f"\n## {name}\n\n{HEADER}{''.join(map(row, keys))}" for name, keys in GROUPS.items())
    return OPENING + "".join(tables)


if __name__ == "__main__":
    PATH.write_text(manual(), "utf-8")
