"""What the offline stage tells its user, through the `texloom.offline` logger."""

import logging

LOGGER = logging.getLogger("texloom.offline")


def say(text: str) -> None:
    LOGGER.info("%s", _printable(text))


def warn(text: str) -> None:
    LOGGER.warning("warning: %s", _printable(text))


def _printable(text: str) -> str:
    """Names come from files, so control characters are escaped before they reach a terminal."""
    return "".join(each if each.isprintable() else ascii(each)[1:-1] for each in text)
