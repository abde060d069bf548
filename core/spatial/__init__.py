"""Places on the ground, grids, and the surfaces that are fitted through gauges."""

from .grid import Block, Grid
from .ground import LocalPlane, distance_km
from .methods import METHODS, Method
from .sample import Covariate, Sample
from .surface import Surface

__all__ = ["METHODS", "Block", "Covariate", "Grid", "LocalPlane", "Method", "Sample", "Surface", "distance_km"]
