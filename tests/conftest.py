import os

import checkout
import pytest
from hypothesis import HealthCheck, settings

checkout.register_package()
# The test workers fill the cores, and idle BLAS threads would only spin beside them.
os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")
# Debian ships QGIS's own plugins without bytecode, which costs each `qgis_process` a second.
os.environ["PYTHONPYCACHEPREFIX"] = str(checkout.ROOT / ".pytest_cache" / "bytecode")
os.environ.pop("PYTHONDONTWRITEBYTECODE", None)
os.environ.setdefault("QT_QPA_PLATFORM", "offscreen")

settings.register_profile(
    "seeded",
    derandomize=True,
    deadline=None,
    max_examples=60,
    database=None,
    suppress_health_check=list(HealthCheck),
)
settings.load_profile("seeded")


def pytest_addoption(parser):
    parser.addoption("--without-qgis", action="store_true", help="Only the tests that need none.")


def pytest_ignore_collect(collection_path, config):
    is_hosted = collection_path.name in ("algorithms", "provider", "worker", "setup", "settings")
    return (config.getoption("--without-qgis") and is_hosted) or None


def pytest_collection_modifyitems(config, items):
    if config.getoption("--without-qgis"):
        items[:] = [own for own in items if not {"qgis", "qgis_process"} & set(own.fixturenames)]


@pytest.fixture(scope="session")
def data():
    if not checkout.DATA.is_dir():
        pytest.skip("The public test data are absent; point HYPERUNMIX_DATA at them.")
    return checkout.DATA


@pytest.fixture(scope="session")
def large(tmp_path_factory):
    """A cube larger than any sample, with a hole and one small target, and its endmember table."""
    from helpers import MATERIALS, WAVELENGTHS, small_scene, write_cube, write_table

    folder = tmp_path_factory.mktemp("large")
    cube, _, endmembers = small_scene(rows=300, columns=420)
    cube[100:140, 50:300] = float("nan")
    cube[211:214, 301:304] = MATERIALS.values[7, ::4]
    return write_cube(folder / "cube.tif", cube, wavelengths=WAVELENGTHS), write_table(
        folder / "e.csv", endmembers
    )


@pytest.fixture(scope="session")
def qgis_process(tmp_path_factory):
    return checkout.Profile(tmp_path_factory.mktemp("profile"))


@pytest.fixture(scope="session")
def qgis(tmp_path_factory):
    """QGIS inside the test process, with the plugin loaded. Gives the `processing` module."""
    plugin = checkout.start_qgis(tmp_path_factory.mktemp("settings"))
    import processing

    yield processing
    plugin.unload()
