"""The grid of a map: its parameters, its mask, and the writing of fitted surfaces on it."""

from __future__ import annotations

import re
from collections.abc import Mapping
from dataclasses import dataclass
from typing import Any

import numpy as np

from ..core.errors import InputError
from ..core.i18n import tr
from ..core.quantities import check_positive
from ..core.spatial import Block, Grid, Surface
from ..core.spatial.grid import Bounds
from ..core.spatial.mapping import Extrapolation, SurfaceMap
from . import parameters as p
from .adapters.basins import polygons_in
from .adapters.crs import Crs
from .adapters.mask import Mask, read_mask_polygons, require_drawable
from .adapters.places import is_given_with_crs
from .adapters.raster_writer import RasterOutput, write_rasters
from .job import Job
from .mapping_inputs import Gauges

_MARGIN = 0.1


def cell_size() -> p.Definition:
    help = tr("In metres whatever the CRS; a degree counts as 111,320. If empty, some 500 cells on the longer side.")
    return p.number("CELL_SIZE", tr("Cell size (m)"), help)


def read_cell_size(job: Job) -> float | None:
    size = job.optional_number("CELL_SIZE")
    if size is not None:
        check_positive(size, "CELL_SIZE")
    return size


def grid_definitions() -> list[p.Definition]:
    exact_help = tr("Large grids are solved on a lattice that is refined where needed. This solves every cell, slowly.")
    return [
        p.extent(
            "EXTENT", tr("Extent"), tr("If empty, the mask's, or the gauges' with a margin. Grows to whole cells.")
        ),
        p.source("MASK", tr("Mask"), tr("Cells whose centre is outside these polygons stay empty."), p.POLYGONS, True),
        cell_size(),
        *p.advanced(
            p.crs("CRS", tr("CRS of the rasters"), tr("The gauges' CRS if empty.")),
            p.flag("EXACT", tr("Solve every cell"), exact_help),
        ),
    ]


@dataclass(frozen=True)
class Mapped:
    """A surface, and how it is to be written."""

    surface: Surface
    output: RasterOutput
    is_log: bool = False
    limits: tuple[float, float] = (-np.inf, np.inf)


def surface_output(name: str, kind: str, label: str, surface: Surface, **more: Any) -> RasterOutput:
    bands = [label, f"{label} standard error"][: 1 + surface.has_error]
    parameters = {key: value for key, value in surface.parameters.items() if key != "method"}
    metadata = {"method": surface.parameters["method"], "parameters": parameters, "gauges": len(surface.sample)}
    return RasterOutput(name, kind, bands, metadata={**metadata, **more.pop("metadata", {})}, **more)


class MapGrid:
    """The grid that surfaces are drawn on, and its mask."""

    def __init__(self, job: Job, gauges: Gauges) -> None:
        self._job, self._gauges = job, gauges
        places = gauges.places
        self.crs = Crs(job.get("Crs", "CRS"), tr("the output")) if job.is_set("CRS") else places.crs
        x, y = places.crs.to(self.crs, places.x, places.y)
        if not np.isfinite(x + y).all():
            raise InputError(tr("The gauges cannot be drawn in the CRS {crs}. Choose another.", crs=self.crs.name))
        around = Bounds.of(x, y)
        bounds = self._extent(around.middle[0]) if job.is_set("EXTENT") else None
        mask = read_mask_polygons(job) if job.is_set("MASK") else None
        if mask is not None and bounds is None:
            shells = [rings[0] for basin in mask.basins for rings in polygons_in(basin, self.crs, around.middle[0])]
            require_drawable(shells, self.crs)
            bounds = Bounds.of(*np.concatenate(shells).T)
        bounds = bounds or around.grown(_MARGIN)
        if self.crs.is_geographic:
            bounds = bounds._replace(
                bottom=max(bounds.bottom, -self.crs.period / 4), top=min(bounds.top, self.crs.period / 4)
            )
        self.cells = Grid.covering(bounds, read_cell_size(job), self.crs.metres_a_unit)
        self._mask = None if mask is None else Mask(mask, self.cells, self.crs)
        self.gauge_xy = np.column_stack([self.crs.in_one_piece(x, self.cells.bounds.middle[0]), y])
        job.log.info(tr("Grid: {width} by {height} cells in {crs}.", crs=self.crs.name, **vars(self.cells)))

    def write(self, *layers: Mapped) -> None:
        job, ground = self._job, self._gauges.ground
        maps = [
            SurfaceMap(
                layer.surface,
                self.cells,
                lambda x, y: ground.points(self.crs, x, y),
                self.gauge_xy[layer.surface.sample.rows],
                layer.is_log,
                layer.limits,
                job.flag("EXACT"),
            )
            for layer in layers
        ]
        x, y = self.gauge_xy[layers[0].surface.sample.rows].T
        extrapolation = Extrapolation(self.cells, np.column_stack([self.crs.in_one_piece(x), y]), self.crs.period)

        def compute(block: Block) -> Mapping[str, list[np.ndarray]]:
            is_wanted = np.ones(block[2:], dtype=bool) if self._mask is None else self._mask.holds(block)
            if not is_wanted.any():
                return {layer.output.name: [np.full(block[2:], np.nan)] * len(layer.output.bands) for layer in layers}
            bands = [m.bands(block, self._covariates(m.surface, block), is_wanted, job.log) for m in maps]
            extrapolation.count(block, np.isfinite(bands[0][0]))
            return {layer.output.name: values for layer, values in zip(layers, bands)}

        for layer in layers:
            fitted = (
                f"{k} = {v:.4g}" if isinstance(v, float) else f"{k} = {v}" for k, v in layer.surface.parameters.items()
            )
            job.log.info(f"{layer.output.name}: {', '.join(fitted)}")
        write_rasters(job, self.cells, self.crs, [layer.output for layer in layers], compute)
        extrapolation.report(job.log)
        for layer, surface_map in zip(layers, maps):
            surface_map.report(layer.output.name, job.log)

    def _extent(self, near_x: float) -> Bounds:
        box = self._job.get("Extent", "EXTENT")
        bounds = Bounds(box.xMinimum(), box.yMinimum(), box.xMaximum(), box.yMaximum())
        crs = (
            Crs(self._job.get("ExtentCrs", "EXTENT"), "EXTENT") if is_given_with_crs(self._job, "EXTENT") else self.crs
        )
        crs.check(*bounds.outline(1), "EXTENT", self._job.log)
        if self._crosses_antimeridian(crs, bounds):
            bounds = bounds._replace(left=bounds.right, right=bounds.left + crs.period)
        elif crs.period and bounds.right - bounds.left > 0.9 * crs.period:
            self._job.log.warn(tr("EXTENT goes round the Earth. To cross the antimeridian, write it as 179,181,…"))
        return bounds if crs.wkt == self.crs.wkt else Bounds.of(*crs.to(self.crs, *bounds.outline(), near_x))

    def _crosses_antimeridian(self, crs: Crs, bounds: Bounds) -> bool:
        """As 179,-179 does. QGIS sorts the two, which gives the rest of the world."""
        found = re.match(r"(\d+\.?\d*) *, *-\d", str(self._job.raw("EXTENT")))
        return bool(found and crs.period and bounds.right - bounds.left > crs.period / 2)

    def _covariates(self, surface: Surface, block: Block) -> np.ndarray:
        values = [
            self._gauges.rasters[covariate.source].on(self.cells, self.crs, block, 1, covariate.smoothing_km)
            for covariate in surface.sample.covariates
        ]
        return np.stack(values, axis=-1) if values else np.empty((block.height, block.width, 0))
