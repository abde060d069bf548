"""Intensity-duration-frequency curves, and the hyetographs that come from them."""

from .dit import Dit, frequency_factor
from .sherman import Sherman

__all__ = ["Dit", "Sherman", "frequency_factor"]
