"""The parameters that mean the same in every algorithm."""

from __future__ import annotations

from qgis.core import QgsProcessing, QgsProcessingOutputString, QgsProcessingParameterFile

from ...core.text import tr
from . import parameters as p
from .parameters import Parameter


def cube(optional: bool = False) -> Parameter:
    help = tr("A raster with one band for each wavelength, best in surface reflectance.")
    return p.raster("INPUT", tr("Image cube"), help, optional)


def cube_options(chooses_bands: bool = True) -> list[Parameter]:
    """How the cube is read, and with how many threads. Bands are chosen from those of INPUT."""
    kinds = [QgsProcessing.SourceType.TypeRaster, QgsProcessing.SourceType.TypeVectorPolygon]
    bands = p.explained(
        p.BandsParameter("BANDS", tr("Bands to use"), None, "INPUT", True, True),
        tr("By default, all bands that are not marked bad or empty."),
    )
    return p.advanced(
        p.explained(
            p.LayerParameter("MASK", tr("Mask"), optional=True, types=kinds),
            tr("Only pixels inside these polygons, or where this raster is not 0, are used."),
        ),
        *([bands] if chooses_bands else []),
        p.text(
            "EXCLUDE",
            tr("Wavelengths to leave out"),
            tr("Ranges in nanometres, as 1340-1460,1790-1960."),
        ),
        p.Setting(
            "SCALE",
            tr("Value of full reflectance"),
            tr(
                "The stored value that means reflectance 1, such as 10000. By default it comes "
                "from the metadata, or is inferred and logged."
            ),
        ),
        p.Setting(
            "OFFSET",
            tr("Value of zero reflectance"),
            tr(
                "Taken off the stored values before they are divided by the scale, such as 1000 "
                "for Sentinel-2 since 2022. By default it comes from the metadata."
            ),
        ),
        wavelengths(),
        *execution(),
    )


def wavelengths() -> Parameter:
    help = tr(
        "For an image that has lost its wavelengths: a multispectral sensor's name, such as "
        "Sentinel-2 or Landsat 8, the path of an ENVI header or of a raster with the same bands, "
        "or a list of numbers."
    )
    return p.advanced(p.text("WAVELENGTHS", tr("Wavelengths from"), help))[0]


def execution() -> list[Parameter]:
    return p.advanced(
        p.Setting(
            "THREADS",
            tr("Threads"),
            tr("By default, one for each processor core, up to 8. The result is the same."),
        ),
        p.text(
            "SCHEDULER",
            tr("Dask scheduler"),
            tr("The tcp:// address of a cluster that you trust. By default none is used."),
        ),
    )


def known_endmembers() -> Parameter:
    help = tr("The spectra of the pure materials: a table layer, or the path of a library file.")
    return p.spectra("ENDMEMBERS", tr("Endmembers"), help, optional=False)


def class_field(source: str = "ENDMEMBERS") -> Parameter:
    help = tr(
        "The field that groups the spectra into classes. By default a field called class, or "
        "else repeated names."
    )
    return p.class_field(help, source, proposes=False)


def proposed_class_field(*sources: str) -> Parameter:
    help = tr("The field that holds the classes. If it is left empty, a likely one is taken.")
    return p.class_field(help, *sources)


def cover_classes() -> Parameter:
    help = tr(
        "Some of green, dry, soil, built, water and snow, with commas between them. By default, "
        "all. Leaving out a class that is surely absent makes the others more accurate."
    )
    return p.text("CLASSES", tr("Classes of cover"), help)


def n_endmembers() -> Parameter:
    help = tr("How many materials to look for. Unset or 0 takes the suggested count.")
    return p.Setting("N_ENDMEMBERS", tr("Number of materials"), help)


def brightness() -> Parameter:
    help = tr(
        "area: area fractions under uneven light, where shade is not taken for a dark material. "
        "keep: the plain model, for even light. scale: any pixel may be brighter or darker, which "
        "lets very dark materials spread. normalize: shares of the signal, as in published "
        "benchmarks."
    )
    return p.Setting("BRIGHTNESS", tr("Brightness"), help)


def screen() -> Parameter:
    help = tr(
        "Leaves out bands whose noise rivals the materials, repairs bad values, and learns "
        "nothing from clouds and cast shadow. Without it, noisy bands are only warned of."
    )
    return p.advanced(p.Setting("SCREEN", tr("Screen out artefacts"), help))[0]


def weighting() -> Parameter:
    help = tr("noise: quiet bands count more than noisy ones, as measured in the image.")
    return p.advanced(p.Setting("WEIGHTING", tr("Band weights"), help))[0]


def fraction_fields(layer: str) -> Parameter:
    help = tr("The fields with each class's measured fraction, from 0 to 1 or in percent.")
    return p.explained(
        p.FieldsParameter(
            "FRACTION_FIELDS",
            tr("Fields with fractions"),
            None,
            layer,
            allowMultiple=True,
            optional=True,
        ),
        help,
    )


def uncertainty_output(help: str = "") -> Parameter:
    help = help or tr(
        "The standard deviation of each fraction, from the noise and from the variety within each "
        "class. A wrong or missing endmember is not in it."
    )
    return p.raster_output("OUTPUT_UNCERTAINTY", tr("Uncertainty"), help)


def seed() -> Parameter:
    help = tr("The same seed and input give the same output.")
    return p.advanced(p.Setting("SEED", tr("Random seed"), help))[0]


def abundances_output(optional: bool = False) -> Parameter:
    help = tr("One named band for each material, with its fraction of each pixel.")
    return p.raster_output("OUTPUT", tr("Fractions"), help, optional)


def rmse_output() -> Parameter:
    help = tr("What the model leaves unexplained in each pixel (RMSE, in reflectance).")
    return p.raster_output("OUTPUT_RMSE", tr("Residual"), help)


def endmembers_output(optional: bool = True, create: bool = True) -> Parameter:
    help = tr("The spectra of the materials, in reflectance.")
    return p.file_output(
        "OUTPUT_ENDMEMBERS", tr("Endmember spectra"), help, p.LIBRARIES, optional, create
    )


def unmixing_outputs(blind: bool) -> list[Parameter]:
    return [abundances_output(), endmembers_output(create=blind), *map_outputs()]


def map_outputs() -> list[Parameter]:
    return [*derived_outputs(), rmse_output(), report_output()]


def derived_outputs() -> list[Parameter]:
    """What follows from the fractions alone."""
    separate = p.Setting(
        "SEPARATE_LAYERS",
        tr("Also add one layer for each material"),
        tr("They show the bands of the fractions, so no more files are written."),
    )
    return [
        *p.advanced(separate),
        p.raster_output(
            "OUTPUT_COLOUR",
            tr("Blended materials"),
            tr("A picture that blends the colours of all materials by their fractions."),
            create=True,
        ),
        dominant_output(),
        areas_output(),
    ]


def areas_output() -> Parameter:
    help = tr("A table of each material's share and area.")
    return p.table_output("OUTPUT_AREAS", tr("Area per material"), help)


def dominant_output() -> Parameter:
    help = tr("The material with the largest fraction in each pixel, with a legend.")
    return p.raster_output("OUTPUT_DOMINANT", tr("Material map"), help, create=True)


def report_output() -> Parameter:
    help = tr("One HTML file with the results, what was inferred, and any warnings.")
    return p.file_output("OUTPUT_REPORT", tr("Report"), help, "HTML (*.html)")


def source_pixels() -> QgsProcessingOutputString:
    return QgsProcessingOutputString("SOURCE_PIXELS", tr("Row and column of each endmember"))


def saved_model(help: str, optional: bool) -> Parameter:
    parameter = QgsProcessingParameterFile(
        "MODEL", tr("Saved model"), optional=optional, fileFilter=p.MODELS
    )
    return p.explained(parameter, help)


def model_output() -> Parameter:
    help = tr("What was learnt, for Apply a saved model (apply) to map other images with.")
    return p.file_output("OUTPUT_MODEL", tr("Saved model"), help, p.MODELS, create=False)


def novelty_output() -> Parameter:
    help = tr("Above 1, a pixel is unlike anything that was learnt from.")
    return p.raster_output("OUTPUT_NOVELTY", tr("Novelty"), help)


def quality_output() -> Parameter:
    help = tr("What screening found in each pixel: repaired values, suspected cloud, or no use.")
    return p.raster_output("OUTPUT_QUALITY", tr("Quality"), help)
