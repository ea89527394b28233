"""All outputs replace the earlier ones, or none does. Locks are simulated as Windows has them."""

import os
import stat

import pytest
from helpers import Log, small_scene, write_cube, write_table

from hyperunmix import core

NAMES = ["a.bsq", "a.hdr", "a.bsq.aux.xml", "e.csv", "r.tif"]


@pytest.fixture
def run(tmp_path):
    cube, _, endmembers = small_scene()
    image, table = write_cube(tmp_path / "c.tif", cube), write_table(tmp_path / "t.csv", endmembers)
    (tmp_path / "out").mkdir()
    names = {"abundances": "a.bsq", "endmembers": "e.csv", "rmse": "r.tif", "dominant": "new.tif"}
    outputs = {key: tmp_path / "out" / name for key, name in names.items()}
    return lambda log: core.run(core.Abundances(), image, outputs, table, listener=log)


@pytest.mark.parametrize("has_links", [True, False])
@pytest.mark.parametrize("locked_at", [0, 0.5])
@pytest.mark.parametrize("locked", NAMES)
def test_a_locked_file_changes_nothing(run, tmp_path, monkeypatch, locked, locked_at, has_links):
    for name in NAMES:
        (tmp_path / "out" / name).write_text("earlier")
    log, replace, path = Log(), os.replace, tmp_path / "out" / locked

    def guarded(source, target):
        if path in (source, target) and max(log.fractions) >= locked_at:
            raise PermissionError(13, "in use")
        replace(source, target)

    monkeypatch.setattr(os, "replace", guarded)
    if not has_links:
        monkeypatch.setattr(os, "link", lambda *_: os.stat(""))
    with pytest.raises(core.HyperUnmixError, match=f"{locked}.*remove its layer"):
        run(log)
    assert (max(log.fractions) == 0) == (locked_at == 0)
    left = {path.name: path.read_text() for path in (tmp_path / "out").iterdir()}
    assert left == dict.fromkeys(NAMES, "earlier")


def test_results_and_their_drafts_get_the_usual_permissions(run, tmp_path):
    log, modes = Log(), set()
    log.info = lambda _: modes.update(own.stat().st_mode for own in tmp_path.glob("out/.*"))
    run(log)
    assert modes == {(tmp_path / "out").stat().st_mode}
    files = [tmp_path / "c.tif", *(tmp_path / "out").iterdir()]
    assert len({stat.S_IMODE(path.stat().st_mode) for path in files}) == 1


@pytest.mark.parametrize("suffix", [".aux.xml", ".ovr", ".msk", "-wal", "-shm", ".hdr"])
def test_what_described_the_replaced_file_goes_with_it(run, tmp_path, suffix):
    run(Log())
    stale = tmp_path / "out" / f"r.tif{suffix}"
    stale.write_text("earlier")
    run(Log())
    assert not stale.exists()
