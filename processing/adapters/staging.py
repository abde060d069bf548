"""Files are written aside and moved into place together, so that a failed run leaves every earlier file as it was."""

from __future__ import annotations

import os
import shutil
import tempfile
from pathlib import Path

from ...core.errors import OutputError
from ...core.i18n import tr

# What describes an earlier file of the same name, and would mislead about the new one.
_STALE_SUFFIXES = (".aux.xml", ".ovr", "-wal", "-shm")
_STALE_BESIDE_SHAPEFILE = (".qix", ".sbn", ".sbx", ".prj", ".qpj", ".shx", ".shp")


class Staging:
    def __init__(self) -> None:
        self._folders: dict[Path, Path] = {}

    def reserve(self, destination: str) -> str:
        """Where to write a file, and its companions, for now. Fails at once if it could not be put in place."""
        target = Path(os.path.realpath(destination))
        if target not in self._folders:
            try:
                if target.is_dir():
                    raise IsADirectoryError(0, tr("it is a folder"))
                if target.exists() and not (target.is_file() and os.access(target, os.W_OK)):
                    raise PermissionError(0, tr("it is read-only"))
                # The nearest folder that exists, so that the move stays on one disk and a failure creates nothing.
                parent = next(folder for folder in target.parents if folder.exists())
                self._folders[target] = Path(tempfile.mkdtemp(prefix=".isohyet-", dir=parent))
            except OSError as error:
                raise cannot_write(destination, error.strerror) from None
        return str(self._folders[target] / target.name)

    def commit(self) -> None:
        moved: list[tuple[Path, Path]] = []
        try:
            for target, folder in self._folders.items():
                files = list(folder.iterdir())
                if not files:
                    continue
                target.parent.mkdir(parents=True, exist_ok=True)
                stale = [Path(f"{target}{suffix}") for suffix in _STALE_SUFFIXES]
                if target.suffix.lower() == ".shp":
                    stale += [target.with_suffix(suffix) for suffix in _STALE_BESIDE_SHAPEFILE]
                earlier = Path(tempfile.mkdtemp(dir=folder))
                moves = [(old, earlier / old.name) for old in {*stale, *(target.parent / f.name for f in files)}]
                for source, goal in [m for m in moves if m[0].is_file()] + [(f, target.parent / f.name) for f in files]:
                    os.replace(source, goal)
                    moved.append((source, goal))
        except OSError as error:
            for source, goal in reversed(moved):
                os.replace(goal, source)
            raise cannot_write(error.filename2 or error.filename, error.strerror) from None

    def discard(self) -> None:
        for folder in self._folders.values():
            shutil.rmtree(folder, ignore_errors=True)


def cannot_write(path: object, reason: object) -> OutputError:
    return OutputError(
        tr(
            "{path} cannot be written ({reason}). Choose another place, or close the program that has it open.",
            path=path,
            reason=reason,
        )
    )
