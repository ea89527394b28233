"""Runs this checkout without installing it: as `hyperunmix`, and in an isolated QGIS profile."""

from __future__ import annotations

import importlib.util
import json
import os
import shutil
import subprocess
import sys
from contextlib import suppress
from pathlib import Path
from typing import Any

ROOT = Path(__file__).resolve().parents[1]
DATA = Path(os.environ.get("HYPERUNMIX_DATA") or ROOT.parent / "shared" / "data")
PROGRAMS = str(Path(sys.base_prefix, "bin"))  # The system's, or a conda environment's.
# Nothing that would go online.
DESKTOP_SETTINGS = r"""
[PythonPlugins]
hyperunmix=true
processing=true
[core]
NewsFeed\httpsfeedqgisorg\disabled=true
[app]
news-feed\items\httpsfeedqgisorg\disabled=true
plugin_installer\checkOnStart=false
[fonts]
downloadMissingFonts=false
[plugins]
automatically-check-for-updates=false
[plugin-manager]
automatically-check-for-updates=false
[qgis]
checkVersion=false
"""


def register_package() -> None:
    """Make `import hyperunmix` find the checkout, whatever its folder is called."""
    spec = importlib.util.spec_from_file_location("hyperunmix", ROOT / "__init__.py")
    sys.modules["hyperunmix"] = importlib.util.module_from_spec(spec)
    spec.loader.exec_module(sys.modules["hyperunmix"])


def start_qgis(settings: Path) -> object:
    """QGIS inside this process, with the plugin loaded. Keep the plugin that it gives."""
    os.environ["QGIS_CUSTOM_CONFIG_PATH"] = str(settings)
    os.environ.setdefault("QT_QPA_PLATFORM", "offscreen")
    from qgis.core import QgsApplication
    from qgis.testing import start_app

    start_app(cleanup=False)
    sys.path.append(os.path.join(QgsApplication.pkgDataPath(), "python", "plugins"))
    plugin = sys.modules["hyperunmix"].classFactory(None)
    plugin.initProcessing()
    return plugin


def program_of(name: str) -> str:
    """Debian 12's launcher scripts are broken; the programs behind them work."""
    return shutil.which(f"{name}.bin", path=PROGRAMS) or shutil.which(name, path=PROGRAMS) or name


def family(pid: int) -> list[int]:
    """A process, and all that descend from it."""
    children = []
    with suppress(OSError):
        for task in os.listdir(f"/proc/{pid}/task"):
            with suppress(OSError):
                children += Path(f"/proc/{pid}/task/{task}/children").read_text().split()
    return [pid, *(own for child in children for own in family(int(child)))]


class RunFailed(Exception):
    """`qgis_process` exited with an error; the message is what it printed."""


class Profile:
    """A QGIS profile in `folder`, with the plugin enabled and the user's own settings untouched."""

    def __init__(self, folder: Path, plugin: Path = ROOT) -> None:
        plugins = folder / "profiles" / "default" / "python" / "plugins"
        plugins.mkdir(parents=True)
        folder.chmod(0o700)
        (plugins / "hyperunmix").symlink_to(plugin)
        homes = ("QGIS_CUSTOM_CONFIG_PATH", "XDG_CONFIG_HOME", "XDG_RUNTIME_DIR")
        self.environment = {
            **os.environ,
            **dict.fromkeys(homes, str(folder)),
            "QT_QPA_PLATFORM": "offscreen",
            # The first python3 on the path decides which Python QGIS embeds.
            "PATH": os.pathsep.join([PROGRAMS, os.environ["PATH"]]),
        }
        self.program = program_of("qgis_process")
        self.call("plugins", "enable", "hyperunmix").check_returncode()

    def command(self, algorithm: str, **parameters: object) -> list[str]:
        name = algorithm if algorithm.endswith(".model3") else f"hyperunmix:{algorithm}"
        pairs = [f"{key}={value}" for key, value in parameters.items()]
        return ["run", name, "--json", "--", *pairs]

    def call(self, *arguments: str) -> subprocess.CompletedProcess[str]:
        return subprocess.run(
            [self.program, *arguments],
            env=self.environment,
            capture_output=True,
            text=True,
            check=False,
        )

    def desktop(self, script: Path, *options: str, **variables: object) -> None:
        """Have the real window, on a virtual screen, run a script that uses `window`."""
        folder = self.environment["QGIS_CUSTOM_CONFIG_PATH"]
        settings = Path(folder) / "profiles" / "default" / "QGIS" / "QGIS3.ini"
        settings.parent.mkdir(exist_ok=True)
        settings.write_text(DESKTOP_SETTINGS)
        environment = {**self.environment, **{key: str(own) for key, own in variables.items()}}
        environment["PYTHONPATH"] = os.pathsep.join([str(ROOT / "scripts"), str(ROOT / "tests")])
        environment["QT_QPA_PLATFORM"] = "xcb"  # The window crashes on Qt's offscreen platform.
        program = program_of("qgis")
        command = [
            "xvfb-run",
            "--auto-servernum",
            "--server-args=-screen 0 1600x1000x24 -nolisten tcp",
        ]
        command += [program, "--nologo", "--noversioncheck", "--profiles-path", folder, *options]
        done = subprocess.run(
            [*command, "--code", script],
            env=environment,
            capture_output=True,
            text=True,
            timeout=400,
        )
        if done.returncode:
            raise RunFailed(f"{done.stderr[-4000:]} ({done.returncode})")

    def run(self, algorithm: str, **parameters: object) -> dict[str, Any]:
        """The algorithm's results, with its messages under "log"."""
        done = self.call(*self.command(algorithm, **parameters))
        if done.returncode:
            raise RunFailed(done.stderr.strip())
        reply = json.loads(done.stdout)
        return {**reply["results"], "log": reply.get("log", {})}
