"""Rain gauge records: reading them, and the maxima, totals and patterns that they hold."""

from .annual import Calendar, annual_maxima
from .maxima import Maxima, read_maxima
from .options import ReadOptions
from .reader import Records, read_records
from .series import Series

__all__ = ["Calendar", "Maxima", "ReadOptions", "Records", "Series", "annual_maxima", "read_maxima", "read_records"]
