"""Every key of the explorer. Bindings, help, footer hints and the palette are made from this."""

from typing import NamedTuple

from textual.binding import Binding

from bootperc_tui.panes.bars import Item


class Key(NamedTuple):
    id: str
    keys: str
    shown: str
    action: str
    hint: str
    description: str

    @property
    def binding(self) -> Binding:
        # With priority a key acts as it arrives, so a burst of keys keeps its order.
        return Binding(
            self.keys, self.action, self.description, show=False, priority=True, id=self.id
        )

    @property
    def item(self) -> Item:
        return Item(self.shown, self.hint, self.action)


GROUPS = {
    "Step": (
        Key("mutation", "c", "c", "take('mutation')", "cell", "Mutate one cell"),
        Key("round", "r", "r", "take('round')", "round", "Take one parallel round"),
        Key("merge", "m", "m", "take('merge')", "merge", "Merge two tiles"),
        Key("full", "f", "f", "take('full')", "full", "Percolate in one step"),
        Key("forward", "right,space", "→", "forward", "next", "Redo, or step again (also space)"),
        Key("undo", "left", "←", "undo", "undo", "Undo one step"),
        Key("start", "home", "home", "start", "start", "Go to the start"),
        Key("end", "end", "end", "end", "end", "Go to the final configuration"),
        Key("go", "g", "g", "go", "go to", "Go to a step or a merge"),
        Key("play", "p", "p", "play", "play", "Play or pause"),
        Key("slower", "less_than_sign,comma", "<", "speed(-1)", "slower", "Play slower"),
        Key("faster", "greater_than_sign,full_stop", ">", "speed(1)", "faster", "Play faster"),
        Key("algorithm", "a", "a", "algorithm", "algorithm", "Next merging algorithm"),
        Key("order", "o", "o", "order", "order", "Guided or random mutation order"),
    ),
    "Permutation": (
        Key("edit", "slash", "/", "edit", "edit", "Edit it (or just type a digit)"),
        Key("reduce", "ctrl+r", "ctrl+r", "reduce", "reduce", "Load typed numbers in reduced form"),
        Key("cycles", "ctrl+n", "ctrl+n", "cycles", "as cycles", "Load typed numbers as cycles"),
        Key("reverse", "R", "R", "transform('reversal')", "reverse", "Reverse it"),
        Key("complement", "C", "C", "transform('complement')", "complement", "Complement it"),
        Key("invert", "I", "I", "transform('inverse')", "invert", "Invert it"),
        Key("condense", "d", "d", "condense", "condensed", "Load the condensed permutation"),
        Key("random", "x", "x", "random", "random", "Load a random member of a class"),
        Key("next", "N", "N", "member(1)", "next member", "Next member of the class"),
        Key("previous", "P", "P", "member(-1)", "previous", "Previous member of the class"),
        Key("back", "backspace", "backspace", "back", "back", "Back to the permutation before"),
    ),
    "Ask the grid or the tree": (
        Key("left", "h,shift+left", "h", "move(0, -1)", "left", "Cursor left (also shift+←)"),
        Key("down", "j,down,shift+down", "j", "move(1, 0)", "down", "Cursor down (also ↓)"),
        Key("up", "k,up,shift+up", "k", "move(-1, 0)", "up", "Cursor up (also ↑)"),
        Key("right", "l,shift+right", "l", "move(0, 1)", "right", "Cursor right (also shift+→)"),
        Key("confirm", "enter", "enter", "confirm", "mutate", "Mutate the cell, or fold the meld"),
        Key("why", "w", "w", "why", "why", "Why this cell? Its cause, L(c), round"),
        Key("overlay", "v", "v", "overlay", "overlay", "Colour by tile, round or L(c)"),
        Key("kings", "b", "b", "kings", "kings", "Chessboard: the seeds as kings"),
        Key("clear", "escape", "esc", "clear", "clear", "Clear the cursor; stop slow work"),
    ),
    "View": (
        Key("pane", "tab", "tab", "pane(1)", "pane", "Next pane"),
        Key("pane-back", "shift+tab", "shift+tab", "pane(-1)", "pane", "Previous pane"),
        Key("maximise", "z", "z", "maximise", "maximise", "Maximise or restore the pane"),
        Key("zoom-in", "plus", "+", "zoom(1)", "zoom in", "Zoom in (or the mouse wheel)"),
        Key("zoom-out", "minus", "-", "zoom(-1)", "out", "Zoom out"),
        Key("fit", "equals_sign", "=", "zoom(0)", "fit", "Fit the whole matrix"),
        Key("pan-left", "H", "H", "pan(0, -1)", "pan", "Pan left (or drag)"),
        Key("pan-down", "J", "J", "pan(1, 0)", "pan", "Pan down"),
        Key("pan-up", "K", "K", "pan(-1, 0)", "pan", "Pan up"),
        Key("pan-right", "L", "L", "pan(0, 1)", "pan", "Pan right"),
        Key("follow", "F", "F", "follow", "follow", "Follow the last step, or not"),
        Key("theme", "D", "D", "app.switch_light", "theme", "Dark or light theme"),
    ),
    "More": (
        Key("compare", "t", "t", "compare", "compare", "Compare the three trees"),
        Key("counts", "n", "n", "counts", "counts", "Open the counts"),
        Key("export", "e", "e", "export", "export", "Export or copy the trace"),
        Key("tour", "T", "T", "tour", "tour", "Start or leave the tour"),
        Key(
            "tour-next",
            "right_square_bracket",
            "]",
            "tour_stop(1)",
            "next stop",
            "Next stop of the tour",
        ),
        Key(
            "tour-back",
            "left_square_bracket",
            "[",
            "tour_stop(-1)",
            "back",
            "Previous stop of the tour",
        ),
        Key("help", "question_mark", "?", "help", "help", "Help"),
        Key("quit", "q", "q", "leave", "quit", "Quit"),
    ),
}
KEYS = {key.id: key for group in GROUPS.values() for key in group}
