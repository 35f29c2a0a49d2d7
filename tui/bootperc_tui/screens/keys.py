"""Every key of every screen. Bindings, hints, help, the palette and the manual are made from this.

A key runs one action, of the same name wherever it works, so it cannot get a second meaning.
"""

from collections.abc import Callable, Mapping
from enum import Flag, auto
from typing import NamedTuple

from textual.binding import Binding, BindingType

from bootperc import Permutation, StepKind
from bootperc_tui.panes.bars import Item
from bootperc_tui.state.session import Session


class Place(Flag):
    EXPLORER = auto()
    VIEW = auto()
    COUNTS = auto()
    HELP = auto()
    DIALOG = auto()


EXPLORER, VIEW, COUNTS, HELP, DIALOG = Place
_STEPS, _MAIN = EXPLORER | VIEW, EXPLORER | VIEW | COUNTS
_ALL = _MAIN | HELP


class Key(NamedTuple):
    id: str
    keys: str
    shown: str
    hint: str
    description: str
    command: Callable[[Session], object] | str
    """A command on the explorer's state, or an action of the screen."""
    places: Place = EXPLORER
    here: Mapping[Place, str] = {}
    """What the description comes to on some screens."""

    @property
    def action(self) -> str:
        return self.command if isinstance(self.command, str) else f"command('{self.id}')"

    @property
    def binding(self) -> Binding:
        # With priority a key acts as it arrives, so a burst of keys keeps its order.
        return Binding(
            self.keys, self.action, self.description, show=False, priority=True, id=self.id
        )

    def described(self, place: Place) -> str:
        return self.here.get(place, self.description)


# fmt: off
GROUPS = {
    "Step": (
        Key("mutation", "c", "c", "cell", "Mutate one cell",
            lambda s: s.player.take(StepKind.MUTATION)),
        Key("round", "r", "r", "round", "Take one parallel round",
            lambda s: s.player.take(StepKind.ROUND)),
        Key("merge", "m", "m", "merge", "Merge two tiles",
            lambda s: s.player.take(StepKind.MERGE)),
        Key("choose", "M", "M", "choose", "Choose a merge by hand (or right-click it)",
            lambda s: s.chooser.begin()),
        Key("full", "f", "f", "finish", "Percolate in one step",
            lambda s: s.player.take(StepKind.FULL)),
        Key("forward", "right,space", "→", "next", "Go on by one (also space)", "sideways(1)",
            _MAIN, {EXPLORER: "Redo, or step again (also space)", VIEW: "Next step (also space)",
                    COUNTS: "Next column or bar"}),
        Key("undo", "left", "←", "undo", "Go back by one", "sideways(-1)",
            _MAIN, {EXPLORER: "Undo one step", VIEW: "Previous step",
                    COUNTS: "Previous column or bar"}),
        Key("skip", "pagedown", "pgdn", "skip", "Go on by many", "skip(1)",
            VIEW | COUNTS | HELP, {VIEW: "Skip the repeats of this step", COUNTS: "Ten sizes on"}),
        Key("skip-back", "pageup", "pgup", "skip", "Go back by many", "skip(-1)",
            VIEW | COUNTS | HELP, {VIEW: "Back past the repeats", COUNTS: "Ten sizes back"}),
        Key("start", "home", "home", "start", "Go to the start", "start",
            _ALL, {COUNTS: "First column or least value"}),
        Key("end", "end", "end", "end", "Go to the end", "end",
            _ALL, {EXPLORER: "Go to the final configuration",
                   COUNTS: "Last column or greatest value"}),
        Key("go", "g", "g", "go to", "Go to a place by its number", "go",
            _MAIN, {EXPLORER: "Go to a step, a merge or a round", VIEW: "Go to a step or a size",
                    COUNTS: "Go to a size"}),
        Key("play", "p", "p", "play", "Play or pause", "play", _STEPS),
        Key("slower", "less_than_sign,comma", "<", "slower", "Play slower", "speed(-1)", _STEPS),
        Key("faster", "greater_than_sign,full_stop", ">", "faster", "Play faster", "speed(1)",
            _STEPS),
        Key("algorithm", "a", "a", "algorithm", "Next merging algorithm",
            lambda s: s.player.next_algorithm()),
        Key("order", "o", "o", "order", "Guided or random mutation order",
            lambda s: s.player.toggle_order()),
    ),
    "Permutation": (
        Key("edit", "slash", "/", "edit", "Edit it (or just type a digit)", "app.edit", _ALL),
        Key("reduce", "ctrl+r", "ctrl+r", "reduce", "Load typed numbers in reduced form",
            "reduce"),
        Key("cycles", "ctrl+n", "ctrl+n", "as cycles", "Load typed numbers as cycles", "cycles"),
        Key("written", "ctrl+t", "ctrl+t", "with this tree", "Load a typed bracketing as written",
            "written"),
        Key("reverse", "R", "R", "reverse", "Reverse it",
            lambda s: s.loader.transform(Permutation.reversal)),
        Key("complement", "C", "C", "complement", "Complement it",
            lambda s: s.loader.transform(Permutation.complement)),
        Key("invert", "I", "I", "invert", "Invert it",
            lambda s: s.loader.transform(Permutation.inverse)),
        Key("condense", "d", "d", "condensed", "Load the condensed permutation",
            lambda s: s.loader.condense()),
        Key("random", "x", "x", "random", "Draw a random permutation", "random",
            _MAIN, dict.fromkeys(EXPLORER | COUNTS, "Load a random member of a class")),
        Key("next", "N", "N", "next member", "Next member of the class",
            lambda s: s.loader.walk_class(1)),
        Key("previous", "P", "P", "previous", "Previous member of the class",
            lambda s: s.loader.walk_class(-1)),
        Key("example", "E", "E", "example", "The example, or your own permutation", "example",
            VIEW),
        Key("open", "O", "O", "open", "Open a permutation in the explorer", "open",
            VIEW | COUNTS, {VIEW: "Open this permutation in the explorer",
                            COUNTS: "Open one of those counted in the explorer"}),
        Key("back", "backspace", "backspace", "back", "Back to the permutation before",
            lambda s: s.loader.back()),
    ),
    "Build": (
        Key("hold", "B", "B", "build", "Pick up a seed to move it (or drag it)",
            lambda s: s.builder.toggle_hold()),
        Key("insert", "A,insert", "A", "add", "One entry more: n + 1", "resize(1)",
            _MAIN, {EXPLORER: "Add an entry at the cursor"}),
        Key("delete", "X,delete", "X", "delete", "One entry fewer: n − 1", "resize(-1)",
            _MAIN, {EXPLORER: "Delete the entry in the cursor's column"}),
    ),
    "Point and ask": (
        Key("left", "h,shift+left", "h", "left", "Cursor left (also shift+←)", "move(0, -1)",
            _MAIN),
        Key("down", "j,down,shift+down", "j", "down", "Cursor down (also ↓)", "move(1, 0)",
            _ALL | DIALOG, {COUNTS: "Next size or statistic (also ↓)"}),
        Key("up", "k,up,shift+up", "k", "up", "Cursor up (also ↑)", "move(-1, 0)",
            _ALL | DIALOG, {COUNTS: "Previous size or statistic (also ↑)"}),
        Key("right", "l,shift+right", "l", "right", "Cursor right (also shift+→)", "move(0, 1)",
            _MAIN),
        Key("confirm", "enter", "enter", "mutate", "Act on what is under the cursor", "confirm",
            EXPLORER | COUNTS | DIALOG,
            {EXPLORER: "Mutate, fold or merge at the cursor",
             COUNTS: "List what can be done with this number"}),
        Key("why", "w", "w", "why", "Explain what is under the cursor", "why",
            EXPLORER | COUNTS, {EXPLORER: "Why this cell? Its cause, L(c), round",
                                COUNTS: "Why this number? The view that explains it"}),
        Key("overlay", "v", "v", "overlay", "Colour by tile, round or L(c)",
            lambda s: s.inspector.next_overlay()),
        Key("kings", "b", "b", "kings", "Chessboard: the seeds as kings",
            lambda s: s.inspector.toggle_kings()),
        Key("class", "S", "S", "class", "Next class of permutations", "class", COUNTS),
        Key("census", "V", "V", "census", "Verify the table by a census, or stop it", "census",
            COUNTS),
        Key("clear", "escape", "esc", "back", "Back out: stop slow work, or leave", "back",
            _ALL | DIALOG, {EXPLORER: "Clear the cursor; stop slow work"}),
    ),
    "Look": (
        Key("pane", "tab", "tab", "pane", "Next part", "turn(1)",
            _MAIN, {EXPLORER: "Next pane", VIEW: "Next result", COUNTS: "Next page"}),
        Key("pane-back", "shift+tab", "shift+tab", "pane", "Previous part", "turn(-1)",
            _MAIN, {EXPLORER: "Previous pane", VIEW: "Previous result", COUNTS: "Previous page"}),
        Key("maximise", "z", "z", "maximise", "Maximise or restore the pane", "maximise"),
        Key("zoom-in", "plus", "+", "zoom in", "Zoom in (or the mouse wheel)", "zoom(1)"),
        Key("zoom-out", "minus", "-", "out", "Zoom out", "zoom(-1)"),
        Key("fit", "equals_sign", "=", "fit", "Fit the whole matrix", "zoom(0)"),
        Key("pan-left", "H", "H", "pan", "Pan left (or drag)", "pan(0, -1)"),
        Key("pan-down", "J", "J", "pan", "Pan down", "pan(1, 0)"),
        Key("pan-up", "K", "K", "pan", "Pan up", "pan(-1, 0)"),
        Key("pan-right", "L", "L", "pan", "Pan right", "pan(0, 1)"),
        Key("follow", "F", "F", "follow", "Follow the last step, or not", "follow"),
        Key("theme", "D", "D", "theme", "Dark or light theme", "app.switch_light", _ALL),
    ),
    "Everywhere": (
        Key("index", "W", "W", "paper", "Why? The paper's results, by number",
            "app.page('index')", _ALL),
        Key("compare", "t", "t", "compare", "Compare the three trees", "app.page('trees')", _ALL),
        Key("counts", "n", "n", "counts", "The counts", "app.page('counts')", _ALL),
        Key("tour", "T", "T", "tour", "The tour, from where you left it", "app.page('tour')", _ALL),
        Key("glossary", "G", "G", "glossary", "The glossary", "app.page('glossary')", _ALL),
        Key("export", "e", "e", "export", "Export what is on screen", "export",
            _ALL, {EXPLORER: "Export a trace, a figure or slides",
                   VIEW: "Export the argument, the step or the tour"}),
        Key("help", "question_mark", "?", "help", "Help", "app.page('help')", _ALL),
        Key("palette", "colon,ctrl+p", ":", "commands",
            "Search all commands and themes (also ctrl+p)", "app.command_palette", _ALL),
        Key("suspend", "ctrl+z", "ctrl+z", "suspend", "Suspend, until the shell's fg",
            "app.suspend_process", _ALL),
        Key("quit", "q", "q", "quit", "Quit", "app.quit", _ALL),
    ),
}
FIRST = {
    EXPLORER: "merge choose mutation round undo play edit index tour counts export quit",
    VIEW: "forward undo play skip pane index example open glossary export clear quit",
    COUNTS: "pane forward down insert delete go why open census export clear quit",
}
"""The dozen keys that matter on each screen."""
# fmt: on
KEYS = {key.id: key for group in GROUPS.values() for key in group}
_ARROWS = {"undo forward": "←→", "down up": "↑↓", "undo forward down up": "←→↑↓"}


def keys_of(place: Place) -> list[Key]:
    return [key for key in KEYS.values() if place in key.places]


def bindings(place: Place) -> list[BindingType]:
    return [key.binding for key in keys_of(place)]


def hint(ids: str, words: str = "") -> Item:
    """One item of a footer, for some keys that belong together. A click runs the last."""
    keys = [KEYS[each] for each in ids.split()]
    shown = _ARROWS.get(ids) or ("" if len(keys) > 2 else " ").join(key.shown for key in keys)
    return Item(shown, words or keys[-1].hint, keys[-1].action)


def each_hint(ids: str) -> list[Item]:
    return list(map(hint, ids.split()))


LETTERS = {name for key in keys_of(EXPLORER) for name in key.keys.split(",") if len(name) == 1}
