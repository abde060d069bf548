from __future__ import annotations

from typing import Any

from ...core.i18n import tr
from ...core.idf.areal import reductions_table
from ...core.observed.basin_series import Weighting, basin_series
from ...core.reports.observed import basins_report
from ...core.spatial.areal_means import WEIGHTINGS
from ...core.tables import write_csv
from .. import common, record_inputs
from .. import parameters as p
from ..adapters.basins import read_basins
from ..adapters.places import locate_stations
from ..algorithm import Algorithm
from ..job import Job


class BasinSeries(Algorithm):
    group_id = "observed"

    def displayName(self) -> str:
        return tr("Basin rainfall series")

    def about(self) -> str:
        return tr(
            "Gives each basin's daily mean rain, weighted afresh each day for the gauges that reported. The report "
            "sets the observed areal reduction beside CoDA's and the ellipse's.\n\nFor an areal IDF curve, run "
            "Annual maxima on the output, and give the result to IDF curves as BASIN_MAXIMA."
        )

    def definitions(self) -> list[Any]:
        method_help = tr(
            "thiessen gives each place its nearest gauge; idw weighs by the inverse square of the distance."
        )
        output_help = tr("station (the basin), date and depth (mm). A day without gauges has no row.")
        reduction_help = tr("basin, area_km2, days, years, and the ratios observed, ellipse, coda_d and coda_t.")
        return [
            *record_inputs.records(),
            *common.stations(),
            *common.basins(),
            p.choice("METHOD", tr("Method"), method_help, WEIGHTINGS),
            *p.advanced(
                p.number("MAX_DISTANCE", tr("Farthest gauge (km)"), tr("Measured from the basin's edge."), 50),
                p.integer("MIN_GAUGES", tr("Fewest gauges"), tr("A day with fewer reporting is a gap."), 1),
                common.decay(),
                *record_inputs.calendar(),
            ),
            p.file_output("OUTPUT", tr("Basin series"), output_help, "CSV (*.csv)", optional=False),
            p.sink("REDUCTIONS", tr("Areal reduction"), reduction_help, optional=True),
            common.report(),
        ]

    def execute(self, job: Job) -> None:
        weighting = Weighting(job.choice("METHOD"), job.number("MAX_DISTANCE"), job.integer("MIN_GAUGES"))
        basins, calendar = read_basins(job).basins, record_inputs.read_calendar(job)
        records = record_inputs.read_job_records(job)
        found = list(
            basin_series(records, *locate_stations(job, records.stations).lonlat(), basins, weighting, job.log)
        )
        write_csv(job.outputs.file("OUTPUT"), (series.rows() for series in job.log.each(found)))
        if job.outputs.wants("REDUCTIONS") or job.outputs.wants("REPORT"):
            observed = [series.observed_reduction(calendar, job.log) for series in found]
            table = reductions_table(basins, observed, job.number("DECAY"))
            job.outputs.table("REDUCTIONS", table)
            job.outputs.report(lambda: basins_report(found, table, job.number("DECAY")))
