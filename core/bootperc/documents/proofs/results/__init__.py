"""The results of arXiv:2508.02030, and a few that are not in it, with one module for each.

Every module has the same layout:

- `argument` works out what the steps share, and lists the steps in their sections. Each is given
  as a function, since a slide is made only when the reader gets to it.
- `RESULT` holds the statement, and says which permutations it can be shown on.
- Below them is a function for each step, which returns its `Slide`. In it, `reason` is the
  reasoning that holds in general, and `here` is what that comes to for the permutation shown.

`proofs.index` puts the results in order.

Two things in these modules can look like slips. A step with no cases still gets one slide, so its
function handles that too. And a slide may have no `reason` of its own if its step has `defines=`,
since the glossary's definitions then open it.
"""
