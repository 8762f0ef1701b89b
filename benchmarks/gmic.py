"""G'MIC, the peer for whole pictures."""

import shutil
import subprocess
import sys
from pathlib import Path


def require() -> None:
    if not shutil.which("gmic"):
        sys.exit("found no gmic; install G'MIC, as in: apt install gmic")


def synthesise(command: str, source: Path, seed: int, output: Path) -> Path:
    """Run a command such as `syntexturize 512,512` on a picture."""
    steps = f"srand {seed} {command} cut 0,255 round o".split()
    subprocess.run(["gmic", "-v", "-1", source, *steps, output], check=True)
    return output
