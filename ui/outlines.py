"""The basin that the dock works on: drawn on the canvas, or picked from a layer."""

from __future__ import annotations

from dataclasses import dataclass
from pathlib import Path
from typing import Any

from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsCoordinateTransform,
    QgsCsException,
    QgsExpressionContextUtils,
    QgsFeatureRequest,
    QgsGeometry,
    QgsPointXY,
    QgsProject,
    QgsRectangle,
    QgsRenderContext,
    QgsVectorLayer,
    QgsWkbTypes,
)

from ..core.i18n import tr
from ..core.log import Log
from ..core.spatial.basin import Basin
from ..processing.adapters.basins import check_place, to_basin, valid_polygon
from ..processing.adapters.compat import from_attribute
from ..processing.adapters.crs import Crs
from ..processing.adapters.vectors import Shapes, write_vector_file


@dataclass(frozen=True, eq=False)
class Outlines:
    """Copies, in their own CRS, so that they outlive their layer and the project's CRS."""

    names: list[str]
    geometries: list[QgsGeometry]
    crs: QgsCoordinateReferenceSystem

    def joined(self, other: Outlines) -> Outlines:
        added = QgsGeometry(other.geometries[0])
        try:
            added.transform(QgsCoordinateTransform(other.crs, self.crs, QgsProject.instance()))
        except QgsCsException:
            return other  # they are a world apart
        if any(geometry.equals(added) for geometry in self.geometries):
            return self
        return Outlines(self.names + other.names, [*self.geometries, added], self.crs)

    def basin(self, log: Log) -> Basin:
        crs, label = Crs(self.crs, self.names[0]), ", ".join(self.names)
        parts, repairs = zip(*(valid_polygon(shape, crs, name) for name, shape in zip(self.names, self.geometries)))
        check_place(parts, crs, label, log)
        if any(repairs):
            log.warn(tr("{count} invalid polygons were repaired: {names}.", count=sum(repairs), names=label))
        return to_basin(label, QgsGeometry.unaryUnion(parts) if len(parts) > 1 else parts[0], crs)

    def save(self, path: Path) -> None:
        crs = Crs(self.crs, self.names[0])
        parts = [valid_polygon(shape, crs, name)[0] for name, shape in zip(self.names, self.geometries)]
        shapes = Shapes(parts, QgsWkbTypes.Type.MultiPolygon, crs)
        write_vector_file(str(path), [{"name": self.names}], shapes, QgsProject.instance().transformContext(), Log())


def pick(canvas: Any, point: QgsPointXY) -> Outlines | None:
    """The smallest polygon under a point: in the current layer if it has one there, or else in the topmost."""
    for layer in sorted(canvas.layers(), key=lambda layer: layer is not canvas.currentLayer()):
        if not isinstance(layer, QgsVectorLayer) or layer.geometryType() != QgsWkbTypes.GeometryType.PolygonGeometry:
            continue
        if {"depth", "area_km2"} <= set(layer.fields().names()):  # a saved storm's isohyets lie over its basin
            continue
        spot = canvas.mapSettings().mapToLayerCoordinates(layer, point)
        request = QgsFeatureRequest().setFilterRect(QgsRectangle(spot, spot))
        under = [feature for feature in layer.getFeatures(request) if feature.geometry().contains(spot)]
        if found := _drawn(canvas, layer, under):
            feature = min(found, key=lambda feature: feature.geometry().area())
            name = from_attribute(feature[layer.displayField()]) if layer.displayField() else None
            return Outlines([str(name or tr("Basin"))], [QgsGeometry(feature.geometry())], layer.crs())
    return None


def _drawn(canvas: Any, layer: QgsVectorLayer, features: list[Any]) -> list[Any]:
    """Without the features of categories and rules that are switched off."""
    context, renderer = QgsRenderContext.fromMapSettings(canvas.mapSettings()), layer.renderer().clone()
    context.expressionContext().appendScope(QgsExpressionContextUtils.layerScope(layer))
    renderer.startRender(context, layer.fields())
    drawn = []
    for feature in features:
        context.expressionContext().setFeature(feature)
        drawn += [feature] * renderer.willRenderFeature(feature, context)
    renderer.stopRender(context)
    return drawn
