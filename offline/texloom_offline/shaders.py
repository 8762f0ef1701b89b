"""Write a model as a shader and its data, so that a game can draw it with no server."""

import contextlib
import importlib
import os
import re
from pathlib import Path
from string import Template

import numpy as np

from texloom import formats
from texloom.atomic import make_folder, replacing
from texloom.errors import InputError, RequestError
from texloom.methods import METHODS
from texloom.model import Map, Model

DATA_WIDTH = 1024
_EXAMPLE = Template("""\
#version 300 es
// A whole fragment shader. It draws the window of the $map map that starts at `origin`, with the
// texture's top row first in memory. For desktop OpenGL, make the first line: #version 330 core
precision highp float;

$library
uniform ivec3 origin;
uniform uvec2 seed;  // Its low and high 32 bits.
out vec4 texel;

void main() {
    texel = ${prefix}_$map(${prefix}Noise(origin + ivec3(gl_FragCoord.xy, 0), seed));
}
""")


def write_shader(
    model: Model, folder: str | os.PathLike[str], prefix: str = "texloom"
) -> list[Path]:
    """Write GLSL functions, an example, and their data as a PNG and raw. Returns the files."""
    if not re.fullmatch("[a-z][a-zA-Z0-9]{0,31}", prefix) or prefix == "gl":
        raise RequestError(
            f"the prefix {prefix!r:.80} cannot start a GLSL name; "
            "give letters and digits, the first a small letter, other than gl"
        )
    if (module := METHODS[model.method].shader) is None:
        able = " or ".join(f"--method {name}" for name, row in METHODS.items() if row.shader)
        raise InputError(f"a {model.method} model has no shader; fit it with {able}")
    library, words = importlib.import_module(module).translate(model, prefix, DATA_WIDTH)

    texels = np.pad(words.astype("<u4"), (0, -len(words) % DATA_WIDTH)).view(np.uint8)
    names = [each.name for each in model.maps]
    shown = identifier("color" if "color" in names else names[0])
    contents = {
        "glsl": library.encode(),
        "frag": _EXAMPLE.substitute(library=library, prefix=prefix, map=shown).encode(),
        "data.png": formats.picture(
            "png", Map("data", 4, "data"), texels.reshape(-1, DATA_WIDTH, 4)
        ),
        "data.raw": texels.tobytes(),
    }
    files = [Path(folder) / f"{prefix}.{suffix}" for suffix in contents]
    make_folder(Path(folder))
    with contextlib.ExitStack() as drafts:
        for path, content in zip(files, contents.values(), strict=True):
            drafts.enter_context(replacing(path)).write(content)
    return files


def identifier(map_name: str) -> str:
    """GLSL reserves names with two underscores together."""
    return re.sub("_(?=_)", "_U", map_name)
