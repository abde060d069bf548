"""Columns of values as features."""

from __future__ import annotations

import itertools
import struct
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import Any

import numpy as np
from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsFeature,
    QgsFields,
    QgsGeometry,
    QgsPointXY,
    QgsVectorFileWriter,
    QgsWkbTypes,
)

from ...core.log import Log
from ...core.spatial.polygons import Rings
from ...core.tables.names import distinct_names
from ...core.tables.writing import Columns
from .compat import make_field
from .crs import Crs
from .staging import cannot_write

_LONGEST_NAME = 10  # in a Shapefile


@dataclass(frozen=True, eq=False)
class Shapes:
    geometries: Sequence[QgsGeometry]
    kind: Any  # a QgsWkbTypes.Type
    crs: Crs

    def as_columns(self) -> dict[str, Any]:
        """Points as lon and lat, so that a CSV keeps its places."""
        if self.kind != QgsWkbTypes.Type.Point:
            return {}
        vertices = [(np.nan, np.nan) if g.isNull() else (g.asPoint().x(), g.asPoint().y()) for g in self.geometries]
        return dict(zip(("lon", "lat"), self.crs.to_lonlat(*np.array(vertices).reshape(-1, 2).T)))


def points_from(lon: Any, lat: Any) -> Shapes:
    points = [QgsGeometry.fromPointXY(QgsPointXY(x, y)) for x, y in zip(lon, lat)]
    return Shapes(points, QgsWkbTypes.Type.Point, Crs.wgs84())


def polygon_from(polygons: Sequence[Rings]) -> QgsGeometry:
    """A multipolygon from closed rings."""
    data = struct.pack("<BII", 1, 6, len(polygons))
    for rings in polygons:
        data += struct.pack("<BII", 1, 3, len(rings))
        data += b"".join(struct.pack("<I", len(ring)) + np.asarray(ring, dtype="<f8").tobytes() for ring in rings)
    geometry = QgsGeometry()
    geometry.fromWkb(data)
    return geometry


def with_own_fields(ours: Columns, theirs: Columns, theirs_first: bool = False) -> dict[str, Any]:
    """Our fields keep their names. A source's field of the same name is numbered; its `fid` belongs to its file."""
    kept = {name: values for name, values in theirs.items() if name.lower() != "fid"}
    taken = {name.lower() for name in ours}
    clashing = [name for name in kept if name.lower() in taken]
    numbered = dict(zip(clashing, distinct_names([*ours, *clashing], _LONGEST_NAME)[len(ours) :]))
    wanted = [numbered.get(name, name) for name in kept]
    renamed = dict(zip(distinct_names([*ours, *wanted])[len(ours) :], kept.values()))
    return {**renamed, **ours} if theirs_first else {**ours, **renamed}


def fields_and_features(parts: Iterable[Columns], shapes: Shapes | None) -> tuple[QgsFields, Iterator[QgsFeature]]:
    """The first part of a table decides the types of its fields."""
    typed = ({name: _plain(values) for name, values in columns.items()} for columns in parts)
    first, fields = next(typed), QgsFields()
    for name, (kind, _) in first.items():
        fields.append(make_field(name, kind))

    def features() -> Iterator[QgsFeature]:
        rows = (row for part in itertools.chain([first], typed) for row in zip(*(cells for _, cells in part.values())))
        for index, row in enumerate(rows):
            feature = QgsFeature(fields)
            feature.setAttributes(list(row))
            if shapes is not None:
                feature.setGeometry(shapes.geometries[index])
            yield feature

    return fields, features()


def kind_and_crs(shapes: Shapes | None) -> tuple[Any, QgsCoordinateReferenceSystem]:
    return (shapes.kind, shapes.crs.qgis) if shapes else (QgsWkbTypes.Type.NoGeometry, QgsCoordinateReferenceSystem())


def write_vector_file(path: str, parts: Iterable[Columns], shapes: Shapes | None, transforms: Any, log: Log) -> None:
    fields, features = fields_and_features(parts, shapes)
    options = QgsVectorFileWriter.SaveVectorOptions()
    options.driverName, options.fileEncoding = QgsVectorFileWriter.driverForExtension(Path(path).suffix), "UTF-8"
    options.layerOptions = QgsVectorFileWriter.defaultLayerOptions(options.driverName)
    if options.driverName == "ESRI Shapefile":
        fields = _with_widths(fields)
    writer = QgsVectorFileWriter.create(path, fields, *kind_and_crs(shapes), transforms, options)
    try:
        is_sound = writer.hasError() == QgsVectorFileWriter.WriterError.NoError
        for count, feature in enumerate(features if is_sound else []):
            if count % 1000 == 0:
                log.progress()
            is_sound = is_sound and writer.addFeature(feature)
        if not is_sound:
            raise cannot_write(Path(path).name, writer.errorMessage())
    finally:
        del writer  # closes the file


def _with_widths(fields: QgsFields) -> QgsFields:
    """With the default widths, GDAL warns that a volume of 100 million m³ was not written."""
    sized = QgsFields()
    for field in fields:
        is_real = field.type() == make_field("", float).type()
        field.setLength(32 if is_real else 18 if field.isNumeric() else 254)
        field.setPrecision(15 if is_real else 0)
        sized.append(field)
    return sized


def _plain(values: Any) -> tuple[type, list[Any]]:
    """A column's type, and its values as Python's own, with None for NaN."""
    cells = [cell.item() if isinstance(cell, np.generic) else cell for cell in values]
    kinds = {type(cell) for cell in cells if cell is not None}
    if not kinds and isinstance(values, np.ndarray):
        kinds = {{"f": float, "i": int}.get(values.dtype.kind, str)}
    kind: type = str if not kinds or kinds - {int, float, bool} else float if float in kinds else int
    return kind, [None if cell is None or cell != cell else kind(cell) for cell in cells]
