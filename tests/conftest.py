import numpy as np
import pytest
from hypothesis import settings

import block_fields
import texloom_client
from support import SAVED, fitted, stone
from texloom.local import LocalTexture
from texloom.methods import METHODS
from texloom.model import read_model
from texloom_offline import fit
from texloom_server import Catalog, Server

settings.register_profile("seeded", derandomize=True, database=None, deadline=None, max_examples=25)
settings.load_profile("seeded")


@pytest.fixture(scope="session")
def textures():
    """One local texture of each kind, by name. The contract suite runs over all of them."""
    picture = stone()
    alpha = np.where(stone(seed=5)[..., :1] > 150, 255, 0).astype(np.uint8)
    models = {
        "flat": fitted(picture).model,
        "solid": fitted(picture, solid=True).model,
        "deep": fitted(picture[..., 0].astype(np.uint16) * 251, shape="disc", support=45).model,
        "cutout": fitted(np.dstack([picture, alpha])).model,
        "gauss": fit(picture, "gaussian"),
        "phase": fit(stone(320, 384), "rpn"),
        "pyramid": fit(stone(320, 384)[..., 0], "heeger-bergen", iterations=2, orientations=2),
        "quilt": fit(stone(512, 512), "patch", cell=32),
        "material": read_model(SAVED / "patch-1-material.texloom"),
        "net": read_model(SAVED / "generator-1-2d.texloom"),
        "solid_net": read_model(SAVED / "generator-1-3d.texloom"),
        "point_net": read_model(SAVED / "point-generator-1-3d.texloom"),
        "blocks": block_fields.model("blocks", 2),
        "solid_blocks": block_fields.model("blocks", 3),
        "periodic": block_fields.model("periodic", 2),
    }
    with pytest.MonkeyPatch.context() as patch:
        for name, row in block_fields.METHODS.items():
            patch.setitem(METHODS, name, row)
        return {name: LocalTexture(model, name) for name, model in models.items()}


@pytest.fixture(scope="session")
def server(textures):
    with Server(Catalog(textures.values()), "127.0.0.1:0", http="127.0.0.1:0") as running:
        yield running


@pytest.fixture(scope="session")
def connection(server):
    with texloom_client.connect(server.address) as opened:
        yield opened
