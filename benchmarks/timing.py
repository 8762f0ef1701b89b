"""Time rivals in alternating rounds, so that a machine's drift falls on all of them alike."""

import itertools
import os
import statistics
import subprocess
import sys
import time
from collections.abc import Callable, Mapping, Sequence
from pathlib import Path

Rival = Callable[[int], object]
"""It is passed a number that is new each time, for a seed or a position."""

TILT = ((0.8, 0.36, 0.48), (-0.6, 0.48, 0.64))
"""The basis of every benchmark's oblique slice."""
NUMBERS = itertools.count()


def laps(rivals: Mapping[str, Rival], rounds: int = 9, calls: int = 20) -> dict[str, list[float]]:
    """The seconds of each rival's calls."""
    times: dict[str, list[float]] = {name: [] for name in rivals}
    for round_ in range(-1, rounds):  # The first round warms up.
        for name, rival in rivals.items():
            for _ in range(calls):
                start = time.perf_counter()
                rival(next(NUMBERS))
                if round_ >= 0:
                    times[name].append(time.perf_counter() - start)
    return times


def race(rivals: Mapping[str, Rival], rounds: int = 9, calls: int = 20) -> dict[str, float]:
    """Each rival's median seconds a call."""
    return {name: statistics.median(each) for name, each in laps(rivals, rounds, calls).items()}


def peak_megabytes(pid: int | str = "self") -> float:
    """The most that a process has had resident. It needs Linux."""
    status = Path(f"/proc/{pid}/status").read_text()
    return int(status.partition("VmHWM:")[2].split()[0]) * 1024 / 1e6


def measure(arguments: Sequence[str], folder: Path) -> tuple[float, float]:
    """The seconds and peak megabytes of a whole Python process. Its peak is at least this one's."""
    start = time.perf_counter()
    with subprocess.Popen(
        [sys.executable, *arguments], cwd=folder, stdout=subprocess.DEVNULL
    ) as process:
        _, status, usage = os.wait4(process.pid, 0)
    if status:
        sys.exit(f"{arguments} failed")
    unit = 1 if sys.platform == "darwin" else 1024
    return time.perf_counter() - start, usage.ru_maxrss * unit / 1e6
