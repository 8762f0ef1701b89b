"""The form in which a user asks for texels."""

from dataclasses import dataclass

from texloom.errors import RequestError
from texloom.queries import whole

COMPRESSIONS = ("bc1", "bc4", "bc5", "bc7", "auto")
ALL_MIPS = 32
MAX_BORDER = 256


@dataclass(frozen=True)
class Encoding:
    format: str = "raw"
    compression: str | None = None
    """`auto` is BC5 for normals, BC4 for one channel of data, and otherwise BC7."""
    mips: int = 1
    """The most levels to hold. A chain ends at one texel."""
    border: int = 0
    """Texels of the surroundings, added on every side."""
    rgba: bool = False
    """Whether to pad to four channels."""
    bottom_up: bool = False
    """Whether the bottom row comes first."""
    unorm: bool = False
    """In KTX2 and DDS: whether sRGB colour is stored as it is, with no sRGB tag."""

    def __post_init__(self) -> None:
        if self.compression is not None and self.compression not in COMPRESSIONS:
            raise RequestError(
                f"compression is {self.compression!r:.80}; choose {', '.join(COMPRESSIONS)}"
            )
        every = self.mips is True or self.mips == "all"
        object.__setattr__(self, "mips", ALL_MIPS if every else whole("mips", self.mips, 0, 2**32))
        object.__setattr__(self, "border", whole("border", self.border, 0, MAX_BORDER))
