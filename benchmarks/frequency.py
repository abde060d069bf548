"""Frequency analysis by the number of gauges, a region's simulations, and IDF fits."""

import pandas as pd

from measure import algorithm, data

maxima = pd.read_csv(data("ceara/annual_maxima.csv"))
names = maxima.station.unique()
for step in (4, 2, 1):
    maxima[maxima.station.isin(names[::step])].to_csv("maxima.csv", index=False)
    print(
        f"frequencyanalysis, {len(names[::step])} gauges:",
        algorithm("frequencyanalysis", MAXIMA="maxima.csv", OUTPUT="out.csv"),
    )

algorithm("gaugestatistics", MAXIMA="maxima.csv", STATIONS=data("ceara/stations.csv"), OUTPUT="gauges.csv")
pd.read_csv("gauges.csv")[:100].to_csv("region.csv", index=False)
print(
    "regionalfrequency, 100 gauges, 500 simulations:",
    algorithm("regionalfrequency", GAUGES="region.csv", OUTPUT="out.csv", REGIONS="r.csv"),
)

canada = pd.read_csv(data("subdaily/canada_annual_maxima.csv"), dtype={"station": str})
pd.concat(canada.assign(station=canada.station + f"-{copy}") for copy in range(10)).to_csv("recorders.csv", index=False)
for settings in ({"MODEL": "dit4"}, {"MODEL": "dit4", "DISTRIBUTION": "gev"}):
    print(
        f"fitidf, 30 stations, {settings}:", algorithm("fitidf", MAXIMA="recorders.csv", OUTPUT="out.csv", **settings)
    )
