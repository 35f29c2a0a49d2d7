"""This package is the private machinery of a `Run`.

`Run` checks its arguments and hands the work to these modules:

    run_state       the board, the log and the position, and how one step changes them
    seeking         moves to any recorded position, for undo and redo
    leaping         takes many steps at once, where they can be worked out directly
    mutable_cells   picks a random mutable cell, and says why a cell is not mutable
    merging_cache   builds and keeps the mergings that a run needs
    old_pickles     loads the runs that earlier versions pickled

They are not in `engine/` because they use public classes, such as `Merging`, that are built on it.
"""
