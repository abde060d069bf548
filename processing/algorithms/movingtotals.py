from __future__ import annotations

from typing import Any

from ...core.i18n import tr
from ...core.observed.moving_totals import moving_totals
from ...core.reports.observed import moving_report
from .. import common, record_inputs
from .. import parameters as p
from ..algorithm import Algorithm
from ..job import Job


class MovingTotals(Algorithm):
    group_id = "observed"

    def displayName(self) -> str:
        return tr("Moving totals")

    def about(self) -> str:
        return tr(
            "Gives the largest N-day total that has ended on each calendar day (MovN), and its largest value in the N "
            "days around that day (MovN*N). The report draws them beside the calendar months' maxima.\n\nA window with "
            "a gap is not used. 29 February counts with the 28th."
        )

    def definitions(self) -> list[Any]:
        output_help = tr(
            "station, day (1 to 365), movn and movnn (mm), month_day, and month_max, the calendar month's largest."
        )
        return [
            *record_inputs.records(),
            p.integer("DAYS", tr("Days"), tr("N. With 31, the totals compare with those of calendar months."), 31),
            p.sink("OUTPUT", tr("Moving totals"), output_help),
            common.report(),
        ]

    def execute(self, job: Job) -> None:
        found = moving_totals(record_inputs.read_job_records(job), job.integer("DAYS"), job.log)
        job.outputs.long_table("OUTPUT", (station.rows() for station in found))
        job.outputs.report(lambda: moving_report(found, job.integer("DAYS")))
