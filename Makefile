PYTHON ?= python3
VENV ?= .venv
BIN := $(VENV)/$(if $(filter Windows_NT,$(OS)),Scripts,bin)
PIP := $(BIN)/python -m pip install --quiet --disable-pip-version-check
# An installed wheel comes byte-compiled; an editable install does not.
COMPILE := $(BIN)/python -m compileall -q core tui

QUICK := core tests/test_docs.py tests/test_structure.py tests/core/reading tests/tui/state \
	$(patsubst %,tests/core/test_%.py,merging permutation trace) \
	tests/core/characters tests/core/counting/test_counts.py tests/core/pages \
	tests/core/replaying/test_replay_limits.py tests/tui/cli/test_commands.py

.PHONY: run test quick lint bench keys screenshots snapshots

run: $(VENV)/.has-app
	@$(BIN)/bootperc-tui $(ARGS)

test: $(VENV)/.has-test
	$(BIN)/python -m pytest -q -n auto $(ARGS)

quick: $(VENV)/.has-test
	$(BIN)/python -m pytest -q -n auto $(QUICK) $(ARGS)

lint: $(VENV)/.has-lint
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	$(BIN)/mypy
	$(BIN)/lint-imports

bench: $(VENV)/.has-test $(VENV)/.has-bench
	$(COMPILE)
	PYTHONPATH=tests $(BIN)/python -m benchmarks $(ARGS)

keys: $(VENV)/.has-app
	PYTHONPATH=tests $(BIN)/python -m scripts.key_manual

screenshots: $(VENV)/.has-test
	PYTHONPATH=tests $(BIN)/python -m scripts.screenshots screenshots

snapshots: $(VENV)/.has-test
	$(BIN)/python -m pytest -q tests/tui/screens/test_snapshots.py --snapshot-update

$(VENV)/.has-app: pyproject.toml
	@$(PYTHON) -c 'import sys; sys.exit(sys.version_info < (3, 11) and "bootperc needs Python 3.11 or later; name one, as in: make run PYTHON=python3.13")'
	@echo "Installing bootperc into $(VENV) ..."
	@$(PYTHON) -m venv $(VENV)
	@$(PIP) -e .
	@$(COMPILE)
	@touch $@

$(VENV)/.has-%: $(VENV)/.has-app
	$(PIP) -e '.[$*]'
	@touch $@
