from __future__ import annotations

from typing import Any

from ...core.errors import InputError
from ...core.i18n import tr
from ...core.observed.storm_totals import RANKINGS, Period, StormSearch, largest_storms, storm_totals
from ...core.records.stations import NO_ROW
from ...core.tables.dates import parse_moment
from .. import common, record_inputs, styles
from .. import parameters as p
from ..adapters.places import locate_stations
from ..adapters.vectors import with_own_fields
from ..algorithm import Algorithm
from ..job import Job


class StormTotals(Algorithm):
    group_id = "observed"

    def displayName(self) -> str:
        return tr("Storm totals")

    def about(self) -> str:
        return tr(
            "Gives each gauge's total between two dates, or in each of the network's largest independent storms. Map "
            "any value draws a storm from it, and Calibrate storm decay fits many.\n\nA gauge with a gap in a storm is "
            "left out of that storm, and listed apart."
        )

    def definitions(self) -> list[Any]:
        date_help = tr("As in 2013-09-09, and itself included. For records finer than a day, a time may follow.")
        days_help = tr(
            "The length of the largest storms. Gauges read at different hours split one day's rain over two."
        )
        rank_help = tr("mean ranks by the mean of the gauges, and so finds wide storms; peak by the wettest gauge.")
        output_help = tr(
            "station, event (the wettest day, or FROM), depth (mm), rank, start, end, and the stations' own fields."
        )
        return [
            *record_inputs.records(),
            *common.stations(),
            p.text("FROM", tr("First day"), date_help),
            p.text("TO", tr("Last day"), date_help),
            p.integer("LARGEST", tr("Or the number of largest storms"), tr("10 if there are no dates either.")),
            p.integer("DAYS", tr("Days"), days_help, 3),
            *p.advanced(
                p.integer("SEPARATION", tr("Days between storms"), tr("Rain nearer than this is the same storm."), 3),
                p.choice("RANK_BY", tr("Rank storms by"), rank_help, RANKINGS),
            ),
            p.sink("OUTPUT", tr("Storm totals"), output_help, p.POINTS),
            p.sink(
                "INCOMPLETE",
                tr("Incomplete gauges"),
                tr("With their missing steps, and at_least (mm)."),
                p.POINTS,
                True,
            ),
        ]

    def execute(self, job: Job) -> None:
        period = _period(job)
        count = job.integer("LARGEST") if job.is_set("LARGEST") else StormSearch.count
        search = StormSearch(count, job.integer("DAYS"), job.integer("SEPARATION"), job.choice("RANK_BY"))
        records = record_inputs.read_job_records(job)
        located = locate_stations(job, records.stations)
        totals = storm_totals(records, [period] if period else largest_storms(records, search, job.log), job.log)
        for name, style in (("OUTPUT", styles.points_by("depth", "mm")), ("INCOMPLETE", styles.rejected)):
            rows, table = totals.table(located.rows != NO_ROW, complete=name == "OUTPUT")
            if name == "OUTPUT" and not len(rows):
                raise InputError(tr("No gauge with a complete total has a place in STATIONS. Add their places."))
            job.outputs.table(name, with_own_fields(table, located.fields(rows)), located.shapes(rows), style)


def _period(job: Job) -> Period | None:
    if not (job.is_set("FROM") or job.is_set("TO")):
        return None
    if job.is_set("LARGEST"):
        raise InputError(tr("Give exactly one of {names}.", names="FROM/TO, LARGEST"))
    return Period.between(*(parse_moment(job.text(name), name) for name in ("FROM", "TO")))
