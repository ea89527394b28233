"""The variables of a MATLAB file: version 5 through SciPy, and 7.3, which is HDF5, through GDAL."""

from __future__ import annotations

import math
import re
import zlib
from collections.abc import Iterator, Mapping, Sequence
from contextlib import suppress
from dataclasses import dataclass
from pathlib import Path

import numpy as np
from osgeo import gdal

from ..errors import HyperUnmixError
from ..limits import MAX_MATLAB_BYTES, MAX_MATLAB_VALUES, check_limit
from ..setup.drivers import HDF5, require_driver
from ..text import listed, tr
from ..values.arrays import Array
from ..values.vocabulary import mentions
from .files import gdal_name, open_bytes, read_bytes
from .gdalcalls import gdal_errors, unreadable

_LOCATION = re.compile(r"(.*\.mat)(?:\|variable=(.*))?", re.I | re.S)
_WAVELENGTH = r"wave(length|len|l)?|wavlen|wv?ls?|wv|lambda|cent(er|re)"
_HDF5_AFTER_HEADER = b"\x89HDF"
_HEADER_BYTES = 512
_DAMAGE = (ValueError, TypeError, LookupError, OSError, EOFError, zlib.error)


def is_matlab(location: str) -> bool:
    """`location` is a path, which "|variable=Y" may follow."""
    return bool(_LOCATION.fullmatch(location))


@dataclass(frozen=True)
class MatlabFile:
    path: str
    chosen: str  # The variable that the user named, if any.
    variables: Mapping[str, Array]  # Without axes of length 1. A field of a struct is "a.b".

    @classmethod
    def read(cls, location: str) -> MatlabFile:
        found = _LOCATION.fullmatch(location)
        path = Path(found[1] if found else location)
        head = read_bytes(path, MAX_MATLAB_BYTES, _HEADER_BYTES + 4)
        read = _version_7_3 if head[_HEADER_BYTES:] == _HDF5_AFTER_HEADER else _version_5
        variables = {name: np.squeeze(values) for name, values in read(path)}
        return cls(str(path), (found[2] or "") if found else "", variables)

    def numeric(self, *dimensions: int) -> dict[str, Array]:
        return {
            name: values
            for name, values in self.variables.items()
            if values.ndim in dimensions and values.dtype.kind in "biuf"
        }

    def one_of(self, possible: Sequence[str], likely: Sequence[str], kind: str) -> str:
        """The chosen variable, or else the only likely one. `kind` says what it is to hold."""
        if self.chosen in possible or (len(likely) == 1 and not self.chosen):
            return self.chosen or likely[0]
        if possible:
            raise HyperUnmixError(
                tr(
                    'Several variables of the MATLAB file "{path}" may hold {kind}: {names}. Name '
                    "one behind the path, as in {example}.",
                    path=self.path,
                    kind=kind,
                    names=self._described(likely or possible),
                    example=f"{Path(self.path).name}|variable={(likely or possible)[0]}",
                )
            )
        raise HyperUnmixError(
            tr(
                'No variable of the MATLAB file "{path}" holds {kind}; it has: {names}.',
                path=self.path,
                kind=kind,
                names=self._described(list(self.variables)),
            )
        )

    def _described(self, names: Sequence[str]) -> str:
        shapes = ("×".join(map(str, self.variables[name].shape)) or "1" for name in names)
        return listed([f"{name} ({shape})" for name, shape in zip(names, shapes)], 12)

    def wavelengths(self, count: int) -> Array | None:
        """For that many bands. Benchmarks list all the sensor's, and the numbers of those kept."""
        vectors = self.numeric(1)
        lists = [values for name, values in vectors.items() if mentions(name, _WAVELENGTH)]
        kept = [values for name, values in vectors.items() if re.search("ba?nds?$", name, re.I)]
        for wavelengths in lists:
            if len(wavelengths) == count:
                return wavelengths.astype(float)
            for numbers in kept:
                if len(numbers) == count and set(numbers) <= set(range(1, len(wavelengths) + 1)):
                    return wavelengths[numbers.astype(int) - 1].astype(float)
        return None

    def image_size(self) -> tuple[int, int] | None:
        """Rows and columns, as benchmarks state them beside a matrix of pixels."""
        numbers = {name.rpartition(".")[2]: own for name, own in self.numeric(0).items()}
        height, width = (
            next((own for name, own in numbers.items() if re.fullmatch(side, name, re.I)), 0)
            for side in ("n_?r|n?_?(rows?|lines)|h|height", "n_?c|n?_?col(umn)?s?|samples|w|width")
        )
        return (int(height), int(width)) if 0 < height < 1e9 and 0 < width < 1e9 else None


def _version_5(path: Path) -> list[tuple[str, Array]]:
    from scipy.io import matlab

    with open_bytes(path, MAX_MATLAB_BYTES) as file:
        try:
            size = sum(math.prod(shape) for _, shape, _ in matlab.whosmat(file))
            check_limit(path, tr("values"), size, MAX_MATLAB_VALUES)
            return list(_flattened(matlab.loadmat(file, simplify_cells=True), ""))
        except (*_DAMAGE, matlab.MatReadError, NotImplementedError):
            raise HyperUnmixError(
                tr(
                    '"{path}" is damaged, or is no MATLAB file; save it again with save -v7.',
                    path=path,
                )
            ) from None


def _flattened(struct: Mapping[str, object], prefix: str) -> Iterator[tuple[str, Array]]:
    for name, value in struct.items():
        if isinstance(value, dict):
            yield from _flattened(value, f"{prefix}{name}.")
        elif isinstance(value, (np.ndarray, int, float, str)) and not name.startswith("__"):
            yield prefix + name, np.asarray(value)


def _version_7_3(path: Path) -> list[tuple[str, Array]]:
    """Numbers only: texts in cells are references, which GDAL cannot follow."""
    require_driver(HDF5, path)
    with gdal_errors(unreadable(str(path))):
        flags = gdal.OF_MULTIDIM_RASTER | gdal.OF_VERBOSE_ERROR
        dataset = gdal.OpenEx(f"/vsisubfile/{_HEADER_BYTES}_,{gdal_name(path)}", flags, ["HDF5"])
        root = dataset.GetRootGroup()
        structs = [name for name in root.GetGroupNames() or [] if not name.startswith("#")]
        groups = {"": root, **{f"{name}.": root.OpenGroup(name) for name in structs}}
    arrays = {
        prefix + name: array
        for prefix, group in groups.items()
        for name, array in _numeric_arrays(group)
    }
    size = sum(array.GetTotalElementsCount() for array in arrays.values())
    check_limit(path, tr("values"), size, MAX_MATLAB_VALUES)
    with gdal_errors(unreadable(str(path))):  # MATLAB stores its axes in reverse.
        return [(name, array.ReadAsArray().T) for name, array in arrays.items()]


def _numeric_arrays(group: gdal.Group) -> Iterator[tuple[str, gdal.MDArray]]:
    for name in group.GetMDArrayNames() or []:
        array = None
        with suppress(HyperUnmixError), gdal_errors(""):  # GDAL refuses the type of a cell.
            array = group.OpenMDArray(name)
        if array and array.GetDataType().GetClass() == gdal.GEDTC_NUMERIC:
            yield name, array
