"""Train each generator with the real command, one at a time, and score it with an outside judge.

JUDGE is a Python file with read(path) and score(exemplar, output) -> (colour, spectrum, look).
"""

import argparse
import multiprocessing
import runpy
import sys
import tempfile
from concurrent.futures import ProcessPoolExecutor
from pathlib import Path

import numpy as np

import texloom
from commands import measure
from texloom.pixels import linear_to_srgb, srgb_to_linear
from texloom.texture import Texture
from timing import TILT

SIZE, SEEDS = (512, 512), range(5)
_SOLIDS = ("terrazzo", "cork", "marble", "rock")
RUNS = {
    "generator": ("rust", "gravel", "bark", "moss_ground", "terrazzo", "cork"),
    "generator --solid": _SOLIDS,
    "point-generator": _SOLIDS,
}


def scores(model: Path, exemplar: Path, script: Path) -> dict[str, float]:
    judge, texture = runpy.run_path(str(script)), texloom.load(model)

    def score(pictures: list[np.ndarray]) -> np.ndarray:
        original = judge["read"](exemplar)
        return np.mean([judge["score"](original, each / np.float32(255)) for each in pictures], 0)

    colour, spectrum, look = score([texture.tile(size=SIZE, seed=seed) for seed in SEEDS])
    found = {"Colour": colour, "Spectrum, dB": spectrum, "Look": look}
    if texture.info.solid:
        for name, axis in (("x", "x"), ("y", "y"), ("oblique", TILT)):
            cuts = [texture.slice(size=SIZE, axis=axis, seed=seed) for seed in SEEDS[:2]]
            found[f"Look, {name}"] = score(cuts)[2]
    found["Mip error"] = _mip_error(texture)
    return found | {"Steps": texture.info.fit["steps"], "KB": round(model.stat().st_size / 1000)}


def _mip_error(texture: Texture) -> float:
    """The worst RMS gap of levels 2 to 5 from the box average, over the spread of level 0."""
    d, side = (3, 128) if texture.info.solid else (2, 1024)

    def green(level: int) -> np.ndarray:
        read = texture.volume if d == 3 else texture.tile
        return read((0,) * d, (side >> level,) * d, level=level)[..., 1] / 255

    base, gaps = green(0), []
    for level in range(2, 6):
        boxes = srgb_to_linear(base).reshape((side >> level, 1 << level) * d)
        gap = green(level) - linear_to_srgb(boxes.mean(tuple(range(1, 2 * d, 2))))
        gaps.append(np.sqrt(np.mean(gap**2)))
    return max(gaps) / base.std()


def main(args: argparse.Namespace, folder: Path) -> None:
    for method in args.method or RUNS:
        rows: list[dict[str, float]] = []
        for name in RUNS[method]:
            exemplar = args.exemplars.resolve() / f"{name}.png"
            model = folder / f"{name}-{method.replace(' --', '-')}.texloom"
            line = ["fit", str(exemplar), "-o", str(model), "--method", *method.split(), "-q"]
            _, peak = measure(["-m", "texloom_cli", *line, "--minutes", args.minutes], folder)
            # In a process of its own: a child's peak memory starts from its parent's.
            with ProcessPoolExecutor(1, multiprocessing.get_context("spawn")) as pool:
                rows.append(pool.submit(scores, model, exemplar, args.judge).result())
            rows[-1]["Peak MB"] = round(peak)
            if len(rows) == 1:
                print(f"\n| `{method}` | {' | '.join(rows[0])} |\n|---|{'--:|' * len(rows[0])}")
            _print_row(name, list(rows[-1].values()))
        _print_row("**median**", np.median([list(each.values()) for each in rows], axis=0).tolist())


def _print_row(name: str, values: list[float]) -> None:
    cells = [f"{each:.{3 if each < 1 else 2 if each < 10 else 0}f}" for each in values]
    print(f"| {name} | {' | '.join(cells)} |", flush=True)


if __name__ == "__main__":
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("exemplars", type=Path)
    parser.add_argument("judge", type=Path)
    parser.add_argument("--minutes", default="5")
    parser.add_argument("--method", action="append", choices=RUNS)
    parser.add_argument("--keep", type=Path, help="a folder to leave the models and previews in")
    arguments = parser.parse_args()
    if not arguments.exemplars.is_dir() or not arguments.judge.is_file():
        sys.exit(f"found no {arguments.exemplars} or {arguments.judge}; set EXEMPLARS and JUDGE")
    with tempfile.TemporaryDirectory() as scratch:
        main(arguments, (arguments.keep or Path(scratch)).resolve())
