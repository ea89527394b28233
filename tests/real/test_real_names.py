"""Kinds and names, on labelled libraries and on the Potsdam scene."""

import numpy as np
import pytest
from helpers import Log
from labelled import MINERALS, labelled_libraries

from hyperunmix import core
from hyperunmix.core.methods.library.kinds import guess_kinds


@pytest.fixture(scope="module")
def potsdam(data, tmp_path_factory):
    """The result of four materials, and which of them is the river."""
    outputs = {"abundances": tmp_path_factory.mktemp("potsdam") / "fractions.tif"}
    cube = data / "scenes" / "enmap_potsdam_mosaic" / "cube.tif"
    result = core.run(core.Unmix(n_endmembers=4), cube, outputs)
    return result, int(np.nanmean(result.endmembers.values, axis=1).argmin())


def test_nine_guesses_in_ten_are_right_on_land_cover(data):
    for name, (spectra, labels) in labelled_libraries().items():
        if name != MINERALS:
            assert np.mean(np.array(guess_kinds(spectra)) == labels) >= 0.9, name


def test_the_river_is_water_and_the_forest_green(potsdam):
    result, river = potsdam
    assert result.legend.kinds[river] == "water"
    assert result.legend.kinds.count("water") == 1
    assert "green" in result.legend.kinds


def test_the_berlin_library_names_the_river_by_its_class(data, potsdam):
    result, river = potsdam
    library = data / "wild" / "enmap_berlin_library" / "library_berlin.gpkg"
    names = core.identify(result.endmembers, library).endmembers.names
    assert names[river] == "water"
    assert "vegetation" in names


def test_the_river_is_no_mineral(data, potsdam):
    (result, river), log = potsdam, Log()
    library = data / "libraries" / "usgs_1995_aviris224.csv"
    names = core.identify(result.endmembers, library, listener=log).endmembers.names
    assert names[river] == result.endmembers.names[river]
    assert any(line.startswith(f"{names[river]} stays unnamed") for line in log.warnings)
