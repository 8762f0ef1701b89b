# Each target sets up what it needs in .venv. It takes Python 3.11 or newer, with its venv module.
PYTHON ?= python3
BIN := .venv/bin
INSTALL := $(BIN)/python -m pip install --quiet --constraint constraints.txt --editable

# For `make quality`: a folder of 512 x 512 pictures, and the script that scores them.
EXEMPLARS ?= ../shared/data/exemplars
JUDGE ?= ../shared/tools/judge.py
# For `make bench`: a mesh of a few thousand triangles.
MESH ?= ../shared/data/meshes/spot_triangulated.obj

.PHONY: serve neural test test-engines test-production fuzz lint stubs proto-image load viewer samples trained-samples bench bench-details quality trained-quality statistical patches comparison screenshots

serve: .venv/base  ## make serve [DIR=models] [ARGS='--grpc 127.0.0.1:6000']
	@exec $(BIN)/texloom serve $(if $(DIR),"$(patsubst ~/%,$(HOME)/%,$(DIR))") $(ARGS)

neural: .venv/neural  ## Adds torch, for training.

test: .venv/dev
	OMP_NUM_THREADS=1 $(BIN)/python -m pytest -q --numprocesses 2 --dist loadfile $(ARGS)

test-engines: .venv/engines node_modules/made  ## Needs Node.js 20; installs Chromium and Mesa.
	scripts/system-packages.sh chromium libegl1 libegl-mesa0 libgl1 libgl1-mesa-dri
	node scripts/viewer.mjs --check
	$(BIN)/python -m pytest -q tests/engines $(ARGS)

test-production: .venv/dev  ## Replicas behind nginx, workers, Dask, the wheel and the fuzz run.
	scripts/system-packages.sh nginx
	$(BIN)/python -m pytest -q tests/production $(ARGS)

fuzz: .venv/dev  ## make fuzz [ARGS='--seed 5 --models 5000 --requests 50000']
	NUMBA_BOUNDSCHECK=1 $(BIN)/python tests/production/fuzz.py $(ARGS)

lint: .venv/dev
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	$(BIN)/mypy
	$(BIN)/buf lint proto
	$(BIN)/buf breaking proto --against proto/released.binpb
	$(BIN)/python scripts/stubs.py --check

stubs: .venv/dev
	$(BIN)/python scripts/stubs.py

proto-image: lint  ## At a release: what later protos must stay compatible with.
	$(BIN)/buf build proto --exclude-source-info --output proto/released.binpb

viewer: node_modules/made  ## Bundles three.js and client/web into the viewer.
	node scripts/viewer.mjs

samples: .venv/dev
	$(BIN)/python scripts/samples.py

trained-samples: .venv/dev
	$(BIN)/python scripts/trained_samples.py

comparison: .venv/dev  ## Draws the pictures of docs/methods.md.
	$(BIN)/python scripts/comparison.py $(ARGS)

screenshots: .venv/engines  ## Draws the pictures of the viewer and of baked meshes.
	scripts/system-packages.sh chromium libegl1 libegl-mesa0 libgl1 libgl1-mesa-dri
	$(BIN)/python scripts/screenshots.py

bench: .venv/bench  ## The speed targets; ARGS='tile patch' runs some.
	scripts/system-packages.sh gmic
	$(BIN)/python benchmarks/bench.py --mesh "$(MESH)" $(ARGS)

bench-details: .venv/dev  ## The other queries, generators, HTTP, baking and commands.
	$(BIN)/python benchmarks/kernel.py
	$(BIN)/python benchmarks/generators.py
	$(BIN)/python benchmarks/gateway.py
	$(BIN)/python benchmarks/baking.py "$(MESH)"
	$(BIN)/python benchmarks/commands.py

load: .venv/dev  ## Eight minutes.
	$(BIN)/python benchmarks/isolation.py
	$(BIN)/python benchmarks/scaling.py
	$(BIN)/python benchmarks/soak.py $(ARGS)

quality: .venv/judge
	$(BIN)/python benchmarks/quality.py "$(EXEMPLARS)" "$(JUDGE)"

statistical: .venv/dev .venv/judge
	scripts/system-packages.sh gmic
	$(BIN)/python benchmarks/statistical.py "$(EXEMPLARS)" "$(JUDGE)"

patches: .venv/judge
	scripts/system-packages.sh gmic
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

.venv/bench .venv/dev .venv/engines .venv/judge .venv/neural: pyproject.toml constraints.txt | .venv/made
	@echo "Installing Texloom and its '$(@F)' tools into .venv (the first time only)..."
	@$(INSTALL) '.[$(@F)]'
	@touch $@ .venv/base

node_modules/made: package-lock.json
	@command -v npm >/dev/null || { echo "This needs Node.js 20 or newer, with npm"; exit 1; }
	npm ci --silent
	@touch $@
