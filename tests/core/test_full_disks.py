"""In a process that may write no file past a small size, as on a disk that is full."""

import os
import subprocess
import sys

import pytest
from checkout import ROOT
from helpers import small_scene, write_cube, write_table

START = """
import resource, signal, sys, checkout
checkout.register_package()
signal.signal(signal.SIGXFSZ, signal.SIG_IGN)
limit = lambda size: resource.setrlimit(resource.RLIMIT_FSIZE, (size, resource.RLIM_INFINITY))
"""


def run(program, folder, **environment):
    paths = {"PYTHONPATH": f"{ROOT / 'scripts'}:{folder}", "PYTHONDONTWRITEBYTECODE": "1"}
    done = subprocess.run(
        [sys.executable, "-c", START + program],
        cwd=folder,
        env={**os.environ, **paths, **environment},
        capture_output=True,
        text=True,
    )
    assert done.returncode == 0, done.stderr
    return done.stdout.splitlines()


def test_every_output_fails_with_a_sentence_and_leaves_the_old_file(tmp_path):
    cube, _, endmembers = small_scene()
    write_cube(tmp_path / "c.tif", cube), write_table(tmp_path / "e.csv", endmembers)
    outputs = [("abundances", "a.tif"), ("abundances", "a.bsq"), ("report", "a.html")]
    outputs += [("endmembers", f"a.{suffix}") for suffix in ("csv", "gpkg", "sli")]
    for _, name in outputs:
        (tmp_path / name).write_text("old")
    lines = run(
        f"""
from hyperunmix import core
core.run(core.Abundances(), "c.tif", dict(report="first.html"), "e.csv")
for size in (0, 1000):
    limit(size)
    for output in {outputs}:
        try:
            core.run(core.Abundances(), "c.tif", dict([output]), "e.csv")
        except core.HyperUnmixError as error:
            print(error)
""",
        tmp_path,
    )
    assert [line.count("free space") for line in lines] == [1] * 12
    assert {(tmp_path / name).read_bytes() for _, name in outputs} == {b"old"}
    assert not list(tmp_path.glob(".hyperunmix*"))


@pytest.mark.parametrize("fault", ["full", ".nbi", ".nbc"])
def test_a_full_or_damaged_cache_is_survived(tmp_path, fault):
    (tmp_path / "own.py").write_text(
        "from hyperunmix.core.compiled.jit import kernel\n"
        "@kernel\ndef twice(x: int):\n    return 2 * x\n"
    )
    program = (
        "import own; {}; print(own.twice(2), sum(own.twice._dispatcher.stats.cache_hits.values()))"
    )
    cache = {"NUMBA_CACHE_DIR": str(tmp_path / "cache")}
    assert run(program.format("limit(2000)" if fault == "full" else 0), tmp_path, **cache) == [
        "4 0"
    ]
    for path in tmp_path.rglob(f"*{fault}"):
        content = path.read_bytes()
        path.write_bytes(content[:1000] + bytes(500) + content[1500:] if fault == ".nbc" else b"")
    assert [run(program.format(0), tmp_path, **cache) for _ in range(2)] == [["4 0"], ["4 1"]]
