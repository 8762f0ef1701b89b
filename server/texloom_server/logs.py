"""What a server tells its operator: events with named fields, a line each."""

import json
import logging
import sys
from datetime import UTC, datetime

LOGGER = logging.getLogger("texloom.server")


def event(name: str, message: str, level: int = logging.INFO, **fields: object) -> None:
    LOGGER.log(level, "%s", message, extra={"event": name, "fields": fields})


class _Formatter(logging.Formatter):
    """Users' text is always escaped, so that it can neither forge a line nor reach a terminal."""

    def __init__(self, as_json: bool) -> None:
        super().__init__()
        self._as_json = as_json

    def format(self, record: logging.LogRecord) -> str:
        time = datetime.fromtimestamp(record.created, UTC).isoformat(timespec="milliseconds")
        head = {
            "time": time,
            "level": record.levelname.lower(),
            "event": vars(record).get("event", "log"),
        }
        rest = {"message": record.getMessage(), **vars(record).get("fields", {})}
        if record.exc_info:
            rest["traceback"] = self.formatException(record.exc_info)
        if self._as_json:
            return json.dumps({**head, "pid": record.process, **rest})
        return " ".join([*head.values(), *(f"{k}={json.dumps(each)}" for k, each in rest.items())])


def configure(form: str | None, level: str) -> None:
    """Log to standard error: as `json`, or as `text`, which is the default on a terminal."""
    handler = logging.StreamHandler()
    handler.setFormatter(_Formatter(form == "json" if form else not sys.stderr.isatty()))
    LOGGER.setLevel(level.upper())
    for logger in (LOGGER, logging.getLogger("uvicorn")):
        logger.handlers[:] = [handler]
