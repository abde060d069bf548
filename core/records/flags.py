"""Quality columns: totals of several days, and values that failed a check, are not daily depths."""

from __future__ import annotations

import re
from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from ..tables import Column, Table, headers, numbers
from ..tables.names import fold

ACCUMULATED = re.compile(r"\b(acc?um|cumul|multi.?day|mehrtag|englob)")
_FAILED = re.compile(
    r"\b(fail|suspe|sospech|doubt|dudos|duvid|douteu|invalid|reject|rechaz|rejeit|wrong|bad\b|erron|error|missing|"
    r"faltante|fehlerhaft|zweifel)"
)
_HARMLESS = re.compile(r"|ok|good|valid\w*|true|[01yvet]|trace|traza|estim\w*|real")
_SPAN = re.compile(r"period over which|days? of acc|acc?um\w*[ _]d|d[ia]\w*[ _]acc?um|^dapr$|^n?_?days$|^dias$")
# In a few rows, A and F mark a total of several days. In most rows, A would mean approved.
_ACCUMULATED_LETTERS, _MISSING_LETTERS, _RARE = ("a", "f"), ("m",), 0.2


@dataclass
class Verdicts:
    accumulated: np.ndarray
    failed: np.ndarray
    unknown: set[str]  # rare flags that were not understood; their values are kept


def is_about_quality(column: Column) -> bool:
    return "flag" in headers.roles_of(column.name) or bool(_SPAN.search(fold(column.name)))


def columns_about(table: Table, depth: Column) -> list[Column]:
    """The quality columns that name the depth column, and the general ones that follow it."""
    own_words = set(headers.words_of(depth.name))
    found, follows = [], False
    for column in table.columns:
        words = set(headers.words_of(column.name))
        if column is depth:
            follows = True
        elif is_about_quality(column):
            if "other" not in headers.roles_of(column.name) and (follows or own_words <= words):
                found.append(column)
        elif headers.roles_of(column.name) & {"other", "depth"}:
            follows = False
    return found


def judge(table: Table, columns: Sequence[Column]) -> Verdicts:
    verdicts = Verdicts(np.zeros(len(table), dtype=bool), np.zeros(len(table), dtype=bool), set())
    for column in columns:
        if _SPAN.search(fold(column.name)):
            verdicts.accumulated |= table.numbers(column) > 1
            continue
        is_rare = np.bincount(column.codes, minlength=len(column.labels)) <= max(1, _RARE * len(table))
        for code, word in enumerate(map(fold, column.labels[:500])):
            if ACCUMULATED.search(word) or (is_rare[code] and word in _ACCUMULATED_LETTERS):
                verdicts.accumulated |= column.codes == code
            elif _FAILED.search(word) or (is_rare[code] and word in _MISSING_LETTERS):
                verdicts.failed |= column.codes == code
            elif is_rare[code] and not _HARMLESS.fullmatch(word) and not numbers.is_missing(word):
                verdicts.unknown.add(f"{column.name} = {column.labels[code]}")
    return verdicts
