"""Counts the members of a class by the value of a statistic, exactly or in a random sample.

- `distribution` has the public functions, and draws the samples.
- `exact` says what each statistic is, how far it is known exactly, and by which method. Its
  docstring also says how to add a statistic.
- `rounds` and `depth` count the full permutations by those two statistics.
- `inflation` gets from the full permutations to all of them, and counts by tiles and mutations.
- `components` counts by the number of components.
- `search` lists the members that have given values.

A pickled `Distribution` names the function that makes its examples. So each function with
"example" in its name must keep its name, its module and its arguments.
"""
