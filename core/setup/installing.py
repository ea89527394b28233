"""Installs packages with pip into a folder of their own, and tries them afresh."""

from __future__ import annotations

import json
import os
import re
import shutil
import subprocess  # nosec
import sys
import tempfile
import time
from collections.abc import Sequence
from pathlib import Path

from ..errors import HyperUnmixError
from ..progress import Progress
from ..text import tr
from .environment import PACKAGES, Package, fault, version
from .pythons import hidden, interpreter

POLL_SECONDS = 0.05
# A process cannot forget a package that it has loaded, or failed to. Arguments: the package's
# name, its folder, and then `sys.path`.
_TRIAL = """
import importlib, json, sys, types
name, folder, *sys.path[:] = sys.argv[1:]
sys.modules[name] = types.ModuleType(name)
sys.modules[name].__path__ = [folder]
environment = importlib.import_module(name + ".core.setup.environment")
faults = list(map(environment.fault, environment.PACKAGES))
print("\\n" + json.dumps(faults))
"""


def install(packages: Sequence[Package], folder: Path, progress: Progress) -> None:
    """pip resolves against the host's versions; its copies of those packages are thrown away."""
    kept = [
        package for package in PACKAGES if package.pip in ("numpy", "scipy") and not fault(package)
    ]
    try:
        folder.mkdir(parents=True, exist_ok=True)
        with tempfile.TemporaryDirectory() as scratch:
            pins = Path(scratch) / "pins.txt"
            target = Path(scratch) / "packages"
            pins.write_text("".join(f"{package.pip}=={version(package)}\n" for package in kept))
            options = ["--only-binary", ":all:", "--constraint", str(pins), "--target", str(target)]
            wanted = [f"{package.pip}>={package.oldest}" for package in packages]
            _pip(["install", *options, *wanted], progress)
            for item in target.iterdir():
                if re.split("[-.]", item.name)[0] not in [package.pip for package in kept]:
                    _copy(item, folder / item.name)
    except OSError as error:
        raise _failed(str(error)) from None


def _copy(source: Path, target: Path) -> None:
    """On Windows, what is moved out of a temporary folder keeps its owner-only permissions."""
    shutil.rmtree(target, ignore_errors=True)
    for path in [source, *source.rglob("*")]:
        copy = target / path.relative_to(source)
        if path.is_dir():
            copy.mkdir(exist_ok=True)
        else:
            shutil.copyfile(path, copy)


def _pip(arguments: list[str], progress: Progress) -> None:
    quiet = ["--no-input", "--disable-pip-version-check"]
    code, lines = _python(["-m", "pip", *quiet, *arguments], progress)
    if code:
        errors = [line for line in lines if line.lower().startswith("error")]
        retries = [line for line in lines if "Retrying" in line]  # They say why none was found.
        raise _failed(" ".join([*errors[:2], *retries[-1:]] or lines[-1:]))


def faults_in_a_new_process(progress: Progress) -> dict[Package, str]:
    root = str(Path(__file__).parents[2])
    paths = list(map(os.path.abspath, sys.path))
    code, lines = _python(["-c", _TRIAL, __name__.partition(".")[0], root, *paths], progress)
    answers = [line for line in lines if line.startswith('["')]
    if code or not answers:
        raise HyperUnmixError(
            tr(
                "Python ended with exit code {code} when it loaded the new packages: {reason}",
                code=code,
                reason="".join(lines[-1:]),
            )
        )
    return {package: own for package, own in zip(PACKAGES, json.loads(answers[-1])) if own}


def _python(arguments: list[str], progress: Progress) -> tuple[int, list[str]]:
    """Its exit code, and the lines that it printed."""
    command = [str(interpreter()), *arguments]
    with tempfile.TemporaryFile() as log:
        process = subprocess.Popen(command, stdout=log, stderr=log, creationflags=hidden())  # nosec
        try:
            while process.poll() is None:
                progress.step(0.5)
                time.sleep(POLL_SECONDS)
        finally:
            process.kill()
            process.wait()
        log.seek(0)
        return process.returncode, log.read().decode(errors="replace").strip().splitlines()


def _failed(reason: str) -> HyperUnmixError:
    return HyperUnmixError(tr("pip could not install the packages: {reason}", reason=reason[:600]))
