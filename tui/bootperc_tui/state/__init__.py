"""The explorer's state: what the user is looking at, and every command that changes it.

Nothing here imports Textual. The state reaches the screen only through a `jobs.Host`, so the tests
can run it with no app.

From a key press to a repaint
-----------------------------
1. The user presses `m`. Its row in `screens/keys.py` holds a command, which the explorer's screen
   calls with its `Session`. (Other rows name an action of the screen, which calls the session.)
2. The command is a method of one part of the session, here the `Player`. It changes the state: the
   run takes a merge step.
3. The part calls `Host.redraw`, usually by setting the *remark*, which is the message in the
   status pane. That only asks for a repaint, so keys that arrive together share one.
4. The screen repaints. It reads the session afresh, and hands `Inspector.scene` to the panes.

A command that may be slow starts a *job* at step 2. The job's work runs in another thread. Its
result comes back to the main thread, which alone changes the state, and step 3 follows from there.

The modules
-----------
Start with `session`, which puts these parts together:

    current_run     the run on screen, with its remark and its jobs
    inspector       the cursor, the selected meld, and how the grid is coloured
    player          stepping, jumping and playing; uses `seeking`, `playback` and `destination`
    chooser         choosing the next merge by hand
    loader          changing to another permutation; uses `class_walk` and `class_counts`
    draft           a permutation that is being typed
    builder         editing the permutation on the grid
    startup_load    opening a long input behind a progress bar
    exporter        saving and copying; `export_offers` says what each screen can export
    typed_words     telling a typed word from commands; uses `bookmark` to undo its letters

Two other screens have a state of their own:

    proof_viewer        stepping through an argument of the paper, arXiv:2508.02030
    statistics_viewer   the statistics page of the counts screen

Two modules serve the rest: `jobs` runs slow work, and `bounds` keeps a move within a range.
"""
