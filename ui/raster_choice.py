"""A list of the project's rasters that this plugin made, known by their metadata."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any

from qgis.core import QgsProject, QgsRasterLayer
from qgis.PyQt.QtCore import pyqtSignal
from qgis.PyQt.QtWidgets import QComboBox

from ..core.errors import InputError
from ..processing.adapters.rasters import Raster


class RasterChoice(QComboBox):
    """It keeps ids, never layers, for those may be deleted at any time."""

    changed = pyqtSignal()

    def __init__(self, kinds: Sequence[str], by_band: bool, last: str = "") -> None:
        super().__init__()
        self._kinds, self._by_band, self._last = kinds, by_band, last
        self._is_chosen = False
        self.setSizeAdjustPolicy(QComboBox.SizeAdjustPolicy.AdjustToMinimumContentsLengthWithIcon)
        self.setMinimumContentsLength(16)
        for signal in self._project_signals():
            signal.connect(self.refresh)
        self.activated.connect(self._choose)
        self.refresh()

    @property
    def has_rasters(self) -> bool:
        return self.count() > bool(self._last)

    def selection(self) -> tuple[QgsRasterLayer, int] | None:
        layer_id, _, band = (self.currentData() or "").rpartition("|")
        layer = QgsProject.instance().mapLayer(layer_id)
        return None if layer is None else (layer, int(band))

    def refresh(self, *_: Any) -> None:
        before, shown = self.currentData(), []
        self.clear()
        for layer in QgsProject.instance().mapLayers().values():
            for band, title in self._entries(layer):
                self.addItem(title, f"{layer.id()}|{band}")
                if layer.renderer() and layer.renderer().usesBands() == [band]:
                    shown.append(self.count() - 1)
        if self._last:
            self.addItem(self._last, "")
        kept = self.findData(before) if before or (before is not None and self._is_chosen) else -1
        self.setCurrentIndex(kept if kept >= 0 else next(iter(shown), 0))
        if self.currentData() != before:
            self.changed.emit()

    def shut_down(self) -> None:
        for signal in self._project_signals():
            signal.disconnect(self.refresh)

    def _choose(self) -> None:
        self._is_chosen = True
        self.changed.emit()

    def _entries(self, layer: Any) -> list[tuple[int, str]]:
        if not (isinstance(layer, QgsRasterLayer) and layer.isValid() and layer.providerType() == "gdal"):
            return []
        # QGIS has read the metadata already, so the project's other rasters are never opened.
        about = layer.dataProvider().htmlMetadata()
        if not any(f"ISOHYET_KIND={kind}<" in about for kind in self._kinds):
            return []
        try:
            raster = Raster(layer, layer.name())
        except InputError:
            return []
        if not self._by_band:
            return [(1, layer.name())]
        return [(band, f"{raster.band_name(band)} · {layer.name()}") for band in range(1, raster.band_count + 1)]

    @staticmethod
    def _project_signals() -> list[Any]:
        return [QgsProject.instance().layersAdded, QgsProject.instance().layersRemoved]
