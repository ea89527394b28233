"""Writes one small cube in each producer's layout, with a cloud on the pixel at `CLOUD`."""

import h5py
import numpy as np
from helpers import TRANSFORM, WAVELENGTHS, small_scene, write_cube
from osgeo import gdal

from hyperunmix.core.io.grid import reference

CUBE = small_scene(rows=20, columns=30)[0]
CLOUD = (3, 4)
FLAGS = np.zeros((20, 30), "u1")
FLAGS[CLOUD] = 1
UTM = reference("EPSG:32633").ExportToWkt()


def write_netcdf(path, sizes, arrays, attributes=()):
    """`arrays` maps paths to (dimensions, values); `attributes` maps "name" or "path@name"."""
    dataset = gdal.GetDriverByName("netCDF").CreateMultiDimensional(str(path))
    root, text = dataset.GetRootGroup(), gdal.ExtendedDataType.CreateString()
    real = gdal.ExtendedDataType.Create(gdal.GDT_Float64)
    dimensions = {name: root.CreateDimension(name, "", "", size) for name, size in sizes.items()}
    owners = {"": root}
    for name, (axes, values) in arrays.items():
        group, _, last = name.rpartition("/")
        owner = owners.get(group) or owners.setdefault(group, root.CreateGroup(group))
        is_text = np.asarray(values).dtype.kind == "U"
        axes = [dimensions[axis] for axis in axes.split()]
        owners[name] = array = owner.CreateMDArray(last, axes, text if is_text else real)
        array.Write(values) if is_text else array.WriteArray(np.array(values, float, order="C"))
    for name, value in dict(attributes).items():
        owner, _, last = name.rpartition("@")
        if isinstance(value, str):
            owners[owner].CreateAttribute(last, [], text).Write(value)
        else:
            owners[owner].CreateAttribute(last, [len(value)], real).WriteDoubleArray(value)
    return path


def emit(folder, name="EMIT_L2A_RFL_001_20240101T010101_1_1.nc", cube="reflectance", grid=True):
    """The map is a quarter turn of the swath, below one row that the swath does not reach."""
    sizes = {"downtrack": 20, "crosstrack": 30, "bands": 56, "ortho_y": 31, "ortho_x": 20}
    lists = {"wavelengths": WAVELENGTHS, "fwhm": [8.5] * 56, "good_wavelengths": np.arange(56) != 7}
    arrays = {f"sensor_band_parameters/{key}": ("bands", own) for key, own in lists.items()}
    arrays[cube] = "downtrack crosstrack bands", CUBE
    for axis, table in zip("yx" * grid, np.indices((20, 30)) + 1):
        arrays[f"location/glt_{axis}"] = (
            "ortho_y ortho_x",
            np.pad(np.rot90(table), ((1, 0), (0, 0))),
        )
    crs = reference("EPSG:4326").ExportToWkt()
    attributes = {"geotransform": [10, 0.001, 0, 50, 0, -0.001], "spatial_ref": crs}
    return write_netcdf(folder / name, sizes, arrays, attributes)


def emit_mask(folder):
    names = ["Water flag", "AOD550", "Cloud flag", "Aggregate Flag"]
    layers = np.dstack([1 - FLAGS, np.ones((20, 30)), FLAGS, np.ones((20, 30))])
    write_netcdf(
        folder / "EMIT_L2A_MASK_002_20240101T010101_1_1.nc",
        {"downtrack": 20, "crosstrack": 30, "bands": 4},
        {
            "mask": ("downtrack crosstrack bands", layers),
            "sensor_band_parameters/mask_bands": ("bands", names),
        },
    )


def aviris(folder, name="AV320240101t010101_L2A_OE_RFL_ORT.nc", cube="reflectance"):
    arrays = {
        f"{cube}/{cube}": ("wavelength northing easting", CUBE.transpose(2, 0, 1)),
        f"{cube}/wavelength": ("wavelength", WAVELENGTHS),
        f"{cube}/fwhm": ("wavelength", [7.0] * 56),
        "transverse_mercator": ("", 0),
    }
    attributes = {
        "transverse_mercator@spatial_ref": UTM,
        "transverse_mercator@GeoTransform": " ".join(map(str, TRANSFORM)),
        f"{cube}/{cube}@grid_mapping": "transverse_mercator",
    }
    sizes = {"wavelength": 56, "northing": 20, "easting": 30}
    return write_netcdf(folder / name, sizes, arrays, attributes)


def neon(folder):
    with h5py.File(folder / "NEON_D01_HARV_reflectance.h5", "w") as file:
        group = file.create_group("HARV/Reflectance")
        group["Reflectance_Data"] = np.round(CUBE * 10000).astype("i2")
        group["Reflectance_Data"].attrs.update(Scale_Factor=10000.0, Data_Ignore_Value=-9999.0)
        group.attrs.update(
            Band_Window_1_Nanometers=[1340, 1445], Band_Window_2_Nanometers=[1790, 1955]
        )
        group["Metadata/Spectral_Data/Wavelength"] = WAVELENGTHS
        group["Metadata/Spectral_Data/FWHM"] = [5.8] * 56
        group["Metadata/Coordinate_System/EPSG Code"] = np.bytes_("32633")
        group["Metadata/Coordinate_System/Map_Info"] = (
            "UTM,  1.000,  1.000,  400000.00,  5800000.0,  3.0e+001,  3.0e+001,  33,  North"
        )
    return folder / "NEON_D01_HARV_reflectance.h5"


def tanager(folder, cube="surface_reflectance"):
    with h5py.File(folder / "20250101_ortho.h5", "w") as file:
        fields = file.create_group("HDFEOS/GRIDS/HYP/Data Fields")
        fields[cube] = fields[f"{cube}_uncertainty"] = CUBE.transpose(2, 0, 1)
        good = (np.arange(56) != 7).astype("u1")
        fields[cube].attrs.update(wavelengths=WAVELENGTHS, fwhm=[5.5] * 56, good_wavelengths=good)
        fields["beta_cloud_mask"], fields["beta_cirrus_mask"] = 0 * FLAGS, FLAGS
        fields.parent.attrs["epsg_code"] = 32633
        file["HDFEOS INFORMATION/StructMetadata.0"] = np.bytes_(
            "GROUP=GRID_1\n\tUpperLeftPointMtrs=(400000.00,5800000.00)\n"
            "\tLowerRightMtrs=(400900.00,5799400.00)\n"
        )
    return folder / "20250101_ortho.h5"


def swath_places(east=13.0):
    """Longitude and latitude of each pixel of a swath that is turned by 20 degrees."""
    rows, columns = np.indices((20, 30))
    turned = (columns - 1j * rows) * np.exp(0.35j) * 0.01
    return (east + turned.real / np.cos(np.radians(52)) + 180) % 360 - 180, 52 + turned.imag


def pace(folder, east=13.0):
    sizes = {"wavelength": 60, "lines": 20, "pixels": 30, "wavelength_3d": 56}
    arrays = {
        "sensor_band_parameters/wavelength": ("wavelength", np.arange(60) + 400),
        "sensor_band_parameters/wavelength_3d": ("wavelength_3d", WAVELENGTHS),
        "geophysical_data/rhos": ("lines pixels wavelength_3d", CUBE),
        "geophysical_data/l2_flags": ("lines pixels", 2 + 512.0 * FLAGS),
    }
    for name, values in zip(("longitude", "latitude"), swath_places(east)):
        arrays[f"navigation_data/{name}"] = "lines pixels", values
    return write_netcdf(folder / "PACE_OCI.L2.SFREFL.nc", sizes, arrays)


def prisma(folder, level="L2D"):
    """The first pixel is nodata."""
    swath = f"HDFEOS/SWATHS/PRS_{level}_HCO"
    with h5py.File(folder / "prisma.he5", "w") as file:
        file.attrs.update(
            Epsg_Code=32633, Product_ULcorner_easting=400015.0, Product_ULcorner_northing=5799985.0
        )
        for name, values in zip(("Longitude", "Latitude"), swath_places()):
            file[f"{swath}/Geolocation Fields/{name}"] = values
        for detector, part, low, high in [
            ("Vnir", slice(0, 16), -0.1, 1.0),
            ("Swir", slice(16, 56), -0.2, 1.1),
        ]:
            stored = np.round((CUBE[..., part] - low) / (high - low) * 65535).astype("u2")
            stored[0, 0] = 0
            stored = np.pad(stored[..., ::-1], ((0, 0), (0, 0), (1, 0))).transpose(0, 2, 1)
            fields = f"{swath}/Data Fields/{detector.upper()}"
            file[f"{fields}_Cube"] = stored
            file[f"{fields}_PIXEL_L2_ERR_MATRIX"] = np.broadcast_to(FLAGS[:, None], stored.shape)
            centres = np.append(0, WAVELENGTHS[part][::-1]).astype("f4")
            facts = {
                "List_Cw_{}": centres,
                "List_Fwhm_{}": 10.0 * (centres > 0),
                "L2Scale{}Min": low,
                "L2Scale{}Max": high,
            }
            file.attrs.update({key.format(detector): value for key, value in facts.items()})
    return folder / "prisma.he5"


def enmap(folder, prefix="ENMAP01-DT1-", level="L2A"):
    """The first pixel is background."""
    stored = np.round(CUBE * 10000).astype("i2")
    stored[0, 0] = 0
    write_cube(folder / f"{prefix}SPECTRAL_IMAGE.TIF", stored)
    write_cube(folder / f"{prefix}QL_QUALITY_CLOUDSHADOW.TIF", FLAGS)
    write_cube(folder / f"{prefix}QL_QUALITY_SNOW.TIF", 1 - FLAGS)
    bands = "".join(
        f'<bandID number="{n}"><wavelengthCenterOfBand>{w}</wavelengthCenterOfBand>'
        "<FWHMOfBand>7</FWHMOfBand>"
        "<GainOfBand>0.0001</GainOfBand><OffsetOfBand>0</OffsetOfBand></bandID>"
        for n, w in enumerate(WAVELENGTHS, 1)
    )
    (folder / f"{prefix}METADATA.XML").write_text(
        f"<level_X><level>{level}</level><backgroundValue>0</backgroundValue>{bands}</level_X>"
    )
    return folder / f"{prefix}METADATA.XML"


def landsat(folder, satellite="LC09", labels="1234567"):
    """Its bands are the cube's first."""
    scene = f"{satellite}_L2SP_008059_20221201_20230825_02_T1"
    for index, label in enumerate(labels):
        stored = np.round((CUBE[..., index] + 0.2) / 2.75e-5).astype("u2")
        write_cube(folder / f"{scene}_SR_B{label}.TIF", stored, nodata=0)
    write_cube(folder / f"{scene}_QA_PIXEL.TIF", 21824 + 8 * FLAGS.astype("u2"))
    groups = [("LEVEL1_RADIOMETRIC_RESCALING", 2e-5, -0.1)]
    groups.append(("LEVEL2_SURFACE_REFLECTANCE_PARAMETERS", 2.75e-5, -0.2))
    (folder / f"{scene}_MTL.txt").write_text(
        "".join(
            f"GROUP = {group}\n"
            + "".join(f"REFLECTANCE_MULT_BAND_{n} = {gain}\n" for n in labels)
            + "".join(f"REFLECTANCE_ADD_BAND_{n} = {offset}\n" for n in labels)
            + f"END_GROUP = {group}\n"
            for group, gain, offset in groups
        )
    )
    return folder / f"{scene}_MTL.txt"


def sentinel2(folder, offset=1000):
    """B2 to B12 are the cube's first ten bands, and B8 comes only at 10 m."""
    safe = folder / "S2A_MSIL2A_20230821T221941.SAFE"
    names = ["B02", "B03", "B04", "B05", "B06", "B07", "B08", "B8A", "B11", "B12", "SCL"]
    layers = [*np.round(CUBE.transpose(2, 0, 1)[:10] * 10000 + offset), 4 + 5 * FLAGS]
    for name, layer in zip(names, layers):
        size = 10 if name == "B08" else 20
        if size == 10:
            layer = np.kron(layer, np.ones((2, 2))) + np.tile([[9, -9], [-5, 5]], (20, 30))
        path = safe / f"GRANULE/L2A_T33UUU/IMG_DATA/R{size}m/T33UUU_2023_{name}_{size}m.jp2"
        path.parent.mkdir(parents=True, exist_ok=True)
        write_cube(
            path,
            layer.astype("u2"),
            transform=(4e5, size, 0, 58e5, 0, -size),
            driver="JP2OpenJPEG",
            options=["REVERSIBLE=YES", "QUALITY=100"],
        )
    offsets = "".join(
        f'<BOA_ADD_OFFSET band_id="{n}">-{offset}</BOA_ADD_OFFSET>' for n in range(13)
    )
    (safe / "MTD_MSIL2A.xml").write_text(
        '<a><BOA_QUANTIFICATION_VALUE unit="none">10000</BOA_QUANTIFICATION_VALUE>'
        f"{offsets if offset else ''}</a>"
    )
    return safe / "MTD_MSIL2A.xml"
