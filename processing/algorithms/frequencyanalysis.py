from __future__ import annotations

from typing import Any

from ...core.frequency.at_site import MODELS, Analysis, analyse_gauges, depths_table, fits_table, parse_models
from ...core.i18n import tr
from ...core.reports.frequency import frequency_report
from .. import common, record_inputs
from .. import parameters as p
from ..algorithm import Algorithm
from ..job import Job


class FrequencyAnalysis(Algorithm):
    group_id = "rare"

    def displayName(self) -> str:
        return tr("Frequency analysis at gauges")

    def about(self) -> str:
        return tr(
            "Fits up to seven distributions to each gauge, with confidence limits, goodness of fit and probability "
            "plots. A gauge or a fit that fails gets a reason, and the others go on.\n\nThe limits are exact for the "
            "lognormal, and from a seeded simulation for the others. Each takes its own distribution as true."
        )

    def definitions(self) -> list[Any]:
        models_help = tr("Separated by commas. glo is the generalized logistic, and sqrtet is SQRT-ETmax.")
        fits_help = tr(
            "station, model, n; location, scale and shape (ξ for gev and glo, positive for a heavy tail; the skew for "
            "the Pearsons; k for sqrtet); ks, rmse (mm), aic, best and reason."
        )
        return [
            record_inputs.maxima(),
            *record_inputs.maxima_duration(),
            common.return_periods(),
            p.text("DISTRIBUTIONS", tr("Distributions"), models_help, ",".join(MODELS)),
            *p.advanced(common.confidence(), common.min_years(10), common.simulations()),
            p.sink(
                "OUTPUT",
                tr("Depths by return period"),
                tr("station, model, period (years); depth, lower and upper (mm)."),
            ),
            p.sink("FITS", tr("Fitted distributions"), fits_help, optional=True),
            common.report(),
        ]

    def execute(self, job: Job) -> None:
        analysis = Analysis(
            job.return_periods(),
            parse_models(job.text("DISTRIBUTIONS")),
            job.number("CONFIDENCE"),
            job.integer("MIN_YEARS"),
            job.integer("SIMULATIONS"),
        )
        gauges = analyse_gauges(record_inputs.read_job_maxima(job), analysis, job.log)
        job.outputs.table("OUTPUT", depths_table(gauges, analysis.periods))
        job.outputs.table("FITS", fits_table(gauges))
        job.outputs.report(lambda: frequency_report(gauges, analysis))
