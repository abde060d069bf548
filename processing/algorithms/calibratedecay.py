from __future__ import annotations

from typing import Any

import numpy as np
from qgis.core import QgsProcessingOutputNumber

from ...core.i18n import tr
from ...core.records.stations import station_column
from ...core.reports.calibration import calibration_report
from ...core.storms.calibration import calibrate_curve, calibrate_storms, read_area_curve
from ...core.storms.events import Event, read_events
from .. import common, record_inputs
from .. import parameters as p
from ..adapters.layers import read_layer
from ..adapters.places import locate_stations, read_places
from ..algorithm import Algorithm
from ..job import Job


class CalibrateDecay(Algorithm):
    group_id = "storms"

    def displayName(self) -> str:
        return tr("Calibrate storm decay")

    def about(self) -> str:
        return tr(
            "Finds the decay w and the axis ratio of your region's storms, for the elliptical design storm. Three to "
            "five wet gauges give a circle, and six or more a whole ellipse around the wettest.\n\nPoor fits are set "
            "aside with the reason, and the rest give the median. Gauges cannot see a storm that is narrower than "
            "their spacing, so a sparse network tends to give too small a w, and so too much rain over a basin."
        )

    def definitions(self) -> list[Any]:
        events_help = tr("Station, event or date, and depth, as Storm totals makes them. Points need no STATIONS.")
        curve_help = tr("area_km2, and ratio: the mean depth inside that area over the core depth.")
        output_help = tr(
            "A row a storm: event, method, gauges, max_mm, decay, axis_ratio, core_mm, azimuth, center_lon, "
            "center_lat, r2, error (of ln w), used and reason."
        )
        return [
            p.source("EVENTS", tr("Observed storms"), events_help, optional=True),
            *common.stations(optional=True),
            p.source("CURVE", tr("Or a depth-area curve"), curve_help, optional=True),
            *record_inputs.columns("STATION_FIELD", "DEPTH_FIELD"),
            p.sink("OUTPUT", tr("Fitted storms"), output_help),
            common.report(),
            QgsProcessingOutputNumber("DECAY", tr("Decay w (per km²)")),
            QgsProcessingOutputNumber("AXIS_RATIO", tr("Axis ratio")),
            QgsProcessingOutputNumber("DECAY_LOW", tr("Lower quartile of w")),
            QgsProcessingOutputNumber("DECAY_HIGH", tr("Upper quartile of w")),
        ]

    def execute(self, job: Job) -> None:
        if job.one_of("EVENTS", "CURVE") == "CURVE":
            found = calibrate_curve(*read_area_curve(read_layer(job, "CURVE").table, job.log), job.log)
        else:
            found = calibrate_storms(_events(job), job.log)
        job.log.info(found.summary())
        low, decay, high = found.decays.tolist()
        job.outputs.results.update(DECAY=decay, AXIS_RATIO=found.axis_ratio, DECAY_LOW=low, DECAY_HIGH=high)
        job.outputs.table("OUTPUT", found.table)
        job.outputs.report(lambda: calibration_report(found))


def _events(job: Job) -> list[Event]:
    if not job.is_set("STATIONS"):
        places = read_places(job, "EVENTS")
        return read_events(places.table, places.names, *places.lonlat(), job.text("DEPTH_FIELD"), job.log)
    table = read_layer(job, "EVENTS").table
    column = station_column(table, (), job.text("STATION_FIELD"), "STATION_FIELD").take(np.arange(len(table)))
    lon, lat = (axis[column.codes] for axis in locate_stations(job, column.labels).lonlat())
    return read_events(table, column.text(), lon, lat, job.text("DEPTH_FIELD"), job.log)
