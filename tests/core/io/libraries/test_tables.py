"""Tables as people and spreadsheets save them."""

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from hyperunmix import core
from hyperunmix.core.io.textfiles import to_number

NAMES, WAVELENGTHS = ("Gräser", "dry soil"), np.array([450.5, 850.25, 1650.5, 2200.5])
VALUES = np.array([[0.04, 0.45, 0.25, 0.12], [0.11, 0.28, 0.4, 0.35]])
COLUMNS = [["wavelength_nm", *NAMES], *np.column_stack([WAVELENGTHS, VALUES.T]).tolist()]
ROWS = [list(row) for row in zip(*COLUMNS)]


def text(rows=COLUMNS, separator=",", decimal=".", end="\n"):
    return "".join(
        separator.join(str(cell).replace(".", decimal) for cell in row) + end for row in rows
    )


def read(tmp_path, content, name="table.csv"):
    (tmp_path / name).write_bytes(content if isinstance(content, bytes) else content.encode())
    return core.read_spectra(tmp_path / name)


def assert_clean(spectra):
    assert spectra.names == NAMES
    np.testing.assert_allclose(spectra.wavelengths, WAVELENGTHS)
    np.testing.assert_allclose(spectra.values, VALUES)


@given(
    rows=st.sampled_from([COLUMNS, ROWS]),
    style=st.sampled_from(
        [(",", "."), (";", "."), (";", ","), ("\t", "."), ("\t", ","), (" ; ", ",")]
    ),
    end=st.sampled_from(["\n", "\r\n", "\r", "\n\n"]),
    encoding=st.sampled_from(["utf-8", "utf-8-sig", "utf-16", "utf-16-le", "cp1252"]),
    title=st.sampled_from(["", "Field campaign 2021\n", "# made on 3.4.2020, plot 7\n\n"]),
    upper=st.booleans(),
)
def test_every_way_of_saving_gives_the_same_spectra(
    tmp_path, rows, style, end, encoding, title, upper
):
    body = text(rows, *style, end).replace(
        "wavelength_nm", "WAVELENGTH_NM" if upper else "wavelength_nm"
    )
    assert_clean(read(tmp_path, (title + body).encode(encoding)))


@pytest.mark.parametrize(
    "content",
    [
        "sep=;\n" + text(separator=";"),
        text([COLUMNS[0], ["nm", "-", "-"], *COLUMNS[1:]]),
        '# wavelength Gräser "dry soil"\n' + text(COLUMNS[1:], " "),
        text(
            [
                ["OBJECTID", *COLUMNS[0], "wavelength_um"],
                *[[n, *row, row[0] / 1000] for n, row in enumerate(COLUMNS[1:], 5)],
            ]
        ),
        text([["band", "center", *NAMES], *[[n, *row] for n, row in enumerate(COLUMNS[1:], 1)]]),
        "Title,,\n,,\n" + text() + ",,\nSource: our laboratory\n",
        text([[f'"{cell}"' for cell in row] for row in COLUMNS], decimal=","),
        text([["", *row, ""] for row in COLUMNS]),
        text(
            [
                ["Wavelength (µm)", *NAMES],
                *[[w / 1000, a * 100, b * 100] for w, a, b in COLUMNS[1:]],
            ]
        ),
        text(
            [
                ["band", *COLUMNS[0], "FWHM"],
                *[[n, *row, 10] for n, row in enumerate(COLUMNS[1:], 1)],
            ]
        ),
        text([COLUMNS[0], *[[f"{w:,}", a * 10000, b * 10000] for w, a, b in COLUMNS[1:]]], ";"),
        text(
            [["lat", "name", *(f"X{w}" for w in WAVELENGTHS)], *[[52.1, *row] for row in ROWS[1:]]]
        ),
    ],
)
def test_other_forms(tmp_path, content):
    assert_clean(read(tmp_path, content))


def test_materials_are_not_taken_for_bands_or_flags(tmp_path):
    assert read(tmp_path, "nm,Goodenia,orchid\n400,.1,.2\n500,.4,.1\n").names == (
        "Goodenia",
        "orchid",
    )
    assert read(tmp_path, "band,1,2,3\n1,.1,.2,.3\n2,.2,.1,.4\n").values.shape == (3, 2)
    assert read(tmp_path, "soil1,soil2\n.1,.2\n.4,.1\n.3,.3\n").values.shape == (2, 3)


@pytest.mark.parametrize(
    ("content", "message"),
    [
        ("", "not a table"),
        ("0.04,0.07,0.55\n0.05,0.09,0.57\n0.03,0.08,0.52\n", "its rows or its columns"),
        ("name,nm,value\na,400,.1\na,500,.2\nb,400,.3\nb,500,.2\n", "one below the other"),
        ("nm,a,nm,b\n400,.1,450,.2\n500,.2,550,.3\n", "different wavelength columns"),
        ("name,lat,lon,kind\na,1.5,2.5,x\nb,1.6,2.5,y\n", "not a table"),
        (text().replace(",0.25", ",oops"), 'line 4: "oops"'),
        (text(decimal=","), "more cells than the header"),
        ("nm;a\n400;1,234\n500;2,345\n", "decimals or thousands"),
    ],
)
def test_ambiguous_tables_name_the_cause(tmp_path, content, message):
    with pytest.raises(core.HyperUnmixError, match=message):
        read(tmp_path, content)


@given(
    st.lists(
        st.lists(
            st.sampled_from(
                [
                    "",
                    "band",
                    "nm",
                    "a",
                    "#",
                    '"',
                    "1",
                    "2",
                    "400",
                    "5e2",
                    "0,5",
                    "-1",
                    "nan",
                    "1e999",
                ]
            ),
            max_size=5,
        ),
        max_size=6,
    )
)
def test_any_cells_give_spectra_or_a_readable_error(tmp_path, rows):
    try:
        spectra = read(tmp_path, text(rows, ";"))
    except core.HyperUnmixError as error:
        assert "table.csv" in str(error)
    else:
        assert spectra.values.shape[0] == len(spectra.names) > 0


@given(st.floats(-1e9, 1e9), st.sampled_from(".,"))
def test_numbers_with_thousands_separators(value, mark):
    written = f"{value:,.4f}".translate(str.maketrans(".,", ".," if mark == "." else ",."))
    assert to_number(written, mark) == pytest.approx(value, abs=1e-4)


NAME = (
    st.text("aé ,;{}=\"'@+-\n[]1", min_size=1, max_size=8)
    .filter(lambda s: s == s.strip())
    .map("{}m".format)
)


@pytest.mark.parametrize("suffix", [".csv", ".gpkg", ".sli"])
@given(names=st.lists(NAME, min_size=1, max_size=4), seed=st.integers(0, 99), classed=st.booleans())
def test_written_libraries_read_back_unchanged(tmp_path, suffix, names, seed, classed):
    values = np.random.default_rng(seed).random((len(names), 4))
    values[:, 1] = np.nan
    attributes = {"class": tuple(f"={n % 2},c" for n in range(len(names)))} if classed else {}
    spectra = core.Spectra(
        tuple(names), values, WAVELENGTHS if seed % 2 else None, None, attributes
    )
    core.import_library(spectra, {"endmembers": tmp_path / f"out{suffix}"})
    back = core.read_spectra(tmp_path / f"out{suffix}")
    assert (back.names, back.classes) == (spectra.names, spectra.classes)
    np.testing.assert_array_equal(back.values, values)
    np.testing.assert_array_equal(back.wavelengths, spectra.wavelengths)


def test_names_never_become_formulas_or_header_keys(tmp_path):
    spectra = core.Spectra(("=1+1", "x}\nlines = 9"), VALUES, WAVELENGTHS)
    for name in ("out.csv", "out.sli"):
        core.import_library(spectra, {"endmembers": tmp_path / name})
    assert (tmp_path / "out.csv").read_text().startswith("wavelength_nm,'=1+1,")
    assert (tmp_path / "out.sli.hdr").read_text().count("lines =") == 1


@pytest.mark.parametrize(
    ("claim", "message"), [("lines = 2000", "incomplete"), ("lines = 99999999", "limit")]
)
def test_a_header_that_claims_too_much_is_refused(tmp_path, claim, message):
    core.import_library(core.Spectra(NAMES, VALUES), {"endmembers": tmp_path / "x.sli"})
    header = tmp_path / "x.sli.hdr"
    header.write_text(header.read_text().replace("lines = 2", claim))
    with pytest.raises(core.HyperUnmixError, match=message):
        core.read_spectra(tmp_path / "x.sli")
