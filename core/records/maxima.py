"""Tables of annual maxima: long, or with a column a station, a duration or a year."""

from __future__ import annotations

import re
from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np

from ..errors import InputError
from ..i18n import tr
from ..log import DEFAULT_LOG, Log, listing
from ..quantities import MINUTES_A_DAY, duration_in_minutes, minutes_in
from ..tables import Column, Table, dates, headers
from ..tables.names import fold, station_key
from . import depths, layouts, preamble
from .options import ReadOptions

_TINY_MM, _TINY_SHARE = 1.0, 0.1


@dataclass(frozen=True, eq=False)
class Maxima:
    """One row a station, year and duration, sorted in that order of station, duration and year."""

    station: np.ndarray
    year: np.ndarray
    duration_min: np.ndarray  # NaN where the table does not say
    depth_mm: np.ndarray

    def take(self, rows: np.ndarray) -> Maxima:
        return Maxima(self.station[rows], self.year[rows], self.duration_min[rows], self.depth_mm[rows])

    def by_station(self) -> Iterator[tuple[str, Maxima]]:
        starts = np.flatnonzero(self.station[1:] != self.station[:-1]) + 1
        for rows in np.split(np.arange(len(self.station)), starts) if len(self.station) else []:
            yield self.station[rows[0]], self.take(rows)

    def of_duration(self, duration_min: float | None = None, log: Log = DEFAULT_LOG) -> Maxima:
        """The maxima of one duration: the one asked for, the only one, or else one day."""
        present = np.unique(self.duration_min[np.isfinite(self.duration_min)])
        if not len(present):
            return self
        wanted = duration_min or (present[0] if len(present) == 1 else MINUTES_A_DAY)
        if wanted not in present:
            raise InputError(
                tr(
                    "The maxima have durations of {present} minutes, and none of {wanted:g}. Set DURATION to one of "
                    "them.",
                    present=listing(f"{value:g}" for value in present),
                    wanted=wanted,
                )
            )
        log.info(tr("Using the maxima of {duration:g} minutes.", duration=wanted))
        return self.take(self.duration_min == wanted)

    def observed(self, log: Log = DEFAULT_LOG) -> Maxima:
        """Without the zero and tiny maxima: they are years with no observations, and would ruin σ."""
        is_tiny = self.depth_mm <= 0
        for row in np.flatnonzero(~is_tiny & (self.depth_mm <= _TINY_MM)):
            # A millimetre is a real maximum in a desert, or over five minutes.
            same = (self.station == self.station[row]) & ~(np.abs(self.duration_min - self.duration_min[row]) > 0)
            is_tiny[row] = self.depth_mm[row] < _TINY_SHARE * np.median(self.depth_mm[same])
        if is_tiny.any():
            log.warn(
                tr(
                    "{count} zero or tiny maxima were left out as years with no observations: {names}.",
                    count=is_tiny.sum(),
                    names=listing(f"{s} {y}" for s, y in zip(self.station[is_tiny], self.year[is_tiny])),
                )
            )
        return self.take(~is_tiny)


def read_maxima(table: Table, options: ReadOptions | None = None, log: Log = DEFAULT_LOG) -> Maxima:
    options = options or ReadOptions()
    table.require_rows()
    station = table.find("station", options.station_field, "STATION_FIELD") or table.find("name")
    year_columns = [column for column in table.columns if re.fullmatch(r"(18|19|20)\d\d([-/]\d+)?", column.name)]
    are_stations = False
    if len(year_columns) > 2 and table.find("year") is None and station is not None:
        columns, years = year_columns, [np.full(len(table), int(column.name[:4])) for column in year_columns]
        durations = [row_durations(table)] * len(columns)
    else:
        key, year = _years(table, options, log)
        timed = {} if options.depth_field else duration_columns(table, station is not None)
        if timed:
            columns, durations = list(timed), [np.full(len(table), minutes) for minutes in timed.values()]
        elif rate := _lone_intensity(table, options):
            columns, durations = [rate], [row_durations(table)]
        else:
            columns, are_stations = layouts.depth_columns(table, [key], options.depth_field, options.station_field)
            durations = [row_durations(table)] * len(columns)
        years = [year] * len(columns)

    if are_stations:
        names = [np.full(len(table), layouts.station_in(column.name), dtype=object) for column in columns]
    elif station is None:
        names = [np.full(len(table), preamble.station_of(table), dtype=object)] * len(columns)
    else:
        names = [layouts.filled_down(station).text()] * len(columns)

    skipped = depths.Skipped(table.source)
    values = []
    for column, labels, name, year, minutes in zip(
        columns, depths.read_depths(table, columns, skipped), names, years, durations
    ):
        value = _in_mm(table, column, labels[column.codes], minutes, options)
        impossible = value > world_record_mm(np.where(np.isnan(minutes), MINUTES_A_DAY, minutes))
        unplaced = np.isfinite(value) & ((year == 0) | (name == "") | (minutes <= 0))
        skipped.add(tr("past the world record"), impossible, table, column)
        skipped.add(tr("having no station, year or duration"), unplaced, table, column)
        values.append(np.where(impossible | unplaced, np.nan, value))
    skipped.report(log)
    maxima = Maxima(*(np.concatenate(arrays) for arrays in (names, years, durations, values)))
    is_observed = np.isfinite(maxima.depth_mm)
    if not is_observed.any():
        raise table.error(tr("column '{name}' holds no usable depth. Check DEPTH_FIELD.", name=columns[0].name))
    if len(columns) == 1 and not is_observed.all():
        log.warn(tr("{source}: {count} rows have no usable depth.", source=table.source, count=(~is_observed).sum()))
    log.info(
        tr(
            "{source}: {description}; {count} maxima from {names}. Depths with no stated unit are taken as mm.",
            source=table.source,
            description=table.description,
            count=is_observed.sum(),
            names=listing((column.name for column in columns), 5),
        )
    )
    return _one_row_each(table, maxima.take(is_observed), log)


def duration_columns(table: Table, bare_numbers: bool) -> dict[Column, float]:
    """The columns named for a duration, such as `15 min` or `P24h`, if there are several."""
    found = {}
    for column in table.columns:
        name = re.sub(r"[(\[][^)\]]*[)\]]|[ _]mm$", "", fold(column.name)).strip()
        named = re.fullmatch(r"([a-z. _]*?)[ _=]*(\d+(?:[.,]\d+)?)[ _-]*([a-z']*)\.?", name)
        if named and (named[3] or (named[1] in ("", "d", "p", "i") and bare_numbers)):
            minutes = duration_in_minutes(named[2] + named[3])
            if minutes:
                found[column] = minutes
    usual = {5, 10, 15, 20, 30, 45, 60, 90, 120, 180, 240, 360, 480, 720, 1080, 1440, 2880}
    if not bare_numbers and not found:  # with no station column, numbers may be station codes
        numbered = duration_columns(table, True)
        return numbered if set(numbered.values()) <= usual else {}
    return found if len(found) > 1 else {}


def world_record_mm(duration_min: np.ndarray) -> np.ndarray:
    """Jennings's envelope of the world's record rains, with room to spare."""
    return 500 * (np.maximum(duration_min, 0) / 60) ** 0.475


def row_durations(table: Table, column: Column | None = None) -> np.ndarray:
    """Minutes from the duration column: NaN if there is none, 0 where a cell is unreadable."""
    column = column or table.find("duration")
    if column is None:
        return np.full(len(table), np.nan)
    words = re.findall(r"[a-z]+", fold(column.name))
    units = words if len(words) == 1 and len(words[0]) > 1 else words[1:]  # a lone `d` is the duration, not days
    scale = next((minutes for word in units if (minutes := minutes_in(word))), 1)
    plain = table.label_numbers(column) * scale
    worded = np.array([duration_in_minutes(label) or 0 for label in column.labels], dtype=float)
    return np.where(np.isnan(plain), worded, plain).round(6)[column.codes]


def _lone_intensity(table: Table, options: ReadOptions) -> Column | None:
    has_depths = options.depth_field or table.find("depth") is not None
    return None if has_depths or table.find("duration") is None else table.find("intensity")


def _years(table: Table, options: ReadOptions, log: Log) -> tuple[Column, np.ndarray]:
    year, date = table.find("year", options.date_field, "DATE_FIELD"), table.find("date")
    if year is not None:
        return year, dates.read_years(layouts.filled_down(year))
    if date is None:
        raise table.missing("year", "DATE_FIELD")
    times = dates.read_times(table, date, options.date_order, log)
    return date, np.where(np.isnat(times), 0, times.astype("datetime64[Y]").astype(np.int64) + 1970)


def _in_mm(table: Table, column: Column, value: np.ndarray, minutes: np.ndarray, options: ReadOptions) -> np.ndarray:
    unit = depths.unit_of(table, column) or ("mm" if options.units == "auto" else options.units)
    value = value * headers.MM_IN[unit]
    if re.search(r"(mm|in) ?/ ?h|intensi|^i[ _]?\d", fold(column.name)) or column is table.find("intensity"):
        value = value * minutes / 60
    return value.round(6)


def _one_row_each(table: Table, maxima: Maxima, log: Log) -> Maxima:
    """Sort, join the spellings of a station, and keep the larger of two maxima for one year."""
    spellings: dict[str, str] = {}
    names = {name: spellings.setdefault(station_key(name), name) for name in dict.fromkeys(maxima.station)}
    rank = {name: index for index, name in enumerate(spellings.values())}
    code = np.array([rank[names[name]] for name in maxima.station])
    duration = np.nan_to_num(maxima.duration_min)
    order = np.lexsort((-maxima.depth_mm, maxima.year, duration, code))
    maxima = Maxima(np.array(list(rank), dtype=object)[code], maxima.year, maxima.duration_min, maxima.depth_mm).take(
        order
    )
    is_repeat = np.append(False, (np.diff(np.stack([code, duration, maxima.year])[:, order]) == 0).all(axis=0))
    disagrees = is_repeat & np.append(False, np.diff(maxima.depth_mm) != 0)
    if disagrees.sum() > max(5, 0.25 * (~is_repeat).sum()):
        raise table.error(
            tr(
                "many years have several rows, so these are not annual maxima. Run Annual maxima on the records "
                "first, or add the station or duration column that tells the rows apart."
            )
        )
    if is_repeat.any():
        log.warn(
            tr(
                "{source}: {count} duplicate years were merged, keeping the larger depth: {names}.",
                source=table.source,
                count=is_repeat.sum(),
                names=listing(f"{s} {y}" for s, y in zip(maxima.station[is_repeat], maxima.year[is_repeat])),
            )
        )
    return maxima.take(~is_repeat)
