"""Small widgets that the panels share."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Callable

from qgis.gui import QgsDoubleSpinBox
from qgis.PyQt.QtCore import Qt
from qgis.PyQt.QtGui import QPainter, QPaintEvent, QPixmap
from qgis.PyQt.QtWidgets import QDoubleSpinBox, QHBoxLayout, QLabel, QPushButton, QWidget


def button(title: str, tip: str, handler: Callable[[], object]) -> QPushButton:
    widget = QPushButton(title)
    widget.setToolTip(tip)
    widget.clicked.connect(lambda: handler())
    return widget


def spin(
    value: float, low: float, high: float, decimals: int, step: float, handler: Callable[[], object]
) -> QDoubleSpinBox:
    widget = QgsDoubleSpinBox()  # it also takes 5e-4 and 6*60
    widget.setShowClearButton(False)
    widget.setDecimals(decimals)
    widget.setRange(low, high)
    widget.setSingleStep(step)
    widget.setValue(value)
    widget.setKeyboardTracking(False)
    widget.valueChanged.connect(lambda: handler())
    return widget


def row(*widgets: QWidget) -> QHBoxLayout:
    layout = QHBoxLayout()
    for widget in widgets:
        layout.addWidget(widget)
    return layout


class Notice(QLabel):
    """A hint, some warnings or an error. It is plain text, for it may hold a layer's name."""

    def __init__(self) -> None:
        super().__init__()
        self.setTextFormat(Qt.TextFormat.PlainText)
        self.setTextInteractionFlags(Qt.TextInteractionFlag.TextSelectableByMouse)
        self.setWordWrap(True)
        self.setMinimumWidth(1)  # a long path must not widen the dock
        self.say("")

    def say(self, text: str, colour: str = "") -> None:
        self.setText(text)
        self.setStyleSheet(f"background: {colour}; color: #1c2430; padding: 6px" if colour else "")
        self.setVisible(bool(text))

    def warn(self, warnings: Sequence[str]) -> None:
        self.say("\n".join(dict.fromkeys(warnings)), "#fff6e5")

    def fail(self, text: str) -> None:
        self.say(text, "#fde3df")


class Picture(QWidget):
    """A PNG that fits whatever room it is given."""

    def __init__(self) -> None:
        super().__init__()
        self.pixmap = QPixmap()
        self.setMinimumHeight(220)

    def show_png(self, png: bytes) -> None:
        self.pixmap = QPixmap()
        self.pixmap.loadFromData(png)
        self.update()

    def paintEvent(self, event: QPaintEvent) -> None:
        if not self.pixmap.isNull():
            ratio = self.devicePixelRatioF()
            fitted = self.pixmap.scaled(
                self.size() * ratio, Qt.AspectRatioMode.KeepAspectRatio, Qt.TransformationMode.SmoothTransformation
            )
            fitted.setDevicePixelRatio(ratio)
            QPainter(self).drawPixmap(round((self.width() - fitted.width() / ratio) / 2), 0, fitted)
