"""Spreadsheets (.xlsx, .xls, .ods), through GDAL, which every QGIS has."""

from __future__ import annotations

import os
import tempfile
from collections.abc import Iterator

import numpy as np

from ..errors import InputError
from ..i18n import tr
from ..libraries import gdal
from ..log import Log
from . import layout, limits
from .table import Column, Table, cell_text


def read_sheets(data: bytes, kind: str, source: str, log: Log) -> Iterator[Table]:
    """A table for each sheet that holds data. `kind` is XLSX, XLS or ODS."""
    sheets = {
        name: (rows, layout.find_header(rows[: layout.SAMPLE_ROWS])) for name, rows in _cells(data, kind, source, log)
    }
    filled = {name: (rows, header) for name, (rows, header) in sheets.items() if header is not None}
    if not filled:
        raise InputError(tr("{source}: no rows of data were found. Check that this is the right file.", source=source))
    for name, (rows, header) in filled.items():
        body = [(number, row) for number, row in enumerate(rows[header.body :], header.body + 1) if any(row)]
        footer = []
        while len(body) > 1 and not layout.holds_data(body[-1][1]) and sum(map(bool, body[-1][1])) == 1:
            footer.append(body.pop()[1])
        width = max([layout.filled_width(header.names), *(layout.filled_width(row) for _, row in body)])
        columns = [
            Column.of(title, (row[index] for _, row in body))
            for index, title in enumerate(layout.column_names(header, width))
        ]
        yield Table(
            source if len(filled) == 1 else f"{source}/{name}",
            columns,
            np.array([number for number, _ in body], dtype=int),
            ["\t".join(row).strip() for row in rows[: header.first] + footer],
            bool(header.names),
            description=tr("sheet '{name}', data from row {line}", name=name, line=header.body + 1),
        )


def _cells(data: bytes, kind: str, source: str, log: Log) -> list[tuple[str, list[list[str]]]]:
    # Where the header is, and what each cell means, is for our own reader to decide.
    options = {f"OGR_{kind}_HEADERS": "DISABLE", f"OGR_{kind}_FIELD_TYPES": "STRING"}
    for key, value in options.items():
        gdal.SetThreadLocalConfigOption(key, value)
    gdal.PushErrorHandler("CPLQuietErrorHandler")
    try:
        with tempfile.TemporaryDirectory() as folder:
            path = os.path.join(folder, f"book.{kind.lower()}")
            with open(path, "wb") as file:
                file.write(data)
            sheets = _read_book(path, kind, source, log)
    except RuntimeError:
        sheets = None
    finally:
        gdal.PopErrorHandler()
        for key in options:
            gdal.SetThreadLocalConfigOption(key, None)
    if sheets is None:
        raise InputError(tr("{source}: the spreadsheet cannot be opened. Save it again, or as CSV.", source=source))
    return sheets


def _read_book(path: str, kind: str, source: str, log: Log) -> list[tuple[str, list[list[str]]]] | None:
    gdal.ErrorReset()
    book = gdal.OpenEx(path, gdal.OF_VECTOR, allowed_drivers=[kind])
    if book is None:
        return None
    sheets = []
    for sheet in map(book.GetLayer, range(book.GetLayerCount())):
        width = sheet.GetLayerDefn().GetFieldCount()
        limits.check_columns(source, width)
        rows = []
        for feature in sheet:
            log.progress()
            rows.append([cell_text(feature.GetFieldAsString(index)) for index in range(width)])
        sheets.append((sheet.GetName(), rows))
    # A damaged sheet gives its first rows and only logs the failure.
    return None if gdal.GetLastErrorType() >= gdal.CE_Failure else sheets
