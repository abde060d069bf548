"""Elliptical storms: their depth over basins, their worst placement, their calibration and their export."""

from .ellipse import Ellipse, areal_ratio, basin_ratio
from .placement import Search, best_placement

__all__ = ["Ellipse", "Search", "areal_ratio", "basin_ratio", "best_placement"]
