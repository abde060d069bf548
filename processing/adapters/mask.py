"""The cells of a grid whose centres lie inside some polygons, which may cover the whole world."""

from __future__ import annotations

from collections.abc import Iterator
from typing import TYPE_CHECKING

import numpy as np
from osgeo import gdal, ogr
from qgis.core import QgsGeometry, QgsRectangle

from ...core.errors import InputError
from ...core.i18n import tr
from ...core.spatial.grid import Block, Bounds, Grid
from ...core.spatial.polygons import Rings
from .basins import Basins, densified, read_basins, rings_of
from .crs import Crs
from .layers import read_layer
from .vectors import polygon_from

if TYPE_CHECKING:
    from ..job import Job

_STRIPS, _PROBES = 4, 33


def read_mask_polygons(job: Job) -> Basins:
    layer = read_layer(job, "MASK")
    is_drawn = np.array([not geometry.isEmpty() for geometry in layer.geometries or []])
    return read_basins(job, "MASK", layer.take(is_drawn) if is_drawn.any() else layer)


class Mask:
    def __init__(self, polygons: Basins, grid: Grid, crs: Crs) -> None:
        self._grid, self._crs = grid, crs
        self._store = (ogr.GetDriverByName("Memory") or ogr.GetDriverByName("MEM")).CreateDataSource("")
        layer = self._store.CreateLayer("mask", crs.reference, ogr.wkbMultiPolygon)
        for rings in _drawn_near(polygons, grid.bounds, crs):
            require_drawable(rings, crs)
            feature = ogr.Feature(layer.GetLayerDefn())
            feature.SetGeometry(ogr.CreateGeometryFromWkb(bytes(polygon_from([rings]).asWkb())))
            layer.CreateFeature(feature)

    def holds(self, block: Block) -> np.ndarray:
        cells = gdal.GetDriverByName("MEM").Create("", block.width, block.height, 1, gdal.GDT_Byte)
        left, top = self._grid.centres(block.row - 0.5, block.column - 0.5)
        cells.SetGeoTransform((left, self._grid.cell_width, 0, top, 0, -self._grid.cell_height))
        cells.SetProjection(self._crs.wkt)
        gdal.RasterizeLayer(cells, [1], self._store.GetLayer(0), burn_values=[1])
        return np.frombuffer(cells.ReadRaster(), dtype=np.uint8).reshape(block[2:]) > 0


def require_drawable(rings: Rings, crs: Crs) -> None:
    if not all(np.isfinite(ring).all() for ring in rings):
        message = tr("Part of MASK cannot be drawn in the CRS {crs}. Set EXTENT, or clip the mask to the region.")
        raise InputError(message.format(crs=crs.name))


def _drawn_near(polygons: Basins, bounds: Bounds, crs: Crs) -> Iterator[Rings]:
    """Clipped before they are projected, for a projection turns far polygons inside out.

    Strips keep each piece narrow enough to stay on one side of the antimeridian.
    """
    edges = np.linspace(bounds.left, bounds.right, _STRIPS + 1)
    for left, right in zip(edges, edges[1:]):
        strip = bounds._replace(left=left, right=right)
        for box in _boxes_around(strip, crs, polygons.crs):
            near = (geometry for geometry in polygons.geometries if geometry.boundingBox().intersects(box))
            for piece in (geometry.intersection(QgsGeometry.fromRect(box)) for geometry in near):
                for rings in rings_of(densified(piece, polygons.crs)) if piece.area() > 0 else []:
                    yield [
                        np.column_stack(polygons.crs.to(crs, ring[:, 0], ring[:, 1], strip.middle[0])) for ring in rings
                    ]


def _boxes_around(strip: Bounds, crs: Crs, other: Crs) -> list[QgsRectangle]:
    """A strip's extent in another CRS, once for each turn round the Earth."""
    probes = np.meshgrid(*(np.linspace(low, high, _PROBES) for low, high in zip(strip[:2], strip[2:])))
    x, y = crs.to(other, *(axis.ravel() for axis in probes))
    if not (is_known := np.isfinite(x + y)).any():
        return []
    left, bottom, right, top = Bounds.of(x[is_known], y[is_known])
    across, up = 2 * (right - left) / _PROBES, 2 * (top - bottom) / _PROBES
    pole = other.period / 4 if other.is_geographic else np.inf
    if other.period and right - left > other.period / 3:  # a pole is in it, or near
        across = other.period / 2
    box = (left - across, max(bottom - up, -pole), right + across, min(top + up, pole))
    turns = {-other.period, 0.0, other.period}
    return [QgsRectangle(box[0] + turn, box[1], box[2] + turn, box[3]) for turn in sorted(turns)]
