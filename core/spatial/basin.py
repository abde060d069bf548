"""A basin on the ground."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from .ground import LocalPlane
from .polygons import Outline, Rings


@dataclass(frozen=True, eq=False)
class Basin:
    """Valid polygons in degrees of longitude and latitude, with edges short enough to count as straight."""

    name: str
    polygons: Sequence[Rings]

    @cached_property
    def plane(self) -> LocalPlane:
        """The equal-area plane at the basin's centroid, which does not depend on where its vertices are dense."""
        rough = LocalPlane.around(*np.concatenate([rings[0][:: 1 + len(rings[0]) // 50] for rings in self.polygons]).T)
        return LocalPlane(*map(float, rough.inverse(self.outline_on(rough).centroid)))

    @cached_property
    def outline(self) -> Outline:
        return self.outline_on(self.plane)

    @property
    def area_km2(self) -> float:
        return self.outline.area

    def outline_on(self, plane: LocalPlane) -> Outline:
        return Outline.of([[plane.forward(*np.transpose(ring)) for ring in rings] for rings in self.polygons])
