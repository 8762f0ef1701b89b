"""Arguments that several commands take, and readers of their values."""

import argparse
import contextlib
import os
import re
from collections.abc import Callable
from pathlib import Path
from typing import Any

from texloom.devices import DEVICES


def add_model(parser: argparse.ArgumentParser, count: str | None = None) -> None:
    parser.add_argument(
        "model", nargs=count, metavar="M", help="a model file, or with --server a texture's name"
    )
    parser.add_argument(
        "--server",
        metavar="HOST:PORT",
        help="ask this server, or any of several with commas between",
    )


def add_device(parser: argparse.ArgumentParser) -> None:
    parser.add_argument(
        "--device",
        choices=DEVICES,
        default="auto",
        type=str.lower,
        help="where networks run (default: a GPU if torch finds one)",
    )


def path(text: str) -> Path:
    """Shells leave a ~ as it is in quotes, after an equals sign, or on Windows."""
    return Path(os.path.expanduser(text))  # noqa: PTH111  (Path's raises for an unknown user.)


def numbers(
    form: str, kind: type, alone: bool = False, any_count: bool = False
) -> Callable[[str], tuple[Any, ...]]:
    """A reader of numbers in a form such as X,Y or WxH. With `alone`, one number stands for all."""
    count = len(re.split("[,x]", form))

    def read(text: str) -> tuple[Any, ...]:
        try:
            values = tuple(kind(each) for each in re.split("[,xX\N{MULTIPLICATION SIGN}]", text))
        except ValueError:
            values = ()
        if alone and len(values) == 1:
            values *= count
        if not values or (len(values) != count and not any_count):
            what = "whole numbers" if kind is int else "numbers"
            raise argparse.ArgumentTypeError(f"{text!r} is not {form} in {what}")
        return values

    return read


def within(low: float, high: float, kind: type = int) -> Callable[[str], Any]:
    def read(text: str) -> Any:
        with contextlib.suppress(ValueError):
            if low <= (value := kind(text)) <= high:
                return value
        what = "a whole number" if kind is int else "a number"
        raise argparse.ArgumentTypeError(f"{text!r} is not {what} from {low} to {high}")

    return read


def add_quiet(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("-q", "--quiet", action="store_true", help="print errors only")


def add_seed(parser: argparse.ArgumentParser) -> None:
    parser.add_argument(
        "--seed", type=int, default=0, metavar="N", help="which texture (default: 0)"
    )
