"""Time and peak memory of whole commands, beside a process that only imports their libraries."""

import tempfile
from pathlib import Path

from timing import measure

PEER = "import numpy, scipy.fft, numba"
_PICTURES = """
import sys, numpy, texloom, texloom_server, PIL.Image
rust = texloom.load(texloom_server.SAMPLES / "rust.texloom")
for name, size in (("512.png", (512, 512)), ("24MP.jpg", (6000, 4000))):
    PIL.Image.fromarray(rust.tile(size=size)).save(name)
"""
COMMANDS = (
    "fit 512.png -o flat.texloom --method texton",
    "fit 512.png -o auto.texloom",
    "fit 512.png -o solid.texloom --method texton --solid",
    "fit 24MP.jpg -o large.texloom",
    "tile flat.texloom -o out.npy --size 16384",
    "tile flat.texloom -o out.png --size 4096",
    "tile flat.texloom -o out.png --size 16384",
    "volume solid.texloom -o out.npy --size 512",
)


def main() -> None:
    with tempfile.TemporaryDirectory() as name:
        folder = Path(name)
        measure(["-c", _PICTURES], folder)
        _, floor = measure(["-c", PEER], folder)
        print(
            "| `texloom ...` | Seconds | Peak MB | Memory against the imports |\n|---|--:|--:|--:|"
        )
        for command in COMMANDS:
            seconds, peak = measure(["-m", "texloom_cli", *command.split(), "-q"], folder)
            print(f"| `{command}` | {seconds:.1f} | {peak:.0f} | {peak / floor:.1f}x |", flush=True)


if __name__ == "__main__":
    main()
