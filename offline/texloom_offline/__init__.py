"""The offline stage: from a picture of a material to a model."""

from texloom_offline.exemplar import Exemplar
from texloom_offline.fitting import fit
from texloom_offline.images import read_exemplar
from texloom_offline.job import Interrupted

__all__ = ["Exemplar", "Interrupted", "fit", "read_exemplar"]
