"""The gRPC server."""

from texloom.wire import Limits
from texloom_server.catalog import SAMPLES, Catalog
from texloom_server.server import Server

__all__ = ["SAMPLES", "Catalog", "Limits", "Server"]
