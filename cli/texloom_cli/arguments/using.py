"""The arguments of the commands that use a model."""

import argparse
import re

from texloom_cli.arguments.common import add_device, add_model, add_quiet, add_seed, numbers, path


def info(parser: argparse.ArgumentParser) -> None:
    add_model(parser, "?")
    parser.add_argument("--json", action="store_true", help="print JSON")


def tile(parser: argparse.ArgumentParser) -> None:
    _picture(parser, "X,Y", "WxH")


def cut(parser: argparse.ArgumentParser) -> None:
    _picture(parser, "X,Y,Z", "WxH", float)
    add, form = parser.add_mutually_exclusive_group().add_argument, "UX,UY,UZ,VX,VY,VZ"
    add(
        "--axis",
        choices=("x", "y", "z"),
        default="z",
        type=str.lower,
        help="the axis to cut across (default: z)",
    )
    add(
        "--basis",
        metavar=form,
        type=numbers(form, float),
        help="the steps between columns and between rows",
    )


def volume(parser: argparse.ArgumentParser) -> None:
    _picture(parser, "X,Y,Z", "WxHxD")


def _picture(parser: argparse.ArgumentParser, origin: str, size: str, kind: type = int) -> None:
    add_model(parser)
    add = parser.add_argument
    formats, default = ".png, .ktx2, .dds, .raw, .tif, .exr, .hdr, .tga, .bmp or .npy", "512x512"
    if size.count("x") == 2:
        formats, default = ".npy, .raw, .ktx2, .dds, .nrrd or .vol", "64x64x64"
    add(
        "-o",
        "--output",
        required=True,
        type=path,
        metavar="OUT",
        help=f"the {formats} file to write",
    )
    add(
        "--origin",
        metavar=origin,
        type=numbers(origin, kind),
        default=re.sub("[XYZ]", "0", origin),
        help="the first texel (default: %(default)s)",
    )
    add(
        "--size",
        metavar=size,
        type=numbers(size, int, alone=True),
        default=default,
        help="in texels (default: %(default)s)",
    )
    add(
        "--level",
        type=int,
        default=0,
        metavar="L",
        help="the mip level; origin and size count its texels",
    )
    add_sampling(parser)


def add_sampling(parser: argparse.ArgumentParser) -> None:
    """Which values to write, and in what form."""
    add = parser.add_argument
    add_seed(parser)
    period = numbers("PxQ", int, any_count=True)
    add(
        "--period",
        type=period,
        metavar="P",
        help="wrap every P texels of level 0; or PxQ, or PxQxR for a solid",
    )
    add(
        "--map",
        metavar="NAME",
        help="which map (default: color); NAME,NAME or all writes a file for each",
    )
    add(
        "--dtype",
        choices=("uint8", "uint16", "float32"),
        help="the depth (default: the exemplar's)",
    )
    add_device(parser)
    add_quiet(parser)
    _encoding(parser)


def _encoding(parser: argparse.ArgumentParser) -> None:
    def mips(text: str) -> int | str:
        if not re.fullmatch("all|[1-9][0-9]?", text):
            raise argparse.ArgumentTypeError(f"{text!r} is neither all nor a number of levels")
        return text if text == "all" else int(text)

    add = parser.add_argument_group("for engines").add_argument
    add(
        "--compression",
        choices=("bc1", "bc4", "bc5", "bc7", "auto"),
        type=str.lower,
        help="for .ktx2, .dds and .raw; auto suits each map",
    )
    add(
        "--mips",
        nargs="?",
        const="all",
        default=1,
        type=mips,
        metavar="N",
        help="hold a mip chain: all of it, or N levels",
    )
    add("--border", type=int, default=0, metavar="N", help="add N texels on every side")
    add("--rgba", action="store_true", help="pad to four channels")
    add("--bottom-up", action="store_true", help="put the bottom row first")
    add("--unorm", action="store_true", help="leave out a .ktx2 or .dds file's sRGB tag")


def bake(parser: argparse.ArgumentParser) -> None:
    add_model(parser)
    add = parser.add_argument
    add("mesh", type=path, metavar="MESH", help="an OBJ, PLY, STL, OFF, glTF or GLB file")
    add("-o", "--output", required=True, type=path, metavar="OUT.glb", help="the file to write")
    add(
        "--scale",
        type=float,
        metavar="TEXELS_PER_UNIT",
        help="the texture's texels in one unit of the mesh (default: by its size)",
    )
    add("--resolution", type=int, metavar="N", help="the atlas's side (default: by the detail)")
    add_seed(parser)
    mode = parser.add_mutually_exclusive_group().add_argument
    mode("--keep-uvs", action="store_true", help="bake into the mesh's own UVs")
    mode("--vertex-colors", action="store_true", help="colour the vertices, and make no atlas")
    add_device(parser)
    add_quiet(parser)


def shader(parser: argparse.ArgumentParser) -> None:
    add = parser.add_argument
    add("model", type=path, metavar="M", help="a texton model, 2D or solid")
    add("-o", "--output", required=True, type=path, metavar="DIR", help="the folder to write in")
    add(
        "--prefix",
        default="texloom",
        metavar="NAME",
        help="starts the name of each file and function (default: %(default)s)",
    )
    add_quiet(parser)
