"""The course: the results of `proofs`, arranged as lectures with a beginning and an end.

The *tour* is the course as a row of *stops*. Most stops are results. The others are *interludes*,
such as the opening of a part or its summary. An interlude is a `Result` too, so the explorer and
the exports step through both in the same way.

    parts.py            the parts, each with its question, its results and its summary
    interludes.py       the puzzle, the opening and the summary of a part, and the conclusion
    exercise_stops.py   the exercises that end a part
    stops.py            all of these in order
    lecture.py          some stops as slides, or as running text
    notes.py            some stops as lecture notes
    links.py            the links from one result to another in those notes
    selection.py        the choice of stops, and the documents that hold it
"""
