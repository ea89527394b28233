"""Areas by zone, against GEOS's intersection of each zone with each pixel."""

import json

import numpy as np
import pytest
from helpers import TRANSFORM, Log, write_cube, write_layer
from hypothesis import given, settings
from hypothesis import strategies as st
from osgeo import gdal, ogr

from hyperunmix import core
from hyperunmix.core.io.cubes.raster import Raster

NAMES = ["tree", "roof", "water"]
FRACTIONS = np.random.default_rng(0).dirichlet([1, 1, 1], (7, 9))
FRACTIONS[2, 3:6] = np.nan
TURNED = (4e5, 26, 15, 58e5, 15, -26)


def polygon(rings, transform=TRANSFORM):
    """From rings of (column, row)."""
    placed = [
        [gdal.ApplyGeoTransform(transform, *cell) for cell in [*ring, ring[0]]] for ring in rings
    ]
    return {"type": "Polygon", "coordinates": placed}


def box(column, row, width=1, height=1):
    return [
        (column, row),
        (column + width, row),
        (column + width, row + height),
        (column, row + height),
    ]


def write_zones(path, shapes, epsg=32633, as_epsg=None, **fields):
    features = [
        {"type": "Feature", "geometry": shape, "properties": dict(zip(fields, values))}
        for shape, *values in zip(shapes, *fields.values())
    ]
    crs = {"type": "name", "properties": {"name": f"EPSG:{epsg}"}}
    text = json.dumps({"type": "FeatureCollection", "crs": crs, "features": features})
    gdal.VectorTranslate(str(path), text, dstSRS=f"EPSG:{as_epsg or epsg}")
    return path


def summed(folder, maps, zones, name="out.gpkg"):
    log = Log()
    core.zonal(maps, zones, {"zones": folder / name}, listener=log)
    dataset = ogr.Open(str(folder / name))
    return [feature.items() for feature in dataset.GetLayer(0)], log


def by_geos(shape, transform=TRANSFORM):
    zone = ogr.CreateGeometryFromJson(json.dumps(shape)).MakeValid()
    areas = np.zeros(FRACTIONS.shape[:2])
    for row, column in np.argwhere(np.isfinite(FRACTIONS[..., 0])).tolist():
        pixel = ogr.CreateGeometryFromJson(json.dumps(polygon([box(column, row)], transform)))
        part = zone.Intersection(pixel)
        areas[row, column] = part.GetArea() if part.GetDimension() == 2 else 0
    amounts = np.nansum(areas[..., None] * FRACTIONS, axis=(0, 1))
    return amounts, areas.sum(), zone.GetArea()


def assert_as_geos(record, shape, transform=TRANSFORM, tolerance=1e-6):
    amounts, valid, whole = by_geos(shape, transform)
    assert record["valid"] == pytest.approx(valid / whole, abs=tolerance)
    hectares = [record[f"{name}_ha"] or 0 for name in NAMES]
    np.testing.assert_allclose(hectares, amounts / 1e4, atol=tolerance)
    if valid > 1e-3:
        np.testing.assert_allclose(
            [record[name] for name in NAMES], amounts / valid, atol=tolerance
        )


SHAPES = [
    [box(0, 0, 9, 7)],
    [box(0.2, 0.3, 0.1, 0.2)],
    [box(1.5, 0.5, 6, 5.25), box(2.25, 1.5, 2, 2)],
    [box(1.5, 0.5, 6, 5.25)[::-1], box(2.25, 1.5, 2, 2)[::-1]],
    [[(-4, 3), (4.5, -3), (15, 4.2), (3, 11)]],
    [[(1, 1), (6, 6), (6, 1), (1, 6)]],  # It crosses itself.
]


@pytest.mark.parametrize("transform", [TRANSFORM, TURNED])
@pytest.mark.parametrize(("epsg", "tolerance"), [(32633, 1e-6), (4326, 1e-4)])
def test_parts_of_pixels_count_by_their_area(tmp_path, monkeypatch, transform, epsg, tolerance):
    monkeypatch.setattr(Raster, "block_shape", lambda *_: (4, 3))
    maps = write_cube(tmp_path / "a.tif", FRACTIONS, names=NAMES, transform=transform)
    shapes = [polygon(rings, transform) for rings in SHAPES]
    records, _ = summed(tmp_path, maps, write_zones(tmp_path / "z.gpkg", shapes, as_epsg=epsg))
    for record, shape in zip(records, shapes):
        assert_as_geos(record, shape, transform, tolerance)


CELL = st.tuples(*[st.integers(-8, 40).map(lambda quarter: quarter / 4)] * 2)


@settings(max_examples=25)
@given(st.lists(st.lists(CELL, min_size=3, max_size=6), min_size=4, max_size=4))
def test_any_polygon(tmp_path, rings):
    shapes = [polygon([ring]) for ring in [box(0, 0), *rings]]
    zones = tmp_path / "z.geojson"
    zones.unlink(missing_ok=True)
    maps = write_cube(tmp_path / "a.tif", FRACTIONS, names=NAMES)
    records, _ = summed(tmp_path, maps, write_zones(zones, shapes), "out.geojson")
    for record, shape in zip(records, shapes):
        if ogr.CreateGeometryFromJson(json.dumps(shape)).MakeValid().GetDimension() == 2:
            assert_as_geos(record, shape)


def test_a_geographic_raster_gets_the_areas_of_the_ellipsoid(tmp_path):
    transform = (-180, 1, 0, 90, 0, -1)
    north = np.repeat([[1.0, 0], [0, 1]], [60, 120], axis=0)[:, None].repeat(360, axis=1)
    maps = write_cube(
        tmp_path / "a.tif", north, names=["north", "rest"], transform=transform, epsg=4326
    )
    zones = write_zones(tmp_path / "z.gpkg", [polygon([box(180, 0, 90, 90)], transform)], 4326)
    (record,), _ = summed(tmp_path, maps, zones)
    assert record["north_ha"] + record["rest_ha"] == pytest.approx(510_065_622e2 / 8, rel=1e-6)
    assert record["north"] == pytest.approx(1 - np.sin(np.radians(29.8885)), abs=1e-4)  # Authalic.
    assert record["valid"] == pytest.approx(1)


@pytest.mark.parametrize("suffix", [".gpkg", ".geojson", ".shp", ".csv"])
def test_zones_keep_their_fields_and_names_are_made_unique(tmp_path, suffix):
    maps = write_cube(
        tmp_path / "a.tif", FRACTIONS, names=["vegetation low", "vegetation high", "Water"]
    )
    shapes = [polygon([box(0, 0, 2, 2)]), polygon([box(50, 50)]), None]
    fields = {"name": ["Mitte", "Süd", "none"], "water": [3, 4, 5], "valid": ["a", "b", "c"]}
    records, log = summed(
        tmp_path, maps, write_zones(tmp_path / "z.gpkg", shapes, **fields), f"o{suffix}"
    )
    assert [(own["name"], int(own["water"]), own["valid"]) for own in records] == list(
        zip(*fields.values())
    )
    assert len(records[0]) == 10 and "Water → Water_2" in log and "2 zones have no valid" in log
    assert ("vegetat_ha" in records[0]) == (suffix == ".shp")
    assert float(records[0]["Water_2"]) == pytest.approx(FRACTIONS[:2, :2, 2].mean())
    assert not records[1]["Water_2"] and float(records[1]["valid_2"]) == 0


def test_labels_and_another_tools_percent(tmp_path):
    zones = write_zones(tmp_path / "z.gpkg", [polygon([box(0, 0, 9, 2)])])
    percent = write_cube(tmp_path / "a.tif", 100 * FRACTIONS, names=NAMES)
    assert summed(tmp_path, percent, zones)[0][0]["tree"] == pytest.approx(
        FRACTIONS[:2, :, 0].mean()
    )
    outputs = {"dominant": tmp_path / "d.tif"}
    core.relabel(write_cube(tmp_path / "b.tif", FRACTIONS, names=NAMES), outputs, NAMES)
    record = summed(tmp_path, outputs["dominant"], zones)[0][0]
    assert record["roof"] == pytest.approx(np.mean(FRACTIONS[:2].argmax(axis=2) == 1))


def test_zones_that_cannot_be_used_are_explained(tmp_path):
    maps = write_cube(tmp_path / "a.tif", FRACTIONS, names=NAMES)
    with pytest.raises(core.HyperUnmixError, match="no polygons"):
        summed(tmp_path, maps, write_layer(tmp_path / "p.gpkg", [(1, 1)], name=["a"]))
    with pytest.raises(core.HyperUnmixError, match="No zone lies"):
        summed(tmp_path, maps, write_zones(tmp_path / "z.gpkg", [polygon([box(50, 50)])]))


def test_a_selection_of_a_layer_with_its_own_crs_through_qgis(qgis, tmp_path):
    from qgis.core import (
        QgsCoordinateReferenceSystem,
        QgsProcessingFeatureSourceDefinition,
        QgsProject,
        QgsVectorLayer,
    )

    shapes = [polygon(rings) for rings in SHAPES]
    path = write_zones(tmp_path / "z.gpkg", shapes, 25832, number=list(range(len(shapes))))
    layer = QgsProject.instance().addMapLayer(QgsVectorLayer(str(path), "zones"))
    layer.setCrs(QgsCoordinateReferenceSystem("EPSG:32633"))
    layer.selectByExpression("number > 3")
    parameters = {
        "ABUNDANCES": write_cube(tmp_path / "a.tif", FRACTIONS, names=NAMES),
        "ZONES": QgsProcessingFeatureSourceDefinition(layer.id(), True),
        "OUTPUT": "TEMPORARY_OUTPUT",
    }
    try:
        result = qgis.run("hyperunmix:zonal", parameters)["OUTPUT"]
    finally:
        QgsProject.instance().removeMapLayer(layer)
    features = list(QgsVectorLayer(result).getFeatures())
    assert [feature["number"] for feature in features] == [4, 5]
    for feature in features:
        assert_as_geos(feature, shapes[feature["number"]])
