"""Hosking's four-parameter kappa distribution, from which homogeneous regions are simulated."""

from __future__ import annotations

from typing import Any, NamedTuple

import numpy as np

from ..libraries import optimize, special, stats


class Kappa(NamedTuple):
    """Of mean 1. Here k has Hosking's own sign."""

    xi: float
    alpha: float
    k: float
    h: float

    def quantile(self, probability: Any) -> Any:
        return stats.kappa4.ppf(probability, self.h, self.k, self.xi, self.alpha)


def fit_kappa(l_cv: float, l_skew: float, l_kurt: float) -> Kappa | None:
    """None where no kappa has these ratios, as above the generalized logistic's curve."""
    if l_kurt >= (1 + 5 * l_skew**2) / 6:
        return None

    def misfit(shape: np.ndarray) -> np.ndarray:
        g1, g2, g3, g4 = _terms(*shape)
        ratios = np.array([-g1 + 3 * g2 - 2 * g3, g1 - 6 * g2 + 10 * g3 - 5 * g4]) / (g1 - g2)
        return np.nan_to_num(ratios - [l_skew, l_kurt], nan=10, posinf=10, neginf=10)

    pareto_k = min((1 - 3 * l_skew) / (1 + l_skew), 9) + 1e-3
    for start in ((pareto_k, 1.001), (np.clip(-l_skew, -0.9, 0.9) + 1e-3, -0.5)):
        with np.errstate(all="ignore"):
            found = optimize.least_squares(misfit, start, bounds=([-1, -1], [10, 20]), diff_step=1e-5, gtol=1e-14)
        if np.abs(found.fun).max() < 1e-5:
            k, h = (_off_zero(value) for value in found.x)
            g1, g2 = _terms(k, h)[:2]
            alpha = float(l_cv * k / (g1 - g2))
            return Kappa(float(1 - alpha * (1 - g1) / k), alpha, k, h)
    return None


def _off_zero(value: float) -> float:
    return float(np.copysign(max(abs(value), 1e-5), value))


def _terms(k: float, h: float) -> np.ndarray:
    """Hosking's g1 to g4."""
    k, h, r = _off_zero(k), _off_zero(h), np.arange(1, 5)
    return r * special.beta(1 + k, r / h if h > 0 else -k - r / h) / abs(h) ** (1 + k)
