"""One table of records, as clean readings in millimetres for each of its stations."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np

from ..i18n import tr
from ..log import Log, listing
from ..quantities import MINUTES_A_DAY
from ..tables import Column, Table, headers
from ..tables.coordinates import find_coordinates
from ..tables.names import fold
from . import agencies, depths, flags, layouts, preamble
from .options import ReadOptions


@dataclass(frozen=True)
class Place:
    name: str = ""
    lon: float = np.nan
    lat: float = np.nan
    elevation: float = np.nan

    @property
    def is_known(self) -> bool:
        return abs(self.lat) <= 90 and abs(self.lon) <= 360


@dataclass(frozen=True, eq=False)
class Readings:
    """Observed values only, in the file's order."""

    station: str
    place: Place
    minutes: np.ndarray  # since 1970
    depth_mm: np.ndarray


def read_readings(table: Table, options: ReadOptions, log: Log) -> list[Readings]:
    table.require_rows()
    table = agencies.adapt(table, log)
    if not table.has_header:
        table = agencies.adapt(layouts.name_columns(table, options, log), log)
    table, options = layouts.keep_rain_element(table, options)
    layout = layouts.find_layout(table, options, log)
    skipped = depths.Skipped(table.source)
    values = _clean_values(table, layout, skipped, log)
    units = _units(table, layout, values, options, log)
    for strand, value, unit in zip(layout.strands, values, units):
        if unit != "mm":
            np.round(value * headers.MM_IN[unit], 6, out=value)
        impossible = value > depths.WORLD_RECORD_DAY_MM
        skipped.add(tr("past the world record for a day (check UNITS)"), impossible, table, strand.depth)
        value[impossible] = np.nan

    station = None if layout.strands[0].station else _station_column(table, options)
    found = list(_by_station(table, layout, station, values, skipped))
    skipped.report(log)
    if not found:
        raise table.error(
            tr("column '{name}' holds no usable depth. Check DEPTH_FIELD.", name=layout.strands[0].depth.name)
        )
    period = np.array([min(r.minutes.min() for r in found), max(r.minutes.max() for r in found)], "datetime64[m]")
    log.info(
        tr(
            "{source}: {description}; {layout}. Station: {station}. Time: {time}. Rain: {rain}, in {unit}. "
            "{count} readings at {stations} stations, from {first} to {last}.",
            source=table.source,
            description=table.description,
            layout=layout.name,
            station=station.name if station else listing((r.station for r in found), 3),
            time=listing(column.name for column in layout.keys),
            rain=listing((strand.depth.name for strand in layout.strands), 3),
            unit=listing(sorted(set(units))),
            count=sum(len(r.minutes) for r in found),
            stations=len(found),
            first=period[0].astype("datetime64[D]"),
            last=period[1].astype("datetime64[D]"),
        )
    )
    return found


def _clean_values(table: Table, layout: layouts.Layout, skipped: depths.Skipped, log: Log) -> list[np.ndarray]:
    """Each strand's depths in the file's unit, NaN where a value must not be used."""
    is_dated = np.zeros(len(table), dtype=bool)
    for strand in layout.strands:
        is_dated |= ~np.isnat(strand.times)
    by_label = depths.read_depths(table, [strand.depth for strand in layout.strands], skipped)
    values = [labels[strand.depth.codes] for strand, labels in zip(layout.strands, by_label)]
    has_rain = np.any([np.isfinite(value) for value in values], axis=0)
    if (has_rain & ~is_dated).sum() > max(0.2 * has_rain.sum(), 3) or not is_dated.any():
        row, key = np.argmin(is_dated), layout.keys[0]
        raise table.error(
            tr(
                "the dates in column '{name}' cannot be read, such as '{cell}' in line {line}. Set DATE_FIELD or "
                "DATE_ORDER, or write dates as 2024-12-31.",
                name=key.name,
                cell=key.labels[key.codes[row]][:40],
                line=table.lines[row],
            )
        )
    skipped.add(tr("having no readable date"), has_rain & ~is_dated, table, layout.keys[0])

    unknown_flags: set[str] = set()
    for strand, value in zip(layout.strands, values):
        no_such_day = np.isnat(strand.times)
        skipped.add(
            tr("falling on a day that does not exist"), no_such_day & is_dated & (value > 0), table, strand.depth
        )
        verdicts = flags.judge(table, strand.quality)
        unknown_flags |= verdicts.unknown
        # "Acum" in place of a depth: the next reading holds this day's rain too.
        verdicts.accumulated[1:] |= strand.depth.where(lambda text: flags.ACCUMULATED.match(fold(text)))[:-1]
        for reason, rows in (
            (tr("totals of several days"), verdicts.accumulated),
            (tr("having failed the agency's checks"), verdicts.failed),
        ):
            skipped.add(reason, rows & np.isfinite(value), table, strand.depth)
            value[rows] = np.nan
        value[no_such_day] = np.nan
    if unknown_flags:
        log.warn(
            tr(
                "{source}: these flags were not understood, and their values were kept: {names}.",
                source=table.source,
                names=listing(sorted(unknown_flags)),
            )
        )
    return values


def _units(table: Table, layout: layouts.Layout, values: list[np.ndarray], options: ReadOptions, log: Log) -> list[str]:
    stated = [depths.unit_of(table, strand.depth) for strand in layout.strands]
    if options.units != "auto":
        # One folder may hold files of both kinds, and a stated unit is the better evidence.
        for unit in set(stated) - {None, options.units}:
            log.warn(
                tr(
                    "{source} states its unit as {unit}, so UNITS={given} was not applied to it.",
                    source=table.source,
                    unit=unit,
                    given=options.units,
                )
            )
        return [unit or options.units for unit in stated]
    if not all(stated):
        if agencies.unit_varies(table):
            raise table.error(tr("NOAA's files come in inches, millimetres or tenths, and do not say. Set UNITS."))
        stamps = np.unique(layout.strands[0].times[:5000])
        is_daily = len(stamps) < 2 or np.median(np.diff(stamps).astype(np.int64)) >= MINUTES_A_DAY / 2
        sample = np.concatenate([value[:: 1 + len(value) * len(values) // 500_000] for value in values])
        if suggestion := depths.suggested_unit(sample, bool(is_daily)):
            raise table.error(
                tr("no unit is stated, and the values suggest {unit}. Set UNITS to {unit} or to mm.", unit=suggestion)
            )
        log.info(tr("{source}: no unit is stated, so depths are taken as millimetres (mm).", source=table.source))
    return [unit or "mm" for unit in stated]


def _station_column(table: Table, options: ReadOptions) -> Column | None:
    if options.station_field:
        return layouts.filled_down(table.column(options.station_field, "STATION_FIELD"))
    for column in table.candidates("station") + table.candidates("name"):
        is_row_number = len(table) > 20 and len(column.labels) >= len(table) and column.name.lower() == "id"
        if any(column.labels) and not is_row_number:
            return layouts.filled_down(column)
    return None


def _by_station(
    table: Table, layout: layouts.Layout, station: Column | None, values: list[np.ndarray], skipped: depths.Skipped
) -> Iterator[Readings]:
    minutes = [strand.times.view(np.int64) for strand in layout.strands]
    if layout.strands[0].station:
        for strand, time, value in zip(layout.strands, minutes, values):
            if (observed := np.isfinite(value)).any():
                yield Readings(strand.station, Place(), time[observed], value[observed])
        return
    if station is None:
        station = Column("", np.zeros(len(table), dtype=np.int8), [preamble.station_of(table)])
    skipped.add(tr("having no station"), ~station.where(bool) & np.isfinite(values[0]), table, layout.strands[0].depth)
    order = np.argsort(station.codes, kind="stable")
    groups = np.split(order, np.cumsum(np.bincount(station.codes, minlength=len(station.labels)))[:-1])
    named = [(name, rows) for name, rows in zip(station.labels, groups) if name and len(rows)]
    places = _places(table, np.array([rows[-1] for _, rows in named], dtype=int))
    for (name, rows), place in zip(named, places):
        time, value = (np.concatenate([strand[rows] for strand in arrays]) for arrays in (minutes, values))
        if (observed := np.isfinite(value)).any():
            yield Readings(name, place, time[observed], value[observed])


def _places(table: Table, rows: np.ndarray) -> list[Place]:
    """The place given in each of these rows, or in the notes if the table has one station."""
    table = table.take(rows)
    found, name, elevation = find_coordinates(table), table.find("name"), table.find("elevation")
    if found is None or not found.in_degrees:
        return [Place(preamble.name_of(table), *preamble.place_of(table))] if len(rows) == 1 else [Place()] * len(rows)
    names = [""] * len(rows) if name is None else name.text()
    heights = np.full(len(rows), np.nan) if elevation is None else table.numbers(elevation)
    return [Place(*fields) for fields in zip(names, found.x, found.y, heights)]
