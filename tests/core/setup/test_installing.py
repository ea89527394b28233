"""Each way of installing, outside the checkout, and hosts that lack a package."""

import configparser
import os
import shutil
import subprocess
import sys
import zipfile

import pytest
from checkout import ROOT, Profile, RunFailed
from helpers import band_names, small_scene, write_cube, write_table

from hyperunmix.core.version import VERSION

FIGURES = "core/methods/cover/figures.json"


@pytest.fixture
def cube(tmp_path):
    return write_cube(tmp_path / "cube.tif", small_scene()[0])


def test_the_zip_meets_the_repositorys_rules_and_runs(tmp_path, cube):
    subprocess.run([ROOT / "scripts" / "package", tmp_path / "out.zip"], check=True)
    with zipfile.ZipFile(tmp_path / "out.zip") as archive:
        archive.extractall(tmp_path / "unpacked")
    (plugin,) = (tmp_path / "unpacked").iterdir()
    metadata = configparser.ConfigParser()
    metadata.read(plugin / "metadata.txt")
    assert (plugin.name, metadata["general"]["version"]) == ("hyperunmix", VERSION)
    assert all(
        (plugin / name).is_file()
        for name in ("LICENSE", FIGURES, "i18n/hyperunmix_fr.qm", metadata["general"]["icon"])
    )
    assert (tmp_path / "out.zip").stat().st_size < 25e6
    subprocess.run([sys.executable, "-m", "bandit", "--quiet", "--recursive", plugin], check=True)

    result = Profile(tmp_path / "profile", plugin).run(
        "vca", INPUT=cube, N_ENDMEMBERS=3, OUTPUT_ENDMEMBERS=tmp_path / "a.csv"
    )
    assert result["N_ENDMEMBERS"] == 3


@pytest.mark.parametrize("way", ["wheel", "git"])
def test_pip_installs_the_python_api(tmp_path, cube, way):
    source, pip = tmp_path / "source", [sys.executable, "-m", "pip", "--quiet"]
    shutil.copytree(ROOT, source, ignore=shutil.ignore_patterns(".*", "__pycache__"))
    if way == "wheel":
        subprocess.run([*pip, "wheel", "--no-deps", "--wheel-dir", tmp_path, source], check=True)
        requirement = next(tmp_path.glob(f"hyperunmix-{VERSION}-*.whl"))
    else:
        for command in ("init -q", "add .", "-c user.name=test -c user.email= commit -qm test"):
            subprocess.run(["git", *command.split()], cwd=source, check=True)
        requirement = f"git+{source.as_uri()}"
    subprocess.run(
        [*pip, "install", "--no-deps", "--target", tmp_path / "site", requirement], check=True
    )
    assert (tmp_path / "site" / "hyperunmix" / FIGURES).is_file()
    if way == "git":  # The same files, which would only be compiled again.
        return
    write_table(tmp_path / "e.csv", small_scene()[2])
    program = (
        "from hyperunmix import core;"
        "core.run(core.Abundances(), 'cube.tif', {'abundances': 'a.tif', 'report': 'r.html'},"
        "         'e.csv');"
        "[getattr(core, name) for name in core.__all__]"
    )
    environment = {**os.environ, "PYTHONPATH": str(tmp_path / "site")}
    subprocess.run([sys.executable, "-c", program], cwd=tmp_path, env=environment, check=True)
    assert len(band_names(tmp_path / "a.tif")) == 3


def profile_without(tmp_path, module, error):
    """A QGIS whose Python finds a broken `module` first."""
    (tmp_path / "broken").mkdir()
    (tmp_path / "broken" / f"{module}.py").write_text(f"raise {error}")
    profile = Profile(tmp_path / "profile")
    profile.environment["PYTHONPATH"] = str(tmp_path / "broken")
    return profile


@pytest.mark.parametrize(
    ("module", "error", "algorithm"),
    [
        ("numba", "SystemError('initialization failed')", "unmix"),
        ("sklearn", "ModuleNotFoundError(name='sklearn')", "kmeans"),
    ],
)
def test_a_run_without_a_package_says_what_to_type(tmp_path, cube, module, error, algorithm):
    profile = profile_without(tmp_path, module, error)
    with pytest.raises(RunFailed, match=r"(apt|conda) install .*(numba|learn)") as failure:
        profile.run(algorithm, INPUT=cube, OUTPUT=tmp_path / "a.tif")
    assert "Traceback" not in str(failure.value)


def test_checksetup_installs_on_request_and_leaves_numpy_alone(tmp_path):
    profile = profile_without(
        tmp_path, "threadpoolctl", "ModuleNotFoundError(name='threadpoolctl')"
    )
    assert profile.run("checksetup", INSTALL="true")["OK"] is True
    (folder,) = tmp_path.glob("profile/**/hyperunmix-packages-*")
    assert (folder / "threadpoolctl.py").exists()
    assert not list(folder.glob("numpy*"))
    assert profile.run("checksetup")["OK"] is True
