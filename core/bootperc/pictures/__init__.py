"""Draws matrices, trees and charts as plain shapes, which `bootperc.writers` turns into files.

Coordinates are in *drawing units*: x grows to the right and y downwards, and a matrix is 100 units
wide whatever n is. Line widths and font sizes are in the same units. A drawing has no physical
size until a writer scales it to points (1/72 inch) or pixels (1/96 inch).

What the pictures are built from:
    shapes          `Drawing`, which holds shapes and labels, and `Artwork`, which a writer gets
    depths          which shapes are painted over which
    detail          the colours, the font size and the budget of shapes for one picture
    widths          physical units, and the width that a user asks for
    matrix_grid     the empty matrix, and where its cells lie
    mark_shapes     small symbols: plus, star, cross, crown and tree node
    shading         blocks of cells shaded alike, for when there are too many cells to draw

The pictures:
    matrix_shapes   any matrix, with its axes and marks; it chooses among the next five
    cell_shapes     a small matrix, cell by cell
    block_shapes    a large matrix, in shaded blocks
    digit_shapes    a matrix of numbers, as the paper prints it
    overlays        a matrix coloured by round or by L(c)
    chessboard      the seeds as kings
    annotation_shapes   the letters, paths and braces that show what a text names
    tree_shapes     the tree of merges
    chart_shapes    a chart of bars or curves

Putting them together:
    figure_layout   the sizes and positions of the frames of a figure
    figure_frames   those frames, drawn and arranged
    exhibits        the pictures on a page of a document
    sized_pictures  the pictures on a slide or in notes, whose size in print is known
    key_shapes      the samples in the key beneath them
"""
