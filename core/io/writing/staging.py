"""Results appear together and whole, or not at all."""

from __future__ import annotations

import os
import shutil
import tempfile
import time
from collections.abc import Iterable
from contextlib import suppress
from pathlib import Path

from ...errors import HyperUnmixError
from ...text import tr
from ..gdalcalls import gdal_errors, write_errors

STALE_SIDECARS = (".aux.xml", ".ovr", ".msk")  # They would describe the file that is replaced.


class Staging:
    """Hands out temporary names beside the final ones, and renames them when all went well."""

    def __init__(self) -> None:
        self._temporary: dict[Path, Path] = {}
        self._inputs: list[str] = []

    def __enter__(self) -> Staging:
        return self

    def __exit__(self, failure: type[BaseException] | None, *_: object) -> None:
        try:
            if failure is None:
                self._publish()
        finally:
            for temporary in self._temporary.values():
                shutil.rmtree(temporary.parent, ignore_errors=True)

    def protect(self, inputs: Iterable[str]) -> None:
        """Name files that no output may replace."""
        self._inputs += [path for path in inputs if os.path.exists(path)]
        for final in self._temporary:
            self._check_not_input(final)

    def reserve(self, finals: Iterable[Path]) -> None:
        """Prove, before any work, that these files can be written."""
        for final in map(_absolute, finals):
            if final in self._temporary:
                raise HyperUnmixError(
                    tr('Two outputs would write "{path}"; give each its own name.', path=final)
                )
            self._check_not_input(final)
            self._temporary[final] = _temporary_name(final)

    def path(self, final: Path) -> Path:
        """Where to write a reserved file."""
        return self._temporary[_absolute(final)]

    def write_bytes(self, final: Path, content: bytes) -> None:
        with gdal_errors(write_errors(final)):
            self.path(final).write_bytes(content)

    def _check_not_input(self, final: Path) -> None:
        if os.path.exists(final) and any(final.samefile(path) for path in self._inputs):
            raise HyperUnmixError(
                tr('The output "{path}" is also an input; choose another name.', path=final)
            )

    def _publish(self) -> None:
        # Companions were reserved after their main file, and must be in place before it.
        for final, temporary in reversed(self._temporary.items()):
            if not temporary.exists():
                continue
            with gdal_errors(write_errors(final)):
                os.replace(temporary, final)
                for suffix in STALE_SIDECARS:
                    fresh, sidecar = Path(f"{temporary}{suffix}"), Path(f"{final}{suffix}")
                    if fresh.exists():
                        os.replace(fresh, sidecar)
                    else:
                        sidecar.unlink(missing_ok=True)


def _absolute(path: Path) -> Path:
    return Path(os.path.realpath(path))


def _temporary_name(final: Path) -> Path:
    try:
        if final.exists() and not (final.is_file() and os.access(final, os.W_OK)):
            raise PermissionError(0, tr("it is read-only or not a file"))
        _sweep(final.parent)
        folder = tempfile.mkdtemp(prefix=".hyperunmix-", suffix=".partial", dir=final.parent)
    except OSError as error:
        raise HyperUnmixError(
            tr(
                '"{path}" cannot be written ({reason}); choose an existing, writable folder.',
                path=final,
                reason=error.strerror,
            )
        ) from None
    return Path(folder) / "result.partial"


def _sweep(parent: Path) -> None:
    """Remove what killed runs left behind, once nothing has written to it for a week."""
    for folder in parent.glob(".hyperunmix-*.partial"):
        with suppress(OSError):
            newest = max(path.stat().st_mtime for path in [folder, *folder.iterdir()])
            if time.time() - newest > 7 * 86400:
                shutil.rmtree(folder)
