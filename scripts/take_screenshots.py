"""Follows the tutorial with the mouse, and saves its pictures in the current folder. Run it with scripts/desktop."""

import os
import time
import traceback

import pyplugin_installer
from qgis import utils
from qgis.core import QgsApplication, QgsProject
from qgis.PyQt.QtCore import Qt, QTimer
from qgis.PyQt.QtTest import QTest
from qgis.PyQt.QtWidgets import QDockWidget

import processing

iface = utils.iface
window, canvas = iface.mainWindow(), iface.mapCanvas()


def settle(*workers):
    calm_since = time.monotonic()
    while time.monotonic() - calm_since < 1.5:
        QTest.qWait(20)
        if canvas.isDrawing() or any(worker.is_busy for worker in workers):
            calm_since = time.monotonic()


def click(point, keys=Qt.KeyboardModifier.NoModifier):
    pixel = canvas.getCoordinateTransform().transform(point).toQPointF().toPoint()
    QTest.mouseClick(canvas.viewport(), Qt.MouseButton.LeftButton, keys, pixel)


def save(widget, name):
    settle()
    widget.grab().save(f"{name}.png")


def follow_tutorial():
    window.setGeometry(0, 0, 1400, 860)
    pyplugin_installer.instance().installFromZipFile(os.environ["ISOHYET_ZIP"])
    window.findChild(QDockWidget, "Browser").hide()
    dock = utils.plugins["isohyet"].desktop.dock
    dock.load_example()
    settle(dock.runner)
    iface.messageBar().clearWidgets()
    save(window, "example")

    basins = next(layer for layer in QgsProject.instance().mapLayers().values() if "basin.gpkg" in layer.source())
    iface.setActiveLayer(basins)
    iface.actionZoomToLayers().trigger()
    canvas.zoomByFactor(1.3)
    dock.storm.pick.click()
    for feature in basins.getFeatures():
        middle = canvas.mapSettings().layerToMapCoordinates(basins, feature.geometry().pointOnSurface().asPoint())
        click(middle, Qt.KeyboardModifier.ShiftModifier)
    settle(dock.storm.worker)
    save(window, "storm")
    dock.storm.save.click()
    settle(dock.storm.runner)

    dock.tabs.setCurrentIndex(1)
    dock.point.choose.click()
    click(canvas.center())
    settle(dock.point.worker)
    save(window, "point")

    dialog = processing.createAlgorithmDialog("isohyet:hyetograph", {})
    dialog.resize(980, 800)
    dialog.show()
    save(dialog, "dialog")
    utils.plugins["isohyet"].desktop.actions[2].trigger()
    designer = next(w for w in QgsApplication.topLevelWidgets() if w.metaObject().className() == "ModelerDialog")
    designer.resize(1400, 860)
    save(designer, "model")


def main():
    try:
        follow_tutorial()
    except Exception:
        traceback.print_exc(file=open(2, "w", buffering=1, closefd=False))  # noqa: SIM115
        os._exit(1)
    os._exit(0)


QTimer.singleShot(0, main)
