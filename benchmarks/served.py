"""A real `texloom serve` of the samples on loopback, for the load benchmarks."""

import contextlib
import re
import subprocess
import sys
from collections.abc import Iterator
from typing import NamedTuple

import psutil


class Served(NamedTuple):
    grpc: str
    http: str
    process: psutil.Process

    def megabytes(self) -> float:
        return self.process.memory_info().rss / 1e6


@contextlib.contextmanager
def served(*flags: str) -> Iterator[Served]:
    line = [sys.executable, "-m", "texloom_cli", "serve", "--log-level=error", *flags]
    line += ["--grpc=127.0.0.1:0", "--http=127.0.0.1:0"]
    with subprocess.Popen(line, stdout=subprocess.PIPE, text=True) as process:
        try:
            assert process.stdout
            ready = next(each for each in process.stdout if each.startswith("Ready"))
            grpc, http = re.findall(r"127\.0\.0\.1:\d+", ready)
            yield Served(grpc, http, psutil.Process(process.pid))
        finally:
            process.terminate()
