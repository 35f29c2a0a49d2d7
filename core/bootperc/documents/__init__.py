"""Turns runs, distributions, counts and proofs into pages and figures that can be saved.

This package decides what is said. `pages` has the parts that a page is made of, and `writers` sets
a page in each file format.

- `document` has `Document`, the base of everything that can be saved.
- `figure` pictures chosen frames of a run, and `run_pages` writes a run as a trace or as slides.
  Both get their frames from `chosen_frames`.
- `paper` writes out the arguments that are in `proofs`, alone or as the lectures of `course`.
- `worksheet` writes a sheet of the exercises that are in `exercises`.
- `count_pages`, `distribution_pages` and `triangle_pages` make the pages about whole classes.
  `single_page` saves one such page, or its chart.
- `notebook` draws the pictures that a notebook shows.
"""
