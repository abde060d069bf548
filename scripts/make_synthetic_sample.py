"""Generates the synthetic daily series in resources/sample. It is no place's real rain."""

from pathlib import Path

import numpy as np

from isohyet.core.spatial import LocalPlane
from isohyet.core.storms import Ellipse
from isohyet.core.tables import write_csv

SAMPLE = Path(__file__).resolve().parent.parent / "resources" / "sample"
DECAY, AXIS_RATIO = 0.001, 2.0

random = np.random.default_rng(7)
xy = 17 * (np.argwhere(np.ones((4, 4))) - 1.5) + random.uniform(-6, 6, (16, 2))
names = [f"SYN{number:02}" for number in range(1, 17)]
lon, lat = LocalPlane(-64.55, -31.85).inverse(xy)
write_csv(SAMPLE / "synthetic_stations.csv", {"station": names, "lon": lon.round(4), "lat": lat.round(4)})

days = np.arange("2000-07-01", "2020-07-01", dtype="datetime64[D]")
summer = (1 + np.cos(2 * np.pi * (days - np.datetime64("2000-01-10")).astype(int) / 365.25)) / 2
depths, was_wet = np.zeros((len(days), len(names))), False
for day in range(len(days)):
    was_wet = random.random() < 0.06 + 0.2 * summer[day] + 0.2 * was_wet
    if was_wet:
        storm = Ellipse(DECAY, AXIS_RATIO, *random.uniform(-55, 55, 2), random.normal(130, 25))
        core = random.exponential(14 + 22 * summer[day])
        depths[day] = core * storm.ratio_at(xy) * (1 + xy[:, 0] / 130) * random.lognormal(0, 0.08, len(names))
for gauge in range(len(names)):
    for start in random.integers(len(days), size=3):
        depths[start : start + random.integers(3, 50), gauge] = np.nan
write_csv(SAMPLE / "synthetic_daily.csv", {"date": days, **{f"{n} (mm)": d for n, d in zip(names, depths.round(1).T)}})
