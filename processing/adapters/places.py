"""Point inputs: a point layer, or a plain table with coordinate columns."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from typing import TYPE_CHECKING, Any

import numpy as np
from qgis.core import QgsCoordinateReferenceSystem, QgsGeometry, QgsPointXY, QgsWkbTypes

from ...core.i18n import tr
from ...core.log import listing
from ...core.records.stations import NO_ROW, match_stations, row_names, station_column
from ...core.tables import Table
from ...core.tables.coordinates import find_coordinates
from .crs import Crs, Ground
from .layers import Layer, read_layer
from .vectors import Shapes

if TYPE_CHECKING:
    from ..job import Job


@dataclass(frozen=True, eq=False)
class Places:
    layer: Layer
    crs: Crs
    x: np.ndarray  # NaN where a row has no place
    y: np.ndarray
    names: np.ndarray

    @property
    def table(self) -> Table:
        return self.layer.table

    def take(self, rows: np.ndarray) -> Places:
        return Places(self.layer.take(rows), self.crs, self.x[rows], self.y[rows], self.names[rows])

    def titles(self) -> np.ndarray:
        """For a report: each row's code, with its name where it has one."""
        column = self.table.find("name")
        pairs = zip(self.names, self.names if column is None else column.text())
        return np.array([code if name in ("", code) else f"{name} ({code})" for code, name in pairs], dtype=object)

    def lonlat(self) -> tuple[np.ndarray, np.ndarray]:
        return self.crs.to_lonlat(self.x, self.y)

    def ground(self) -> Ground:
        return Ground(self.crs, self.x, self.y)

    def shapes(self, rows: Any = slice(None)) -> Shapes:
        """The points of some rows. NO_ROW gives a feature without geometry."""
        points = [
            QgsGeometry()
            if row == NO_ROW or np.isnan(self.x[row] + self.y[row])
            else QgsGeometry.fromPointXY(QgsPointXY(self.x[row], self.y[row]))
            for row in (range(len(self.x))[rows] if isinstance(rows, slice) else rows)
        ]
        return Shapes(points, QgsWkbTypes.Type.Point, self.crs)


@dataclass(frozen=True, eq=False)
class Located:
    """Some stations, each with its row among the places."""

    places: Places
    rows: np.ndarray  # NO_ROW for a station without a place
    own_fields: dict[str, Any]  # of the places, without their codes

    def fields(self, stations: Iterable[int]) -> dict[str, list[Any]]:
        rows = self.rows[list(stations)]
        return {
            name: [None if row == NO_ROW else values[row] for row in rows] for name, values in self.own_fields.items()
        }

    def lonlat(self) -> tuple[np.ndarray, np.ndarray]:
        """Of each station; NaN where it has no place."""
        lon, lat = (np.where(self.rows == NO_ROW, np.nan, axis[self.rows]) for axis in self.places.lonlat())
        return lon, lat

    def shapes(self, stations: Iterable[int]) -> Shapes:
        return self.places.shapes(self.rows[list(stations)])


def has_places(job: Job, layer: Layer) -> bool:
    """For an input that needs none. Bare x and y are places only with a CRS."""
    if layer.geometries is not None or job.is_set("X_FIELD"):
        return True
    found = find_coordinates(layer.table, *layer.xy_fields)
    has_crs = layer.crs.isValid() or job.is_set("TABLE_CRS")
    return found is not None and (found.in_degrees or has_crs) and bool(np.isfinite(found.x + found.y).any())


def read_places(job: Job, name: str, layer: Layer | None = None, keep_unplaced: bool = False) -> Places:
    """The rows that have a place. The others are named in a warning, unless they are kept."""
    layer = layer or read_layer(job, name)
    table, table_crs = layer.table, job.get("Crs", "TABLE_CRS") if job.is_set("TABLE_CRS") else None
    if layer.geometries is not None:
        x, y = np.array([_point_of(geometry, table) for geometry in layer.geometries]).T
        crs = Crs(layer.crs if layer.crs.isValid() or table_crs is None else table_crs, table.source)
    else:
        stated = table_crs or layer.crs
        fields = (job.text("X_FIELD"), job.text("Y_FIELD"))
        is_projected = stated.isValid() and not stated.isGeographic()
        found = find_coordinates(table, *(fields if any(fields) else layer.xy_fields), projected=is_projected)
        if found is None:
            raise table.error(
                tr(
                    "no geometry, and no coordinate columns (lon and lat, or x and y) among: {names}. Set X_FIELD "
                    "and Y_FIELD.",
                    names=table.names(),
                )
            )
        x, y = found.x, found.y
        # Columns called longitude and latitude often hold metres, but then TABLE_CRS says so.
        if found.in_degrees and not (stated.isGeographic() or (is_projected and (np.abs(y) > 90).any())):
            stated = QgsCoordinateReferenceSystem("EPSG:4326")
        crs = Crs(stated, table.source)

    places = Places(
        layer, crs, x, y, np.array(row_names(table, job.field_of(name, "NAME_FIELD"), "NAME_FIELD"), dtype=object)
    )
    is_placed = np.isfinite(x) & np.isfinite(y)
    if not is_placed.any():
        raise table.error(tr("no row has readable coordinates. Check X_FIELD and Y_FIELD."))
    if not is_placed.all() and not keep_unplaced:
        job.log.warn(
            tr(
                "{source}: {count} rows have no readable coordinates, and were skipped: {names}.",
                source=table.source,
                count=(~is_placed).sum(),
                names=listing(places.names[~is_placed]),
            )
        )
    crs.check(x[is_placed], y[is_placed], table.source, job.log)
    return places if keep_unplaced else places.take(is_placed)


def locate_stations(job: Job, names: Sequence[str]) -> Located:
    """Join station names to the STATIONS input."""
    places = read_places(job, "STATIONS")
    codes = station_column(places.table, names, job.text("ID_FIELD"))
    rows = match_stations(names, places.table, codes, np.column_stack([places.x, places.y]), job.log)
    return Located(places, rows, places.layer.own_fields(without=codes if codes.name.lower() == "station" else None))


def is_given_with_crs(job: Job, name: str) -> bool:
    """Whether a point or an extent names its CRS. If not, QGIS would assume the project's."""
    value = job.raw(name)
    if isinstance(value, str):
        return "[" in value or any(character.isalpha() and character not in "eE" for character in value)
    return hasattr(value, "crs") and value.crs().isValid()


def read_point(job: Job, name: str, default: Crs) -> tuple[float, float]:
    """The longitude and latitude of a point parameter."""
    if not job.is_set(name):
        raise job.needs(name)
    crs = Crs(job.get("PointCrs", name), name) if is_given_with_crs(job, name) else default
    point = job.get("Point", name)
    x, y = np.array([point.x()]), np.array([point.y()])
    crs.check(x, y, name, job.log)
    lon, lat = crs.to_lonlat(x, y)
    return float(lon[0]), float(lat[0])


def _point_of(geometry: QgsGeometry, table: Table) -> tuple[float, float]:
    if geometry.isEmpty():
        return np.nan, np.nan
    if geometry.type() != QgsWkbTypes.GeometryType.PointGeometry or geometry.constGet().nCoordinates() != 1:
        raise table.error(tr("each feature must be one point. Convert the layer to single points first."))
    vertex = geometry.vertexAt(0)
    return vertex.x(), vertex.y()
