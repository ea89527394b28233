"""The built-in cover against independent truth."""

import numpy as np
import pytest
from covering import cover_cases
from ground import read_scene


@pytest.mark.parametrize(
    ("scene", "target"),
    [
        ("Berlin", 0.125),
        ("Potsdam", 0.2),
        ("Australia, three classes", 0.145),
        ("Berlin, Landsat", 0.13),
    ],
)
def test_it_meets_its_target_and_finds_no_snow(data, scene, target):
    case = cover_cases()[scene]
    maps = case.mapped()
    *_, water, snow = np.moveaxis(maps["abundances"], 2, 0)
    assert case.rmse(maps) <= target and case.covered(maps) > 0.8
    assert np.nanmean(snow) <= 0.01
    if scene == "Potsdam":
        assert water[read_scene("enmap_potsdam_mosaic").at(850) < 0.02].mean() >= 0.9
    else:
        assert water[case.truth.known].mean() <= 0.02
