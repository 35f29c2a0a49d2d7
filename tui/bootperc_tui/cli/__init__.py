"""The two programs: `bootperc-tui` starts the explorer, and `bootperc` prints and writes files.

- `launch` is `bootperc-tui`.
- `headless` is `bootperc`. It lists the commands, which are in the `*_command` modules.
- `options` declares the options that commands share, and `arguments` turns them into texts, runs
  and paths.
- `output`, `bfile` and the `*_report` modules write results. `messages` writes notes, errors and
  the progress bar.
- `application` sets up Typer, `completion` mends its shell completion, and `ending` turns errors
  and signals into exit statuses.

A command's docstring is its text in `--help`. A command imports what only it needs inside its
function, so that the others start quickly.
"""
