"""UVs for meshes, all in one atlas."""

import importlib.util
import pickle
import subprocess
import sys
import time
from collections.abc import Callable, Iterator
from concurrent.futures import ThreadPoolExecutor, wait
from dataclasses import replace
from pathlib import Path

import numpy as np

from texloom.errors import InputError, RequestError
from texloom_offline import notes
from texloom_offline.baking.normals import distinct
from texloom_offline.meshes import Mesh

_PIECE_FACES = 8000
"""xatlas's time grows faster than a mesh does, and a border between pieces is one more seam."""
_FACES_A_SECOND = 15000
"""Only for showing progress, of which xatlas tells nothing."""
_SPAN = 4096
"""xatlas ignores triangles under a fixed area, so meshes are given to it at this size."""
_PADDING = 3


def unwrap(meshes: list[Mesh], side: int, progress: Callable[[float], None]) -> list[Mesh]:
    if importlib.util.find_spec("xatlas") is None:
        raise RequestError(
            "unwrapping needs xatlas, which has no wheel for this machine; build it with "
            "`pip install xatlas`, or use --keep-uvs or --vertex-colors"
        )
    span = max(np.ptp(each.vertices[each.faces.ravel()], axis=0).max() for each in meshes)
    pieces, jobs = [], []
    for index, mesh in enumerate(meshes):
        places = distinct(mesh.vertices + 0.0)[1]
        for faces in _pieces(np.arange(len(mesh.faces)), mesh.vertices[mesh.faces].mean(axis=1)):
            corners = mesh.faces[faces].ravel()
            _, first, own = np.unique(places[corners], return_index=True, return_inverse=True)
            points = (mesh.vertices[corners[first]] - mesh.vertices[corners[0]]) * (_SPAN / span)
            pieces.append((index, faces))
            jobs.append((points.astype(np.float32), own.reshape(-1, 3).astype(np.uint32)))
    charts, size, found = _run(jobs, side, progress)
    if max(size) > 1.5 * side and charts > max(side**2 / 1000, 4):
        notes.warn(f"{charts:,} charts crowd the atlas, so seams may show; raise --resolution")

    # xatlas only comes near the size asked for. Its atlas is scaled evenly to fit, with a margin.
    uvs = [np.zeros((len(each.faces), 3, 2), np.float32) for each in meshes]
    for (index, faces), own in zip(pieces, found, strict=True):
        uvs[index][faces] = (own * size + _PADDING) / (max(size) + 2 * _PADDING)
    return [replace(mesh, uvs=own) for mesh, own in zip(meshes, uvs, strict=True)]


def _pieces(faces: np.ndarray, centres: np.ndarray) -> Iterator[np.ndarray]:
    if len(faces) <= _PIECE_FACES:
        yield faces
        return
    own = centres[faces]
    for half in np.array_split(np.argsort(own[:, np.ptp(own, axis=0).argmax()], kind="stable"), 2):
        yield from _pieces(faces[half], centres)


def _run(
    jobs: list[tuple[np.ndarray, np.ndarray]], side: int, progress: Callable[[float], None]
) -> tuple[int, tuple[int, int], list[np.ndarray]]:
    """In another process, as xatlas can be neither interrupted nor watched from this one."""
    line = [sys.executable, "-P", str(Path(__file__).with_name("xatlas_process.py"))]
    start, expected = time.monotonic(), 1 + sum(len(f) for _, f in jobs) / _FACES_A_SECOND
    pipes = dict.fromkeys(("stdin", "stdout", "stderr"), subprocess.PIPE)
    with subprocess.Popen(line, **pipes) as process, ThreadPoolExecutor(1) as waiter:  # type: ignore[call-overload]
        try:
            talk = waiter.submit(process.communicate, pickle.dumps((jobs, side, _PADDING)))
            while not wait([talk], 0.25).done:
                progress(1 - 0.25 ** ((time.monotonic() - start) / expected))
        finally:
            process.kill()
    answer, complaint = talk.result()
    if process.returncode:
        reason = complaint.decode(errors="replace").strip().rpartition("\n")[2] or "it crashed"
        raise InputError(
            f"xatlas could not unwrap the mesh ({reason:.200}); unwrap it elsewhere and add "
            "--keep-uvs, or use --vertex-colors"
        )
    return pickle.loads(answer)
