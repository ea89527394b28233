"""Results appear together and whole, or not at all."""

from __future__ import annotations

import errno
import os
import shutil
import time
import uuid
from collections.abc import Callable
from contextlib import ExitStack, suppress
from pathlib import Path

from ...errors import HyperUnmixError
from ...progress import Overseer, cancellation
from ...text import tr
from ..gdalcalls import gdal_errors, write_errors
from .ownership import DEPENDENT_SUFFIXES, Claim, Safeguard


class Staging:
    """Hands out temporary names beside the final ones, and renames them when all went well."""

    def __init__(self, overseer: Overseer | None = None) -> None:
        self._overseer = overseer
        self._temporary: dict[Path, Path] = {}
        self.safeguard = Safeguard()

    def __enter__(self) -> Staging:
        return self

    def __exit__(self, failure: type[BaseException] | None, *_: object) -> None:
        try:
            if failure is None:
                self._publish()
        finally:
            for temporary in self._temporary.values():
                shutil.rmtree(temporary.parent, ignore_errors=True)

    def reserve(self, claim: Claim) -> None:
        """Prove, before any work, that an output's files can be written."""
        self.safeguard.claim(claim)
        # The host lets go of a layer before it is replaced, and so of its header too.
        is_held = bool(self._overseer and str(_absolute(claim.path)) in self._overseer.held)
        for path in claim.files:
            self._reserve_file(_absolute(path), is_held)

    def offer_style(self, style: Path, content: bytes) -> bool:
        """Write a style beside a result if its name is free to take, and say whether it was."""
        if _absolute(style) in self._temporary or not self.safeguard.allows_style(style):
            return False
        try:
            self._reserve_file(_absolute(style))
        except HyperUnmixError:
            return False
        self.write_bytes(style, content)
        return True

    def path(self, final: Path) -> Path:
        """Where to write a reserved file."""
        return self._temporary[_absolute(final)]

    def write_bytes(self, final: Path, content: bytes) -> None:
        with gdal_errors(write_errors(final)):
            self.path(final).write_bytes(content)

    def _reserve_file(self, final: Path, is_held: bool = False) -> None:
        if final in self._temporary:
            raise HyperUnmixError(
                tr('Two outputs would write "{path}"; give each its own name.', path=final)
            )
        if not is_held:
            _check_unlocked(final)
        self._temporary[final] = _temporary_name(final)
        if self._overseer:
            self._overseer.staged(self._temporary[final].parent)

    def _publish(self) -> None:
        """Every file, or none: a failure puts back what was already replaced."""
        self.safeguard.check()
        if self._overseer and not self._overseer.may_publish():
            raise cancellation()
        reserved = {str(final).lower() for final in self._temporary}
        with ExitStack() as undo:
            # Companions were reserved after their main file, and must be in place before it.
            for final, temporary in reversed(self._temporary.items()):
                if not temporary.exists():
                    continue
                for suffix in DEPENDENT_SUFFIXES:
                    if f"{final}{suffix}".lower() not in reserved:
                        _swap(Path(f"{temporary}{suffix}"), Path(f"{final}{suffix}"), undo)
                _swap(temporary, final, undo)
            undo.pop_all()


def _swap(fresh: Path, final: Path, undo: ExitStack) -> None:
    """Put `fresh` in the place of `final`, or only remove `final` if there is no fresh one."""
    kept, existed = fresh.with_name(f"{fresh.name}.earlier"), final.exists()
    try:
        if existed and not (fresh.exists() and _linked(final, kept)):
            os.replace(final, kept)
        if existed:
            undo.callback(_quietly, os.replace, kept, final)
        if fresh.exists():
            os.replace(fresh, final)
            if not existed:
                undo.callback(_quietly, os.unlink, final)
    except OSError as error:
        raise _in_use(final, error) from None


def _linked(path: Path, link: Path) -> bool:
    """With a second name for the old file, there is no moment without a result."""
    try:
        os.link(path, link)
    except OSError:
        return False
    return True


def _quietly(action: Callable[..., object], *paths: Path) -> None:
    with suppress(OSError):
        action(*paths)


def _in_use(path: Path, error: OSError) -> HyperUnmixError:
    if error.errno == errno.ENAMETOOLONG:
        return HyperUnmixError(
            tr('"{path}" is too long a name for this disk; choose a shorter one.', path=path)
        )
    return HyperUnmixError(
        tr(
            '"{path}" cannot be replaced ({reason}), so no output was changed; remove its layer '
            "from QGIS and close it in other programs, or choose another name.",
            path=path,
            reason=error.strerror or error,
        )
    )


def _check_unlocked(final: Path) -> None:
    """Renaming a file to itself changes nothing, and fails where Windows has it locked."""
    for path in (Path(f"{final}{suffix}") for suffix in ("", *DEPENDENT_SUFFIXES)):
        try:
            if path.is_file():
                os.replace(path, path)
        except OSError as error:
            raise _in_use(path, error) from None


def _absolute(path: Path) -> Path:
    return Path(os.path.realpath(path))


def _temporary_name(final: Path) -> Path:
    try:
        if final.exists() and not (final.is_file() and os.access(final, os.W_OK)):
            raise PermissionError(0, tr("it is read-only or not a file"))
        _sweep(final.parent)
        # Not mkdtemp, whose owner-only permissions Windows passes on to the results.
        folder = final.parent / f".hyperunmix-{uuid.uuid4().hex[:12]}.partial"
        folder.mkdir()
    except OSError as error:
        raise HyperUnmixError(
            tr(
                '"{path}" cannot be written ({reason}); choose an existing, writable folder.',
                path=final,
                reason=error.strerror,
            )
        ) from None
    return folder / "result.partial"


def _sweep(parent: Path) -> None:
    """Remove what killed runs left behind, once nothing has written to it for a week."""
    for folder in parent.glob(".hyperunmix-*.partial"):
        with suppress(OSError):
            newest = max(path.stat().st_mtime for path in [folder, *folder.iterdir()])
            if time.time() - newest > 7 * 86400:
                shutil.rmtree(folder)
