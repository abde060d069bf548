"""Fits DIT and Sherman curves to intensities, by least squares on their logarithms."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Any, Callable

import numpy as np

from ..errors import InputError
from ..frequency.distributions import FAMILIES, Gev
from ..i18n import tr
from ..libraries import optimize
from ..quantities import check_choice
from .dit import PLAUSIBLE, SHORTEST_MIN, THREE_PARAMETER_Q, Dit, frequency_factor
from .sherman import Sherman

MODELS = ("dit3", "dit4", "sherman")
FACTOR_FAMILIES = ("lognormal", "gumbel", "gev", "logpearson3")
STANDARD_DURATIONS = np.array([5, 10, 15, 30, 60, 90, 120, 180, 360, 720, 1080, 1440.0])
STANDARD_PERIODS = np.array([2, 5, 10, 25, 50, 100, 200, 500.0])


@dataclass(frozen=True)
class Factor:
    """A frequency factor: the standardized quantile of ln i. For `lognormal` it is DIT's own Φ."""

    family: str = "lognormal"
    l_skew: float = 0.0  # of ln i, for the families with a shape

    def __post_init__(self) -> None:
        check_choice(self.family, FACTOR_FAMILIES, "DISTRIBUTION")

    def __call__(self, return_period: Any) -> Any:
        if self.family == "lognormal":
            return frequency_factor(return_period)
        probability = 1 - 1 / np.asarray(return_period, dtype=float)
        if self.family == "logpearson3":
            skew = FAMILIES["pearson3"].from_lmoments(1.0, 1.0, self.l_skew)[2]
            return FAMILIES["pearson3"].quantile(probability, (0.0, 1.0, skew))
        shape = 0.0 if self.family == "gumbel" else min(float(Gev.shape_for(self.l_skew)), 0.3)
        if abs(shape) < 1e-4:  # where scipy's moments of the GEV lose their digits
            return -(np.euler_gamma + np.log(-np.log(probability))) * np.sqrt(6) / np.pi
        distribution, arguments = FAMILIES["gev"].scipy((0.0, 1.0, shape))
        return (distribution.ppf(probability, *arguments) - distribution.mean(*arguments)) / distribution.std(
            *arguments
        )


@dataclass(frozen=True)
class FactorDit:
    """DIT's equation around another frequency factor than Φ."""

    dit: Dit
    factor: Factor

    def depth(self, duration_min: Any, return_period: Any) -> Any:
        change = self.factor(return_period) - frequency_factor(return_period)
        return self.dit.depth(duration_min, return_period) * np.exp(self.dit.a * change)

    def intensity(self, duration_min: Any, return_period: Any) -> Any:
        return self.depth(duration_min, return_period) * 60 / duration_min

    def equation(self) -> str:
        name = self.factor.family
        return self.dit.equation() if name == "lognormal" else self.dit.equation().replace("Φ", f"Φ({name})")


@dataclass(frozen=True, eq=False)
class Intensities:
    duration_min: np.ndarray
    return_period: np.ndarray
    intensity: np.ndarray  # mm/h

    @classmethod
    def of(cls, curve: Any, d_max: float, t_max: float) -> Intensities:
        """A curve's values at the standard durations and return periods, within the range where it holds."""
        durations = np.union1d(STANDARD_DURATIONS[d_max > STANDARD_DURATIONS], [max(d_max, 6 * SHORTEST_MIN)])
        periods = np.union1d(STANDARD_PERIODS[t_max > STANDARD_PERIODS], [max(t_max, 5)])
        duration, period = (axis.ravel() for axis in np.meshgrid(durations, periods))
        return cls(duration, period, curve.intensity(duration, period))

    def take(self, rows: np.ndarray) -> Intensities:
        return Intensities(self.duration_min[rows], self.return_period[rows], self.intensity[rows])

    def misfit(self, curve: Any) -> np.ndarray:
        """The curve over the data, less 1."""
        return curve.intensity(self.duration_min, self.return_period) / self.intensity - 1

    def r2(self, curve: Any) -> float:
        return float(1 - np.mean(np.log1p(self.misfit(curve)) ** 2) / np.log(self.intensity).var())

    def require(self, durations: int) -> None:
        found = len(np.unique(self.duration_min)), len(np.unique(self.return_period))
        if found[0] < durations or found[1] < 2:
            raise InputError(
                tr(
                    "the fit needs at least {needed} durations and 2 return periods, and there are {durations} and "
                    "{periods}. Give more durations; daily maxima alone cannot fix a curve",
                    needed=durations,
                    durations=found[0],
                    periods=found[1],
                )
            )


def fit_dit(data: Intensities, free_q: bool = False, factor: Callable[[Any], Any] = frequency_factor) -> Dit:
    data.require(3 + free_q)
    phi, log_duration = factor(data.return_period), np.log(np.maximum(data.duration_min, 1))
    (a, b, c), q = _fit(lambda q: [phi, -(log_duration**q)], data, PLAUSIBLE["q"] if free_q else THREE_PARAMETER_Q)
    return Dit(a, b, c, q, float(data.duration_min.max()), float(data.return_period.max()))


def fit_sherman(data: Intensities) -> Sherman:
    data.require(3)
    log_period = np.log(data.return_period)
    (m, n, log_k), root = _fit(lambda root: [log_period, -np.log(data.duration_min + root**2)], data, (0, 25))
    return Sherman(float(np.exp(log_k)), m, n, root**2)


def _fit(
    terms: Callable[[float], list[np.ndarray]], data: Intensities, search: tuple[float, float] | float
) -> tuple[list[float], float]:
    """Linear in all parameters but one, which is given or searched for within bounds."""
    logs = np.log(data.intensity)

    def solve(value: float) -> tuple[np.ndarray, float]:
        design = np.column_stack([*terms(value), np.ones(len(logs))])
        coefficients = np.linalg.lstsq(design, logs, rcond=None)[0]
        return coefficients, float(np.sum((design @ coefficients - logs) ** 2))

    return _best_of(solve, search) if isinstance(search, tuple) else (solve(search)[0].tolist(), search)


def _best_of(
    solve: Callable[[float], tuple[np.ndarray, float]], bounds: tuple[float, float]
) -> tuple[list[float], float]:
    found = optimize.minimize_scalar(lambda v: solve(v)[1], bounds=bounds, method="bounded", options={"xatol": 1e-8})
    best = float(min([found.x, *bounds], key=lambda value: solve(value)[1]))
    return solve(best)[0].tolist(), best
