"""A texton model's level 0 in GLSL: the constants and data that `texton.glsl` needs."""

from pathlib import Path
from string import Template

import numpy as np

from texloom.fields.texton.spec import SPAN_BITS, TOP_CODE, Spec, read_spec
from texloom.maps import is_normal
from texloom.model import Map, Model
from texloom_offline.shaders import identifier


def translate(model: Model, prefix: str, width: int) -> tuple[str, np.ndarray]:
    """The source, and the 32-bit words of its data texture."""
    spec, tables = read_spec(model), list[np.ndarray]()

    def store(table: np.ndarray) -> int:
        tables.append(np.ascontiguousarray(table).ravel().view("<u4"))
        return sum(map(len, tables[:-1]))

    layers = []
    for layer in spec.layers:
        pairs = np.pad(layer.texton, [(0, 0)] * 3 + [(0, spec.axes % 2)])
        places = store(pairs.astype("<i2")), store(layer.counts.astype("<u4")), len(layer.counts)
        vectors = _vector("ivec3", layer.texton.shape[2::-1]), _vector("ivec3", layer.cell_bits)
        layers.append(f"{prefix}Layer({layer.shift}, {', '.join(map(str, vectors + places))})")
    knots, colors = spec.colors[0].shape[1], store(spec.colors[0].astype("<i4"))
    starts = np.cumsum([0, *(each.channels for each in model.maps)]).tolist()
    source = Template(Path(__file__).with_name("texton.glsl").read_text()).substitute(
        p=prefix,
        hash=model.hash,
        width=width,
        height=-(-sum(map(len, tables)) // width),
        solid=int(model.dimensions == 3),
        axes=spec.axes,
        groups=-(-spec.axes // 4),
        layer_count=len(layers),
        layers=",\n    ".join(layers),
        colors=colors,
        knots=knots,
        spacing_bits=SPAN_BITS - (knots - 1).bit_length() + 1,
        channels=model.channels,
        index_shift=spec.index_shift,
        top=TOP_CODE[spec.dtype],
        maps="\n".join(
            _function(spec, *each, prefix) for each in zip(model.maps, starts, strict=False)
        ),
    )
    return source, np.concatenate(tables)


def _function(spec: Spec, map: Map, first: int, prefix: str) -> str:
    def value(channel: int) -> str:
        code = f"float({prefix}Code(noise, {channel}))"
        if spec.float_range is None:
            return f"{code} / {TOP_CODE[spec.dtype]}.0"
        low, step = spec.float_range[:, channel].tolist()
        return f"{code} * {step:.9e} + {low:.9e}"

    count = min(map.channels, 4)
    values = [value(first + i) for i in range(count)] + ["0.0", "0.0", "1.0"][count - 1 :]
    result = "v"
    if is_normal(map):
        result = "vec4(normalize(max(2.0 * v.xyz - 1.0, vec3(-1, -1, 1e-6))) / 2.0 + 0.5, 1)"
    elif map.channels - map.alpha == 1:
        result = "v.rrrg" if map.alpha else "v.rrra"
    return (
        f"// {map.name}: {map.color_space}, as the server stores it.\n"
        f"vec4 {prefix}_{identifier(map.name)}({prefix}Sums noise) {{\n"
        "    vec4 v = vec4(\n        " + ",\n        ".join(values) + ");\n"
        f"    return {result};\n}}\n"
    )


def _vector(kind: str, values: tuple[int, ...]) -> str:
    return f"{kind}({', '.join(map(str, values))})"
