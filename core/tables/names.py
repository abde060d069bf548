"""Comparing names despite case, accents and spacing."""

from __future__ import annotations

import difflib
import re
import unicodedata
from collections.abc import Iterable


def fold(text: str) -> str:
    """Lower case without accents.

    >>> fold("Río Cuarto")
    'rio cuarto'
    """
    if text.isascii():
        return text.lower()
    return "".join(c for c in unicodedata.normalize("NFKD", text) if not unicodedata.combining(c)).casefold()


def composed(text: str) -> str:
    """macOS may store an accent apart from its letter.

    >>> composed("Ri\u0301o") == "Río"
    True
    """
    return text if text.isascii() else unicodedata.normalize("NFC", text)


def station_key(name: str) -> str:
    """What two spellings of one station share. Leading zeros and punctuation still tell stations apart."""
    return re.sub(r"\s+", "", fold(name))


def near_miss(name: str, others: Iterable[str]) -> str | None:
    """The other name that was probably meant, to suggest and never to join."""
    bare = {station_key(other).lstrip("0"): other for other in others}
    close = difflib.get_close_matches(station_key(name).lstrip("0"), list(bare), n=1, cutoff=0.8)
    return bare[close[0]] if close else None


def distinct_names(names: Iterable[str], longest: int = 10_000) -> list[str]:
    """The names cut to `longest`, with repeats numbered. Case alone does not make two names distinct.

    >>> distinct_names(["a", "A", "a_2"])
    ['a', 'A_2', 'a_2_2']
    """
    taken: set[str] = set()
    counts: dict[str, int] = {}
    result = []
    for name in names:
        candidate = name[:longest]
        while station_key(candidate) in taken:
            counts[name] = counts.get(name, 1) + 1
            suffix = f"_{counts[name]}"
            candidate = name[: longest - len(suffix)] + suffix
        taken.add(station_key(candidate))
        result.append(candidate)
    return result
