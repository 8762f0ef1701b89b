"""Stubs generated from proto/texloom/v1/texloom.proto by `make stubs`."""
