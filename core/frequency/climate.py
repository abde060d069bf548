"""An allowance for a warmer climate."""

from __future__ import annotations

from dataclasses import dataclass

from ..quantities import check_between


@dataclass(frozen=True)
class Climate:
    """Depths grow by a fixed share for each degree, compounded.

    >>> round(Climate(2, 7).factor, 4)
    1.1449
    """

    warming: float = 0.0  # °C
    per_degree: float = 7.0  # per cent

    def __post_init__(self) -> None:
        check_between(self.warming, -10, 15, "WARMING")
        check_between(self.per_degree, 0, 50, "PER_DEGREE")

    @property
    def factor(self) -> float:
        return float((1 + self.per_degree / 100) ** self.warming)

    def record(self) -> dict[str, float]:
        """What an output keeps of it; nothing when it is off."""
        return {"warming": self.warming, "per_degree": self.per_degree, "climate": self.factor} if self.warming else {}
