"""The widgets that the screens are made of.

A pane of the explorer draws what the screen gives it, and reports the mouse by posting messages.
It does not know the other panes. `bootperc_tui.screens` says how to add one.

Building blocks:
    canvas            `Canvas`, the base of every widget that we draw ourselves, and `Pane`
    bars              the one-line bars: tabs, key hints and the timeline
    text_field        the text field of the explorer and of the dialogs

The explorer, from top to bottom:
    entry_pane        the permutation, or the text being typed
    matrix_pane       the grid, with its `legend` and the `condensed_matrix` beside it
    tree_pane         the bracketing and its tree
    counts_pane       numbers about this run, and about all permutations of its size
    status_pane       two lines that describe the last step

The counts screen:
    statistics_pane   the chart of a distribution
"""
