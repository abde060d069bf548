from __future__ import annotations

from typing import Any

from ...core.i18n import tr
from ...core.observed.patterns import METHODS, annual_storms, huff_curves, pilgrim_pattern
from ...core.reports.observed import patterns_report
from .. import common, record_inputs
from .. import parameters as p
from ..algorithm import Algorithm
from ..job import Job


class StormPatterns(Algorithm):
    group_id = "observed"

    def displayName(self) -> str:
        return tr("Storm time patterns")

    def about(self) -> str:
        return tr(
            "Finds how each year's largest storm is spread in time, pooled over all the stations. The output is a "
            "PATTERN for the design hyetograph.\n\nA storm shorter than the duration is taken to start with it. Huff's "
            "median of all storms is smoother than any real one: for a peak, use one quartile, or Pilgrim's pattern."
        )

    def definitions(self) -> list[Any]:
        method_help = tr(
            "huff gives curves by quartile and probability; pilgrim gives one pattern that keeps the peak."
        )
        output_help = tr(
            "time and cumulative (0 to 1), and storms; with quartile (0 for all) and prob (%), or share and rank."
        )
        return [
            *record_inputs.records(),
            p.number("DURATION", tr("Duration (minutes)"), tr("Several steps of the record. 7200 is five days."), 7200),
            p.choice("METHOD", tr("Method"), method_help, METHODS),
            *p.advanced(*record_inputs.calendar()),
            p.sink("OUTPUT", tr("Time pattern"), output_help),
            common.report(),
        ]

    def execute(self, job: Job) -> None:
        duration, calendar = job.number("DURATION"), record_inputs.read_calendar(job)
        storms = annual_storms(record_inputs.read_job_records(job), duration, calendar, job.log)
        table = huff_curves(storms, job.log) if job.choice("METHOD") == "huff" else pilgrim_pattern(storms)
        job.outputs.table("OUTPUT", table)
        job.outputs.report(lambda: patterns_report(table, duration))
