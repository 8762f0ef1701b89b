"""A channel to each address, with its token and TLS."""

import os
from collections.abc import Sequence
from dataclasses import dataclass

import grpc

from texloom import credentials
from texloom.address import join_address, split_address
from texloom.errors import RequestError
from texloom.v1.texloom_pb2_grpc import TextureServiceStub

_OPTIONS = (
    # gRPC would wait up to two minutes before it tried a restarted server.
    ("grpc.initial_reconnect_backoff_ms", 100),
    ("grpc.max_reconnect_backoff_ms", 1000),
    # A machine that vanishes in the middle of a call closes no socket.
    ("grpc.keepalive_time_ms", 20_000),
    ("grpc.http2.ping_timeout_ms", 20_000),
    ("grpc.http2.max_pings_without_data", 0),
    ("grpc.use_local_subchannel_pool", 1),
)


@dataclass(eq=False, repr=False)
class Replica:
    address: str
    channel: grpc.Channel
    stub: TextureServiceStub
    metadata: tuple[tuple[str, str], ...] | None
    secure: bool
    avoid_until: float = 0


def open_replicas(
    address: str | Sequence[str], token: str | None, tls: bool | str | os.PathLike[str] | None
) -> list[Replica]:
    given = address if isinstance(address, list | tuple) else str(address).split(",")
    addresses = dict.fromkeys(join_address(*split_address(each)) for each in given or [""])
    token = credentials.read_token() if token is None else credentials.checked_token(token)
    metadata = (("authorization", f"Bearer {token}"),) if token else None
    trust, replicas = _trust(tls), []
    for each in addresses:
        if trust:
            channel = grpc.secure_channel(f"dns:///{each}", trust, _OPTIONS)
        else:
            channel = grpc.insecure_channel(f"dns:///{each}", _OPTIONS)
        replicas.append(Replica(each, channel, TextureServiceStub(channel), metadata, bool(trust)))
    return replicas


def _trust(tls: bool | str | os.PathLike[str] | None) -> grpc.ChannelCredentials | None:
    if tls is False:
        return None
    if tls is True or (tls is None and os.environ.get("TEXLOOM_TLS_CA") == "system"):
        return grpc.ssl_channel_credentials()
    roots = credentials.read_pem(tls, "TEXLOOM_TLS_CA", "the authority's certificate")
    if tls is not None and not roots:
        raise RequestError("tls is empty; give True, False or the PEM file of an authority")
    return grpc.ssl_channel_credentials(roots) if roots else None
