# Peers from R's gstat. "krige KNOWN WANTED OUTPUT" predicts mu and ln_sigma; "idw GAUGES CELLS" maps mu.
suppressMessages({library(sp); library(gstat)})
arguments <- commandArgs(TRUE)
known <- read.csv(arguments[2])
coordinates(known) <- ~ x + y
if (arguments[1] == "idw") {
    side <- as.integer(arguments[3])
    cells <- SpatialGrid(GridTopology(c(3e5, 6.3e6) + 2e5 / side, rep(4e5 / side, 2), rep(side, 2)))
    invisible(idw(mu ~ 1, known, cells, idp = 2, debug.level = 0))
} else {
    wanted <- read.csv(arguments[3])
    coordinates(wanted) <- ~ x + y
    predict_one <- function(formula) {
        model <- suppressWarnings(fit.variogram(variogram(formula, known), vgm(c("Exp", "Sph"))))
        krige(formula, known, wanted, model, debug.level = 0)$var1.pred
    }
    write.csv(data.frame(mu = predict_one(mu ~ 1), ln_sigma = predict_one(ln_sigma ~ 1)), arguments[4])
}
