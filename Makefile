# Each target sets up what it needs in .venv. It takes Python 3.11 or newer, with its venv module.
PYTHON ?= python3
BIN := .venv/bin
INSTALL := $(BIN)/python -m pip install --quiet --constraint constraints.txt --editable

# For `make quality`: a folder of 512 x 512 pictures, and the script that scores them.
EXEMPLARS ?= ../shared/data/exemplars
JUDGE ?= ../shared/tools/judge.py

.PHONY: serve test lint stubs samples bench quality

serve: .venv/base  ## make serve [DIR=models] [ARGS='--grpc 127.0.0.1:6000']
	@exec $(BIN)/texloom serve $(if $(DIR),"$(patsubst ~/%,$(HOME)/%,$(DIR))") $(ARGS)

test: .venv/dev
	$(BIN)/python -m pytest -q $(ARGS)

lint: .venv/dev
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	$(BIN)/mypy
	$(BIN)/buf lint proto
	$(BIN)/python scripts/stubs.py --check

stubs: .venv/dev
	$(BIN)/python scripts/stubs.py

samples: .venv/dev
	$(BIN)/python scripts/samples.py

bench: .venv/base
	$(BIN)/python benchmarks/kernel.py
	$(BIN)/python benchmarks/serving.py
	$(BIN)/python benchmarks/commands.py

quality: .venv/judge
	$(BIN)/python benchmarks/quality.py "$(EXEMPLARS)" "$(JUDGE)"

.venv/made:
	@$(PYTHON) -c 'import sys; sys.exit(sys.version_info < (3, 11))' || \
		{ echo "Texloom needs Python 3.11 or newer; name one, as in: make PYTHON=python3.12 serve"; exit 1; }
	$(PYTHON) -m venv --clear .venv
	@touch $@

.venv/base: pyproject.toml constraints.txt | .venv/made
	@echo "Installing Texloom into .venv (about a minute, the first time only)..."
	@$(INSTALL) .
	@touch $@

.venv/dev .venv/judge: pyproject.toml constraints.txt | .venv/made
	@echo "Installing Texloom and its '$(@F)' tools into .venv (the first time only)..."
	@$(INSTALL) '.[$(@F)]'
	@touch $@ .venv/base
