"""A valid file, cut or altered, gives a result or a readable error, in bounded memory."""

import json
import struct
import tracemalloc
from contextlib import suppress

import layouts
import pytest
from helpers import WAVELENGTHS, read_cube, write_cube
from hypothesis import given, settings
from hypothesis import strategies as st

from hyperunmix import core
from hyperunmix.core.io.libraries.binaryjson import blob_text
from hyperunmix.core.io.products.opening import open_product
from hyperunmix.core.progress import LOGGED

ROWS = "".join(f"{400 + 100 * n}\t{20 + n}\t{5 + n}\t{10 + n}.5\n" for n in range(6))
ASD = bytearray(b"as7".ljust(484, b"\0"))
struct.pack_into("<ffB4xH", ASD, 191, 350, 1, 0, 4)
TEXTS = {
    "columns.csv": "(%)\nband,nm,fwhm,good,a,b\n1,450,9,1,4,9\n2,850,9,1,5,8\n3,950,9,0,4,3\n",
    "rows.csv": "name;class;450;550,5;6.5E+02\na;x;0,1;0,2;0,3\nb;y;0,3;0,2;0,1\n",
    "names.csv": "id,name,B2,B8A,B11\n1,a,.1,.2,.3\n2,b,.3,.2,.1\n",
    "side.csv": "band,a,b\nblue,.1,.2\nred,.2,.1\nnir,.5,.1\n",
    "specchio.csv": "FOV,25\nFile Name,a\n350.0,0.1\n351.0,0.2\n352.0,0.2\n",
    "a.sed": f"Version: 2.2\nData:\nWvl\tDN (Ref.)\tDN (Target)\tReflect. %\n{ROWS}",
    "a.sig": f"/*** Spectra Vista SIG Data ***/\ndata=\n{ROWS}",
    "plot.txt": "ENVI ASCII Plot File\n" + "".join(f"Column {n}: a\n" for n in "1234") + ROWS,
    "ecostress.txt": f"Name: a\nY Units: percent\nAdditional Information: none\n{ROWS}",
    "a.geojson": json.dumps(
        {"type": "Feature", "properties": {"profiles": json.dumps({"x": [4, 5], "y": [0.1, 0.2]})}}
    ),
    "a.asd": (ASD + struct.pack("<4fH16xH4f", 1, 2, 3, 4, 1, 0, 9, 9, 9, 9)).decode("latin-1"),
}
PIECES = [
    "",
    "0",
    "-1",
    "1e308",
    "9" * 20,
    "nan",
    "inf",
    "\n",
    ",",
    "{",
    "}",
    '"',
    "<",
    "\0",
    "\xff" * 4,
]
DAMAGE = st.lists(
    st.tuples(st.floats(0, 1), st.sampled_from([0, 1, 1, 3, 20, 10**6]), st.sampled_from(PIECES)),
    min_size=1,
    max_size=3,
)


def damaged(content, damage):
    for place, length, piece in damage:
        start = int(place * 7919) % (len(content) + 1)
        content = content[:start] + piece.encode("latin-1") + content[start + length :]
    return content


def survives(path, read):
    """With the file at `path` damaged in many ways."""
    content = path.read_bytes()
    read()

    @settings(max_examples=30)
    @given(DAMAGE)
    def attempt(damage):
        path.write_bytes(damaged(content, damage))
        tracemalloc.start()
        try:
            with suppress(core.HyperUnmixError):
                read()
            assert tracemalloc.get_traced_memory()[1] < 20e6
        finally:
            tracemalloc.stop()

    attempt()


@pytest.mark.parametrize("name", TEXTS)
def test_libraries(tmp_path, name):
    (tmp_path / name).write_bytes(TEXTS[name].encode("latin-1"))
    survives(tmp_path / name, lambda: core.read_spectra(tmp_path / name))


@pytest.mark.parametrize("name", ["a.sli", "a.sli.hdr"])
def test_envi_libraries(tmp_path, name):
    spectra = core.Spectra(
        ("a", "b"), layouts.CUBE[0, :2, :5], WAVELENGTHS[:5], WAVELENGTHS[:5] / 50
    )
    core.import_library(spectra, {"endmembers": tmp_path / "a.sli"})
    survives(tmp_path / name, lambda: core.read_spectra(tmp_path / "a.sli"))


@pytest.mark.parametrize("driver", ["ENVI", "GTiff"])
def test_headers_of_cubes(tmp_path, driver):
    path = write_cube(tmp_path / "c.dat", layouts.CUBE[..., :3] * 1000, driver=driver)
    (tmp_path / "c.hdr").write_text(
        "ENVI\nsamples = 30\nlines = 20\nbands = 3\ndata type = 4\ninterleave = bsq\n"
        "byte order = 0\n"
        "wavelength = {450, 550, 650}\nfwhm = {9, 9, 9}\nbbl = {1, 1, 1}\ndata ignore value = 0\n"
        "data gain values = {1, 2, 1}\ndata offset values = {0, 1, 0}\n"
        "reflectance scale factor = 1000\nband names = {a, b, c}\n"
    )
    survives(tmp_path / "c.hdr", lambda: read_cube(path))


@pytest.mark.parametrize("kind", ["enmap", "landsat", "sentinel2"])
def test_product_metadata(tmp_path, kind):
    path = getattr(layouts, kind)(tmp_path)

    def read():
        product = open_product(path, "", LOGGED)
        product.read(product.grid.whole)

    survives(path, read)


def test_binary_profiles(qgis, tmp_path):
    from qgis.PyQt.QtCore import QJsonDocument

    document = QJsonDocument.fromJson(b'{"x": [400, 500.5], "y": [0.1, null], "xUnit": "nm"}')
    (tmp_path / "blob").write_bytes(bytes(document.toBinaryData()))
    survives(tmp_path / "blob", lambda: blob_text((tmp_path / "blob").read_bytes()))
