"""Applies styles, with a desktop or without one. A fault here never fails a run."""

from __future__ import annotations

import tempfile
from pathlib import Path
from typing import Any

import numpy as np
from osgeo import gdal
from qgis.core import (
    QgsProcessingContext,
    QgsProcessingFeedback,
    QgsProcessingLayerPostProcessorInterface,
    QgsRasterLayer,
    QgsVectorLayer,
)

from ...core.i18n import tr
from ...core.log import Log
from ..styles import Style


class _Dresser(QgsProcessingLayerPostProcessorInterface):
    # QGIS holds the C++ half only. Without a Python reference, the style is silently skipped.
    waiting: list[_Dresser] = []  # noqa: RUF012

    def __init__(self, style: Style) -> None:
        super().__init__()
        self._style = style
        _Dresser.waiting[:] = [*_Dresser.waiting[-500:], self]

    def postProcessLayer(self, layer: Any, context: QgsProcessingContext, feedback: QgsProcessingFeedback) -> None:
        try:
            if not layer.isSpatial():
                return
            self._style(layer)
            layer.triggerRepaint()
        except Exception as error:
            feedback.pushWarning(tr("A layer could not be styled ({reason}). Its data is complete.", reason=error))


def on_load(context: QgsProcessingContext, destination: str, style: Style, title: str) -> None:
    if context.willLoadLayerOnCompletion(destination):
        details = context.layerToLoadOnCompletionDetails(destination)
        details.setPostProcessor(_Dresser(style))
        if title:
            details.name, details.forceName = title, True


def _stand_in(path: str, folder: str) -> QgsRasterLayer:
    """Two cells with the raster's bands. On opening the real one, QGIS would scan it for statistics."""
    count = gdal.Open(path).RasterCount
    small = gdal.GetDriverByName("GTiff").Create(f"{folder}/small.tif", 2, 1, count, gdal.GDT_Float32)
    small.SetGeoTransform((10, 1, 0, 10, 0, -1))
    small.WriteRaster(0, 0, 2, 1, np.arange(2 * count, dtype=np.float32).tobytes())
    small.GetRasterBand(1).SetNoDataValue(-1)
    del small
    return QgsRasterLayer(f"{folder}/small.tif", "", "gdal")


def save_beside(path: str, is_raster: bool, style: Style, log: Log) -> None:
    try:
        with tempfile.TemporaryDirectory() as folder:
            layer = _stand_in(path, folder) if is_raster else QgsVectorLayer(path, "", "ogr")
            if layer.isValid() and layer.isSpatial():
                style(layer)
                layer.saveNamedStyle(str(Path(path).with_suffix(".qml")))
            del layer  # Windows cannot remove an open file
    except Exception as error:
        log.warn(tr("A layer could not be styled ({reason}). Its data is complete.", reason=error))
