"""Every key of the explorer. Bindings, help, footer hints and the palette are made from this."""

from collections.abc import Callable
from typing import NamedTuple

from textual.binding import Binding

from bootperc import Permutation, StepKind
from bootperc_tui.panes.bars import Item
from bootperc_tui.state.session import Session


class Key(NamedTuple):
    id: str
    keys: str
    shown: str
    hint: str
    description: str
    command: Callable[[Session], object] | str
    """A command on the state, or an action of the screen if it needs widgets."""

    @property
    def action(self) -> str:
        return self.command if isinstance(self.command, str) else f"command('{self.id}')"

    @property
    def binding(self) -> Binding:
        # With priority a key acts as it arrives, so a burst of keys keeps its order.
        return Binding(
            self.keys, self.action, self.description, show=False, priority=True, id=self.id
        )

    @property
    def item(self) -> Item:
        return Item(self.shown, self.hint, self.action)


# fmt: off
GROUPS = {
    "Step": (
        Key("mutation", "c", "c", "cell", "Mutate one cell",
            lambda s: s.player.take(StepKind.MUTATION)),
        Key("round", "r", "r", "round", "Take one parallel round",
            lambda s: s.player.take(StepKind.ROUND)),
        Key("merge", "m", "m", "merge", "Merge two tiles",
            lambda s: s.player.take(StepKind.MERGE)),
        Key("full", "f", "f", "finish", "Percolate in one step",
            lambda s: s.player.take(StepKind.FULL)),
        Key("forward", "right,space", "→", "next", "Redo, or step again (also space)",
            lambda s: s.sideways(1)),
        Key("undo", "left", "←", "undo", "Undo one step",
            lambda s: s.sideways(-1)),
        Key("start", "home", "home", "start", "Go to the start",
            lambda s: s.player.to_start()),
        Key("end", "end", "end", "end", "Go to the final configuration",
            lambda s: s.player.to_end()),
        Key("go", "g", "g", "go to", "Go to a step or a merge", "go"),
        Key("play", "p", "p", "play", "Play or pause",
            lambda s: s.player.toggle_play()),
        Key("slower", "less_than_sign,comma", "<", "slower", "Play slower",
            lambda s: s.player.change_speed(-1)),
        Key("faster", "greater_than_sign,full_stop", ">", "faster", "Play faster",
            lambda s: s.player.change_speed(1)),
        Key("algorithm", "a", "a", "algorithm", "Next merging algorithm",
            lambda s: s.player.next_algorithm()),
        Key("order", "o", "o", "order", "Guided or random mutation order",
            lambda s: s.player.toggle_order()),
    ),
    "Permutation": (
        Key("edit", "slash", "/", "edit", "Edit it (or just type a digit)", "edit"),
        Key("reduce", "ctrl+r", "ctrl+r", "reduce", "Load typed numbers in reduced form",
            "reduce"),
        Key("cycles", "ctrl+n", "ctrl+n", "as cycles", "Load typed numbers as cycles", "cycles"),
        Key("reverse", "R", "R", "reverse", "Reverse it",
            lambda s: s.loader.transform(Permutation.reversal)),
        Key("complement", "C", "C", "complement", "Complement it",
            lambda s: s.loader.transform(Permutation.complement)),
        Key("invert", "I", "I", "invert", "Invert it",
            lambda s: s.loader.transform(Permutation.inverse)),
        Key("condense", "d", "d", "condensed", "Load the condensed permutation",
            lambda s: s.loader.condense()),
        Key("random", "x", "x", "random", "Load a random member of a class", "random"),
        Key("next", "N", "N", "next member", "Next member of the class",
            lambda s: s.loader.walk_class(1)),
        Key("previous", "P", "P", "previous", "Previous member of the class",
            lambda s: s.loader.walk_class(-1)),
        Key("back", "backspace", "backspace", "back", "Back to the permutation before",
            lambda s: s.loader.back()),
    ),
    "Build": (
        Key("hold", "B", "B", "build", "Pick up a seed to move it (or drag it)",
            lambda s: s.builder.toggle_hold()),
        Key("insert", "A,insert", "A", "add", "Add an entry at the cursor",
            lambda s: s.builder.insert()),
        Key("delete", "X,delete", "X", "delete", "Delete the entry in the cursor's column",
            lambda s: s.builder.delete()),
    ),
    "Ask the grid or the tree": (
        Key("left", "h,shift+left", "h", "left", "Cursor left (also shift+←)", "move(0, -1)"),
        Key("down", "j,down,shift+down", "j", "down", "Cursor down (also ↓)", "move(1, 0)"),
        Key("up", "k,up,shift+up", "k", "up", "Cursor up (also ↑)", "move(-1, 0)"),
        Key("right", "l,shift+right", "l", "right", "Cursor right (also shift+→)", "move(0, 1)"),
        Key("confirm", "enter", "enter", "mutate", "Mutate the cell, or fold the meld", "confirm"),
        Key("why", "w", "w", "why", "Why this cell? Its cause, L(c), round",
            lambda s: s.inspector.toggle_cause()),
        Key("overlay", "v", "v", "overlay", "Colour by tile, round or L(c)",
            lambda s: s.inspector.next_overlay()),
        Key("kings", "b", "b", "kings", "Chessboard: the seeds as kings",
            lambda s: s.inspector.toggle_kings()),
        Key("clear", "escape", "esc", "clear", "Clear the cursor; stop slow work", "clear"),
    ),
    "View": (
        Key("pane", "tab", "tab", "pane", "Next pane", "pane(1)"),
        Key("pane-back", "shift+tab", "shift+tab", "pane", "Previous pane", "pane(-1)"),
        Key("maximise", "z", "z", "maximise", "Maximise or restore the pane", "maximise"),
        Key("zoom-in", "plus", "+", "zoom in", "Zoom in (or the mouse wheel)", "zoom(1)"),
        Key("zoom-out", "minus", "-", "out", "Zoom out", "zoom(-1)"),
        Key("fit", "equals_sign", "=", "fit", "Fit the whole matrix", "zoom(0)"),
        Key("pan-left", "H", "H", "pan", "Pan left (or drag)", "pan(0, -1)"),
        Key("pan-down", "J", "J", "pan", "Pan down", "pan(1, 0)"),
        Key("pan-up", "K", "K", "pan", "Pan up", "pan(-1, 0)"),
        Key("pan-right", "L", "L", "pan", "Pan right", "pan(0, 1)"),
        Key("follow", "F", "F", "follow", "Follow the last step, or not", "follow"),
        Key("theme", "D", "D", "theme", "Dark or light theme", "app.switch_light"),
    ),
    "More": (
        Key("index", "W", "W", "paper", "Why? The paper's results, by number", "index"),
        Key("compare", "t", "t", "compare", "Compare the three trees", "compare"),
        Key("counts", "n", "n", "counts", "Open the counts", "counts"),
        Key("export", "e", "e", "export", "Export a trace, a figure or slides", "export"),
        Key("tour", "T", "T", "tour", "Start the tour, or go on with it", "tour"),
        Key("help", "question_mark", "?", "help", "Help", "help"),
        Key("palette", "colon,ctrl+p", ":", "commands",
            "Search all commands and themes (also ctrl+p)", "app.command_palette"),
        Key("suspend", "ctrl+z", "ctrl+z", "suspend", "Suspend, until the shell's fg",
            "app.suspend_process"),
        Key("quit", "q", "q", "quit", "Quit", "app.quit"),
    ),
}
# fmt: on
KEYS = {key.id: key for group in GROUPS.values() for key in group}
LETTERS = {name for key in KEYS.values() for name in key.keys.split(",") if len(name) == 1}
