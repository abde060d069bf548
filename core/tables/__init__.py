"""The one way to read a table: files as people save them, into columns of text with known roles."""

from .files import read_table, read_tables
from .table import Column, Table
from .writing import write_csv

__all__ = ["Column", "Table", "read_table", "read_tables", "write_csv"]
