"""Exercises on the course, which are drawn from a seed and answered by the engine.

A *kind* of exercise is one function. It takes a `Draw`, and returns an `Exercise` with its question
and its worked answer. A *sheet* is a list of exercises of several kinds.

    exercise.py        `Exercise`, and the `Draw` that makes every random choice
    percolating.py     the kinds for Parts 1 and 7, which follow the cells
    bracketing.py      the kinds for Parts 2 and 3, which work on the entries
    counting.py        the kinds for Parts 4 to 6, which use the theorems
    sheets.py          the list of kinds, and the choice of the exercises for a sheet

A seed must give the same exercises in every later release, so that a teacher can print the answers
years after the questions. Three things see to that:

- `Draw` takes its numbers from a hash, and so depends on no library's generator.
- Each exercise has a `Draw` of its own, which is named by its kind. So the numbers that one kind
  takes do not shift those of another.
- The order of the kinds on a sheet is written out in `sheets.py`, and is never changed.

A kind may be reworded, but must keep its calls of the `Draw`, and the conditions on them.
tests/saved/exercises.json holds what some seeds must give.

To add a kind:

1. Write its function, and add it to `sheets.KINDS` among the kinds of its part. It then appears in
   the notes, and adds two slides to that part of the tour, which may have at most 50. Each slide
   must fit a terminal of 80 × 24. For a yes-or-no question, the answer must be the one that
   `Draw.wants_yes` asks for.
2. In tests/core/documents/test_exercises.py, check its answers against the definitions. The test
   finds the check by its name, such as `check_from_tree` for the kind "from-tree".
3. Give it a row in the table of kinds in docs/paper.md, at the same place as in `KINDS`.
4. Worksheets do not get it yet, since their order of kinds is fixed. To offer it there, write a
   second order beside `sheets._ORIGINAL_ORDER`, and add an option that asks for that one.
"""
