from __future__ import annotations

from typing import Any

import numpy as np

from ...core.frequency.pmp import METHODS, Envelope, gauge_pmp
from ...core.i18n import tr
from ...core.records.stations import NO_ROW
from ...core.reports.frequency import pmp_report
from .. import common, record_inputs, styles
from .. import parameters as p
from ..adapters.places import locate_stations
from ..adapters.vectors import with_own_fields
from ..algorithm import Algorithm
from ..job import Job


class PmpGauges(Algorithm):
    group_id = "rare"

    def displayName(self) -> str:
        return tr("PMP at gauges")

    def about(self) -> str:
        return tr(
            "Estimates each gauge's one-day probable maximum precipitation as m + φ·s, after Hershfield. Map any value "
            "turns the result into a raster.\n\nHershfield's corrections for short records and for the largest value "
            "are left out, and records under 20 years are flagged."
        )

    def definitions(self) -> list[Any]:
        method_help = tr(
            "synthetic takes φ from each gauge's coefficient of variation. envelope draws φ0·exp(−k·m) over the "
            "largest storms of all the gauges, and needs a large network."
        )
        envelope_help = tr("For an envelope of your own. If both are empty, it is found from the gauges.")
        output_help = tr(
            "station, n, mean, sd, cv, max_mm, phi_obs (of the largest storm), phi, pmp (mm), p100 (mm), ratio (PMP "
            "over p100), basis and flag."
        )
        return [
            record_inputs.maxima(),
            *common.stations(),
            *record_inputs.maxima_duration(),
            p.choice("METHOD", tr("Method"), method_help, METHODS),
            common.day_factor(1),
            *p.advanced(
                p.number("PHI0", tr("Envelope: φ0"), envelope_help),
                p.fine(p.number("ENVELOPE_K", tr("Envelope: k (per mm)"), envelope_help)),
                common.min_years(10),
            ),
            p.sink("OUTPUT", tr("One-day PMP at gauges"), output_help, p.POINTS),
            common.report(),
        ]

    def execute(self, job: Job) -> None:
        is_given = job.is_set("PHI0") or job.is_set("ENVELOPE_K")
        envelope = Envelope(job.number("PHI0"), job.number("ENVELOPE_K")) if is_given else None
        maxima, factor = record_inputs.read_job_maxima(job), common.read_day_factor(job)
        found = gauge_pmp(maxima, job.choice("METHOD"), factor, job.integer("MIN_YEARS"), envelope, job.log)
        if found.envelope is not None:
            job.log.info(tr("The envelope is φ = {phi0:.4g}·exp(−{k:.4g}·m).", **vars(found.envelope)))
        stations = list(dict.fromkeys(maxima.station))
        located, position = locate_stations(job, stations), {name: index for index, name in enumerate(stations)}
        rows = np.array([position[name] for name in found.table["station"]])
        is_placed = located.rows[rows] != NO_ROW
        table = {name: np.asarray(values)[is_placed] for name, values in found.table.items()}
        fields = with_own_fields(table, located.fields(rows[is_placed]))
        job.outputs.table("OUTPUT", fields, located.shapes(rows[is_placed]), styles.points_by("pmp", "mm"))
        job.outputs.report(lambda: pmp_report(found))
