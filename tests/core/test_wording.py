"""Proposed class fields, and the names of parameters in messages."""

import pytest

from hyperunmix.core.values.bandnames import names_no_reflectance
from hyperunmix.core.values.classfields import proposed_field
from hyperunmix.core.values.vocabulary import cover_named
from hyperunmix.core.words import Words

COVER = ["tree", "roof", "soil"] * 10


@pytest.mark.parametrize(
    ("columns", "field"),
    [
        ({"fid": range(30), "note": COVER, "level_1": COVER}, "level_1"),
        ({"class_id": [1, 2, 3] * 10, "was": COVER}, "was"),
        ({"name": [f"plot {n}" for n in range(30)], "type": [1, 2, 3] * 10}, "type"),
        ({"fid": range(30), "height": [n / 2 for n in range(30)]}, ""),
        ({"level_1": COVER, "Class": ["a"] * 30}, "Class"),
    ],
)
def test_a_likely_class_field_is_proposed(columns, field):
    assert proposed_field(columns, are_places=True) == field


def test_a_message_names_a_parameter_as_its_dialog_does():
    named = Words(labels={"SCALE": "Scale", "OUTPUT": "Fractions"}).named
    assert (
        named("Set SCALE, as SCALE=0.5 OUTPUT=a.tif.")
        == "Set \u2018Scale\u2019 (SCALE), as SCALE=0.5 OUTPUT=a.tif "
        "(\u2018Scale\u2019, \u2018Fractions\u2019)."
    )
    untouched = 'NDVI of "my SCALE" in /tmp/OUTPUT/OUTPUT.tif'
    assert named(untouched) == untouched


@pytest.mark.parametrize(
    ("name", "cover"),
    [
        ("broadleaf", "green"),
        ("secondary forest", "green"),
        ("non-photosynthetic vegetation", "dry"),
        ("dry_grass", "dry"),
        ("BareSoil", "soil"),
        ("Nadelwald", "green"),
        ("streets", "roads"),
        ("canal", "water"),
        ("black slate flakes", ""),
        ("snow-free rock", "soil"),
        ("driveway", ""),
        ("laundry", ""),
    ],
)
def test_covers_go_by_whole_words(name, cover):
    assert cover_named(name) == cover


@pytest.mark.parametrize("other", ["gps_type", "cloud_cover", "sea_level", "prototype", "classid"])
def test_a_class_field_goes_by_whole_words(other):
    assert proposed_field({other: COVER, "species": COVER}) == "species"
    assert proposed_field({other: COVER, "cover_type": COVER}) == "cover_type"


@pytest.mark.parametrize(
    ("name", "is_foreign"),
    [
        ("nir_cloud_free", False),
        ("red_no_clouds", False),
        ("B8_cloud_masked", False),
        ("cloud_mask", True),
        ("QA60", True),
        ("ST_B10", True),
        ("SceneClass", True),
    ],
)
def test_a_band_goes_by_whole_words(name, is_foreign):
    assert names_no_reflectance(name) == is_foreign
