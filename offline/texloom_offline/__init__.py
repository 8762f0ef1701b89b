"""The offline stage: from a picture of a material to a model."""

from texloom_offline.exemplar import Exemplar
from texloom_offline.fitting import fit
from texloom_offline.images import read_exemplar

__all__ = ["Exemplar", "fit", "read_exemplar"]
