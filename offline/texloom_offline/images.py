"""Picture files, read as they are displayed and at their own depth."""

import contextlib
import io
import os
import warnings
from collections.abc import Iterator
from pathlib import Path

import numpy as np
from PIL import Image, ImageCms, ImageFile, ImageOps

from texloom.errors import InputError
from texloom_offline.exemplar import Exemplar

MAX_PIXELS = 100_000_000
_PILLOW_FORMATS = ("PNG", "JPEG", "TIFF", "BMP", "WEBP", "DDS", "TGA")
_FORMAT_NAMES = "PNG, JPEG, TIFF, TGA, BMP, WebP, DDS, EXR or HDR"
_PNG_BIT_DEPTH = 24
"""Where a PNG file states the bits in a sample."""
_DEEP_SIGNATURES = {
    b"\x76\x2f\x31\x01": "openexr",
    b"#?": "hdr",
    b"II*\0": "tiff",
    b"MM\0*": "tiff",
    b"II+\0": "tiff",
    b"MM\0+": "tiff",
    b"\x89PNG": "png",
}


def read_exemplar(path: str | os.PathLike[str]) -> Exemplar:
    """Read one picture as a `color` map."""
    pixels = read_pixels(path)
    try:
        return Exemplar.from_array(pixels)
    except InputError as error:
        raise InputError(f"cannot use {Path(path)}: {error}") from None


def read_pixels(path: str | os.PathLike[str], managed: bool = True, name: str = "") -> np.ndarray:
    """A picture's (h, w, c) samples. The content decides the format, not the name.

    Unless it is `managed`, any colour profile is ignored. Errors call it by `name`, or by its path.
    """
    path = Path(path)
    try:
        if not path.is_file():
            problem = "it is not a file" if path.exists() else "there is no such file"
            raise InputError(f"{problem}; give the path of a picture")
        pixels = _read_deep(path)
        return _read_8_bit(path, managed) if pixels is None else pixels
    except InputError as error:
        raise InputError(f"cannot use {name or path}: {error}") from None
    except OSError as error:
        raise InputError(f"cannot read {path}: {error.strerror}; check its permissions") from None


def _read_8_bit(path: Path, managed: bool) -> np.ndarray:
    with _pillow(path) as file:
        profile = file.info.get("icc_profile") if managed else None
        return _as_displayed(ImageOps.exif_transpose(file), profile)


@contextlib.contextmanager
def _pillow(path: Path) -> Iterator[ImageFile.ImageFile]:
    try:
        with (
            warnings.catch_warnings(action="ignore"),
            Image.open(path, formats=_PILLOW_FORMATS) as file,
        ):
            _check_size(*file.size)
            yield file
    except Image.UnidentifiedImageError:
        raise InputError(f"it is not a picture that can be read; give {_FORMAT_NAMES}") from None
    except Image.DecompressionBombError:
        raise _too_large("it") from None
    except (OSError, ValueError, SyntaxError, EOFError, NotImplementedError) as error:
        raise _damaged(str(error)) from None


def _as_displayed(image: Image.Image, profile: bytes | None) -> np.ndarray:
    """Grey or sRGB samples, with alpha only where some of the picture is transparent."""
    mode = "L" if image.mode in ("1", "L", "LA", "La") else "RGB"
    alpha = None
    if image.has_transparency_data:
        image = image.convert(mode + "A")
        alpha = np.asarray(image.getchannel("A"))
    if image.mode != "CMYK":
        image = image.convert(mode)
    if profile and mode == "RGB":
        image = _to_srgb(image, profile)
    color = np.atleast_3d(np.asarray(image.convert(mode)))
    return color if alpha is None or alpha.min() == 255 else np.dstack([color, alpha])


def _to_srgb(image: Image.Image, profile: bytes) -> Image.Image:
    try:
        source = ImageCms.ImageCmsProfile(io.BytesIO(profile))
        return (
            ImageCms.profileToProfile(
                image, source, ImageCms.createProfile("sRGB"), outputMode="RGB"
            )
            or image
        )
    except (OSError, ImageCms.PyCMSError):
        return image  # Viewers ignore a broken or mismatched profile too.


def _read_deep(path: Path) -> np.ndarray | None:
    """The samples of a 16-bit or float picture, which Pillow would cut down; None for any other."""
    with path.open("rb") as file:
        start = file.read(32)
    kind = next((name for mark, name in _DEEP_SIGNATURES.items() if start.startswith(mark)), None)
    if kind is None or (kind == "png" and start[_PNG_BIT_DEPTH : _PNG_BIT_DEPTH + 1] != b"\x10"):
        return None
    if kind == "png":
        with _pillow(path) as image:
            image.verify()  # libpng would print its own complaints.

    import OpenImageIO as oiio  # Slow to import, and most pictures do without it.

    config = oiio.ImageSpec()
    config.attribute("oiio:UnassociatedAlpha", 1)
    try:
        reader = oiio.ImageInput.open(str(path), config)
    except TypeError:
        raise InputError("its path is not valid Unicode; rename it") from None
    if reader is None:
        raise _damaged(oiio.geterror())
    try:
        if reader.format_name() != kind:
            raise _damaged(f"it starts like {kind} and goes on like {reader.format_name()}")
        spec = reader.spec()
        if spec.format.size() == 1:
            return None
        _check_size(spec.width, spec.height)
        floating = spec.format.basetype in (oiio.HALF, oiio.FLOAT, oiio.DOUBLE)
        pixels = reader.read_image("float" if floating else "uint16")
        if pixels is None:
            raise _damaged(reader.geterror())
    finally:
        reader.close()

    if spec.alpha_channel == spec.nchannels - 1 > 0:
        alpha = pixels[..., -1:]
        if (alpha == (1 if floating else 65535)).all():
            pixels = pixels[..., :-1]
        elif kind != "png" and not spec.get_int_attribute("oiio:UnassociatedAlpha"):
            color = pixels[..., :-1] / np.where(alpha > 0, alpha, 1)  # It is premultiplied.
            pixels[..., :-1] = color if floating else np.rint(color.clip(0, 1) * 65535)
    return _upright(pixels, spec.get_int_attribute("Orientation", 1))


def _upright(pixels: np.ndarray, orientation: int) -> np.ndarray:
    """Undo an EXIF orientation."""
    if orientation in (5, 6, 7, 8):
        pixels = pixels.transpose(1, 0, 2)
    down = -1 if orientation in (3, 4, 7, 8) else 1
    across = -1 if orientation in (2, 3, 6, 7) else 1
    return pixels[::down, ::across]


def _check_size(width: int, height: int) -> None:
    if width * height > MAX_PIXELS:
        raise _too_large(f"at {width} x {height} it")


def _too_large(subject: str) -> InputError:
    return InputError(f"{subject} has over {MAX_PIXELS // 10**6} megapixels; crop or shrink it")


def _damaged(detail: str) -> InputError:
    detail = " ".join(detail.split())[:200]
    return InputError(f"it is cut short or damaged ({detail}); save or copy it again")
