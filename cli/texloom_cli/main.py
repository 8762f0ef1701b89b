"""Parse the command line, run one command, and turn its errors into one line each."""

import importlib
import os
import signal
import sys
import threading
from collections.abc import Sequence

from texloom.errors import RequestError, TexloomError
from texloom_cli.arguments import parse


def main(argv: Sequence[str] | None = None) -> int:
    args = parse(sys.argv[1:] if argv is None else argv)
    os.environ.setdefault("GRPC_VERBOSITY", "NONE")  # Its failures reach us as errors anyway.
    if threading.current_thread() is threading.main_thread():
        # Unwind as Ctrl-C does, so that half-written files are removed and a server drains.
        signal.signal(signal.SIGTERM, signal.default_int_handler)
    try:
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
        return 130
    except BrokenPipeError:
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
        return 141
    return 0
