"""Numbers as they are typed: decimal commas, thousands marks, and the usual words for "missing"."""

from __future__ import annotations

import math
import re
from collections.abc import Sequence
from functools import lru_cache

import numpy as np

from .names import fold

_MISSING_WORDS = frozenset(
    {"na", "n/a", "n.a.", "nan", "null", "none", "nil", "missing", "m", "?", "x", "\\n"}
    | {"nulo", "nd", "n/d", "s/d", "sd", "s.d.", "s/i", "sindato", "sindatos", "falta"}
    | {"semdado", "semdados", "falha", "mq", "manquant", "fehlt"}
    | {"#n/a", "#n/d", "#nv", "#value!", "#div/0!"}
)
_REMEMBERED = 32_768  # the columns of a wide table repeat the same few thousand texts
_PLAIN = re.compile(r"[+-]?(\d+[.,]?\d*|[.,]\d+)([eE][+-]?\d{1,3})?", re.ASCII)
_GROUPED = {
    ".": re.compile(r"[+-]?[1-9]\d{0,2}(,\d{3})+(\.\d*)?", re.ASCII),
    ",": re.compile(r"[+-]?[1-9]\d{0,2}(\.\d{3})+(,\d*)?", re.ASCII),
}
_LOOKALIKES = str.maketrans("０１２３４５６７８９．，－−–—", "0123456789.,----")
_BOOKKEEPING = re.compile(r"\((\d[\d.,]*)\)|(\d[\d.,]*)-")
_SPACED_THOUSANDS = re.compile(r"(?<=\d)[ \u00a0\u202f\u2009'’](?=\d{3}(?!\d))")


@lru_cache(maxsize=_REMEMBERED)
def is_missing(text: str) -> bool:
    """Whether a cell says, in so many words, that it has no value."""
    word = fold(text).replace(" ", "")
    return word in _MISSING_WORDS or not word.strip("-–—*./_")


def plain_signs(text: str) -> str:
    """With ASCII digits, and an accountant's negative as an ordinary one.

    >>> plain_signs("(6４.5)"), plain_signs("31.5-")
    ('-64.5', '-31.5')
    """
    text = text if text.isascii() else text.translate(_LOOKALIKES)
    found = _BOOKKEEPING.fullmatch(text) if text.endswith((")", "-")) else None
    return f"-{found[1] or found[2]}" if found else text


@lru_cache(maxsize=_REMEMBERED)
def tidy(text: str) -> str:
    """A cell without the decorations that do not change its number."""
    text = plain_signs(text).lstrip("'").strip()
    return _SPACED_THOUSANDS.sub("", text[:-2].rstrip() if text.endswith("mm") else text)


@lru_cache(maxsize=_REMEMBERED)
def is_number(text: str) -> bool:
    text = tidy(text)
    return any(pattern.fullmatch(text) for pattern in (_PLAIN, *_GROUPED.values()))


def decimal_marks(cells: Sequence[str]) -> set[str]:
    """The marks that these cells prove to be decimal. `1,234` proves nothing.

    >>> decimal_marks(["1,234"]), decimal_marks(["1,234", "85,5"])
    (set(), {','})
    """
    proven = set()
    for cell in map(tidy, cells):
        for mark, other in ((".", ","), (",", ".")):
            if mark not in proven and mark in cell:
                plain = _PLAIN.fullmatch(cell) and not _GROUPED[other].fullmatch(cell)
                if plain or _GROUPED[mark].fullmatch(cell):
                    proven.add(mark)
    return proven


def could_be_thousands(text: str) -> bool:
    """Whether a cell reads as two different numbers, depending on the decimal mark."""
    text = tidy(text)
    return bool(_PLAIN.fullmatch(text)) and any(pattern.fullmatch(text) for pattern in _GROUPED.values())


def parse(cells: Sequence[str], decimal: str) -> np.ndarray:
    """Floats, with NaN for whatever is not a finite number.

    >>> parse(["1.234,5", "85,5", "n/a"], ",").tolist()
    [1234.5, 85.5, nan]
    """
    return np.array([_parse_cell(cell, decimal) for cell in cells], dtype=float)


@lru_cache(maxsize=_REMEMBERED)
def _parse_cell(text: str, decimal: str) -> float:
    cell = tidy(text)
    if _GROUPED[decimal].fullmatch(cell):
        cell = cell.replace("," if decimal == "." else ".", "")
    value = float(cell.replace(",", ".")) if _PLAIN.fullmatch(cell) else math.nan
    return value if math.isfinite(value) else math.nan
