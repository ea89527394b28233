"""One small scene of known fractions, and a run that says whether its inputs were understood."""

import numpy as np
from helpers import MATERIALS, WAVELENGTHS, Log, band_names, read_maps, rmse, write_cube
from scipy.ndimage import gaussian_filter

from hyperunmix import core

NAMES = ["veg", "soil", "water"]
BANDS = np.round(WAVELENGTHS, 2)
SPECTRA = MATERIALS.values[[0, 1, 3], ::4]
_FIELDS = np.exp(15 * gaussian_filter(np.random.default_rng(0).normal(size=(20, 24, 3)), (2, 2, 0)))
FRACTIONS = _FIELDS / _FIELDS.sum(axis=2, keepdims=True)
CUBE = FRACTIONS @ SPECTRA + np.random.default_rng(1).normal(0, 0.001, (20, 24, len(BANDS)))
CUBE = CUBE.astype("f4")
LIBRARY = core.Spectra(tuple(NAMES), SPECTRA, BANDS)


def write_rows(path, *rows, separator=","):
    path.parent.mkdir(parents=True, exist_ok=True)
    path.write_text("".join(separator.join(map(str, row)) + "\n" for row in rows), "utf-8")
    return path


def write_columns(path, headings, *columns, separator=","):
    """`headings` are the rows above the numbers."""
    return write_rows(path, *headings, *np.column_stack(columns).tolist(), separator=separator)


def unmixed(folder, library=LIBRARY, image=None, class_field="", **source):
    """The fractions by name, and the log."""
    image = image or write_cube(folder / "cube.tif", CUBE, wavelengths=BANDS)
    log = Log()
    output = folder / "fractions.tif"
    core.run(
        core.Abundances(),
        core.Source(str(image), **source),
        {"abundances": output},
        library,
        class_field=class_field,
        listener=log,
    )
    return dict(zip(band_names(output), np.moveaxis(read_maps(output), 2, 0))), log


def assert_right(maps, names=NAMES):
    assert sorted(maps) == sorted(names)
    assert rmse(np.dstack([maps[name] for name in names]), FRACTIONS) < 0.02
