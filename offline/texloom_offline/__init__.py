"""The offline stage: from a picture of a material to a model, and from a model to assets."""

from texloom_offline.baking import bake
from texloom_offline.exemplar import Exemplar
from texloom_offline.fitting import fit, inpaint
from texloom_offline.images import read_exemplar
from texloom_offline.job import Interrupted
from texloom_offline.materials import read_material
from texloom_offline.mixing import mix
from texloom_offline.shaders import write_shader

__all__ = [
    "Exemplar",
    "Interrupted",
    "bake",
    "fit",
    "inpaint",
    "mix",
    "read_exemplar",
    "read_material",
    "write_shader",
]
