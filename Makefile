PYTHON ?= python3
VENV ?= .venv
BIN := $(VENV)/$(if $(filter Windows_NT,$(OS)),Scripts,bin)
PIP := $(BIN)/python -m pip install --quiet --disable-pip-version-check
# An installed wheel comes byte-compiled; an editable install does not.
COMPILE := $(BIN)/python -m compileall -q core tui

QUICK := core tests/test_docs.py tests/test_structure.py $(wildcard tests/core/test_reader_*.py) \
	$(patsubst %,tests/core/test_%.py,counts formulas merging permutation replay trace) \
	$(patsubst %,tests/tui/test_%.py,building commands drawing state)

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
	$(BIN)/python tests/key_manual.py

screenshots: $(VENV)/.has-test
	$(BIN)/python tests/screenshots.py screenshots

snapshots: $(VENV)/.has-test
	$(BIN)/python -m pytest -q tests/tui/test_snapshots.py --snapshot-update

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
