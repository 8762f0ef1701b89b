"""Score default texton fits with an outside judge.

usage: quality.py EXEMPLARS JUDGE

JUDGE is a Python file with read(path) and score(exemplar, output) -> (colour, spectrum, look).
"""

import runpy
import sys
from pathlib import Path

import numpy as np

from texloom.local import LocalTexture
from texloom_offline import fit

SIZE = (512, 512)
SEEDS = range(5)
SOLIDS = ("cork", "marble", "terrazzo", "concrete", "rock")


def main(folder: Path, script: Path) -> None:
    paths = sorted(folder.glob("*.png"))
    if not paths or not script.is_file():
        sys.exit(f"found no pictures in {folder}, or no {script}; set EXEMPLARS and JUDGE")
    judge = runpy.run_path(str(script))

    def score(path: Path, picture: np.ndarray) -> tuple[float, float, float]:
        return judge["score"](judge["read"](path), picture.astype(np.float32) / 255)

    def row(name: str, values: np.ndarray) -> None:
        print(f"| {name} | {values[0]:.3f} | {values[1]:.2f} | {values[2]:.3f} |", flush=True)

    print("| 2D | Colour | Spectrum, dB | Look |\n|---|--:|--:|--:|")
    flat = []
    for path in paths:
        texture = LocalTexture(fit(path, "texton"))
        flat.append([score(path, texture.tile(size=SIZE, seed=seed)) for seed in SEEDS])
        row(path.stem, np.mean(flat[-1], axis=0))
    by_seed = np.median(flat, axis=0)
    row("**median**, mean over seeds", by_seed.mean(axis=0))
    row("**median**, worst seed", by_seed.max(axis=0))

    print("\n| Solid, median | Colour | Spectrum, dB | Look |\n|---|--:|--:|--:|")
    solid = []
    for path in (each for each in paths if each.stem in SOLIDS):
        texture = LocalTexture(fit(path, "texton", solid=True))
        cuts = [
            [texture.slice(size=SIZE, axis=axis, seed=seed) for seed in SEEDS] for axis in "xyz"
        ]
        solid.append([[score(path, cut) for cut in each] for each in cuts])
    for axis, values in zip("xyz", np.median(solid, axis=0).mean(axis=1), strict=True):
        row(f"slices across {axis}", values)


if __name__ == "__main__":
    main(*map(Path, sys.argv[1:]))
