"""Gridded rain as CF NetCDF, in the layout that HEC's Vortex writes and HEC-RAS reads."""

from __future__ import annotations

import datetime
from functools import partial
from typing import Any

import numpy as np
from osgeo import gdal

from ... import __version__
from ...core.errors import InputError, OutputError
from ...core.i18n import tr
from ...core.log import Log
from ...core.spatial.grid import Block
from .raster_writer import NODATA, checked
from .rasters import Raster

_MOST_VALUES = 2_000_000_000
_CHUNK = 256


def write_netcdf(
    path: str,
    storm: Raster,
    band: int,
    window: Block,
    edges_min: np.ndarray,
    shares: np.ndarray,
    start: datetime.datetime,
    log: Log,
) -> None:
    """A window of the storm times each step's share. A step is stamped at its end, and its bounds say so."""
    if min(window[2:]) < 2:  # one coordinate cannot give a cell's size
        wider = Block(window.row - 1, window.column - 1, window.height + 2, window.width + 2)
        window = wider.overlap(Block(0, 0, storm.grid.height, storm.grid.width)) or window
    if (count := window.height * window.width * len(shares)) > _MOST_VALUES:
        message = tr("The NetCDF would hold {count:,} values. Make the storm with a larger CELL_SIZE, or raise STEP.")
        raise InputError(message.format(count=count))
    driver = gdal.GetDriverByName("netCDF")
    if driver is None:
        raise OutputError(tr("This QGIS's GDAL has no NetCDF driver. Turn NETCDF off, or use the full installer."))
    file = checked("NETCDF", lambda: driver.CreateMultiDimensional(path, [], ["CONVENTIONS=CF-1.8"]))
    rain = None
    try:
        rain = checked("NETCDF", partial(_define, file.GetRootGroup(), storm, window, edges_min, start))
        for block in log.each(storm.grid.blocks(window, _CHUNK)):
            depths = storm.read(band, block)
            for step, share in enumerate(shares):
                log.progress()
                values = np.where(np.isnan(depths), NODATA, depths * share).astype(np.float32)
                _put(rain, values[None], [step, block.row - window.row, block.column - window.column])
    finally:
        del rain, file  # closes the file


def _define(root: Any, storm: Raster, window: Block, edges_min: np.ndarray, start: datetime.datetime) -> Any:
    _describe(root, title="Design storm", source=f"Isohyet {__version__}")
    since = f"minutes since {start.isoformat(' ')}"
    time = _axis(root, "time", edges_min[1:], "T", "time", since, calendar="proleptic_gregorian", bounds="time_bnds")
    pair = root.CreateDimension("nv", None, None, 2)
    bounds = root.CreateMDArray("time_bnds", [time, pair], gdal.ExtendedDataType.Create(gdal.GDT_Float64))
    _describe(bounds, units=since)
    _put(bounds, np.column_stack([edges_min[:-1], edges_min[1:]]), [0, 0])

    x, y = storm.grid.centres(window.row + np.arange(window.height), window.column + np.arange(window.width))
    if storm.crs.is_geographic:
        rows = _axis(root, "lat", y, "Y", "latitude", "degrees_north")
        columns = _axis(root, "lon", x, "X", "longitude", "degrees_east")
    else:
        metres = storm.crs.metres_a_unit
        unit = {1.0: "m", 0.3048: "ft", 0.3048006: "US_survey_foot", 1000.0: "km"}.get(round(metres, 7), f"{metres} m")
        rows = _axis(root, "y", y, "Y", "projection_y_coordinate", unit)
        columns = _axis(root, "x", x, "X", "projection_x_coordinate", unit)

    options = ["COMPRESS=DEFLATE", "ZLEVEL=1", f"BLOCKSIZE=1,{min(_CHUNK, len(y))},{min(_CHUNK, len(x))}"]
    kind = gdal.ExtendedDataType.Create(gdal.GDT_Float32)
    rain = root.CreateMDArray("precipitation", [time, rows, columns], kind, options)
    rain.SetNoDataValueDouble(NODATA)
    rain.SetSpatialRef(storm.crs.reference)
    standard_name = "lwe_thickness_of_precipitation_amount"
    _describe(rain, units="mm", long_name="precipitation", standard_name=standard_name, cell_methods="time: sum")
    return rain


def _axis(root: Any, name: str, values: np.ndarray, axis: str, standard_name: str, units: str, **more: str) -> Any:
    dimension = root.CreateDimension(name, None, None, len(values))
    variable = root.CreateMDArray(name, [dimension], gdal.ExtendedDataType.Create(gdal.GDT_Float64))
    _describe(variable, axis=axis, standard_name=standard_name, units=units, **more)
    _put(variable, values.astype(float), [0])
    return dimension


def _describe(owner: Any, **attributes: str) -> None:
    for name, text in attributes.items():
        owner.CreateAttribute(name, [], gdal.ExtendedDataType.CreateString()).WriteString(text)


def _put(variable: Any, values: np.ndarray, corner: list[int]) -> None:
    checked("NETCDF", lambda: variable.Write(values.tobytes(), list(map(int, corner)), list(values.shape)))
