"""Textures on a server, with the same methods as local ones. Loads neither Numba nor torch."""

from texloom_client.connection import Connection, connect
from texloom_client.remote import RemoteTexture

__all__ = ["Connection", "RemoteTexture", "connect"]
