"""Pictures, models and processes that several test files use."""

import contextlib
import re
import subprocess
import sys
import time
from dataclasses import replace
from pathlib import Path

import httpx
import numpy as np
import pytest
from scipy import ndimage

import texloom
from texloom.fields.texton.spec import Layer, Spec
from texloom.model import Map, Model
from texloom_offline import Exemplar, fit
from texloom_offline.texton.integers import poisson_table

ROOT = Path(__file__).resolve().parent.parent
SHARED = ROOT.parent / "shared" / "data"
needs_shared = pytest.mark.skipif(
    not SHARED.is_dir(), reason="no ../shared folder of test pictures"
)
SAVED = ROOT / "tests" / "saved"
COMMAND = [sys.executable, "-m", "texloom_cli"]
INTERRUPTIBLE = [
    sys.executable,
    "-c",
    "import runpy, signal as s; [s.signal(each, s.SIG_DFL) for each in (s.SIGINT, s.SIGHUP)]; "
    "runpy.run_module('texloom_cli')",
]
"""The command, even if the tests run in the background and so pass on that they ignore signals."""


def blurred(shape, width, seed=0):
    noise = np.random.default_rng(seed).standard_normal(shape)
    noise = ndimage.gaussian_filter(noise, width, mode="wrap")
    return (noise - noise.mean()) / noise.std()


def stone(height=256, width=256, seed=0):
    """An RGB exemplar with fine and broad detail and a skewed histogram."""
    shape = (height, width)
    fine, broad, tint = (blurred(shape, w, seed + i) for i, w in enumerate((1, 6, 2)))
    light = np.tanh(0.8 * fine + 0.6 * broad + 0.5)
    channels = [130 + 70 * light + 10 * tint, 110 + 60 * light, 100 + 30 * light**2 - 8 * tint]
    return (np.stack(channels, -1) + 3 * blurred((*shape, 3), 0, seed)).round().astype(np.uint8)


_SMALL = stone(32, 32)
CASES = {
    "grey": _SMALL[..., 0],
    "grey as RGB": _SMALL[..., [0, 0, 0]],
    "constant": np.full((12, 12, 3), (9, 200, 31), np.uint8),
    "checkerboard": (np.indices((33, 97)).sum(0) % 2 * 255).astype(np.uint8),
    "deep with alpha": _SMALL[..., :2].astype(np.uint16) * 257,
    "bright": (_SMALL / 4).astype(np.float32),
    "eleven": np.stack([10.0 ** (i - 3) * blurred((40, 40), 1, i) for i in range(11)], -1),
}
"""Awkward exemplars, which every method must take."""


def bumps(height=96, width=96):
    """A material whose maps all follow one height field. Its normals are Y+."""
    field = blurred((height, width), 3)
    down, across = np.gradient(4 * field)
    normal = np.dstack([-across, down, np.ones_like(field)])
    level = np.tanh(field / 2)[..., None]
    maps = {
        "color": 0.5 + level * [0.4, 0.3, 0.1] + 0.02 * blurred((height, width, 3), 0),
        "normal": normal / np.linalg.norm(normal, axis=2, keepdims=True) / 2 + 0.5,
        "roughness": 0.6 - 0.3 * level,
        "height": 0.5 + level / 2,
    }
    return {name: (255 * each.clip(0, 1)).round().astype(np.uint8) for name, each in maps.items()}


def material(maps):
    forms = (Map(n, m.shape[2], "srgb" if n == "color" else "data") for n, m in maps.items())
    return Exemplar(np.dstack(list(maps.values())), tuple(forms))


def fitted(picture, **options):
    return texloom.load(fit(picture, "texton", **{"iterations": 15, **options}))


def untrained(picture, method="generator", **options):
    """A network after a step or two of training."""
    return texloom.load(fit(picture, method, **{"steps": 2, **options}))


def random_model(seed, dimensions, axes, channels, dtype, layers, loudness=900):
    """A texton model of random tables. A layer is ((width, height, depth), shift, last level)."""
    rng = np.random.default_rng(seed)
    made = tuple(
        Layer(
            rng.integers(-loudness, loudness, (*sides[::-1], axes)).astype(np.int16),
            poisson_table(rng.uniform(2, 9)),
            shift,
            last,
        )
        for sides, shift, last in layers
    )
    top = {"uint8": 2**16, "uint16": 2**24, "float32": 2**29}[dtype] // axes
    colors = tuple(
        rng.integers(
            -top // 4, top * 5 // 4, (axes, 2 ** rng.integers(1, 7) + 1, channels), np.int32
        )
        for _ in range(max(each.last_level for each in made) + 2)
    )
    scale = (
        rng.uniform(1e-6, 1e-3, (2, channels)).astype(np.float32) if dtype == "float32" else None
    )
    spec = Spec(dimensions, dtype, made, colors, int(rng.integers(0, 6)), scale)
    return Model(
        "texton", 1, dimensions, dtype, (Map("color", channels),), spec.parameters(), spec.tensors()
    )


def with_tensors(model, **changes):
    """Underscores in a name stand for dots."""
    renamed = {re.sub(r"_(\d)", r".\1", name): value for name, value in changes.items()}
    return replace(model, tensors={**model.tensors, **renamed})


def correlation(a, b):
    return np.corrcoef(np.ravel(a), np.ravel(b))[0, 1]


@contextlib.contextmanager
def serving(*arguments, command=COMMAND, **settings):
    """A real `texloom serve` on a free loopback port: its process, address and greeting."""
    line = [*command, "serve", "--grpc=127.0.0.1:0", "--http=127.0.0.1:0", *map(str, arguments)]
    with subprocess.Popen(
        line, stdout=subprocess.PIPE, stderr=subprocess.STDOUT, text=True, **settings
    ) as process:
        try:
            greeting = ""
            while "In Python" not in greeting and (more := process.stdout.readline()):
                greeting += more
            found = re.search(r"Ready: gRPC on (127\.0\.0\.1:\d+)", greeting)
            assert found, greeting
            yield process, found[1], greeting
        finally:
            process.terminate()


def eventually(condition, seconds=60):
    """Wait for something that another thread or process will do. The limit is only a backstop."""
    deadline = time.monotonic() + seconds
    while not (found := condition()):
        assert time.monotonic() < deadline, "it never happened"
        time.sleep(0.02)
    return found


def http_client(address, **settings):
    scheme = "https" if "verify" in settings else "http"
    return httpx.Client(base_url=f"{scheme}://{address}", trust_env=False, timeout=120, **settings)


def http_address(greeting):
    return re.search(r"HTTP on (127\.0\.0\.1:\d+)", greeting)[1]


def documented(page, language):
    """The first snippet in a language on a page of the docs."""
    return (ROOT / "docs" / page).read_text().split(f"```{language}\n")[1].split("```")[0]
