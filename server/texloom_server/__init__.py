"""The server: gRPC, HTTP and the viewer."""

from texloom.wire import Limits
from texloom_server.access import Access
from texloom_server.catalog import SAMPLES, Catalog
from texloom_server.server import Server

__all__ = ["SAMPLES", "Access", "Catalog", "Limits", "Server"]
