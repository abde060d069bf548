"""A raster whose band must be depths of rain."""

from __future__ import annotations

from typing import TYPE_CHECKING

import numpy as np
from qgis.core import QgsRasterLayer

from ...core.errors import InputError
from ...core.i18n import tr
from ...core.log import Log
from ...core.spatial.grid import Block
from ...core.tables import unit_words
from .rasters import Raster, raster_layer

if TYPE_CHECKING:
    from ..job import Job

_NO_DEPTH_MM, _DOUBTFUL_MM = 9999, 1000


class DepthRaster(Raster):
    """In mm, whatever unit the band states. Impossible values are codes for missing data."""

    def __init__(self, layer: QgsRasterLayer, source: str, log: Log) -> None:
        super().__init__(layer, source)
        self._log = log

    def read(self, band: int, block: Block, shrink: int = 1, sparse: bool = False) -> np.ndarray:
        unit = unit_words.in_cell(self.band_unit(band)) or "mm"
        if unit != "mm":
            self._log.warn(tr("{source} is in {unit}, and was turned into mm.", source=self.source, unit=unit))
        depths = super().read(band, block, shrink, sparse) * unit_words.MM_IN[unit]
        if (is_code := (depths < 0) | (depths >= _NO_DEPTH_MM)).any():
            self._log.warn(
                tr("{source} has negative or impossible depths, which count as no data.", source=self.source)
            )
        return np.where(is_code, np.nan, depths)


def read_depth_raster(job: Job, name: str, band: int = 1) -> Raster:
    layer = raster_layer(job, name)
    raster = DepthRaster(layer, f"{name} ({layer.name()})", job.log)
    raster.require_band(band)
    label, kind = raster.band_name(band) or str(band), raster.metadata("kind")
    is_rate = "/" in raster.band_unit(band) and not raster.band_unit(band).startswith(("kg", "l/"))
    if kind in ("mu", "sigma", "dit", "check", "intensity") or label.endswith("standard error") or is_rate:
        raise InputError(
            tr("{source}: band {band} does not hold depths in mm. Choose another.", source=raster.source, band=label)
        )
    typical = raster.typical(band) if kind is None and name != "INDEX" else np.nan
    if 2 < typical < 6 or typical > _DOUBTFUL_MM:
        message = tr("{source} holds values near {value:.4g}, which are taken as mm. Check its unit.")
        job.log.warn(message.format(source=raster.source, value=typical))
    has_others = raster.band_count > 1 and not raster.band_name(2).endswith("standard error")
    say = job.log.warn if has_others and not job.is_set("BAND") else job.log.info
    message = tr("{source}: using band {band} of {count} ({label}).")
    say(message.format(source=raster.source, band=band, count=raster.band_count, label=label))
    return raster
