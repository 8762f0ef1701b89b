"""Parse the command line, run one command, and turn its errors into one line each."""

import atexit
import gc
import importlib
import os
import signal
import sys
from collections.abc import Sequence

from texloom.errors import RequestError, TexloomError
from texloom_cli.arguments import parse
from texloom_cli.signals import INTERRUPTED, stop_signals

_RARELY = 500_000
"""Objects between searches for garbage, which would take a tenth of a short command's time."""


def main(argv: Sequence[str] | None = None) -> int:
    args = parse(sys.argv[1:] if argv is None else argv)
    os.environ.setdefault("GRPC_VERBOSITY", "NONE")  # Its failures reach us as errors anyway.
    if argv is None and args.module == "export":  # The process is ours, and soon over.
        gc.set_threshold(_RARELY)
        atexit.register(_skip_collecting)
    try:
        # Unwinding removes half-written files and drains a server.
        with stop_signals(signal.default_int_handler):
            # Each command imports only what it needs, which keeps the others quick to start.
            importlib.import_module(f"texloom_cli.{args.module}").run(args)
        sys.stdout.flush()
    except TexloomError as error:
        print(f"texloom: error: {error}", file=sys.stderr)
        return 2 if isinstance(error, RequestError) else 1
    except MemoryError:
        print("texloom: error: out of memory; use a smaller picture or size", file=sys.stderr)
        return 1
    except KeyboardInterrupt:
        print("texloom: interrupted", file=sys.stderr)
        return INTERRUPTED
    except BrokenPipeError:
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
        return 141
    return 0


def _skip_collecting() -> None:
    """The last search, at exit, would take a third."""
    if "OpenImageIO" not in sys.modules:  # It reports whatever is left as a leak.
        gc.freeze()
