"""The fuzz run, with Numba's bounds checks on."""

import os
import re
import subprocess
import sys
from pathlib import Path


def test_no_crash_hang_or_stray_read():
    line, checked = (
        [sys.executable, Path(__file__).with_name("fuzz.py")],
        {"NUMBA_BOUNDSCHECK": "1"},
    )
    done = subprocess.run(line, env=os.environ | checked, capture_output=True, text=True)
    assert done.returncode == 0, done.stdout[-5000:] + done.stderr[-5000:]
    assert "bounds checks: True" in done.stdout
    shares = [int(a) / int(b) for a, b in re.findall(r"(\d+) accepted of (\d+)", done.stdout)]
    assert len(shares) == 2 and all(0.1 < each < 0.9 for each in shares)
