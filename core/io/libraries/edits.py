"""Which points of a layer of spectra the user has moved or added since it was written."""

from __future__ import annotations

from collections.abc import Collection
from contextlib import suppress

import numpy as np
from osgeo import osr

from ...errors import HyperUnmixError
from ...values.arrays import Array
from ...values.spectra import EditedPoint, Spectra
from ..gdalcalls import gdal_errors
from ..grid import reference

WRITTEN_AT = "written_at"  # The field that remembers each point's place.
SAME_PLACE = 2e-6  # In degrees, 20 cm: more than a change of CRS and back moves a point.


def place_texts(spectra: Spectra) -> list[str]:
    places = _lasting_places(spectra)
    return [f"{x:.8f} {y:.8f}" if np.isfinite(x + y) else "" for x, y in places.tolist()]


def edited_points(
    features: Spectra, written_at: Collection[str], rows: list[int]
) -> dict[int, EditedPoint]:
    """By feature. `rows` are the features that have a spectrum."""
    if features.locations is None:
        return {}
    was_at = np.full((len(features), 2), np.nan)
    for place, text in zip(was_at, written_at):
        with suppress(ValueError):
            place[:] = [float(number) for number in text.split()]
    is_edited = np.abs(_lasting_places(features) - was_at).max(axis=1) > SAME_PLACE
    is_edited[np.setdiff1d(np.arange(len(features)), rows)] = True
    is_edited &= np.isfinite(features.locations).all(axis=1)
    return {
        index: EditedPoint(
            features.names[index],
            (float(features.locations[index, 0]), float(features.locations[index, 1])),
            {key: cells[index] for key, cells in features.attributes.items()},
            None,
        )
        for index in map(int, np.flatnonzero(is_edited))
    }


def _lasting_places(spectra: Spectra) -> Array:
    """Longitude and latitude where they are known, which stay when a layer is reprojected."""
    if spectra.locations is None:
        return np.full((len(spectra), 2), np.nan)
    places: Array = np.array(spectra.locations, float)
    known = np.isfinite(places).all(axis=1)
    with suppress(HyperUnmixError), gdal_errors(""):
        if spectra.crs and known.any():
            to_degrees = osr.CoordinateTransformation(
                reference(spectra.crs), reference("EPSG:4326")
            )
            places[known] = np.array(to_degrees.TransformPoints(places[known].tolist()))[:, :2]
    return places
