"""A time pattern: the share of a storm's depth that has fallen by each share of its duration."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Any

import numpy as np

from ..i18n import tr
from ..log import DEFAULT_LOG, Log, listing
from ..tables import Column, Table
from ..tables.names import fold

_TIMES = ("time", "end", "t", "tiempo", "tempo", "temps", "zeit", "duration", "duracion", "hour", "hours", "minutes")
_COUNTERS = ("step", "day", "dia", "paso", "interval", "block", "fid", "id")
_SHARES = ("share", "depth", "fraction", "percent", "fraccion", "porcentaje", "increment", "pattern", "weight")


@dataclass(frozen=True, eq=False)
class MassCurve:
    time: np.ndarray  # both rise from 0 to 1
    cumulative: np.ndarray

    @classmethod
    def of_steps(cls, depths: Any) -> MassCurve:
        total = np.cumsum([0, *depths])
        return cls(np.linspace(0, 1, len(total)), total / total[-1])

    def at(self, time: np.ndarray) -> np.ndarray:
        return np.interp(time, self.time, self.cumulative)


def read_mass_curve(table: Table, quartile: int = 0, probability: float = 50, log: Log = DEFAULT_LOG) -> MassCurve:
    """From running totals or from each step's share, in any unit. A table of Huff curves gives the one asked for."""
    table.require_rows()
    for name, parameter, wanted in (("quartile", "QUARTILE", quartile), ("prob", "PROBABILITY", probability)):
        options = table.optional_numbers(name)
        if len(found := np.unique(options[np.isfinite(options)])) > 1:
            if wanted not in found:
                names = listing(f"{value:g}" for value in found)
                raise table.error(tr("set {parameter} to one of: {names}.", parameter=parameter, names=names))
            table = table.take(options == wanted)
            log.info(f"PATTERN: {name} = {wanted:g}.")
    clock = table.named(*_TIMES) or table.named("start", *_COUNTERS[:-2])
    column, is_running = _values(table, clock)
    values = table.numbers(column)
    times = np.arange(1.0, len(table) + 1) if clock is None else table.numbers(clock)
    order = np.argsort(times)
    times, values = times[order], values[order]
    # A series that rises to exactly 1 or 100 is a running total, whatever it is called.
    is_running |= len(values) > 1 and values[-1] in (1, 100) and bool((np.diff(values) >= 0).all())
    if not is_running and len(times) > 1 and times[0] == 0 and values[0] > 0:  # each step is stamped at its start
        times = np.append(times[1:], 2 * times[-1] - times[-2])
    totals = values if is_running else np.cumsum(values)
    if not (times[0] == 0 and totals[0] == 0):
        times, totals = np.append(0, times), np.append(0, totals)
    if not ((np.diff(times) > 0).all() and (np.diff(totals) >= 0).all() and totals[-1] > 0):
        raise table.error(tr("a pattern needs rising times, and rain that is never negative or blank. Keep one curve."))
    how = tr("running totals") if is_running else tr("the rain of each step")
    log.info(tr("{source}: column '{name}' is read as {how}.", source=table.source, name=column.name, how=how))
    return MassCurve(times / times[-1], totals / totals[-1])


def _values(table: Table, clock: Column | None) -> tuple[Column, bool]:
    others = [c for c in table.columns if c is not clock and fold(c.name) not in _COUNTERS]
    running = [c for c in others if any(word in fold(c.name) for word in ("cumul", "acum", "mass", "kumul"))]
    if running:
        return running[0], True
    numeric = [column for column in others if np.isfinite(table.numbers(column)).any()]
    column = table.named(*_SHARES) or table.find("depth") or (numeric[0] if len(numeric) == 1 else None)
    return column or table.column("cumulative"), False
