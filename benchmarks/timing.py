"""Time rivals in alternating rounds, so that a machine's drift falls on all of them alike."""

import itertools
import statistics
import time
from collections.abc import Callable, Mapping

TILT = ((0.8, 0.36, 0.48), (-0.6, 0.48, 0.64))
"""The basis of every benchmark's oblique slice."""
_NUMBERS = itertools.count()


def race(
    rivals: Mapping[str, Callable[[int], object]], rounds: int = 9, calls: int = 20
) -> dict[str, float]:
    """Each rival's median seconds a call. It is passed a number that is new each time."""
    times: dict[str, list[float]] = {name: [] for name in rivals}
    for round_ in range(-1, rounds):  # The first round warms up.
        for name, rival in rivals.items():
            for _ in range(calls):
                start = time.perf_counter()
                rival(next(_NUMBERS))
                if round_ >= 0:
                    times[name].append(time.perf_counter() - start)
    return {name: statistics.median(each) for name, each in times.items()}
