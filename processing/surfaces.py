"""What the mapping algorithms share: the method and grid parameters, covariates, and writing fitted surfaces."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass
from typing import Any

import numpy as np
from osgeo import gdal, ogr

from ..core.errors import InputError
from ..core.i18n import tr
from ..core.quantities import check_positive
from ..core.spatial import METHODS, Block, Covariate, Grid, Method, Surface
from ..core.spatial.drift import SMOOTHING_KM
from ..core.spatial.grid import Bounds
from ..core.spatial.mapping import Extrapolation, SurfaceMap
from ..core.spatial.methods import VARIOGRAMS
from ..core.spatial.regional import Network, build_network, usable_gauges
from . import common, record_inputs
from . import parameters as p
from .adapters.basins import polygons_in, read_basins
from .adapters.crs import Crs, Ground
from .adapters.places import Places, is_given_with_crs, read_places
from .adapters.raster_writer import RasterOutput, write_rasters
from .adapters.rasters import read_raster
from .adapters.vectors import polygon_from
from .job import Job

_MARGIN = 0.1


def method_definitions() -> list[p.Definition]:
    method_help = tr(
        "kriging weighs each gauge by its own error, and is usually the most accurate; ordinary is PyKrige's "
        "classical kriging; idw is inverse distance; trend is a polynomial; spline is the minimum-curvature surface."
    )
    covariates_help = tr(
        "Rasters that rain may follow, such as a DEM or mean annual rainfall, in any CRS. Kriging tries several "
        "smoothings, and keeps only what cross-validation supports. Ordinary and trend use them as given."
    )
    fitted = tr("For kriging and ordinary. Fitted if empty; if given, it holds for every mapped variable.")
    variogram_help = tr("With auto, exponential for kriging and spherical for ordinary. The last three need ordinary.")
    return [
        p.choice("METHOD", tr("Method"), method_help, METHODS),
        p.rasters("COVARIATES", tr("Covariates"), covariates_help),
        *p.advanced(
            p.number("POWER", tr("IDW power"), tr("A higher power makes the map follow the nearest gauge."), 2),
            p.integer("DEGREE", tr("Trend degree"), tr("1, 2 or 3. A cubic needs at least 11 gauges."), 3),
            p.choice("VARIOGRAM", tr("Variogram model"), variogram_help, VARIOGRAMS),
            p.number("RANGE", tr("Practical range (km)"), fitted),
            p.number("SILL", tr("Partial sill"), fitted),
            p.number("NUGGET", tr("Nugget"), fitted),
            p.number("ANISOTROPY", tr("Anisotropy ratio"), tr("For ordinary: the longest range over the shortest."), 1),
            p.number("ANISOTROPY_AZIMUTH", tr("Azimuth of the longest range (°)"), tr("Clockwise from true north."), 0),
        ),
    ]


def read_method(job: Job) -> Method:
    return Method(
        job.choice("METHOD"),
        job.number("POWER"),
        job.integer("DEGREE"),
        job.choice("VARIOGRAM"),
        job.optional_number("RANGE"),
        job.optional_number("SILL"),
        job.optional_number("NUGGET"),
        job.number("ANISOTROPY"),
        job.number("ANISOTROPY_AZIMUTH"),
    )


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


def gauge_definitions() -> list[p.Definition]:
    years_help = tr("Gives each gauge's sampling error, so that short records weigh less.")
    maxima_help = tr("The maxima behind the gauges. Kriging then allows for neighbours having seen the same storms.")
    return [
        p.source("GAUGES", tr("Gauges"), tr("Points with μ and σ, as Gauge statistics makes them, or such a table.")),
        p.field("MU_FIELD", tr("μ field"), tr("The mean of ln(annual maximum in mm)."), "GAUGES", "mu"),
        p.field("SIGMA_FIELD", tr("σ field"), tr("The standard deviation of those logarithms."), "GAUGES", "sigma"),
        p.field("YEARS_FIELD", tr("Years of record field"), years_help, "GAUGES", "n"),
        record_inputs.maxima(maxima_help, optional=True),
        *p.advanced(record_inputs.maxima_duration()[0]),
        *common.coordinates(),
    ]


class Gauges:
    """The points to be mapped, on the ground, with the covariates at each."""

    def __init__(self, job: Job, places: Places) -> None:
        self.places, self.ground = places, Ground(places.crs, places.x, places.y)
        self.points = self.ground.points(places.crs, places.x, places.y)
        layers = job.get("LayerList", "COVARIATES") if job.is_set("COVARIATES") else []
        given = job.raw("COVARIATES")
        if isinstance(given, list) and len(layers) < len(given):
            raise InputError(tr("{parameter} could not be loaded. Check the path.", parameter="COVARIATES"))
        self.rasters = [read_raster(job, "COVARIATES", layer) for layer in layers]
        self.covariates = [
            Covariate(raster.name, raster.at(places.crs, places.x, places.y, 1, km), index, km)
            for index, raster in enumerate(self.rasters)
            for km in job.log.each(SMOOTHING_KM)
            if raster.can_smooth(km)
        ]


def read_network(job: Job) -> tuple[Gauges, Network]:
    places = read_places(job, "GAUGES")
    table = places.table
    mu, sigma = (table.numbers(table.column(job.text(name), name)) for name in ("MU_FIELD", "SIGMA_FIELD"))
    if job.text("YEARS_FIELD") != "n":
        table.column(job.text("YEARS_FIELD"), "YEARS_FIELD")
    years = table.optional_numbers(job.text("YEARS_FIELD"))
    is_usable = usable_gauges(mu, sigma, places.names, job.log)
    if not is_usable.any():
        raise table.error(tr("no gauge has both μ and σ. Check MU_FIELD and SIGMA_FIELD."))
    gauges = Gauges(job, places.take(is_usable))
    maxima = record_inputs.read_job_maxima(job).observed(job.log) if job.is_set("MAXIMA") else None
    mu, sigma, years, names = (array[is_usable] for array in (mu, sigma, years, places.names))
    return gauges, build_network(gauges.points, mu, sigma, years, names, gauges.covariates, maxima, job.log)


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


class Canvas:
    """The grid that surfaces are drawn on, and its mask."""

    def __init__(self, job: Job, gauges: Gauges) -> None:
        self._job, self._gauges = job, gauges
        places = gauges.places
        self.crs = Crs(job.get("Crs", "CRS"), "CRS") if job.is_set("CRS") else places.crs
        x, y = places.crs.to(self.crs, places.x, places.y)
        if not np.isfinite(x + y).all():
            raise InputError(tr("The gauges cannot be drawn in the CRS {crs}. Choose another.", crs=self.crs.name))
        around = Bounds.of(x, y)
        bounds = self._extent(around.middle[0]) if job.is_set("EXTENT") else None
        near_x = (bounds or around).middle[0]
        self._mask = None
        if job.is_set("MASK"):
            polygons = [
                rings for basin in read_basins(job, "MASK").basins for rings in polygons_in(basin, self.crs, near_x)
            ]
            bounds = bounds or Bounds.of(*np.concatenate([rings[0] for rings in polygons]).T)
            self._mask = _mask_store(polygons, self.crs)
        bounds = bounds or around.grown(_MARGIN)
        if self.crs.is_geographic:
            bounds = bounds._replace(
                bottom=max(bounds.bottom, -self.crs.period / 4), top=min(bounds.top, self.crs.period / 4)
            )
        self.grid = Grid.covering(bounds, read_cell_size(job), self.crs.metres_a_unit)
        self.gauge_xy = np.column_stack([self.crs.in_one_piece(x, self.grid.bounds.middle[0]), y])
        job.log.info(tr("Grid: {width} by {height} cells in {crs}.", crs=self.crs.name, **vars(self.grid)))

    def write(self, *layers: Mapped) -> None:
        job, ground = self._job, self._gauges.ground
        maps = [
            SurfaceMap(
                layer.surface,
                self.grid,
                lambda x, y: ground.points(self.crs, x, y),
                self.gauge_xy[layer.surface.sample.rows],
                layer.is_log,
                layer.limits,
                job.flag("EXACT"),
            )
            for layer in layers
        ]
        extrapolation = Extrapolation(self.grid, self.gauge_xy[layers[0].surface.sample.rows])

        def compute(block: Block) -> Mapping[str, list[np.ndarray]]:
            is_wanted = self._inside_mask(block)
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
        write_rasters(job, self.grid, self.crs, [layer.output for layer in layers], compute)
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
        return bounds if crs.wkt == self.crs.wkt else Bounds.of(*crs.to(self.crs, *bounds.outline(), near_x))

    def _covariates(self, surface: Surface, block: Block) -> np.ndarray:
        values = [
            self._gauges.rasters[covariate.source].on(self.grid, self.crs, block, 1, covariate.smoothing_km)
            for covariate in surface.sample.covariates
        ]
        return np.stack(values, axis=-1) if values else np.empty((block.height, block.width, 0))

    def _inside_mask(self, block: Block) -> np.ndarray:
        if self._mask is None:
            return np.ones(block[2:], dtype=bool)
        cells = gdal.GetDriverByName("MEM").Create("", block.width, block.height, 1, gdal.GDT_Byte)
        left, top = self.grid.centres(block.row - 0.5, block.column - 0.5)
        cells.SetGeoTransform((left, self.grid.cell_width, 0, top, 0, -self.grid.cell_height))
        cells.SetProjection(self.crs.wkt)
        gdal.RasterizeLayer(cells, [1], self._mask.GetLayer(0), burn_values=[1])
        return np.frombuffer(cells.ReadRaster(), dtype=np.uint8).reshape(block[2:]) > 0


def _mask_store(polygons: list[Any], crs: Crs) -> Any:
    store = (ogr.GetDriverByName("Memory") or ogr.GetDriverByName("MEM")).CreateDataSource("")
    layer = store.CreateLayer("mask", crs.reference, ogr.wkbMultiPolygon)
    for rings in polygons:
        feature = ogr.Feature(layer.GetLayerDefn())
        feature.SetGeometry(ogr.CreateGeometryFromWkb(bytes(polygon_from([rings]).asWkb())))
        layer.CreateFeature(feature)
    return store
