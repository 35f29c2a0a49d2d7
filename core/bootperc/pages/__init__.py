"""The vocabulary in which everything that is shown is described, whatever the medium.

`documents/` and the explorer build these descriptions. `characters/` draws them as lines of text,
`pictures/` draws them as shapes, and `writers/` puts them into files. Start with `page`.

What a page is made of:
    page              A `Page` and its panels, and the `Book` of pages that a writer is given
    article           An `Article`, such as lecture notes, whose pieces flow from sheet to sheet
    text              Running text, with formulas in it
    formula           A formula as a tree, and the notation in which we write one
    table, chart      A table, and a chart of bars or curves
    key, marks        The key (legend) to a picture, and the marks that it can explain

What a picture of a run shows:
    scene             One moment of a run, with whatever is selected or highlighted in it
    annotations       The letters, braces and paths that show what a text names
    description       What a picture shows, in words
    cell_styles       The symbol and colours of each cell, for a matrix drawn in characters
    overlay           A number for each cell, such as its round, to be shown as a colour
    density           The number of ones in each block of a matrix that is zoomed out
    folding           The part of a tree or a bracketing that fits in the room available
    bracketing_spans  The bracketing as coloured text

Used throughout:
    palette           The colours
    spans             Pieces of coloured text
    wording           The phrases for steps, verdicts and numbers

Some words recur. A *meld* is an entry or two melds merged, and its *tile* is its square in the
matrix. *Gap* j lies between positions j and j + 1, and a merge *closes* a gap. A *hue* is the
colour of a tile, and a *tint* is a colour mixed with the background. *Lit* means highlighted.
"""
