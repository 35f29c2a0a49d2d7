"""The proofs of arXiv:2508.02030, each worked step by step on a permutation of the reader's choice.

A `Result` is one theorem, or a few that belong together. Given a permutation, it builds an
`Argument`, which is a sequence of steps, and each step makes one or more `Slide`s. The explorer
shows the slides one at a time. `documents.course` arranges the results as lectures, and writes
them as slides, as text or as lecture notes.

    results/            one module for each result: its statement, its steps and their pictures
    index.py            `RESULTS`, in the order of the tour, and the search for one of them
    glossary.py         the definition of every term
    paper_result.py     `Result`, and the layout of a slide on a page
    argument.py         `Argument`, `Slide`, and the functions that make a step or a section

The results share these helpers:

    scenes.py           the state of a matrix or a tree at some moment, and what is named in it
    panels.py           a scene under a title, ready to go on a slide
    phrases.py          the words for permutations, melds and ranges
    component_spans.py  where the components of a permutation lie
    series_tables.py    the coefficients of the generating functions
    cell_rounds.py      the round of each cell, and the cells that decide the round of a corner

A result has a view in the explorer and a place in `bootperc paper`. Every number of the paper
already leads to one, so a new result either comes from outside the paper, or takes a number away
from another. To add one:

1. Copy a short module of `results/`, such as `last_component.py`. Its function `argument` lists
   the steps in their sections, `RESULT` describes the result, and below them is a function for each
   step. Mark one or two steps as `illustrated`, for the lecture notes.
2. Go through the fields of `Result` in paper_result.py. In particular, set `needs` if it has a
   hypothesis, and `limit` if it is too slow for n = 1,000,000. The title becomes its name in the
   command. A result from outside the paper takes the next free letter: it has a label such as
   "Not in the paper (D)", and is `stated_as` "Result (D)". Its lemmas are "Lemma D1" and so on.

   Each number of the paper, such as 4.7, must lead to exactly one result. So remove your number
   from the `label` or `also_found_by` of the result that has it. Then search the whole project for
   the number, since the glossary, the counts screen, `counts --explain` and the tests all look
   results up by it. A number that opens a released label, as "Theorem 4.5" opens "Theorem 4.5,
   Corollary 4.6", must still open some label. That is because tests/saved/released.json records
   each view's limit under that number.
3. Give it the same steps for every permutation. A step that has nothing to show on some
   permutation still gives its reason, and then says so or shows an example instead. No two steps
   may have the same reason, and a reason must start in the same way for every permutation.
4. Keep each slide within a terminal of 80 × 24. If a step does not fit, split it. The heading must
   fit one line, in which the place in the tour takes 13 characters. Give a step a formula or
   pictures, but not both. A letter that names a cell or a tile goes into the picture too, by
   `scenes.labelled` or `scenes.with_names`.
5. Put each new term in `glossary.TERMS`, and name it in `defines=` of the step that introduces
   it. No earlier slide of the tour may use the term. If it is also an everyday word, give it a
   `pattern`, and a row in `USES` in test_tour.py. The term's `home` must find exactly this result.
6. Give it its place in the course and the manual:

   - Add its `RESULT` to `index.RESULTS`, after every result that it cites.
   - It belongs to the same part as the result before it. If it should open a part instead, make it
     that part's `first_result` in course/parts.py.
   - Bring the part's summary up to date, in the same file. A part is one lecture, so it must have
     from 15 to 50 slides.
   - Add a row to the table of results in docs/paper.md, with its hypothesis and its limit.
     tests/test_docs.py checks both.
   - Add any new letter to the sentence of docs/paper.md that gives A, B and C, and to the last
     slide of the puzzle in course/interludes.py.
7. Check what its slides say in tests/core/documents/proofs/. There test_every_result.py and
   test_tour.py also check the rules above, for every result. tests/core/documents/test_course.py
   checks the parts, and tests/core/pages/test_formulas.py evaluates the formulas of every counting
   result.
8. Run `make snapshots`, since the index and the length of the tour have changed. For the same
   reason, update the places in the tour, such as "Tour 11/", that are written out in
   tests/tui/screens/test_paper_screen.py.
"""
