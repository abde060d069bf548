"""No result may depend on the order of a table's rows."""

import numpy as np
import pandas as pd
import pytest

from harness import Grid, run
from support import SAMPLE, frame

BASINS = {"BASINS": SAMPLE / "basin.geojson"}
CALLS = {
    "annualmaxima": ("RECORDS", {"DURATIONS": "1d,3d"}),
    "gaugestatistics": ("MAXIMA STATIONS", {}),
    "frequencyanalysis": ("MAXIMA", {"DISTRIBUTIONS": "lognormal,gumbel"}),
    "pmpgauges": ("MAXIMA STATIONS", {"METHOD": "envelope"}),
    "comparemethods": ("GAUGES MAXIMA", {}),
    "regionalfrequency": ("GAUGES", {"REGIONS": "regions.csv"}),
    "stormtotals": ("RECORDS STATIONS", {}),
    "basinseries": ("RECORDS STATIONS", BASINS),
    "stormpatterns": ("RECORDS", {"DURATION": 4320}),
    "movingtotals": ("RECORDS", {}),
    "calibratedecay": ("EVENTS STATIONS", {}),
}


@pytest.fixture(scope="module")
def tables(tmp_path_factory):
    folder = tmp_path_factory.mktemp("tables")
    paths = {name: folder / f"{name}.csv" for name in ("MAXIMA", "GAUGES", "EVENTS")}
    paths.update(RECORDS=SAMPLE / "synthetic_daily.csv", STATIONS=SAMPLE / "synthetic_stations.csv")
    run("annualmaxima", RECORDS=paths["RECORDS"], YEAR_START=7, OUTPUT=paths["MAXIMA"])
    run("gaugestatistics", MAXIMA=paths["MAXIMA"], STATIONS=paths["STATIONS"], OUTPUT=paths["GAUGES"])
    run("stormtotals", RECORDS=paths["RECORDS"], STATIONS=paths["STATIONS"], DAYS=1, OUTPUT=paths["EVENTS"])
    return paths


def shuffled(path):
    pd.read_csv(path, dtype=str).sample(frac=1, random_state=0).to_csv(f"shuffled_{path.name}", index=False)
    return f"shuffled_{path.name}"


@pytest.mark.parametrize("name", CALLS)
def test_a_table(name, tables):
    inputs, settings = CALLS[name]
    found = []
    for arrange in (str, shuffled):
        run(name, **{key: arrange(tables[key]) for key in inputs.split()}, **settings, OUTPUT="out.csv")
        rows = frame("out.csv").drop(columns=["lower", "upper"], errors="ignore")
        if name == "comparemethods":  # PyKrige's own fit of a flat variogram changes with the order
            rows = rows[rows.method != "ordinary"]
        found.append(rows.sort_values([*rows.select_dtypes(object), *rows.select_dtypes("number")], ignore_index=True))
    assert len(found[0])
    pd.testing.assert_frame_equal(*found, rtol=1e-3, atol=1e-5)


def test_the_maps():
    found = []
    for arrange in (str, shuffled):
        maps = {"MU": f"mu{len(found)}.tif", "SIGMA": f"sigma{len(found)}.tif"}
        run("regionalize", GAUGES=arrange(SAMPLE / "gauges.csv"), CELL_SIZE=20_000, **maps)
        run("ditparameters", BASES=arrange(SAMPLE / "bases.csv"), **maps, OUTPUT=f"dit{len(found)}.tif")
        found.append(Grid(f"dit{len(found)}.tif").bands)
    np.testing.assert_allclose(*found, rtol=1e-4)
