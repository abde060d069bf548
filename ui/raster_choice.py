"""A list of the project's rasters that this plugin made, known by their metadata."""

from __future__ import annotations

import os
from collections.abc import Sequence
from typing import Any

from qgis.core import QgsProject, QgsRasterLayer
from qgis.PyQt.QtCore import Qt, pyqtSignal
from qgis.PyQt.QtWidgets import QComboBox

from ..core.errors import InputError
from ..core.i18n import tr
from ..processing.adapters.rasters import Raster


class RasterChoice(QComboBox):
    """It keeps ids, never layers, for those may be deleted at any time."""

    changed = pyqtSignal()

    def __init__(self, kinds: Sequence[str], by_band: bool, last: str = "") -> None:
        super().__init__()
        self._kinds, self._by_band, self._last = kinds, by_band, last
        self._is_chosen = self._is_replaced = False
        self._stamp: tuple[Any, ...] = ()
        self._watched: set[str] = set()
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

    def take_warnings(self) -> list[str]:
        """Said once, where the raster in use went and another took its place."""
        is_replaced, self._is_replaced = self._is_replaced, False
        return [tr("The raster in use is gone. These figures are from: {name}.", name=self.currentText())] * is_replaced

    def is_stale(self) -> bool:
        """Whether the chosen file was written again since `changed` was last emitted."""
        return self._stamp != self._current_stamp()

    def refresh(self, *_: Any) -> None:
        before, shown = self.currentData(), []
        self.clear()
        self._watched &= set(QgsProject.instance().mapLayers())
        for layer in QgsProject.instance().mapLayers().values():
            self._watch(layer)
            for band, title in self._entries(layer):
                self.addItem(title, f"{layer.id()}|{band}")
                self.setItemData(self.count() - 1, layer.source(), Qt.ItemDataRole.ToolTipRole)
                if layer.renderer() and layer.renderer().usesBands() == [band]:
                    shown.append(self.count() - 1)
        if self._last:
            self.addItem(self._last, "")
        kept = self.findData(before) if before or (before is not None and self._is_chosen) else -1
        self.setCurrentIndex(kept if kept >= 0 else next(iter(shown), 0))
        self._is_replaced |= bool(before) and kept < 0
        if self.currentData() != before or self.is_stale():
            self._stamp = self._current_stamp()
            self.changed.emit()

    def shut_down(self) -> None:
        for signal in self._project_signals():
            signal.disconnect(self.refresh)
        for layer in filter(None, map(QgsProject.instance().mapLayer, self._watched)):
            layer.nameChanged.disconnect(self.refresh)
            layer.dataSourceChanged.disconnect(self.refresh)

    def _watch(self, layer: Any) -> None:
        if isinstance(layer, QgsRasterLayer) and layer.id() not in self._watched:
            self._watched.add(layer.id())
            layer.nameChanged.connect(self.refresh)
            layer.dataSourceChanged.connect(self.refresh)

    def _current_stamp(self) -> tuple[Any, ...]:
        source = chosen[0].source() if (chosen := self.selection()) else ""
        return source, os.path.isfile(source) and os.stat(source).st_mtime_ns

    def _choose(self) -> None:
        self._is_chosen, self._is_replaced, self._stamp = True, False, self._current_stamp()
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
        names = (raster.band_name(band).replace("years", tr("years")) for band in range(1, raster.band_count + 1))
        return [(band, f"{name} · {layer.name()}") for band, name in enumerate(names, 1)]

    @staticmethod
    def _project_signals() -> list[Any]:
        return [QgsProject.instance().layersAdded, QgsProject.instance().layersRemoved]
