"""Published tables of depth or intensity: long, or with a column for each return period or duration."""

from __future__ import annotations

import re
from dataclasses import dataclass

import numpy as np

from ..i18n import tr
from ..log import DEFAULT_LOG, Log
from ..records import depths, layouts, preamble
from ..records.maxima import duration_columns, row_durations, world_record_mm
from ..tables import Column, Table, headers
from ..tables.names import fold

_PERIOD_HEADER = re.compile(r"(?:t|tr|rp|ari|p|i)?[ _=]*(\d+(?:[.,]\d+)?)[ _-]*(?:y|yrs?|years?|anos?|ans?|a|jahre)?")
_RATE = re.compile(r"(mm|in|inch|cm) ?/ ?h|mm.?h\b|intensi")


@dataclass(frozen=True, eq=False)
class DepthTable:
    station: np.ndarray
    duration_min: np.ndarray
    return_period: np.ndarray  # NaN where the table does not say
    depth_mm: np.ndarray

    def take(self, rows: np.ndarray) -> DepthTable:
        return DepthTable(self.station[rows], self.duration_min[rows], self.return_period[rows], self.depth_mm[rows])


def holds_return_periods(table: Table) -> bool:
    """Whether a table is of design values, and not of each year's maxima."""
    is_dated = table.find("year") is not None or table.find("date") is not None
    return table.find("period") is not None or (not is_dated and len(_period_columns(table)) > 1)


def read_depth_table(table: Table, log: Log = DEFAULT_LOG) -> DepthTable:
    table.require_rows()
    period, duration = table.find("period"), _duration_column(table)
    periods = np.full(len(table), np.nan) if period is None else _row_periods(table, period)
    if duration is None:
        timed = duration_columns(table, True)
        if not timed:
            raise table.missing("duration")
        parts = [(column, np.full(len(table), minutes), periods) for column, minutes in timed.items()]
    else:
        durations = row_durations(table, duration)
        named = {} if period is not None else _period_columns(table)
        parts = [(column, durations, np.full(len(table), years)) for column, years in named.items()]
        parts = parts or [(_value_column(table), durations, periods)]

    skipped, rows = depths.Skipped(table.source), []
    for column, minutes, years in parts:
        depth = _in_mm(table, column, minutes, len(parts) > 1)
        is_usable = (depth > 0) & (depth <= 2 * world_record_mm(minutes)) & ~(years <= 1)
        is_usable &= np.isfinite(years) | (period is None)
        skipped.add(tr("impossible or incomplete"), ~is_usable & column.where(bool), table, column)
        rows.append((minutes, years, np.where(is_usable, depth, np.nan)))
    skipped.report(log)
    station = table.find("station") or table.find("name")
    names = [preamble.station_of(table)] * len(table) if station is None else layouts.filled_down(station).text()
    found = DepthTable(np.tile(np.array(names, dtype=object), len(parts)), *np.concatenate(rows, axis=1))
    if np.isnan(found.depth_mm).all():
        raise table.error(tr("no row has a usable duration and depth. Check the columns and their units."))
    return found.take(np.isfinite(found.depth_mm))


def _duration_column(table: Table) -> Column | None:
    bare = (column for column in table.columns if fold(column.name) in ("min", "minutes", "minutos", "hours", "horas"))
    return table.find("duration") or next(bare, None)


def _period_columns(table: Table) -> dict[Column, float]:
    names = {column: re.sub(r"[(\[].*[)\]]", "", fold(column.name)).strip() for column in table.columns}
    found = {column: _PERIOD_HEADER.fullmatch(name) for column, name in names.items()}
    if _duration_column(table) is None:
        return {}
    years = {column: float(match[1].replace(",", ".")) for column, match in found.items() if match}
    return {} if sum(1800 < value < 2200 for value in years.values()) > 1 else years  # those are calendar years


def _row_periods(table: Table, column: Column) -> np.ndarray:
    worded = [_PERIOD_HEADER.fullmatch(fold(label)) for label in column.labels]
    fallback = [float(match[1].replace(",", ".")) if match else np.nan for match in worded]
    plain = table.label_numbers(column)
    return np.where(np.isnan(plain), fallback, plain)[column.codes]


def _value_column(table: Table) -> Column:
    depth = [c for c in table.candidates("depth") if headers.match(c.name, "depth")[0] > headers.VAGUE]
    if len(depth) > 1:
        raise table.error(tr("several columns could be the depth: {names}. Keep one.", names=table.names()))
    return depth[0] if depth else table.find("intensity") or table.require("depth")


def _in_mm(table: Table, column: Column, minutes: np.ndarray, is_wide: bool) -> np.ndarray:
    values = table.numbers(column) * headers.MM_IN[depths.unit_of(table, column) or "mm"]
    is_rate = bool(_RATE.search(fold(column.name))) or "intensity" in headers.roles_of(column.name)
    if re.search(r"/ ?min|l ?/ ?\(?s", fold(column.name)):
        raise table.error(tr("column '{name}' is in a unit that is not read. Give mm or mm/h.", name=column.name))
    if is_wide and not is_rate and headers.depth_unit(column.name) is None:
        is_rate = _falls_with_duration(table)
    return values * minutes / 60 if is_rate else values


def _falls_with_duration(table: Table) -> bool:
    """A bare grid of numbers holds intensities if they fall with the duration, and depths if they rise."""
    duration = _duration_column(table)
    if duration is None:
        timed = sorted(duration_columns(table, True).items(), key=lambda item: item[1])
        short, long = (table.numbers(column) for column, _ in (timed[0], timed[-1]))
    else:
        minutes, values = row_durations(table, duration), table.numbers(next(iter(_period_columns(table))))
        minutes = np.where(np.isfinite(values) & (minutes > 0), minutes, np.nan)
        short, long = (
            values[minutes == pick(np.nan_to_num(minutes, nan=fill))] for pick, fill in ((min, 1e9), (max, 0))
        )
    return bool(np.nansum(short) > np.nansum(long))
