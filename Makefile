# Each target sets up what it needs in .venv. It takes Python 3.11 or newer, with its venv module.
PYTHON ?= python3
BIN := .venv/bin
INSTALL := $(BIN)/python -m pip install --quiet --constraint constraints.txt --editable

# For `make quality`: a folder of 512 x 512 pictures, and the script that scores them.
EXEMPLARS ?= ../shared/data/exemplars
JUDGE ?= ../shared/tools/judge.py
# For `make bench`: a mesh of a few thousand triangles.
MESH ?= ../shared/data/meshes/spot_triangulated.obj

.PHONY: serve neural test test-engines lint stubs viewer samples trained-samples bench quality trained-quality statistical patches comparison screenshots

serve: .venv/base  ## make serve [DIR=models] [ARGS='--grpc 127.0.0.1:6000']
	@exec $(BIN)/texloom serve $(if $(DIR),"$(patsubst ~/%,$(HOME)/%,$(DIR))") $(ARGS)

neural: .venv/neural  ## Adds torch, for training.

test: .venv/dev
	OMP_NUM_THREADS=1 $(BIN)/python -m pytest -q --numprocesses 2 --dist loadfile $(ARGS)

test-engines: .venv/engines node_modules/made  ## Needs Node.js 20; installs Chromium and Mesa.
	scripts/system-packages.sh
	node scripts/viewer.mjs --check
	$(BIN)/python -m pytest -q tests/engines $(ARGS)

lint: .venv/dev
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	$(BIN)/mypy
	$(BIN)/buf lint proto
	$(BIN)/python scripts/stubs.py --check

stubs: .venv/dev
	$(BIN)/python scripts/stubs.py

viewer: node_modules/made  ## Bundles three.js and client/web into the viewer.
	node scripts/viewer.mjs

samples: .venv/dev
	$(BIN)/python scripts/samples.py

trained-samples: .venv/dev
	$(BIN)/python scripts/trained_samples.py

comparison: .venv/dev  ## Draws the pictures of docs/methods.md.
	$(BIN)/python scripts/comparison.py $(ARGS)

screenshots: .venv/engines  ## Draws the pictures of the viewer and of baked meshes.
	scripts/system-packages.sh
	$(BIN)/python scripts/screenshots.py

bench: .venv/dev
	$(BIN)/python benchmarks/kernel.py
	$(BIN)/python benchmarks/serving.py
	$(BIN)/python benchmarks/commands.py
	$(BIN)/python benchmarks/generators.py
	$(BIN)/python benchmarks/baking.py "$(MESH)"
	$(BIN)/python benchmarks/gateway.py

quality: .venv/judge
	$(BIN)/python benchmarks/quality.py "$(EXEMPLARS)" "$(JUDGE)"

statistical: .venv/dev .venv/judge  ## Needs G'MIC, as in: apt install gmic
	$(BIN)/python benchmarks/statistical.py "$(EXEMPLARS)" "$(JUDGE)"

patches: .venv/judge  ## Needs G'MIC too.
	$(BIN)/python benchmarks/patches.py "$(EXEMPLARS)" "$(JUDGE)"

trained-quality: .venv/judge  ## 75 minutes; ARGS='--keep FOLDER' keeps the models
	$(BIN)/python benchmarks/training.py "$(EXEMPLARS)" "$(JUDGE)" $(ARGS)

.venv/made:
	@$(PYTHON) -c 'import sys; sys.exit(sys.version_info < (3, 11))' || \
		{ echo "Texloom needs Python 3.11 or newer; name one, as in: make PYTHON=python3.12 serve"; exit 1; }
	$(PYTHON) -m venv --clear .venv
	@touch $@

.venv/base: pyproject.toml constraints.txt | .venv/made
	@echo "Installing Texloom into .venv (about a minute, the first time only)..."
	@$(INSTALL) .
	@touch $@

.venv/dev .venv/engines .venv/judge .venv/neural: pyproject.toml constraints.txt | .venv/made
	@echo "Installing Texloom and its '$(@F)' tools into .venv (the first time only)..."
	@$(INSTALL) '.[$(@F)]'
	@touch $@ .venv/base

node_modules/made: package-lock.json
	@command -v npm >/dev/null || { echo "This needs Node.js 20 or newer, with npm"; exit 1; }
	npm ci --silent
	@touch $@
