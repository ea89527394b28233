"""The ready-made models."""

from __future__ import annotations

from qgis.core import (
    QgsProcessingParameterFeatureSource,
    QgsProcessingParameterFile,
    QgsProcessingParameterRasterLayer,
)

from ..algorithms.support.common import proposed_class_field
from ..algorithms.support.parameters import polygons
from ..core.text import tr
from .modelling import ReadyModel, result

SPECTRA = "OUTPUT_ENDMEMBERS"


def _cube() -> QgsProcessingParameterRasterLayer:
    return QgsProcessingParameterRasterLayer("INPUT", tr("Image cube"))


def _maps() -> dict[str, str]:
    return {
        "OUTPUT": tr("Fractions"),
        "OUTPUT_COLOUR": tr("Blended materials"),
        "OUTPUT_DOMINANT": tr("Material map"),
    }


class ClassicChain(ReadyModel):
    ID = "classicchain"

    def displayName(self) -> str:
        return tr("HySime, VCA, fractions and scores")

    def shortHelpString(self) -> str:
        return tr("The textbook chain, step by step. Unmix is usually more accurate.")

    def build(self) -> None:
        cube, spectra = self.ask(_cube()), result("vca", SPECTRA)
        self.step("count", "hysime", {}, INPUT=cube)
        count = result("count", "SUGGESTED_COUNT")
        self.step("vca", "vca", {SPECTRA: tr("Endmember spectra")}, INPUT=cube, N_ENDMEMBERS=count)
        self.step("fractions", "abundances", _maps(), INPUT=cube, ENDMEMBERS=spectra)
        self.step(
            "scores",
            "metrics",
            {"OUTPUT": tr("Scores")},
            INPUT=cube,
            ENDMEMBERS=spectra,
            ABUNDANCES=result("fractions"),
        )


class ClustersToRasu(ReadyModel):
    ID = "clusterstorasu"

    def displayName(self) -> str:
        return tr("K-means, then RASU")

    def shortHelpString(self) -> str:
        return tr("Clusters the image, then unmixes the clusters' borders with a bilinear model.")

    def build(self) -> None:
        cube = self.ask(_cube())
        self.step("clusters", "kmeans", {"OUTPUT": tr("Clusters")}, INPUT=cube)
        outputs = {
            **_maps(),
            "OUTPUT_REGIONS": tr("Regions"),
            SPECTRA: tr("Endmember spectra"),
        }
        self.step("fractions", "rasu", outputs, INPUT=cube, LABELS=result("clusters"))


class CompareMethods(ReadyModel):
    ID = "comparemethods"

    def displayName(self) -> str:
        return tr("Compare methods on a simulated scene")

    def shortHelpString(self) -> str:
        return tr(
            "Simulates a scene without pure pixels, and scores four methods against its truth."
        )

    def build(self) -> None:
        self.step("scene", "simulate", {"OUTPUT": tr("Simulated cube")}, MAX_PURITY=0.8)
        truth = {
            "REFERENCE_ABUNDANCES": result("scene", "OUTPUT_ABUNDANCES"),
            "REFERENCE_ENDMEMBERS": result("scene", SPECTRA),
        }
        for name in ("vca", "unmix", "sparsegnmf", "distributedlms"):
            more = {"BRIGHTNESS": "keep"} if name == "unmix" else {}
            self.step(name, name, {}, INPUT=result("scene"), N_ENDMEMBERS=4, **more)
            found = {"ABUNDANCES": result(name), "ENDMEMBERS": result(name, SPECTRA)}
            self.step(
                f"{name}_scores", "metrics", {"OUTPUT": f"{tr('Scores')}: {name}"}, **found, **truth
            )


class ClassFractions(ReadyModel):
    ID = "classfractions"

    def displayName(self) -> str:
        return tr("Class fractions from training points")

    def shortHelpString(self) -> str:
        return tr("Learns the classes from the pixels under the points, and maps their fractions.")

    def build(self) -> None:
        cube = self.ask(_cube())
        layer = self.ask(QgsProcessingParameterFeatureSource("LAYER", tr("Points or polygons")))
        field = self.ask(proposed_class_field("LAYER"))
        marked = {"INPUT": cube, "LAYER": layer, "CLASS_FIELD": field}
        self.step("spectra", "endmembersfromlayer", {SPECTRA: tr("Endmember spectra")}, **marked)
        outputs = {**_maps(), "OUTPUT_SUSPECTS": tr("Doubtful training points")}
        self.step("fractions", "regression", outputs, PURITY="estimate", **marked)


class CoverByDistrict(ReadyModel):
    ID = "coverbydistrict"

    def displayName(self) -> str:
        return tr("Cover by district, from a product")

    def shortHelpString(self) -> str:
        return tr(
            "Imports a downloaded product without its clouds, maps green, dry, soil, built, water "
            "and snow, and adds their shares and hectares to your districts."
        )

    def build(self) -> None:
        product = self.ask(QgsProcessingParameterFile("INPUT", tr("Product")))
        zones = self.ask(polygons("ZONES", tr("Zones"), "", optional=False))
        self.step("scene", "importscene", {}, INPUT=product)
        self.step("cover", "cover", _maps(), INPUT=result("scene"))
        outputs = {"OUTPUT": tr("Areas by zone")}
        self.step("zones", "zonal", outputs, ABUNDANCES=result("cover"), ZONES=zones)


MODELS = (CoverByDistrict, ClassicChain, ClustersToRasu, CompareMethods, ClassFractions)
