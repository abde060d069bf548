"""Self-contained HTML reports, a module for each subject."""

from .page import Report

__all__ = ["Report"]
