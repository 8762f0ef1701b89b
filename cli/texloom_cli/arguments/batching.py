"""The arguments of `batch`."""

import argparse

from texloom_cli.arguments import making, using
from texloom_cli.arguments.common import numbers, path


def batch(parser: argparse.ArgumentParser) -> None:
    jobs = parser.add_subparsers(dest="job", metavar="JOB", required=True)
    summary = "fit a model to each picture, zip and folder of maps in a folder"
    fit = jobs.add_parser("fit", help=summary, description=f"{summary.capitalize()}.")
    fit.add_argument("library", type=path, metavar="LIBRARY", help="the folder of exemplars")
    _cluster(fit)
    making.add_method(fit)
    making.add_resizing(fit.add_argument)
    making.add_method_options(fit, without=("preview", "checkpoint", "resume"))

    summary = "export an area as tiles at every level"
    tiles = jobs.add_parser("tiles", help=summary, description=f"{summary.capitalize()}.")
    add = tiles.add_argument
    add("model", type=path, metavar="M", help="a model file")
    _cluster(tiles)
    add(
        "--size",
        required=True,
        type=numbers("WxH", int, alone=True),
        metavar="WxH",
        help="the area, in texels of level 0",
    )
    add(
        "--origin",
        type=numbers("X,Y", int),
        default="0,0",
        metavar="X,Y",
        help="its first texel (default: 0,0)",
    )
    add("--tile-size", type=int, default=256, metavar="N", help="a tile's side (default: 256)")
    add("--levels", type=int, metavar="N", help="how many (default: until one tile spans the area)")
    add(
        "--format",
        choices=("png", "ktx2", "dds", "raw", "npy"),
        default="png",
        type=str.lower,
        help="(default: png)",
    )
    using.add_sampling(tiles)


def _cluster(parser: argparse.ArgumentParser) -> None:
    add = parser.add_argument
    add("-o", "--output", required=True, type=path, metavar="DIR", help="the folder to write in")
    add("--workers", type=int, metavar="N", help="processes on this machine (default: one a core)")
    add("--scheduler", metavar="ADDRESS", help="use this Dask cluster, as in tcp://HOST:8786")
