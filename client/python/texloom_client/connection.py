"""A channel to one server."""

from typing import Self

from texloom import wire
from texloom.address import DEFAULT_ADDRESS
from texloom.errors import RequestError
from texloom.info import TextureInfo
from texloom.v1 import texloom_pb2 as pb
from texloom_client.calls import Caller
from texloom_client.remote import RemoteTexture


def connect(address: str = DEFAULT_ADDRESS, *, timeout: float | None = 120) -> "Connection":
    """Connect to HOST:PORT. `timeout` is the seconds allowed for each call that a query becomes."""
    return Connection(Caller(address, timeout))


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
