"""Services that have nothing to do with percolation.

saving.py            writes a file whole or not at all
isolation/           runs some work in a child process
notebook_display.py  lets a notebook show an object
spacing.py           picks a few evenly spaced items
"""
