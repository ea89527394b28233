"""Gives a cube the wavelengths that it does not declare: the user's, or those of its sensor."""

from __future__ import annotations

import re
from collections.abc import Mapping, Sequence
from dataclasses import replace
from pathlib import Path
from statistics import mode

import numpy as np

from ...errors import HyperUnmixError
from ...progress import LOGGED, Progress
from ...text import listed, tr
from ...values.arrays import Array
from ...values.bandnames import colour_of, label_of
from ...values.bandsets import BandSet, places_by_name
from ...values.sensors import SENSORS, Sensor, sensor_named, sensor_of_centres, sensor_of_names
from ...values.spectra import repeats_itself
from ..envi import Header
from ..files import is_file
from ..metadata.facts import Facts, as_numbers
from ..positions import in_wavelengths
from ..textfiles import read_text
from .bands import Bands, centres_and_widths
from .declared import header_facts, spread
from .foreign import declared_foreign
from .raster import Raster

LIST_SUFFIXES = (".txt", ".csv", ".tsv", ".wvl", ".wav", ".asc", ".spc")


def with_wavelengths(bands: Bands, given: str, progress: Progress) -> Bands:
    """`given` is a sensor's name, the path of a header or a raster, or a list of numbers."""
    if given.strip():
        return _assigned(bands, given.strip(), progress)
    if bands.had_equal_wavelengths:
        progress.warn(
            tr("The image gives several bands the same wavelength, so its wavelengths are ignored.")
        )
    if bands.wavelengths is None:
        own = ~declared_foreign(bands)
        names = [name for name, kept in zip(bands.names, own) if kept]
        if sensor := sensor_of_names(names):
            progress.info(
                tr("By their names, the bands are those of {sensor}.", sensor=sensor.name)
            )
            centres, widths = sensor.at([label_of(name) for name in names])
            return replace(bands, wavelengths=spread(centres, own), fwhm=spread(widths, own))
    elif bands.fwhm is None and (found := sensor_of_centres(_solar(bands))):
        progress.info(tr("Took the band widths of {sensor}.", sensor=found[0].name))
        return replace(bands, fwhm=found[0].at(found[1])[1])
    return bands


def given_bands(
    given: str, count: int, progress: Progress
) -> tuple[Array | None, Array | None, Array]:
    """Wavelengths, widths and good bands for that many nameless bands."""
    ones, zeros = np.ones(count), np.zeros(count)
    blank = Bands(None, None, ones > 0, ones, zeros, zeros, None, ("",) * count, zeros > 0)
    bands = _assigned(blank, given.strip(), progress)
    return bands.wavelengths, bands.fwhm, bands.good


def _solar(bands: Bands) -> Array:
    return np.where(declared_foreign(bands), np.nan, np.asarray(bands.wavelengths))


def _assigned(bands: Bands, given: str, progress: Progress) -> Bands:
    own = ~declared_foreign(replace(bands, wavelengths=None))
    names = [name for name, kept in zip(bands.names, own) if kept]
    sensor = None if is_file(Path(given)) else sensor_named(given)
    lists = _of_sensor(sensor, names, progress) if sensor else _of_source(given)
    if len(lists["wavelength"]) not in (len(bands), own.sum()):
        lists = {key: values[np.isfinite(lists["wavelength"])] for key, values in lists.items()}
    count = len(lists["wavelength"])
    if count not in (len(bands), own.sum()):
        raise HyperUnmixError(
            tr(
                "WAVELENGTHS gives {given} wavelengths, but the image has {count} bands; give a "
                "header, raster or list with one for each band.",
                given=count,
                count=own.sum(),
            )
        )
    lists = {key: x if count == len(bands) else spread(x, own) for key, x in lists.items()}
    centres, widths = centres_and_widths(Facts(lists))
    if centres is None or repeats_itself(centres):
        raise _no_wavelengths(given)
    progress.info(tr('Took the wavelengths from "{source}".', source=given[:200]))
    good = bands.good & (lists.get("bbl", 1) != 0)
    return replace(bands, wavelengths=centres, fwhm=widths, good=good)


def _of_sensor(sensor: Sensor, names: Sequence[str], progress: Progress) -> dict[str, Array]:
    """By the bands' names where they have telling ones, else in the sensor's usual order."""
    labels = list(sensor.bands)
    own = BandSet(len(labels), sensor.at(labels)[0], names=tuple(labels))
    target = BandSet(len(names), names=tuple(names))
    is_named = not target.counts_from_one or all(map(colour_of, names))
    places = places_by_name(own, target) if is_named else None
    if places is not None and np.all(places >= 0):
        labels = [labels[place] for place in places]
    else:
        labels = sensor.stack_of(len(names)) or labels
    if len(labels) == len(names):
        taken = [f"{label} ({centre:g} nm)" for label, centre in zip(labels, sensor.at(labels)[0])]
        progress.info(tr("The bands are taken as {bands}.", bands=listed(taken)))
    return dict(zip(("wavelength", "fwhm"), sensor.at(labels)))


def _of_source(given: str) -> dict[str, Array]:
    numbers = as_numbers(given.replace(";", " ").replace(",", " ").split())
    if len(numbers) > 1 and np.isfinite(numbers).all():
        return {"wavelength": numbers}
    if not is_file(Path(given)) and not any(sign in given for sign in "/\\:"):
        raise _no_wavelengths(given)
    lists: Mapping[str, Array | None]
    if given.lower().endswith(".hdr"):
        header = Header.read(Path(given))
        count = len(header.words("wavelength") or header.words("band names"))
        lists = header_facts(header, np.ones(count, bool)).lists if count else {}
    elif is_file(Path(given)) and Path(given).suffix.lower() in LIST_SUFFIXES:
        lists = _of_list_file(Path(given))
    else:
        other = with_wavelengths(Raster(given).bands, "", LOGGED)
        lists = {"wavelength": other.wavelengths, "fwhm": other.fwhm, "bbl": other.good}
    if lists.get("wavelength") is None:
        raise _no_wavelengths(given)
    return {k: x for k, x in lists.items() if k in ("wavelength", "fwhm", "bbl") and x is not None}


def _of_list_file(path: Path) -> dict[str, Array]:
    """One row of wavelengths; or a column of them, after band numbers or names, before widths."""
    text = read_text(path)
    has_decimal_commas = "." not in text and bool(re.search(r"(?m)(^|[;\s])\d+,\d+([;\s]|$)", text))
    cells = text.replace(",", ".") if has_decimal_commas else text.replace(",", " ")
    rows = [as_numbers(re.findall(r"[^\s;\"{}[\]]+", line)) for line in cells.split("\n")]
    rows = [row[np.isfinite(row)] for row in rows if np.isfinite(row).any()]
    if not rows:
        return {}
    width = mode(map(len, rows[::-1]))  # A title may hold a number too.
    columns = list(np.array([row for row in rows if len(row) == width]).T)
    if width > len(columns[0]):
        columns = [np.concatenate(rows)]
    if len(columns) > 1 and columns[0][0] <= 1 and np.all(np.diff(columns[0]) == 1):
        del columns[0]
    lists = {"wavelength": in_wavelengths(columns[0], text[:200])}
    has_widths = len(columns) > 1 and np.all(columns[1] < columns[0] / 4) and "fwhm" in text.lower()
    return lists | ({"fwhm": columns[1]} if has_widths else {})


def _no_wavelengths(given: str) -> HyperUnmixError:
    return HyperUnmixError(
        tr(
            'No distinct wavelengths were found in "{source}"; set WAVELENGTHS to an ENVI header '
            "or a raster that has them, to a list, or to one of: {sensors}.",
            source=given[:200],
            sensors=", ".join(sensor.name for sensor in SENSORS),
        )
    )
