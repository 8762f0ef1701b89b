"""A connection to a server, or to its replicas."""

import os
from collections.abc import Sequence
from typing import Self

from texloom import wire
from texloom.address import DEFAULT_ADDRESS
from texloom.errors import RequestError
from texloom.info import TextureInfo
from texloom.v1 import texloom_pb2 as pb
from texloom_client.calls import Caller
from texloom_client.remote import RemoteTexture
from texloom_client.replicas import open_replicas


def connect(
    address: str | Sequence[str] = DEFAULT_ADDRESS,
    *,
    timeout: float | None = 120,
    patience: float = 10,
    token: str | None = None,
    tls: bool | str | os.PathLike[str] | None = None,
) -> "Connection":
    """Connect to HOST:PORT, or to several replicas: a list, or addresses with commas between.

    timeout:  the seconds allowed for each call that a query becomes.
    patience: the seconds for which a call is tried again while every replica is busy or gone.
    token:    by default TEXLOOM_TOKEN, or what is in the file TEXLOOM_TOKEN_FILE.
    tls:      True to trust the usual authorities, or the PEM file of another. By default that is
              TEXLOOM_TLS_CA, whose value `system` means True; without it, there is no TLS.
    """
    return Connection(Caller(open_replicas(address, token, tls), timeout, patience))


class Connection:
    """Thread-safe. Close it when done, or use it in a `with` block."""

    def __init__(self, caller: Caller) -> None:
        self._caller = caller

    def textures(self) -> list[TextureInfo]:
        """What the server offers."""
        return [wire.decode_info(each) for each in self._list().textures]

    def problems(self) -> dict[str, str]:
        """For each model that the server could not load, the reason."""
        return dict(self._list().problems)

    def texture(self, name: str) -> RemoteTexture:
        """A texture, pinned to the model that the server has now."""
        try:
            request = pb.DescribeTextureRequest(texture=name)
        except (TypeError, ValueError):
            raise RequestError(
                f"the name {name!r:.80} is not text; give a texture's name"
            ) from None
        response = self._caller.describe("DescribeTexture", request)
        limits = response.limits
        return RemoteTexture(
            self._caller,
            wire.decode_info(response.texture),
            wire.Limits(limits.texels, limits.tiles, limits.points, limits.tile_bytes),
        )

    def close(self) -> None:
        self._caller.close()

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *_: object) -> None:
        self.close()

    def _list(self) -> pb.ListTexturesResponse:
        return self._caller.describe("ListTextures", pb.ListTexturesRequest())
