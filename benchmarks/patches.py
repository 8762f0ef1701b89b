"""Patches: scores beside a shader's blend, speed beside G'MIC, and the cost of fitting a material.

usage: patches.py EXEMPLARS JUDGE

JUDGE is a Python file with read(path) and score(exemplar, output) -> (colour, spectrum, look).
The blend's scores are the `hex_blend` rows of baselines.tsv, and the material is materials/bark;
both lie beside EXEMPLARS.
"""

import csv
import runpy
import sys
import tempfile
from collections.abc import Callable
from pathlib import Path

import numpy as np

import gmic
import texloom
from texloom_offline import fit
from timing import measure, race

SIZE, SEEDS = (512, 512), range(3)
TILES = 20
"""In each turn, since the first after G'MIC finds the processor's caches cold."""


def fitting(material: Path, folder: Path) -> None:
    print("| Five maps of 1024 x 1024 | Seconds | Peak MB |\n|---|--:|--:|")
    line = ["-m", "texloom_cli", "fit", str(material), "-o", "m.texloom", "-q", "--method"]
    measure([*line, "patch", "--max-size", "64"], folder)  # Compiles the kernels.
    for method in ("patch", "auto"):
        seconds, peak = measure([*line, method], folder)
        print(f"| `texloom fit --method {method}` | {seconds:.0f} | {peak:.0f} |", flush=True)


def speed(exemplar: Path, folder: Path) -> None:
    texture = texloom.load(fit(exemplar, "patch"))
    texloom.set_threads(1)

    def theirs(seed: int) -> None:
        gmic.synthesise("syntexturize_matchpatch 512,512,0,7,5,1", exemplar, seed, folder / "o.bmp")

    def tile(level: int) -> Callable[[int], object]:
        return lambda n: [texture.tile(seed=n * TILES + i, level=level) for i in range(TILES)]

    peer = "G'MIC `syntexturize_matchpatch`, a quarter of 512 x 512"
    rivals = {peer: theirs, **{f"level {level}": tile(level) for level in range(10)}}
    turns = race(rivals, rounds=5, calls=1)
    times = {name: each / (4 if name == peer else TILES) for name, each in turns.items()}
    print("\n| 256 x 256 RGB | ms | Speed |\n|---|--:|--:|")
    for name, seconds in times.items():
        print(f"| {name} | {seconds * 1e3:.2f} | {times[peer] / seconds:.0f}x |", flush=True)


def quality(paths: list[Path], script: Path, baselines: Path) -> None:
    judge, rows = runpy.run_path(str(script)), []
    with baselines.open(newline="") as file:
        table = csv.DictReader(file, delimiter="\t")
        blend = {
            row["exemplar"]: float(row["look"]) for row in table if row["method"] == "hex_blend"
        }
    print("\n| | Colour | Spectrum, dB | Look | The blend's look | KB |\n|---|--:|--:|--:|--:|--:|")
    form = "| {} | {:.3f} | {:.2f} | {:.3f} | {:.3f} | {:.0f} |"
    for path in paths:
        texture = texloom.load(fit(path, "patch"))
        tiles = [texture.tile((1001 * s, 77 * s), SIZE, s, dtype="float32") for s in SEEDS]
        scores = np.mean([judge["score"](judge["read"](path), each) for each in tiles], axis=0)
        rows.append([*scores, blend[path.stem], texture.info.model_bytes / 1000])
        print(form.format(path.stem, *rows[-1]), flush=True)
    print(form.format("**median**", *np.median(rows, axis=0)))


def main(exemplars: Path, script: Path) -> None:
    exemplars = exemplars.resolve()
    material, baselines = exemplars.parent / "materials/bark", exemplars.parent / "baselines.tsv"
    if missing := [
        str(each) for each in (exemplars, script, material, baselines) if not each.exists()
    ]:
        sys.exit(f"found no {' or '.join(missing)}; set EXEMPLARS and JUDGE")
    gmic.require()
    with tempfile.TemporaryDirectory() as scratch:
        fitting(material, Path(scratch))
        speed(exemplars / "gravel.png", Path(scratch))
    quality(sorted(exemplars.glob("*.png")), script, baselines)


if __name__ == "__main__":
    main(*map(Path, sys.argv[1:]))
