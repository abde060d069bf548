"""Bytes of unknown encoding, to UTF-8 with plain line ends."""

from __future__ import annotations

import codecs

from ..errors import InputError
from ..i18n import tr

_MARKS = [
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF8, "utf-8-sig"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
]


def _declared(data: bytes) -> str | None:
    for mark, encoding in _MARKS:
        if data.startswith(mark):
            return encoding
    head = data[:4096]
    for offset, encoding in ((1, "utf-16-le"), (0, "utf-16-be")):
        if head[offset::2].count(0) > len(head) / 3 and head[1 - offset :: 2].count(0) < len(head) / 20:
            return encoding
    return None


def _not_all_utf8(data: bytes) -> tuple[str, str]:
    """Windows's code page, unless most of the accents are UTF-8: a few stray bytes must not garble every name."""
    valid = data.decode(errors="ignore")
    if len(valid) - len(valid.encode("ascii", "ignore")) < len(data) - len(valid.encode()):
        return data.decode("cp1252", errors="replace"), "cp1252"
    strays = {0xDC00 + byte: bytes([byte]).decode("cp1252", errors="replace") for byte in range(128, 256)}
    return data.decode(errors="surrogateescape").translate(strays), "utf-8 + cp1252"


def to_utf8(data: bytes, source: str) -> tuple[bytes, str]:
    """The text as UTF-8, and the name of the encoding that it was in."""
    encoding = _declared(data) or "utf-8"
    if encoding != "utf-8" or not data.isascii():
        try:
            text = data.decode(encoding)
        except UnicodeDecodeError:
            if not encoding.startswith("utf-8"):
                raise InputError(
                    tr("{source}: the text is cut short or damaged. Export the file again.", source=source)
                ) from None
            text, encoding = _not_all_utf8(data.removeprefix(codecs.BOM_UTF8))
        data = text.replace("\ufeff", "").replace("\u200b", "").replace("\u00a0", " ").encode()
    if data.endswith((b"\0", b"\x1a")):
        data = data.rstrip(b"\0\x1a")
    if b"\0" in data:
        raise InputError(
            tr(
                "{source}: this is not a text table, or it is damaged (it holds NUL bytes). Give a CSV, a "
                "spreadsheet or a vector layer.",
                source=source,
            )
        )
    if b"\r" in data:
        data = data.replace(b"\r\r\n", b"\n").replace(b"\r\n", b"\n").replace(b"\r", b"\n")
    return data, encoding.replace("-sig", " BOM")
