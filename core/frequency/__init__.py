"""Frequency analysis of annual maxima: at a gauge, in a region, and cell by cell."""

from .gauges import GaugeStatistics, Screening, gauge_statistics
from .lmoments import sample_lmoments
from .lognormal import lognormal_depth, lognormal_interval, normal_quantile

__all__ = [
    "GaugeStatistics",
    "Screening",
    "gauge_statistics",
    "lognormal_depth",
    "lognormal_interval",
    "normal_quantile",
    "sample_lmoments",
]
