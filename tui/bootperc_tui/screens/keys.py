"""The table of every key on every screen.

Textual's bindings, the hints in the footers, the help screen, the command palette and docs/keys.md
are all made from `GROUPS`. A key runs one action, which has the same name wherever the key works,
so that a key cannot get a second meaning.

To add a key:

1. Add a `Key` to a group of `GROUPS`. Its `id` must be new, and its `keys` must not be in use on
   any screen. docs/keys.md lists those that are. Digits and opening brackets are taken too, since
   they start typing, and so are `ctrl+q` and `ctrl+c`.

   Prefer a capital letter: `Q`, `U`, `Y` and `Z` are free. So are `i`, `s`, `u` and `y`, but they
   have a use. A letter that is no command tells the explorer that a word such as "pi", "sigma",
   "tuple" or "array" is being typed. If you take one of these four, add the words that depend on
   it to `_KNOWN_WORD_START` in state/typed_words.py.
2. If it only calls the explorer's state, make its `command` a function of the session. Otherwise
   name an action, such as "zoom(1)", and give each screen in its `places` the method for that
   action, here `action_zoom(self, steps)`.
3. If the key is a letter and changes some new piece of the session, save and restore that state in
   state/bookmark.py. It is then undone when the letter turns out to be part of a word.
4. To offer it in a footer, name its `id` in `explorer_hints` or in the screen's `hints` method. To
   show it first in help, put it in place of one of the twelve `CHIEF_KEYS` of its screen.
5. While the user types a permutation, a key that prints a character is always text. Other keys,
   such as `ctrl+r`, depend on their action. The explorer's actions are then off, except those in
   `_ACTIONS_WHILE_EDITING` in explorer_screen.py. All functions of the session share one action, so
   a key that must work during typing needs a named action of its own. An action that starts with
   "app." stays on, unless you name it in `BootpercApp.check_action`.
6. Run `make keys` to write docs/keys.md again, and `make snapshots` since help has changed.

tests/tui/screens/test_keys.py checks that no key is used twice, and that every action has its
method.
"""

from collections.abc import Callable, Mapping
from enum import Flag, auto
from typing import NamedTuple

from textual.binding import Binding, BindingType

from bootperc import Permutation, StepKind
from bootperc_tui.state.session import Session


class Place(Flag):
    """A kind of screen on which a key can work. Several are combined with `|`."""

    EXPLORER = auto()
    """The main screen."""
    VIEW = auto()
    """A view of one of the paper's results, alone or on the tour (`PaperScreen`)."""
    COUNTS = auto()
    """The counts screen."""
    HELP = auto()
    """The list of keys, and the glossary."""
    DIALOG = auto()
    """Any dialog."""


EXPLORER = Place.EXPLORER
VIEW = Place.VIEW
COUNTS = Place.COUNTS
HELP = Place.HELP
DIALOG = Place.DIALOG
_EVERY_SCREEN = EXPLORER | VIEW | COUNTS | HELP
"""Everywhere but in dialogs, where letters are text."""


class Key(NamedTuple):
    """One row of the table: a key, what it does, and where it works."""

    id: str
    """The name by which the code refers to it, as in `KEYS["undo"]`.

    All screens share it, and it names the key's job in the explorer. So on the counts screen,
    "insert" raises n, and "pane" turns the page.
    """
    keys: str
    """Textual's names for the keys that trigger it, separated by commas: "right,space"."""
    shown: str
    """How the key is written for the user: "→"."""
    hint: str
    """A word or two for the footer."""
    description: str
    """A line for help, the command palette and the manual."""
    command: Callable[[Session], object] | str
    """What it does. A function is called with the session, and works in the explorer only.

    A string is a Textual action: "zoom(1)" calls `action_zoom(1)` on the screen, and "app.quit"
    calls `action_quit()` on the app.
    """
    places: Place
    """The screens on which it works."""
    local_descriptions: Mapping[Place, str] = {}
    """More exact descriptions, for the screens on which the general one would be vague."""

    @property
    def action(self) -> str:
        """The Textual action that it runs."""
        if isinstance(self.command, str):
            return self.command
        return f"session_command('{self.id}')"

    @property
    def binding(self) -> Binding:
        # With priority a key acts as it arrives, so a burst of keys keeps its order.
        return Binding(
            self.keys, self.action, self.description, show=False, priority=True, id=self.id
        )

    def description_for(self, place: Place) -> str:
        """Return the description that suits one screen."""
        return self.local_descriptions.get(place, self.description)


# The keys, under the headings and in the order that they have in help and in the manual.
GROUPS = {
    "Step": (
        Key(
            id="mutation",
            keys="c",
            shown="c",
            hint="cell",
            description="Mutate one cell",
            command=lambda session: session.player.take_step(StepKind.MUTATION),
            places=EXPLORER,
        ),
        Key(
            id="round",
            keys="r",
            shown="r",
            hint="round",
            description="Take one parallel round",
            command=lambda session: session.player.take_step(StepKind.ROUND),
            places=EXPLORER,
        ),
        Key(
            id="merge",
            keys="m",
            shown="m",
            hint="merge",
            description="Merge two tiles",
            command=lambda session: session.player.take_step(StepKind.MERGE),
            places=EXPLORER,
        ),
        Key(
            id="choose",
            keys="M",
            shown="M",
            hint="choose",
            description="Choose a merge by hand (or right-click it)",
            command=lambda session: session.chooser.begin(),
            places=EXPLORER,
        ),
        Key(
            id="full",
            keys="f",
            shown="f",
            hint="finish",
            description="Percolate in one step",
            command=lambda session: session.player.take_step(StepKind.FULL),
            places=EXPLORER,
        ),
        Key(
            id="forward",
            keys="right,space",
            shown="→",
            hint="next",
            description="Go on by one (also space)",
            command="sideways(1)",
            places=EXPLORER | VIEW | COUNTS,
            local_descriptions={
                EXPLORER: "Redo, or step again (also space)",
                VIEW: "Next step (also space)",
                COUNTS: "Next column or bar",
            },
        ),
        Key(
            id="undo",
            keys="left",
            shown="←",
            hint="undo",
            description="Go back by one",
            command="sideways(-1)",
            places=EXPLORER | VIEW | COUNTS,
            local_descriptions={
                EXPLORER: "Undo one step",
                VIEW: "Previous step",
                COUNTS: "Previous column or bar",
            },
        ),
        Key(
            id="skip",
            keys="pagedown",
            shown="pgdn",
            hint="skip",
            description="Go on by many",
            command="skip(1)",
            places=VIEW | COUNTS | HELP,
            local_descriptions={
                VIEW: "Skip the repeats of this step",
                COUNTS: "Ten sizes on",
            },
        ),
        Key(
            id="skip-back",
            keys="pageup",
            shown="pgup",
            hint="skip",
            description="Go back by many",
            command="skip(-1)",
            places=VIEW | COUNTS | HELP,
            local_descriptions={
                VIEW: "Back past the repeats",
                COUNTS: "Ten sizes back",
            },
        ),
        Key(
            id="start",
            keys="home",
            shown="home",
            hint="start",
            description="Go to the start",
            command="go_to_start",
            places=_EVERY_SCREEN,
            local_descriptions={COUNTS: "First column or least value"},
        ),
        Key(
            id="end",
            keys="end",
            shown="end",
            hint="end",
            description="Go to the end",
            command="go_to_end",
            places=_EVERY_SCREEN,
            local_descriptions={
                EXPLORER: "Go to the final configuration",
                COUNTS: "Last column or greatest value",
            },
        ),
        Key(
            id="go",
            keys="g",
            shown="g",
            hint="go to",
            description="Go to a place by its number",
            command="go_to",
            places=EXPLORER | VIEW | COUNTS,
            local_descriptions={
                EXPLORER: "Go to a step, a merge or a round",
                VIEW: "Go to a step or a size",
                COUNTS: "Go to a size",
            },
        ),
        Key(
            id="play",
            keys="p",
            shown="p",
            hint="play",
            description="Play or pause",
            command="toggle_play",
            places=EXPLORER | VIEW,
        ),
        Key(
            id="slower",
            keys="less_than_sign,comma",
            shown="<",
            hint="slower",
            description="Play slower",
            command="change_speed(-1)",
            places=EXPLORER | VIEW,
        ),
        Key(
            id="faster",
            keys="greater_than_sign,full_stop",
            shown=">",
            hint="faster",
            description="Play faster",
            command="change_speed(1)",
            places=EXPLORER | VIEW,
        ),
        Key(
            id="algorithm",
            keys="a",
            shown="a",
            hint="algorithm",
            description="Next merging algorithm",
            command=lambda session: session.player.next_algorithm(),
            places=EXPLORER,
        ),
        Key(
            id="order",
            keys="o",
            shown="o",
            hint="order",
            description="Guided or random mutation order",
            command=lambda session: session.player.toggle_order(),
            places=EXPLORER,
        ),
    ),
    "Permutation": (
        Key(
            id="edit",
            keys="slash",
            shown="/",
            hint="edit",
            description="Edit it (or just type a digit)",
            command="app.edit",
            places=_EVERY_SCREEN,
        ),
        Key(
            id="reduce",
            keys="ctrl+r",
            shown="ctrl+r",
            hint="reduce",
            description="Load typed numbers in reduced form",
            command="load_reduced",
            places=EXPLORER,
        ),
        Key(
            id="cycles",
            keys="ctrl+n",
            shown="ctrl+n",
            hint="as cycles",
            description="Load typed numbers as cycles",
            command="load_as_cycles",
            places=EXPLORER,
        ),
        Key(
            id="written",
            keys="ctrl+t",
            shown="ctrl+t",
            hint="with this tree",
            description="Load a typed bracketing as written",
            command="load_as_bracketed",
            places=EXPLORER,
        ),
        Key(
            id="reverse",
            keys="R",
            shown="R",
            hint="reverse",
            description="Reverse it",
            command=lambda session: session.loader.transform(Permutation.reversal),
            places=EXPLORER,
        ),
        Key(
            id="complement",
            keys="C",
            shown="C",
            hint="complement",
            description="Complement it",
            command=lambda session: session.loader.transform(Permutation.complement),
            places=EXPLORER,
        ),
        Key(
            id="invert",
            keys="I",
            shown="I",
            hint="invert",
            description="Invert it",
            command=lambda session: session.loader.transform(Permutation.inverse),
            places=EXPLORER,
        ),
        Key(
            id="condense",
            keys="d",
            shown="d",
            hint="condensed",
            description="Load the condensed permutation",
            command=lambda session: session.loader.condense(),
            places=EXPLORER,
        ),
        Key(
            id="random",
            keys="x",
            shown="x",
            hint="random",
            description="Draw a random permutation",
            command="random",
            places=EXPLORER | VIEW | COUNTS,
            local_descriptions={
                EXPLORER: "Load a random member of a class",
                COUNTS: "Load a random member of a class",
            },
        ),
        Key(
            id="next",
            keys="N",
            shown="N",
            hint="next member",
            description="Next member of the class",
            command=lambda session: session.loader.walk_class(1),
            places=EXPLORER,
        ),
        Key(
            id="previous",
            keys="P",
            shown="P",
            hint="previous",
            description="Previous member of the class",
            command=lambda session: session.loader.walk_class(-1),
            places=EXPLORER,
        ),
        Key(
            id="example",
            keys="E",
            shown="E",
            hint="example",
            description="The example, or your own permutation",
            command="swap_example",
            places=VIEW,
        ),
        Key(
            id="open",
            keys="O",
            shown="O",
            hint="open",
            description="Open a permutation in the explorer",
            command="open_in_explorer",
            places=VIEW | COUNTS,
            local_descriptions={
                VIEW: "Open this permutation in the explorer",
                COUNTS: "Open one of those counted in the explorer",
            },
        ),
        Key(
            id="back",
            keys="backspace",
            shown="backspace",
            hint="back",
            description="Back to the permutation before",
            command=lambda session: session.loader.back(),
            places=EXPLORER,
        ),
    ),
    "Build": (
        Key(
            id="hold",
            keys="B",
            shown="B",
            hint="build",
            description="Pick up a seed to move it (or drag it)",
            command=lambda session: session.builder.toggle_hold(),
            places=EXPLORER,
        ),
        Key(
            id="insert",
            keys="A,insert",
            shown="A",
            hint="add",
            description="One entry more: n + 1",
            command="change_size(1)",
            places=EXPLORER | VIEW | COUNTS,
            local_descriptions={EXPLORER: "Add an entry at the cursor"},
        ),
        Key(
            id="delete",
            keys="X,delete",
            shown="X",
            hint="delete",
            description="One entry fewer: n − 1",
            command="change_size(-1)",
            places=EXPLORER | VIEW | COUNTS,
            local_descriptions={EXPLORER: "Delete the entry in the cursor's column"},
        ),
    ),
    "Point and ask": (
        Key(
            id="left",
            keys="h,shift+left",
            shown="h",
            hint="left",
            description="Cursor left (also shift+←)",
            command="move(0, -1)",
            places=EXPLORER | VIEW | COUNTS,
        ),
        Key(
            id="down",
            keys="j,down,shift+down",
            shown="j",
            hint="down",
            description="Cursor down (also ↓)",
            command="move(1, 0)",
            places=_EVERY_SCREEN | DIALOG,
            local_descriptions={COUNTS: "Next size or statistic (also ↓)"},
        ),
        Key(
            id="up",
            keys="k,up,shift+up",
            shown="k",
            hint="up",
            description="Cursor up (also ↑)",
            command="move(-1, 0)",
            places=_EVERY_SCREEN | DIALOG,
            local_descriptions={COUNTS: "Previous size or statistic (also ↑)"},
        ),
        Key(
            id="right",
            keys="l,shift+right",
            shown="l",
            hint="right",
            description="Cursor right (also shift+→)",
            command="move(0, 1)",
            places=EXPLORER | VIEW | COUNTS,
        ),
        Key(
            id="confirm",
            keys="enter",
            shown="enter",
            hint="mutate",
            description="Act on what is under the cursor",
            command="confirm",
            places=EXPLORER | COUNTS | DIALOG,
            local_descriptions={
                EXPLORER: "Mutate, fold or merge at the cursor",
                COUNTS: "List what can be done with this number",
            },
        ),
        Key(
            id="why",
            keys="w",
            shown="w",
            hint="why",
            description="Explain what is under the cursor",
            command="explain",
            places=EXPLORER | COUNTS,
            local_descriptions={
                EXPLORER: "Why this cell? Its cause, L(c), round",
                COUNTS: "Why this number? The view that explains it",
            },
        ),
        Key(
            id="overlay",
            keys="v",
            shown="v",
            hint="overlay",
            description="Colour by tile, round or L(c)",
            command=lambda session: session.inspector.next_overlay(),
            places=EXPLORER,
        ),
        Key(
            id="kings",
            keys="b",
            shown="b",
            hint="kings",
            description="Chessboard: the seeds as kings",
            command=lambda session: session.inspector.toggle_kings(),
            places=EXPLORER,
        ),
        Key(
            id="class",
            keys="S",
            shown="S",
            hint="class",
            description="Next class of permutations",
            command="next_class",
            places=COUNTS,
        ),
        Key(
            id="census",
            keys="V",
            shown="V",
            hint="census",
            description="Verify the table by a census, or stop it",
            command="toggle_census",
            places=COUNTS,
        ),
        Key(
            id="clear",
            keys="escape",
            shown="esc",
            hint="back",
            description="Back out: stop slow work, or leave",
            command="back",
            places=_EVERY_SCREEN | DIALOG,
            local_descriptions={EXPLORER: "Clear the cursor; stop slow work"},
        ),
    ),
    "Look": (
        Key(
            id="pane",
            keys="tab",
            shown="tab",
            hint="pane",
            description="Next part",
            command="switch_part(1)",
            places=EXPLORER | VIEW | COUNTS,
            local_descriptions={
                EXPLORER: "Next pane",
                VIEW: "Next result",
                COUNTS: "Next page",
            },
        ),
        Key(
            id="pane-back",
            keys="shift+tab",
            shown="shift+tab",
            hint="pane",
            description="Previous part",
            command="switch_part(-1)",
            places=EXPLORER | VIEW | COUNTS,
            local_descriptions={
                EXPLORER: "Previous pane",
                VIEW: "Previous result",
                COUNTS: "Previous page",
            },
        ),
        Key(
            id="maximise",
            keys="z",
            shown="z",
            hint="maximise",
            description="Maximise or restore the pane",
            command="toggle_maximised",
            places=EXPLORER,
        ),
        Key(
            id="zoom-in",
            keys="plus",
            shown="+",
            hint="zoom in",
            description="Zoom in (or the mouse wheel)",
            command="zoom(1)",
            places=EXPLORER,
        ),
        Key(
            id="zoom-out",
            keys="minus",
            shown="-",
            hint="out",
            description="Zoom out",
            command="zoom(-1)",
            places=EXPLORER,
        ),
        Key(
            id="fit",
            keys="equals_sign",
            shown="=",
            hint="fit",
            description="Fit the whole matrix",
            command="zoom(0)",
            places=EXPLORER,
        ),
        Key(
            id="pan-left",
            keys="H",
            shown="H",
            hint="pan",
            description="Pan left (or drag)",
            command="pan(0, -1)",
            places=EXPLORER,
        ),
        Key(
            id="pan-down",
            keys="J",
            shown="J",
            hint="pan",
            description="Pan down",
            command="pan(1, 0)",
            places=EXPLORER,
        ),
        Key(
            id="pan-up",
            keys="K",
            shown="K",
            hint="pan",
            description="Pan up",
            command="pan(-1, 0)",
            places=EXPLORER,
        ),
        Key(
            id="pan-right",
            keys="L",
            shown="L",
            hint="pan",
            description="Pan right",
            command="pan(0, 1)",
            places=EXPLORER,
        ),
        Key(
            id="follow",
            keys="F",
            shown="F",
            hint="follow",
            description="Follow the last step, or not",
            command="toggle_follow",
            places=EXPLORER,
        ),
        Key(
            id="theme",
            keys="D",
            shown="D",
            hint="theme",
            description="Dark or light theme",
            command="app.toggle_light_theme",
            places=_EVERY_SCREEN,
        ),
    ),
    "Everywhere": (
        Key(
            id="index",
            keys="W",
            shown="W",
            hint="paper",
            description="Why? The paper's results, by number",
            command="app.open_screen('index')",
            places=_EVERY_SCREEN,
        ),
        Key(
            id="compare",
            keys="t",
            shown="t",
            hint="compare",
            description="Compare the three trees",
            command="app.open_screen('trees')",
            places=_EVERY_SCREEN,
        ),
        Key(
            id="counts",
            keys="n",
            shown="n",
            hint="counts",
            description="The counts",
            command="app.open_screen('counts')",
            places=_EVERY_SCREEN,
        ),
        Key(
            id="tour",
            keys="T",
            shown="T",
            hint="tour",
            description="The tour, from where you left it",
            command="app.open_screen('tour')",
            places=_EVERY_SCREEN,
        ),
        Key(
            id="glossary",
            keys="G",
            shown="G",
            hint="glossary",
            description="The glossary",
            command="app.open_screen('glossary')",
            places=_EVERY_SCREEN,
        ),
        Key(
            id="export",
            keys="e",
            shown="e",
            hint="export",
            description="Export what is on screen",
            command="export",
            places=_EVERY_SCREEN,
            local_descriptions={
                EXPLORER: "Export a trace, a figure or slides",
                VIEW: "Export the argument, the step or the tour",
            },
        ),
        Key(
            id="help",
            keys="question_mark",
            shown="?",
            hint="help",
            description="Help",
            command="app.open_screen('help')",
            places=_EVERY_SCREEN,
        ),
        Key(
            id="palette",
            keys="colon,ctrl+p",
            shown=":",
            hint="commands",
            description="Search all commands and themes (also ctrl+p)",
            command="app.command_palette",
            places=_EVERY_SCREEN,
        ),
        Key(
            id="suspend",
            keys="ctrl+z",
            shown="ctrl+z",
            hint="suspend",
            description="Suspend, until the shell's fg",
            command="app.suspend_process",
            places=_EVERY_SCREEN,
        ),
        Key(
            id="quit",
            keys="q",
            shown="q",
            hint="quit",
            description="Quit",
            command="app.quit",
            places=_EVERY_SCREEN,
        ),
    ),
}

KEYS = {key.id: key for group in GROUPS.values() for key in group}
"""Every key, by its id."""

CHIEF_KEYS = {
    EXPLORER: "merge choose mutation round undo play edit index tour counts export quit",
    VIEW: "forward undo play skip pane index example open glossary export clear quit",
    COUNTS: "pane forward down insert delete go why open census export clear quit",
}
"""The ids of the dozen keys that matter most on each screen. Help lists these first."""


def keys_of(place: Place) -> list[Key]:
    """Return the keys that work on a screen."""
    return [key for key in KEYS.values() if place in key.places]


def bindings(place: Place) -> list[BindingType]:
    """Return the value for a screen's `BINDINGS`."""
    return [key.binding for key in keys_of(place)]


def letters_of(place: Place) -> set[str]:
    """Return the letters that are commands on a screen."""
    letters = set()
    for key in keys_of(place):
        for name in key.keys.split(","):
            if len(name) == 1:  # Textual names every other key by a word, such as "plus".
                letters.add(name)
    return letters
