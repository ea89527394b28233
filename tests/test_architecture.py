"""Imports point one way, and the provider loads without the heavy libraries."""

import ast
import subprocess
import sys
from importlib.util import resolve_name

import pytest
from checkout import ROOT

HEAVY = ["numba", "scipy", "sklearn", "matplotlib"]
UPPER = [
    "qgis",
    "osgeo",
    ".core.io",
    ".core.methods",
    ".core.engine",
    ".core.runs",
    ".core.report",
    ".core.worker",
]
# A family of methods may use only those before it.
FAMILIES = ["numerics", "linear", "endmembers", "factorisation", "bilinear"]
FAMILIES += ["adjacency", "library", "features", "cover", "evaluation"]
ENGINE = [".core.engine", ".core.runs"]
NOT_IN_METHODS = ["qgis", "osgeo", ".core.io", *ENGINE, ".core.report"]
# For each floor, what it must never import. The first matching folder counts.
FORBIDDEN = {
    **{
        f"core/methods/{family}": [
            *NOT_IN_METHODS,
            *(f".core.methods.{later}" for later in FAMILIES[rank + 1 :]),
        ]
        for rank, family in enumerate(FAMILIES)
    },
    "core/methods": [*NOT_IN_METHODS, *(f".core.methods.{family}" for family in FAMILIES)],
    "core/io": ["qgis", ".core.methods", *ENGINE, ".core.report"],
    "core/report": ["qgis", "osgeo", ".core.io", *ENGINE],
    "core/worker": ["qgis", *ENGINE, ".core.methods"],
    "core/engine": ["qgis", ".core.runs", ".core.worker"],
    "core/runs": ["qgis", ".core.worker"],
    "core/compiled": UPPER,
    "core/setup": [name for name in UPPER if name != "osgeo"],
    "core/settings": [*UPPER, *HEAVY, "numpy", ".core.values", ".core.compiled"],
    "core": [*UPPER, ".core.compiled"],
    "algorithms": [".core.methods", *ENGINE, "numpy", "PyQt5"],
    "provider": [".core.io", ".core.methods", *ENGINE, "PyQt5"],
}
SOURCES = [
    path for top in ("core", "algorithms", "provider") for path in (ROOT / top).rglob("*.py")
]


def imports(path):
    package = ".".join(["hyperunmix", *path.relative_to(ROOT).parent.parts])
    for node in ast.walk(ast.parse(path.read_text())):
        if isinstance(node, ast.Import):
            yield from (alias.name for alias in node.names)
        elif isinstance(node, ast.ImportFrom):
            module = resolve_name("." * node.level + (node.module or ""), package)
            yield from (f"{module}.{alias.name}".removeprefix("hyperunmix") for alias in node.names)


@pytest.mark.parametrize("path", sorted(SOURCES), ids=lambda path: str(path.relative_to(ROOT)))
def test_imports_point_down(path):
    floor = next(name for name in FORBIDDEN if path.is_relative_to(ROOT / name))
    above = {"provider": [], "algorithms": [".provider"]}.get(floor, [".provider", ".algorithms"])
    assert [name for name in imports(path) if name.startswith((*FORBIDDEN[floor], *above))] == []


def test_loading_the_provider_needs_no_heavy_library():
    program = (
        "import sys, checkout, qgis.core, qgis.gui; by_qgis = set(sys.modules);"
        "checkout.register_package(); import hyperunmix.provider.plugin;"
        "from hyperunmix.algorithms import ALGORITHMS;"
        "[kind().initAlgorithm() for kind in ALGORITHMS];"
        f"print(*set({[*HEAVY, 'numpy']}) & set(sys.modules) - by_qgis)"
    )
    done = subprocess.run(
        [sys.executable, "-c", program],
        cwd=ROOT / "scripts",
        capture_output=True,
        text=True,
        check=True,
    )
    assert done.stdout.split() == []
