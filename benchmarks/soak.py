"""Mixed load from 64 clients, every answer checked against the library's, and the server's memory.

usage: soak.py [MINUTES]
"""

import http.client
import random
import sys
import threading
import time
import zlib
from collections import Counter
from collections.abc import Callable
from concurrent.futures import ThreadPoolExecutor
from typing import Any

import numpy as np

import texloom_client
from served import Served, served
from texloom.texture import Texture
from texloom_server import Catalog
from timing import TILT

CLIENTS, VARIANTS = 64, 150
_CACHE_MB = 16
"""Less than the generators' blocks, so that the cache keeps turning over."""
_SURFACE = np.mgrid[:60, :60].reshape(2, -1).T @ np.array(TILT)

Query = Callable[[Texture, int], Any]
QUERIES: list[tuple[int, str, Query]] = [
    # How often, of which texture, and what.
    (30, "rust", lambda t, n: t.tile((256 * n, -(2**40)), seed=n, level=n % 4)),
    (2, "moss", lambda t, n: t.tile(size=(1400, 1000), seed=n)),
    (6, "bricks", lambda t, n: t.tile((0, 256 * n), map="color,normal,orm")),
    (3, "pebbles", lambda t, n: t.tile((256 * n, 0))),
    (4, "granite", lambda t, n: t.volume((0, 0, 64 * n))),
    (3, "oak", lambda t, n: t.slice((n / 3, 0, 0), (128, 128), TILT)),
    (3, "granite", lambda t, n: t.points(_SURFACE, n)),
    (2, "sand", lambda t, n: t.points(_SURFACE, n, normals=_SURFACE + 1)),
    (1, "terrazzo", lambda t, n: t.volume(size=(32, 32, 32), seed=n)),
]
FILES: list[tuple[str, dict[str, Any]]] = [
    ("png", {}),
    ("ktx2", {"compression": "bc1", "mips": "all"}),
    ("raw", {"border": 4}),
]


def _client(
    index: int, server: Served, expected: dict[Any, int], ended: threading.Event
) -> Counter[str]:
    rng, counts = random.Random(index), Counter[str]()
    web = http.client.HTTPConnection(server.http, timeout=120)
    with texloom_client.connect(server.grpc, patience=0) as connection:
        textures = {name: connection.texture(name) for _, name, _ in QUERIES}
        while not ended.is_set():
            n, key = (
                rng.randrange(VARIANTS),
                rng.choices(range(len(QUERIES)), [q[0] for q in QUERIES])[0],
            )
            try:
                if index % 4:
                    _, name, query = QUERIES[key]
                    right = zlib.crc32(query(textures[name], n)) == expected[key, n]
                else:
                    form, options = FILES[key % len(FILES)]
                    flags = "&".join(f"{k}={v}" for k, v in options.items())
                    web.request("GET", f"/v1/textures/moss/tiles/0/{n}/0.{form}?{flags}")
                    right = zlib.crc32(web.getresponse().read()) == expected[form, n]
                counts["right" if right else "wrong"] += 1
            except Exception as error:
                counts["failed"] += 1
                print(repr(error), file=sys.stderr)
                ended.wait(1)
    return counts


def main(minutes: float = 5) -> None:
    local, expected = Catalog.from_folder().textures, dict[Any, int]()
    for n in range(VARIANTS):
        for key, (_, name, query) in enumerate(QUERIES):
            expected[key, n] = zlib.crc32(query(local[name], n))
        for form, options in FILES:
            expected[form, n] = zlib.crc32(local["moss"].encode(form, (256 * n, 0), **options))

    ended, memory = threading.Event(), []
    with served(f"--cache-mb={_CACHE_MB}") as server, ThreadPoolExecutor(CLIENTS) as threads:
        idle = server.megabytes()
        clients = [threads.submit(_client, i, server, expected, ended) for i in range(CLIENTS)]
        try:
            for _ in range(300):
                time.sleep(minutes / 5)
                memory.append(server.megabytes())
        finally:
            ended.set()
        counts = sum((each.result() for each in clients), Counter[str]())
    fifths = np.median(np.reshape(memory, (5, -1)), axis=1)
    print("| Calls | Wrong | Failed | Idle MB | MB in each fifth | Last fifth over second |")
    print("|--:|--:|--:|--:|---|--:|")
    print(
        f"| {counts.total():,} | {counts['wrong']} | {counts['failed']} | {idle:.0f} "
        f"| {', '.join(f'{each:.0f}' for each in fifths)} | {fifths[-1] / fifths[1]:.2f}x |"
    )
    sys.exit(counts.total() != counts["right"])


if __name__ == "__main__":
    main(*map(float, sys.argv[1:]))
