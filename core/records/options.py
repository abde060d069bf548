"""What the user can tell the reader where a file does not say."""

from __future__ import annotations

from dataclasses import dataclass

UNITS = ("auto", "mm", "inch", "tenths")


@dataclass(frozen=True)
class ReadOptions:
    units: str = "auto"
    date_order: str = "auto"
    station_field: str = ""
    date_field: str = ""
    depth_field: str = ""  # several names, separated by semicolons or commas, make each column a station
