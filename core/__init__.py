"""The hydrology, on numpy, scipy, pandas and PyKrige. Nothing here imports QGIS or Qt."""
