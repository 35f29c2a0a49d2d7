"""The explorer's main screen, and the other screens and dialogs that open over it.

A screen turns keys and clicks into commands on the state (`bootperc_tui.state`). The state then
asks for a redraw, and the screen's `paint` hands what is to be shown to its widgets
(`bootperc_tui.panes`).

Shared by all screens:
    base              `BaseScreen`, and `Subscreen` for those that lie over the explorer
    keys              the table of every key; it says how to add one
    hints             turns keys into the items of a footer
    navigation        opens and closes the screens over the explorer
    host              gives the state its threads, notices and redraws

Screens:
    explorer_screen   the main screen, with its `pane_layout` and its footer's `explorer_hints`
    paper_screen      steps through the argument for one of the paper's results
    counts_screen     the table (drawn by `count_table`), the densities and the statistics
    help_screen       the list of keys, and the glossary

Dialogs:
    dialogs           the base class, and the small questions
    export_dialog     what to export, in which format, to which file
    index_dialog      the searchable list of the paper's results

To add a screen:

1. In `keys`, add a member to `Place`, and add it to the `places` of the keys that are to work
   there and to `_EVERY_SCREEN`. For help, add the screen to `CHIEF_KEYS`, and to `_PLACE_NAMES` in
   `help_screen`.
2. Subclass `Subscreen`. Set `PLACE` and `BINDINGS`, and write `compose` (which yields `hint_bar`
   last), `paint`, `hints`, and an `action_...` method for each key. Styles go in screens.tcss.
3. Give `Navigator` a method that imports the screen and opens it, list that in
   `Navigator.open_screen`, and add a key whose command is "app.open_screen('its name')".

To add a pane to the explorer:

1. In `bootperc_tui.panes`, subclass `Pane`, and write `draw` to return lines for `self.scene`.
2. In `PaneLayout`, create it, yield it in `compose`, and list it in `by_name`. Each pane there
   gets the scene, a tab and a turn at the focus. List it in `arrange` too, which hides a pane
   while another's tab is open. Styles go in app.tcss.
3. Have it report clicks by posting a message, and handle that in `ExplorerScreen`, whose
   `action_confirm` also says what `enter` does in each pane.
"""
