"""Block compression, by Intel's ISPC texture compressor."""

import time

import numpy as np

BLOCK_BYTES = {"bc1": 8, "bc4": 8, "bc5": 16, "bc7": 16}
_STRIP_TEXELS = 1 << 13


def compress(plane: np.ndarray, name: str, opaque: bool) -> bytes:
    """The blocks of (h, w, c) uint8 texels: one channel for BC4, two for BC5, or else four."""
    # The library holds Python's lock, so it gets a strip at a time, and other threads get turns.
    rows, strips = max(_STRIP_TEXELS // plane.shape[1] // 4, 1) * 4, []
    for top in range(0, len(plane), rows):
        strips.append(_blocks(plane[top : top + rows], name, opaque))
        time.sleep(0)
    return b"".join(strips)


def _blocks(plane: np.ndarray, name: str, opaque: bool) -> bytes:
    import ispc_texcomp as ispc

    plane = np.pad(plane, [(0, -plane.shape[0] % 4), (0, -plane.shape[1] % 4), (0, 0)], "edge")
    height, width, channels = plane.shape
    data = plane.tobytes()  # The surface only borrows these.
    surface = ispc.RGBASurface(data, width, height, width * channels)
    if name == "bc7":
        # The other profiles take tens of milliseconds for one tile.
        profile = ispc.BC7EncSettings.from_profile("ultrafast" if opaque else "alpha_ultrafast")
        blocks = ispc.compress_blocks_bc7(surface, profile)
    else:
        blocks = getattr(ispc, f"compress_blocks_{name}")(surface)
    # The library's buffer may be longer than its blocks, and the rest is not initialised.
    return blocks[: width * height // 16 * BLOCK_BYTES[name]]
