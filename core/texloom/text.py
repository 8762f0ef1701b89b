"""Text files as editors and shells save them."""

import codecs


def without_mark(data: bytes, errors: str = "strict") -> bytes:
    """Plain UTF-8, from text that may have a byte-order mark. PowerShell writes UTF-16."""
    if data.startswith((codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE)):
        return data.decode("utf-16", errors).encode()
    return data.removeprefix(codecs.BOM_UTF8)
