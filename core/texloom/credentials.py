"""Tokens and certificates, from files or the environment. No message ever holds one."""

import os
import re
from pathlib import Path

from texloom.errors import RequestError
from texloom.text import without_mark

_MOST_BYTES = 1 << 20


def read_token(file: str | os.PathLike[str] | None = None) -> str | None:
    """From `file`, or else from TEXLOOM_TOKEN_FILE or TEXLOOM_TOKEN, if one is set."""
    if file := file or os.environ.get("TEXLOOM_TOKEN_FILE"):
        return checked_token(_read(file, "the token").decode(errors="replace"))
    token = os.environ.get("TEXLOOM_TOKEN")
    return None if token is None else checked_token(token)


def checked_token(token: object) -> str:
    """An empty one is an error, so that a missing secret never opens a server."""
    if not (isinstance(token, str) and re.fullmatch(r"[!-~]{1,4096}", token.strip())):
        raise RequestError(
            "the token is empty, or is not one word of ASCII; make one with: openssl rand -hex 32"
        )
    return token.strip()


def read_pem(given: str | os.PathLike[str] | None, variable: str, what: str) -> bytes | None:
    """From the file `given`, or else from a variable that holds a file's name or the PEM itself."""
    source = given or os.environ.get(variable)
    if not source:
        return None
    if isinstance(source, str) and "-----BEGIN" in source:
        return os.fsencode(source)
    data = _read(source, what)
    if b"-----BEGIN" not in data:
        raise RequestError(f"the file of {what} is not PEM; convert it with openssl")
    return data


def _read(file: str | os.PathLike[str], what: str) -> bytes:
    try:
        with Path(file).open("rb") as opened:
            return without_mark(opened.read(_MOST_BYTES), "replace")
    except (OSError, ValueError) as error:
        # The name is left out too: it may be the secret itself, typed in the wrong place.
        reason = getattr(error, "strerror", "its name is not valid")
        raise RequestError(f"cannot read the file of {what}: {reason}; check its path") from None
