"""A bounded fuzz run of the model loader and of request validation. `make fuzz` runs it."""

import argparse
import faulthandler
import resource
import sys
import tempfile
import traceback
import warnings
from pathlib import Path

import numba

sys.path.insert(0, str(Path(__file__).parent.parent))
import fuzzing
import texloom
from texloom.local import LocalTexture

_HANG_SECONDS, _MOST_BYTES = 120, 8 << 30


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    for name, default in (("seed", 0), ("models", 1500), ("requests", 6000)):
        parser.add_argument(f"--{name}", type=int, default=default)
    args, faults = parser.parse_args(), 0
    faulthandler.enable()
    warnings.simplefilter("ignore", RuntimeWarning)
    resource.setrlimit(resource.RLIMIT_DATA, (_MOST_BYTES, _MOST_BYTES))
    texloom.set_device("cpu")
    served = fuzzing.service(LocalTexture(each, str(i)) for i, each in enumerate(fuzzing.MODELS))
    for texture in served.catalog.textures.values():
        texture.warm()
    print(f"bounds checks: {bool(numba.config.BOUNDSCHECK)}", flush=True)
    with tempfile.TemporaryDirectory() as folder:
        kinds = {
            "models": (fuzzing.try_model, Path(folder)),
            "requests": (fuzzing.try_request, served),
        }
        for kind, (attempt, where) in kinds.items():
            accepted, count = 0, vars(args)[kind]
            for seed in range(args.seed << 32, (args.seed << 32) + count):
                faulthandler.dump_traceback_later(_HANG_SECONDS, exit=True)
                try:
                    accepted += attempt(seed, where)
                except Exception:
                    faults += 1
                    print(f"FAULT in {kind}, seed {seed}: {traceback.format_exc()}", flush=True)
            print(f"{kind}: {accepted} accepted of {count}", flush=True)
    sys.exit(f"{faults} faults" if faults else 0)


if __name__ == "__main__":
    main()
