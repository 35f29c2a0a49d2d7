"""Turns a text into a permutation, whether it was typed, pasted from another tool or in a file.

docs/input.md lists what can be read. One text takes this path:

1. `files` decodes the bytes, if the text comes from a file or from standard input.
2. `reader.read` tries `shortcut`, which takes a bare 2314 or 2 3 1 4 at once.
3. Any other text is put in a `source.Source`, which cleans it in stages, each only on demand:

       text          π = np.array([２.0, 3.0, 1.0])  # mine
       plain         π = np.array([2.0, 3.0, 1.0])  # mine     normalising
       uncommented   π = np.array([2.0, 3.0, 1.0])             wrappers
       body          [2.0, 3.0, 1.0]                           wrappers, headings, number_formats
       tokens        "2.0", "3.0", "1.0"                       tokens, bracket_matching
       values        2, 3, 1                                   number_tokens

4. `forms` tries one way of writing a permutation after another: JSON, R's output, cycles, a matrix,
   and so on down to one-line notation. The first form that fits the text reads it.
5. `to_permutation` checks the numbers and makes a `result.Reading`, which is the permutation with a
   note on each choice that was made.
6. If that fails, `lists` finds out whether the text holds several permutations, so that the error
   can say so.

Two other ways in are built on that path:

- `batch` reads a file of many permutations. `lookahead` gathers its first lines, `table` judges
  whether they are a table, and if they are not, `list_file` reads the file line by line.
- `opening` makes a run from a text. For a run that follows the tree in the text, `written_tree`
  takes the merges from `bracketed_merges` or from `expressions`.

Three habits run through the package:

- Cleaning keeps the line breaks, so that an error can name a line of the original text.
- A text may be 64 MiB long. So a cheap test such as `"%" in text` comes before most regular
  expressions, and their repeats are bounded (`{0,40}`) or possessive (`*+`, which never backtracks)
  wherever a long text could make a search slow.
- A pattern that few texts need is kept as a string, so that it is not compiled at start-up.
"""
