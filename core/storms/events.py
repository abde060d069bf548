"""Observed storms: each gauge's depth in each event."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..i18n import tr
from ..log import DEFAULT_LOG, Log, listing
from ..records import depths, layouts, units
from ..records.rain_columns import depth_columns
from ..tables import Table, unit_words
from ..tables.names import station_key


@dataclass(frozen=True, eq=False)
class Event:
    name: str
    lon: np.ndarray
    lat: np.ndarray
    depth_mm: np.ndarray


def read_events(
    table: Table, names: np.ndarray, lon: np.ndarray, lat: np.ndarray, depth_field: str = "", log: Log = DEFAULT_LOG
) -> list[Event]:
    """From a row a gauge and event, given each row's station and place. With no event or date, it is one storm."""
    key = table.find("event") or table.find("date")
    column = depth_columns(table, [key] if key else [], depth_field, "station")[0][0]
    skipped = depths.Skipped(table.source)
    depth = depths.read_depths(table, [column], skipped)[0][column.codes]
    depth *= unit_words.MM_IN[units.unit_of(table, column) or "mm"]
    skipped.report(log)
    labels = np.full(len(table), "1", dtype=object) if key is None else layouts.filled_down(key).text()
    is_usable = np.isfinite(depth) & (labels != "")
    if not is_usable.any():
        raise table.error(tr("column '{name}' holds no usable depth. Check DEPTH_FIELD.", name=column.name))
    if not is_usable.all():
        log.warn(tr("{source}: {count} rows have no usable depth.", source=table.source, count=(~is_usable).sum()))

    groups: dict[str, dict[str, int]] = {}
    for row in np.flatnonzero(is_usable & np.isfinite(lon + lat)):
        first = groups.setdefault(labels[row], {}).setdefault(station_key(names[row]), int(row))
        if depth[first] != depth[row]:
            message = tr("station {station} has two depths for one storm, in lines {lines}. Add an event column.")
            raise table.error(message.format(station=names[row], lines=listing(table.lines[[first, row]])))
    rows = {label: list(group.values()) for label, group in groups.items()}
    return [Event(label, lon[own], lat[own], depth[own]) for label, own in rows.items()]
