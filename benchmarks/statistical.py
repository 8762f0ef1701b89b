"""Random phase noise against G'MIC, Portilla-Simoncelli against plenoptic, and the methods' scores.

usage: statistical.py EXEMPLARS JUDGE

JUDGE is a Python file with read(path) and score(exemplar, output) -> (colour, spectrum, look).
"""

import runpy
import shutil
import subprocess
import sys
import tempfile
import time
from collections.abc import Callable, Iterable
from pathlib import Path
from typing import Any

import numpy as np
import plenoptic
import torch

import gmic
import texloom
from texloom.fields.portilla_simoncelli.measures import Measurer
from texloom.fields.portilla_simoncelli.spec import Spec
from texloom_offline import fit, read_exemplar
from timing import race

SIZE, SEEDS = (512, 512), range(3)
SIX = ("rust", "gravel", "bark", "moss_ground", "terrazzo", "cork")


def _theirs(source: Path, side: int, seed: int, output: Path) -> Path:
    return gmic.synthesise(f"syntexturize {side},{side}", source, seed, output)


def whole_processes(exemplar: Path, folder: Path) -> None:
    def run(line: str) -> None:
        subprocess.run([sys.executable, "-m", "texloom_cli", *line.split()], cwd=folder, check=True)

    shutil.copy(exemplar, folder / "in.png")
    times = race(
        {
            "gmic": lambda seed: _theirs(folder / "in.png", 4096, seed, folder / "out.bmp"),
            "fit": lambda _: run("fit in.png -o m.texloom --method rpn -q"),
            "tile": lambda n: run(
                f"tile m.texloom -o o.npy --size 4096 --period 4096 --seed {n} -q"
            ),
        },
        rounds=5,
        calls=1,
    )
    print("| 4096 x 4096 RGB, whole processes | Seconds | Speed |\n|---|--:|--:|")
    for name, seconds in (
        ("G'MIC `syntexturize`, to BMP", times["gmic"]),
        ("`texloom tile` of an `rpn` model, to .npy", times["tile"]),
        ("the same, and `texloom fit` before it", times["fit"] + times["tile"]),
    ):
        print(f"| {name} | {seconds:.2f} | {times['gmic'] / seconds:.1f}x |", flush=True)


def gradients(exemplar: Path) -> None:
    grey = read_exemplar(exemplar).pixels[:256, :256, 1]
    spec, picture = (
        Spec.read(fit(grey, "portilla-simoncelli")),
        torch.tensor(grey / np.float32(255)),
    )
    ours = Measurer(spec.layout, spec.palette, (256, 256))
    theirs = plenoptic.models.PortillaSimoncelli((256, 256))

    def rival(measure: Callable[[torch.Tensor], Iterable[torch.Tensor]]) -> Callable[[int], None]:
        def run(_: int) -> None:
            unknowns = (picture - picture.mean())[None].requires_grad_()
            torch.stack([each.square().sum() for each in measure(unknowns)]).sum().backward()

        return run

    print(
        "\n| 710 statistics and their gradient, 256 x 256 | plenoptic, ms | Texloom, ms | Speed |"
    )
    print("|---|--:|--:|--:|")
    rivals = {"a": rival(lambda x: [theirs(x[None])]), "b": rival(lambda x: ours(x).values())}
    for threads, name in enumerate(("one thread", "two threads"), 1):
        torch.set_num_threads(threads)
        a, b = race(rivals, rounds=7, calls=3).values()
        print(f"| {name} | {a * 1e3:.0f} | {b * 1e3:.0f} | {a / b:.1f}x |", flush=True)


def against_gmic(paths: list[Path], judge: dict[str, Any], folder: Path) -> None:
    found: dict[str, list[np.ndarray]] = {"G'MIC `syntexturize`": [], "`rpn`": [], "`gaussian`": []}
    for path in paths:
        rivals = [[judge["read"](_theirs(path, SIZE[0], s + 1, folder / "o.png")) for s in SEEDS]]
        for method in ("rpn", "gaussian"):
            texture = texloom.load(fit(path, method))
            rivals.append([texture.tile(size=SIZE, seed=s, dtype="float32") for s in SEEDS])
        for scores, pictures in zip(found.values(), rivals, strict=True):
            scores.append(np.mean([judge["score"](judge["read"](path), p) for p in pictures], 0))
    print(
        f"\n| Median of {len(paths)} exemplars | Colour | Spectrum, dB | Look |\n|---|--:|--:|--:|"
    )
    for name, scores in found.items():
        print("| {} | {:.3f} | {:.2f} | {:.3f} |".format(name, *np.median(scores, 0)), flush=True)


def ranking(paths: list[Path], judge: dict[str, Any]) -> None:
    names = " | ".join(path.stem for path in paths)
    print(f"\n| Look | {names} | **Median** | Colour | Spectrum, dB | Seconds | KB |")
    print(f"|---|{'--:|' * (len(paths) + 5)}")
    for method in ("rpn", "heeger-bergen", "portilla-simoncelli"):
        rows = []
        for path in paths:
            texture, start = texloom.load(fit(path, method)), time.perf_counter()
            tile = texture.tile(size=SIZE, seed=9, dtype="float32")
            cost = time.perf_counter() - start, texture.info.model_bytes / 1000
            rows.append([*judge["score"](judge["read"](path), tile), *cost])
        colour, spectrum, look, seconds, size = np.median(rows, axis=0)
        looks = " | ".join(f"{row[2]:.3f}" for row in rows)
        rest = f"{colour:.3f} | {spectrum:.2f} | {seconds:.2f} | {size:.0f}"
        print(f"| `{method}` | {looks} | **{look:.3f}** | {rest} |", flush=True)


def main(exemplars: Path, script: Path) -> None:
    six = [exemplars / f"{name}.png" for name in SIX]
    if not all(each.is_file() for each in (*six, script)):
        sys.exit(
            f"found no {', '.join(SIX)} in {exemplars}, or no {script}; set EXEMPLARS and JUDGE"
        )
    gmic.require()
    judge = runpy.run_path(str(script))
    with tempfile.TemporaryDirectory() as scratch:
        whole_processes(six[0], Path(scratch))
        gradients(six[0])
        against_gmic(sorted(exemplars.glob("*.png")), judge, Path(scratch))
    ranking(six, judge)


if __name__ == "__main__":
    main(*map(Path, sys.argv[1:]))
