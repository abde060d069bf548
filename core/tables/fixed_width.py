"""Agency files whose fields run together, rewritten as ordinary delimited text for the general reader."""

from __future__ import annotations

import re

from ..errors import InputError
from ..i18n import tr

_GHCN_LINE = re.compile(rb"[A-Z]{2}[A-Z0-9_-]{9}\d{6}[A-Z0-9*]{4}[ \d-]{4}\d")
_INTA_LINE = re.compile(rb"5[ \d]{3}\d(18|19|20)\d\d[ 01]\d[ 0-3]\d([ \d-]{3}\.\d){3}")


def as_delimited(data: bytes, source: str) -> tuple[bytes, str] | None:
    """The text with a header and separators, and the format's name; None for any other file."""
    first = data[:400].lstrip(b"\n")
    for pattern, rewrite, name in ((_GHCN_LINE, _ghcn_daily, "GHCN-Daily"), (_INTA_LINE, _inta, "INTA")):
        if pattern.match(first):
            lines = [line for line in data.split(b"\n") if line.strip()]
            damaged = next((number for number, line in enumerate(lines, 1) if not pattern.match(line)), None)
            if damaged:
                raise InputError(
                    tr(
                        "{source}: line {line} is not in the {name} format of the lines before it. Mend or delete it.",
                        source=source,
                        line=damaged,
                        name=name,
                    )
                )
            return "\n".join(rewrite([line.decode("latin-1") for line in lines])).encode(), name
    return None


def _ghcn_daily(lines: list[str]) -> list[str]:
    """A line a month and element; each day is a value of five characters and three flags."""
    days = "".join(f";rain{day} (0.1 mm);rain{day} qflag" for day in range(1, 32))
    rows = [f"station;year;month{days}"]
    for line in lines:
        if line[17:21] == "PRCP":
            cells = (line[start : start + 8] for start in range(21, 269, 8))
            values = "".join(map(_ghcn_day, cells))
            rows.append(f"{line[:11]};{line[11:15]};{line[15:17]}{values}")
    return rows


def _ghcn_day(cell: str) -> str:
    is_presumed_dry = cell[5:6] == "P"  # a missing day, which the archive stores as 0
    return ";;" if len(cell) < 5 or is_presumed_dry else f";{cell[:5]};{cell[6:7]}"


def _inta(lines: list[str]) -> list[str]:
    """A line a day, from Argentina's agricultural network, whose stations go by NH and four digits."""
    rows = (f"NH{line[1:5].replace(' ', '0')};{line[5:9]};{line[9:11]};{line[11:13]};{line[23:28]}" for line in lines)
    return ["station;year;month;day;rain (mm)", *rows]
