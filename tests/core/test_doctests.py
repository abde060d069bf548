import doctest
import importlib
import os
import pkgutil
import subprocess
import sys

import isohyet.core

MODULES = [module.name for module in pkgutil.walk_packages(isohyet.core.__path__, "isohyet.core.")]


def test_the_examples_in_the_docstrings():
    results = [doctest.testmod(importlib.import_module(name)) for name in MODULES]
    assert sum(result.attempted for result in results) > 30
    assert not sum(result.failed for result in results)


def test_core_imports_neither_qgis_nor_qt_nor_any_heavy_library():
    code = f"import sys, {', '.join(MODULES)}; print(*{{name.partition('.')[0] for name in sys.modules}})"
    environment = {**os.environ, "PYTHONPATH": os.environ["QGIS_PLUGINPATH"]}
    loaded = subprocess.check_output([sys.executable, "-c", code], env=environment, text=True).split()
    assert "isohyet" in loaded
    assert not {"qgis", "PyQt5", "PyQt6", "osgeo", "scipy", "pandas", "matplotlib", "pykrige"} & set(loaded)
