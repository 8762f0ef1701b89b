"""What a file of a material holds, by the names that texture libraries and painting tools give."""

import itertools
import re
from collections.abc import Sequence
from pathlib import PurePosixPath

PICTURES = (
    ".exr",
    ".tif",
    ".tiff",
    ".png",
    ".tga",
    ".bmp",
    ".hdr",
    ".webp",
    ".dds",
    ".jpg",
    ".jpeg",
)
"""Where one map comes in several formats, the earliest of these is used."""

ROLES = {
    "color": "color colour basecolor basecolour albedo diffuse diff col bc d",
    "normal_gl": "normalgl norgl nrmgl normalopengl opengl",
    "normal_dx": "normaldx nordx nrmdx normaldirectx directx",
    "normal": "normal normals nor nrm norm n",
    "roughness": "roughness rough rgh r",
    "gloss": "gloss glossiness smoothness",
    "metalness": "metalness metallic metal m",
    "ao": "ao ambientocclusion occlusion occ",
    "height": "height displacement disp h",
    "opacity": "opacity alpha",
    "emission": "emission emissive",
    "orm": "orm arm occlusionroughnessmetallic aoroughmetal",
    "metal_rough": "metallicroughness",
}
"""Each role, and the words for it. A role is a map, or a form that maps are taken from."""
_UNUSED = "preview thumb thumbnail sphere render spec specular bump cavity curvature bentnormal"
_WORDS = {word: role for role, words in ROLES.items() for word in words.split()}
_WORDS |= dict.fromkeys(_UNUSED.split(), "")


def role_of(word: str) -> str | None:
    """The role that a user's word names."""
    plain = "".join(_tokens(word))
    return _WORDS.get(plain) or next((r for r in ROLES if r.replace("_", "") == plain), None)


def recognise(names: Sequence[str]) -> dict[str, str]:
    """The role of each picture that has one. A lone picture of no known role is a colour map."""
    paths = {name: PurePosixPath(name) for name in names}
    words = {
        name: _tokens(path.stem) for name, path in paths.items() if path.suffix.lower() in PICTURES
    }
    # The material's own name may be "Metal032" or "rough_wood", and all its files start with it.
    found = {name: _last_role(each) for name, each in words.items()}
    titled = [each for name, each in words.items() if found[name]]
    shared = itertools.takewhile(lambda column: len(set(column)) == 1, zip(*titled, strict=False))
    own = [column[0] for column in shared] if len(set(found.values()) - {""}) > 1 else []
    for name, each in words.items():
        if own and each[: len(own)] == own:
            found[name] = _last_role(each[len(own) :])
    if len(words) == 1 and not any(found.values()):
        return dict.fromkeys(words, "color")
    return {name: role for name, role in found.items() if role}


def _tokens(stem: str) -> list[str]:
    return [
        each.lower() for each in re.findall(r"[A-Z]+(?![a-z])|[A-Z]?[a-z]+|\d+|[^\W\d_]+", stem)
    ]


def _last_role(tokens: Sequence[str]) -> str:
    """That of the last run of words to have one, and of the longest such run."""
    for end in range(len(tokens), 0, -1):
        for start in range(max(end - 3, 0), end):
            word = "".join(tokens[start:end])
            if word in _WORDS and (len(word) > 1 or end == len(tokens)):
                return _WORDS[word]
    return ""
