"""Runs the algorithms on real QGIS: in this process, or through qgis_process."""

import json
import os
import shutil
import subprocess
import sys
from dataclasses import dataclass
from functools import cache
from pathlib import Path

import numpy as np
import pytest
from osgeo import gdal, ogr, osr
from qgis.core import QgsApplication, QgsProcessingContext, QgsProcessingException, QgsProcessingFeedback

import isohyet

QGIS_PROCESS = shutil.which("qgis_process.bin") or shutil.which("qgis_process")
LIBRARIES = os.pathsep.join(path for path in sys.path if path.startswith(sys.prefix) and path.endswith("site-packages"))

application = QgsApplication([], True)
application.initQgis()
sys.path.append(os.path.join(QgsApplication.pkgDataPath(), "python", "plugins"))
plugin = isohyet.classFactory(None)
plugin.initProcessing()


@dataclass
class Run:
    results: dict
    warnings: list
    notes: list
    context: object = None


class Feedback(QgsProcessingFeedback):
    def __init__(self):
        super().__init__()
        self.warnings, self.notes = [], []

    def pushInfo(self, text):
        self.notes.append(text)

    def pushWarning(self, text):
        self.warnings.append(text)


def algorithm(name):
    return QgsApplication.processingRegistry().createAlgorithmById(f"isohyet:{name}")


def run(name, /, feedback=None, context=None, **parameters):
    """Relative output names are in the current folder."""
    instance = algorithm(name) if isinstance(name, str) else name
    feedback, context = feedback or Feedback(), context or QgsProcessingContext()
    parameters = {key: str(value) if isinstance(value, Path) else value for key, value in parameters.items()}
    for definition in instance.destinationParameterDefinitions():
        if "." in str(parameters.get(definition.name())) and isinstance(parameters[definition.name()], str):
            parameters[definition.name()] = os.path.abspath(parameters[definition.name()])
    results, is_done = instance.run(parameters, context, feedback, {}, False)
    assert is_done
    return Run(results, feedback.warnings, feedback.notes, context)


def refused(name, words, /, **parameters):
    """The run must fail with a plain message that has these words, and change no file."""
    before = {path: path.read_bytes() for path in Path().rglob("*") if path.is_file()}
    with pytest.raises(QgsProcessingException, match=words) as caught:
        run(name, **parameters)
    assert "Traceback" not in str(caught.value)
    after = {path: path.read_bytes() for path in Path().rglob("*") if path.is_file() and path.suffix != ".xml"}
    assert after == {path: content for path, content in before.items() if path.suffix != ".xml"}


@cache
def _enable(profile, plugins):
    environment = {**os.environ, "QGIS_CUSTOM_CONFIG_PATH": profile, "QGIS_PLUGINPATH": plugins}
    subprocess.run([QGIS_PROCESS, "plugins", "enable", "isohyet"], env=environment, capture_output=True, check=True)


def command_environment(**changes):
    environment = {**os.environ, "PYTHONPATH": LIBRARIES, **{key: str(value) for key, value in changes.items()}}
    _enable(environment["QGIS_CUSTOM_CONFIG_PATH"], environment["QGIS_PLUGINPATH"])
    return environment


def command(*arguments, **environment):
    arguments = [QGIS_PROCESS, *map(str, arguments)]
    return subprocess.run(arguments, env=command_environment(**environment), capture_output=True, text=True)


def cli(name, /, **parameters):
    done = command("--json", "run", f"isohyet:{name}", "--", *(f"{key}={value}" for key, value in parameters.items()))
    assert done.returncode == 0, done.stderr
    answer = json.loads(done.stdout)
    return Run(answer["results"], answer["log"].get("warning", []), answer["log"].get("info", []))


def reference(crs):
    found = osr.SpatialReference()
    found.SetFromUserInput(crs)
    found.SetAxisMappingStrategy(osr.OAMS_TRADITIONAL_GIS_ORDER)
    return found


def transform(xy, source, target):
    transformation = osr.CoordinateTransformation(reference(source), reference(target))
    return np.array(transformation.TransformPoints(np.asarray(xy, dtype=float).tolist()))[:, :2]


def local(lon, lat):
    """PROJ's equal-area plane in km: ground truth that owes nothing to our own geodesy."""
    return f"+proj=laea +lon_0={lon} +lat_0={lat} +datum=WGS84 +units=km"


def polygon(*rings):
    return "POLYGON(" + ",".join("(" + ",".join(f"{x:.12g} {y:.12g}" for x, y in [*r, r[0]]) + ")" for r in rings) + ")"


def points(xy):
    return [f"POINT({x:.12g} {y:.12g})" for x, y in xy]


def layer(name, crs, shapes, /, **fields):
    path = os.path.abspath(name)
    store = ogr.GetDriverByName("GPKG").CreateDataSource(path)
    kind = ogr.wkbPoint if shapes and shapes[0].startswith("POINT") else ogr.wkbMultiPolygon
    made = store.CreateLayer("layer", reference(crs) if crs else None, kind)
    for field, values in fields.items():
        made.CreateField(ogr.FieldDefn(field, ogr.OFTString if isinstance(values[0], str) else ogr.OFTReal))
    made.StartTransaction()
    for index, shape in enumerate(shapes):
        feature = ogr.Feature(made.GetLayerDefn())
        feature.SetGeometry(ogr.ForceTo(ogr.CreateGeometryFromWkt(shape), kind))
        for field, values in fields.items():
            if values[index] is not None:
                feature.SetField(field, values[index] if isinstance(values[index], str) else float(values[index]))
        made.CreateFeature(feature)
    made.CommitTransaction()
    return path


def features(path):
    store = ogr.Open(str(path))
    return [{**f.items(), "geometry": f.geometry() and f.geometry().Clone()} for f in store.GetLayer(0)]


def raster(name, bands, crs="EPSG:32720", left=400_000, top=6_500_000, cell=1000, shape=(20, 20)):
    """Each band is an array, or one value for every cell."""
    bands = [np.array(band, "f4") if np.ndim(band) else np.full(shape, band, "f4") for band in bands]
    path = os.path.abspath(name)
    made = gdal.GetDriverByName("GTiff").Create(path, *bands[0].shape[::-1], len(bands), gdal.GDT_Float32)
    made.SetGeoTransform((left, cell, 0, top, 0, -cell))
    if crs:
        made.SetProjection(reference(crs).ExportToWkt())
    for index, band in enumerate(bands, 1):
        made.GetRasterBand(index).SetNoDataValue(-9999)
        made.GetRasterBand(index).WriteArray(np.nan_to_num(band, nan=-9999))
    return path


class Grid:
    """A raster as GDAL reads it."""

    def __init__(self, path):
        self.file = gdal.Open(str(path))
        values = self.file.ReadAsArray().astype(float).reshape(-1, self.file.RasterYSize, self.file.RasterXSize)
        self.bands = np.where(values == -9999, np.nan, values)
        self.left, self.cell, _, self.top, _, _ = self.file.GetGeoTransform()
        rows, columns = np.indices(values.shape[1:]) + 0.5
        self.x, self.y = self.left + columns * self.cell, self.top - rows * self.cell
        self.metadata = self.file.GetMetadata()
        self.names = [self.file.GetRasterBand(index + 1).GetDescription() for index in range(len(values))]

    def at(self, x, y):
        return self.bands[:, int((self.top - y) // self.cell), int((x - self.left) // self.cell)]
