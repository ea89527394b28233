"""macOS, Windows and old packages, imitated as far as Linux allows."""

import os
import shutil
import subprocess
import sys
import zipfile
from contextlib import nullcontext
from pathlib import Path

import layouts
import numba
import pytest
from checkout import ROOT
from helpers import Log, small_scene, write_cube, write_table
from osgeo import gdal

from hyperunmix import core
from hyperunmix.core.progress import Progress
from hyperunmix.core.setup import checkup, environment, pythons
from hyperunmix.core.worker import client, process

TEAM_IDS = "code signature not valid: mapping process and mapped file have different Team IDs"


def fake_package(monkeypatch, folder, name, code):
    (folder / f"{name}.py").write_text(code)
    monkeypatch.syspath_prepend(folder)
    monkeypatch.delitem(sys.modules, name, raising=False)


def test_a_signed_python_is_told_to_use_another(monkeypatch, tmp_path):
    code = f"raise OSError('Could not load libllvmlite') from OSError({TEAM_IDS!r})"
    fake_package(monkeypatch, tmp_path, numba.__name__, code)
    with pytest.raises(core.HyperUnmixError, match=r"macOS does not let.*conda create") as failure:
        environment.require(["numba"])
    assert "NumPy" not in str(failure.value) and "INSTALL" not in str(failure.value)
    result = checkup.check_setup(Progress(log := Log()), tmp_path / "private")
    assert result.values["MISSING"] == "numba" and "conda create" in log
    assert not (tmp_path / "private").exists()


@pytest.mark.parametrize(
    ("module", "version", "remedy"),
    [("threadpoolctl", "2.1.0", "INSTALL=true"), ("numpy", "1.20.1", "conda create")],
)
def test_an_old_package_is_named_with_its_remedy(monkeypatch, module, version, remedy):
    monkeypatch.setattr(f"{module}.__version__", version)
    with pytest.raises(core.HyperUnmixError, match=f"{module} {version} is too old.*{remedy}"):
        environment.require(environment.ALWAYS_NEEDED)
    assert checkup.check_setup(Progress(Log())).values["MISSING"] == module


def test_a_bundles_launcher_comes_first_and_keeps_its_home(monkeypatch, tmp_path):
    versioned = tmp_path / "python{}.{}".format(*sys.version_info)
    versioned.write_text("")
    (tmp_path / "python").write_text(f'#!/bin/sh\nexport PYTHONHOME=..\nexec {versioned} "$@"')
    for executable in (tmp_path / "QGIS", versioned):
        monkeypatch.setattr(sys, "executable", str(executable))
        assert pythons.interpreter() == tmp_path / "python"
    program = (
        "import os, checkout; checkout.register_package()\n"
        "from hyperunmix.core.worker.surroundings import Surroundings\n"
        "os.environ.update(PYTHONHOME='bundle', STALE='1')\n"
        "with Surroundings('', False, {}).applied():\n"
        "    print(*map(os.getenv, ['PYTHONHOME', 'STALE']))"
    )
    monkeypatch.undo()
    assert subprocess.check_output(
        [sys.executable, "-c", program], cwd=ROOT / "scripts"
    ).split() == [b"bundle", b"None"]


def fake_pip(monkeypatch, folder, code):
    """It writes `code` as threadpoolctl, or else fails as pip does."""
    (folder / "pip.py").write_text(
        "import sys, pathlib\n"
        f"if not {code!r}: sys.exit('ERROR: No matching distribution\\n[notice] Upgrade pip')\n"
        "target = pathlib.Path(sys.argv[sys.argv.index('--target') + 1]); target.mkdir()\n"
        f"(target / 'threadpoolctl.py').write_text({code!r})\n"
        "(target / 'threadpoolctl.py').chmod(0o600)"
    )
    monkeypatch.setenv("PYTHONPATH", str(folder))
    monkeypatch.setattr("threadpoolctl.__version__", "2.0")
    monkeypatch.setattr(sys, "path", list(sys.path))


def test_a_failed_install_quotes_pips_error(monkeypatch, tmp_path):
    fake_pip(monkeypatch, tmp_path, "")
    with pytest.raises(core.HyperUnmixError, match=r"ERROR: No matching distribution$"):
        checkup.check_setup(Progress(Log()), tmp_path / "private")


def test_an_install_that_does_not_help_says_so_and_is_readable_by_all(monkeypatch, tmp_path):
    fake_pip(monkeypatch, tmp_path, "raise OSError('no luck')")
    result = checkup.check_setup(Progress(log := Log()), tmp_path / "private")
    assert not result.values["OK"] and "no luck" in log and "Installed" not in log
    (tmp_path / "new").touch()
    assert (tmp_path / "private" / "threadpoolctl.py").stat().st_mode == (
        tmp_path / "new"
    ).stat().st_mode


def test_a_missing_driver_is_named(tmp_path):
    path = layouts.neon(tmp_path)
    drivers = [gdal.GetDriverByName(name) for name in ("HDF5", "HDF5Image", "netCDF")]
    for driver in drivers:
        driver.Deregister()
    try:
        for run in (core.import_scene, core.count_materials):
            with pytest.raises(core.HyperUnmixError, match=r"no HDF5 driver.*libgdal-hdf5"):
                run(path, *[{"cube": tmp_path / "a.tif"}] * (run is core.import_scene))
        assert checkup.check_setup(Progress(Log())).values["MISSING_FORMATS"] == "HDF5, NetCDF"
    finally:
        for driver in drivers:
            driver.Register()


@pytest.mark.parametrize(("offset", "value", "cause"), [(8, 1, "encrypted"), (10, 9, "Deflate64")])
def test_a_zip_that_python_cannot_read_is_not_called_damaged(tmp_path, offset, value, cause):
    with zipfile.ZipFile(tmp_path / "a.zip", "w") as archive:
        archive.write(layouts.neon(tmp_path), "a.h5")
    content = bytearray((tmp_path / "a.zip").read_bytes())
    content[content.rindex(b"PK\1\2") + offset] = value  # In the central directory.
    (tmp_path / "a.zip").write_bytes(content)
    with pytest.raises(core.HyperUnmixError, match=cause):
        core.import_scene(tmp_path / "a.zip", {"cube": tmp_path / "a.tif"})
    with pytest.raises(core.HyperUnmixError, match=cause):
        core.read_spectra(tmp_path / "a.zip")


def open_files():
    return [os.path.realpath(link) for link in Path("/proc/self/fd").iterdir()]


@pytest.mark.parametrize("cancel_at", [2, 0.2])
@pytest.mark.parametrize("write", [layouts.enmap, layouts.sentinel2, layouts.prisma])
def test_an_unpacked_product_has_short_paths_and_is_closed(monkeypatch, tmp_path, write, cancel_at):
    folder = tmp_path / "order" / ("a" * 80) / ("b" * 80)
    folder.mkdir(parents=True)
    write(folder)
    archive = shutil.make_archive(tmp_path / "order", "zip", tmp_path / "order")
    seen = []

    def remove(path, **options):
        seen.extend(len(str(own.relative_to(tmp_path))) for own in Path(path).rglob("*"))
        assert not [name for name in open_files() if "unpacked" in name and ".partial" in name]

    class Canceller(Log):
        def cancelled(self):
            return "Read as" in self and super().cancelled()

    monkeypatch.setattr(shutil, "rmtree", remove)
    with pytest.raises(core.Cancelled) if cancel_at < 1 else nullcontext():
        core.import_scene(archive, {"cube": tmp_path / "a.tif"}, listener=Canceller(cancel_at))
    assert 50 < max(seen) < 120


def test_a_loaded_envi_result_is_replaced_where_open_files_are_locked(qgis, monkeypatch, tmp_path):
    from qgis.core import QgsProject, QgsRasterLayer

    cube, _, endmembers = small_scene()
    parameters = {
        "INPUT": write_cube(tmp_path / "cube.tif", cube),
        "ENDMEMBERS": write_table(tmp_path / "e.csv", endmembers),
        "OUTPUT": str(tmp_path / "a.bsq"),
    }
    qgis.run("hyperunmix:abundances", parameters)
    layer = QgsProject.instance().addMapLayer(QgsRasterLayer(parameters["OUTPUT"]))
    assert str(tmp_path / "a.hdr") in open_files()
    replace = os.replace

    def locking_replace(source, target):
        if {str(source), str(target)} & set(open_files()):
            raise PermissionError(13, "used by another process")
        replace(source, target)

    client.POOL.close()
    monkeypatch.setattr(process, "interpreters", list)  # So that the run sees this `replace`.
    monkeypatch.setattr(os, "replace", locking_replace)
    parameters["ENDMEMBERS"] = write_table(tmp_path / "e.csv", endmembers[:2])
    try:
        qgis.run("hyperunmix:abundances", parameters)
        assert layer.bandCount() == 2
    finally:
        QgsProject.instance().removeMapLayer(layer)


def test_a_name_that_is_too_long_is_called_so(tmp_path):
    with pytest.raises(core.HyperUnmixError, match="too long a name"):
        core.import_scene(layouts.neon(tmp_path), {"cube": tmp_path / f"{'a' * 250}.tif"})
