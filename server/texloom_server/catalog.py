"""The textures that a server offers: the model files of one folder."""

import difflib
import os
from collections.abc import Iterable, Mapping
from pathlib import Path

from texloom.errors import ModelError, NotFoundError, RequestError, ServerError, VersionError
from texloom.local import LocalTexture
from texloom.model import SUFFIX, read_model

SAMPLES = Path(__file__).parent / "samples"


class Catalog:
    """Textures by name. A request's name is only ever looked up here, never made into a path."""

    def __init__(
        self, textures: Iterable[LocalTexture], problems: Mapping[str, str] | None = None
    ) -> None:
        self.textures = {
            each.info.name: each for each in sorted(textures, key=lambda t: t.info.name)
        }
        self.problems = dict(problems or {})
        """For each model that could not be loaded, the reason."""

    @classmethod
    def from_folder(cls, folder: str | os.PathLike[str] = SAMPLES) -> "Catalog":
        """Load every model in a folder, or one model file. Damaged ones go to `problems`."""
        folder = Path(folder)
        try:
            found = [folder] if folder.is_file() else sorted(folder.iterdir())
        except OSError as error:
            raise ServerError(
                f"cannot read {folder}: {error.strerror}; give a folder of {SUFFIX} files"
            ) from None
        textures: dict[str, LocalTexture] = {}
        problems = {}
        for path in found:
            if path.suffix.lower() != SUFFIX or path.name.startswith("."):
                continue
            name = os.fsencode(path.stem).decode(errors="replace")  # Protobuf needs valid UTF-8.
            try:
                if name in textures:
                    raise ModelError("another file has the same name; rename one")
                textures[name] = LocalTexture(read_model(path), name)
            except ModelError as error:
                problems[name] = str(error)
        if not textures:
            reasons = "".join(f"\n  {name}: {reason}" for name, reason in problems.items())
            raise ServerError(
                f"{folder} has no usable {SUFFIX} model; make one with `texloom fit`, "
                f"or give no folder to serve the samples{reasons}"
            )
        return cls(textures.values(), problems)

    def find(self, name: str, model_hash: str = "") -> LocalTexture:
        """The texture of this name, which must have `model_hash` if that is given."""
        if not name:
            raise RequestError(
                "the request names no texture; set `texture` to one from ListTextures"
            )
        texture = self.textures.get(name)
        if texture is None and name in self.problems:
            raise ModelError(f"the server could not load {name!r}: {self.problems[name]}")
        if texture is None:
            near = difflib.get_close_matches(name[:200], self.textures, n=8, cutoff=0)
            raise NotFoundError(f"there is no texture {name!r:.80}; try {', '.join(near):.400}")
        if model_hash and model_hash != texture.info.hash:
            raise VersionError(
                f"{name!r} is now model {texture.info.hash}, not {model_hash:.80}; "
                "describe it again, or send no hash"
            )
        return texture
