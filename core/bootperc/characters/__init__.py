"""Draws the pages and scenes of `pages/` as lines of styled characters.

The explorer's panes, the commands and the text formats all draw with this package. It knows nothing
of Textual or of escape codes. Positions on screen are (x, y), from 0 at the top left, and sizes are
in characters and lines.

    lines             A `Line` of styled text, and ways to cut and arrange lines
    page_lines        A whole page, put together from the parts below

    text_blocks       Paragraphs, formulas, keys and tables
    formula_lines     The layout of one formula
    chart_lines       A chart
    tree_lines        The tree of merges
    bracketing_lines  The bracketing

    grid              The matrix with its axes
    viewport          Which part of the matrix is in view, and at what zoom
    cell_lines        The body of the matrix, when a cell has at least one character
    large_marks       Digits and kings that are several lines tall, for very large cells
    pixels            The body of the matrix, when it is zoomed out to half characters
"""
