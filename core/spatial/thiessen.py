"""Thiessen polygons on a plane."""

from __future__ import annotations

import numpy as np

from ..libraries import geometry
from .grid import Bounds


def thiessen_cell(sites: np.ndarray, index: int, bounds: Bounds) -> np.ndarray:
    """The ring, within the bounds, of the points nearest one site. Of sites at one place, the first takes it."""
    ring, site = np.column_stack(bounds.outline(1)), sites[index]
    distance = np.hypot(*(sites - site).T)
    if (distance[:index] == 0).any():
        return ring[:0]
    for other in np.argsort(distance)[(distance == 0).sum() :]:
        if not len(ring) or distance[other] > 2 * np.hypot(*(ring - site).T).max():
            break
        side = (ring - (site + sites[other]) / 2) @ (sites[other] - site)
        following, next_side = np.roll(ring, -1, axis=0), np.roll(side, -1)
        crosses = (side <= 0) != (next_side <= 0)
        share = side / np.where(crosses, side - next_side, 1)
        candidates = np.stack([ring, ring + share[:, None] * (following - ring)], axis=1)
        ring = candidates[np.column_stack([side <= 0, crosses])]
    return ring


def nearest_site(sites: np.ndarray, points: np.ndarray) -> np.ndarray:
    """The index of the site whose polygon holds each point."""
    return geometry.cKDTree(sites).query(np.nan_to_num(points))[1]
