"""The tab in which materials are edited, while the map follows."""

from __future__ import annotations

from collections.abc import Callable
from functools import partial

from qgis.PyQt.QtWidgets import QCheckBox, QInputDialog, QMenu, QPushButton

from ...core.report.wording import area_text
from ...core.text import tr
from ...core.values.arrays import Array
from ...core.values.spectra import Spectra
from ...core.values.workbench import Picture, Place
from ..tasks import workbench_call
from .applying import free_stem, is_running, linear_solver, method_call, run_in_dialog
from .bench import Bench
from .table import MaterialTable
from .widgets import Tab, button

LINEAR = ("unmix", "abundances")  # The methods whose results an edit solves in the same way.
SUSPICIOUS = 5  # Times the usual misfit. The worst patch of a well explained scene stays below it.

Taker = Callable[[Spectra, str], None]  # Of a spectrum and its name, if it has one.


class MaterialsTab(Tab):
    def __init__(self, bench: Bench, on_result: Callable[[str], None]) -> None:
        super().__init__(bench)
        self._on_result = on_result
        self.text = self.add_hint("")
        self.table = MaterialTable()
        self.column.addWidget(self.table, 1)
        self.add_row(
            self._source_button(tr("Add"), self._add),
            self._source_button(tr("Replace"), self._replace),
            button(tr("Merge"), self._merge, tr("Makes one material of the selected ones.")),
            button(tr("Drop"), self._drop),
        )
        self.add_row(button(tr("Show what is unexplained"), self._find_unexplained))
        self.follows = QCheckBox(tr("Preview"))
        self.follows.setChecked(True)
        tip = tr("Writes the whole image as a new result.")
        self.add_row(self.follows, button(tr("Apply"), self._apply, tip))

        self.table.renamed.connect(self._rename)
        self.table.recoloured.connect(self._recolour)
        self.follows.toggled.connect(self.preview)
        bench.edited.connect(self.refresh)

    def refresh(self) -> None:
        bench = self.bench
        self.text.setText(self._state())
        self.table.show_materials(bench.materials)
        members = bench.materials.members
        if bench.result and bench.keeps_numbers:
            self._show_areas([bench.result.shares[list(own.bands)].sum() for own in members], "")
        else:
            self.table.show_areas(["…"] * len(members))

    def preview(self) -> None:
        bench = self.bench
        is_edited = bench.history.index() > 0 or not bench.keeps_numbers
        bench.tasks.forget("picture")
        if not (self.follows.isChecked() and is_edited and bench.materials.members and bench.cube):
            bench.view.show(None)
        elif bench.result and bench.keeps_numbers:
            colours = [own.colour for own in bench.materials.of_bands()]
            arguments = bench.result.path, colours, bench.view.bounds
            call = workbench_call("results:recoloured_picture", *arguments)
            bench.tasks.ask("picture", call, bench.view.show)
        else:
            self._solve("picture", "solving:solved_picture", self._show_solved, bench.view.bounds)

    def _state(self) -> str:
        bench = self.bench
        if not bench.materials.members:
            return tr("Choose a result above, or click on a pure pixel and add it as a material.")
        if bench.keeps_numbers:
            return tr("Double-click a name to change it. Equal names are merged.")
        if bench.result and bench.result.solver not in LINEAR:
            return tr(
                "These spectra are now unmixed linearly, and no longer by {algorithm}.",
                algorithm=bench.result.solver,
            )
        return tr("The areas are estimated from a sample until you apply the edits.")

    def _show_solved(self, picture: Picture) -> None:
        self.bench.view.show(picture)
        if picture.shares is not None:
            self._show_areas(picture.shares, "≈")

    def _show_areas(self, shares: Array | list[float], sign: str) -> None:
        result = self.bench.result
        whole = result.pixels * result.pixel_area if result and result.pixel_area else 0
        whole = whole if self.bench.is_on_own_image or self.bench.keeps_numbers else 0
        areas = (f"\n{area_text(share * whole, whole)}" if whole else "" for share in shares)
        self.table.show_areas([f"{sign}{own:.1%}{area}" for own, area in zip(shares, areas)])

    def _solve(
        self, topic: str, target: str, on_answer: Callable[..., None], *more: object
    ) -> None:
        if spectra := self._spectra():
            method = method_call(*linear_solver(self.bench.result, len(spectra)))
            self.bench.ask(topic, target, on_answer, method, spectra, *more)

    def _spectra(self) -> list[Spectra]:
        """Of all materials; none, with a message, if any lacks its own."""
        members = self.bench.materials.members
        if members and all(own.spectra for own in members):
            return self.bench.materials.spectra
        lost = tr("The spectra of this result were not found, so it cannot be solved again.")
        self.bench.told.emit(lost if members else self._state())
        return []

    def _rename(self, row: int, name: str) -> None:
        name = " ".join(name.replace(";", ",").split())
        if name and name != self.bench.materials.members[row].label:
            self.bench.edit(tr("Rename"), materials=self.bench.materials.renamed(row, name))
        else:
            self.refresh()

    def _recolour(self, row: int, colour: str) -> None:
        self.bench.edit(tr("Recolour"), materials=self.bench.materials.recoloured(row, colour))

    def _merge(self) -> None:
        if len(rows := self.table.chosen_rows) < 2:
            self.bench.told.emit(tr("Select two or more materials first, with Ctrl held down."))
        else:
            self.bench.edit(tr("Merge"), materials=self.bench.materials.merged(rows))

    def _drop(self) -> None:
        if rows := self._chosen():
            self.bench.edit(tr("Drop"), materials=self.bench.materials.without(rows))

    def _add(self, spectrum: Spectra, name: str) -> None:
        self.bench.edit(tr("Add"), materials=self.bench.materials.with_material(spectrum, name))

    def _replace(self, spectrum: Spectra, _: str) -> None:
        if rows := self._chosen():
            materials = self.bench.materials.with_spectrum(rows[0], spectrum)
            self.bench.edit(tr("Replace"), materials=materials)

    def _chosen(self) -> list[int]:
        if not self.table.chosen_rows:
            self.bench.told.emit(tr("Select a material in the table first."))
        return self.table.chosen_rows

    def _source_button(self, text: str, take: Taker) -> QPushButton:
        own = QPushButton(text)
        menu = QMenu(own)
        menu.addAction(tr("From the picked pixel"), partial(self._from_pixel, take))
        menu.addAction(tr("From a library…"), partial(self._from_library, take))
        own.setMenu(menu)
        return own

    def _from_pixel(self, take: Taker) -> None:
        if self.bench.pixel:
            take(self.bench.pixel.spectrum, "")
        else:
            self.bench.told.emit(tr("Click on a pure pixel of the map first."))

    def _from_library(self, take: Taker) -> None:
        def choose(library: Spectra) -> None:
            names = [f"{row}. {name}" for row, name in enumerate(library.names, 1)]
            name, is_chosen = QInputDialog.getItem(
                self, "HyperUnmix", tr("Spectrum"), names, 0, False
            )
            if is_chosen:
                take(library.take([names.index(name)]), library.names[names.index(name)])

        if path := self.choose_library():
            self.bench.ask("library", "spectra:library_for", choose, path, whole=True)

    def _find_unexplained(self) -> None:
        self._solve("unexplained", "solving:worst_place", self._show_unexplained)

    def _show_unexplained(self, worst: tuple[Place, float]) -> None:
        place, ratio = worst
        self.bench.view.go_to(place)
        self.bench.pick(place)
        finding = tr("This patch fits {ratio:.1f} times worse than the whole image.", ratio=ratio)
        advice = tr("That is usual; no material seems to be missing.")
        if ratio > SUSPICIOUS:
            advice = tr("If it is a material, choose Add ▸ From the picked pixel.")
        self.bench.told.emit(f"{finding} {advice}")

    def _apply(self) -> None:
        bench = self.bench
        if is_running():
            return
        if bench.keeps_numbers and not bench.history.index():
            bench.told.emit(tr("There is no edit to apply."))
            return
        stem = free_stem(bench.result.path if bench.result else "", "edited")
        if bench.result and bench.keeps_numbers:
            materials = bench.materials.of_bands()
            parameters = {
                "ABUNDANCES": bench.result.path,
                "NAMES": ";".join(own.name for own in materials),
                "COLOURS": ",".join(own.colour for own in materials),
                "OUTPUT": f"{stem}.tif",
            }
            run_in_dialog("relabel", parameters, self._on_result)
        elif spectra := self._spectra():
            algorithm, settings = linear_solver(bench.result, len(spectra))
            parameters = {name.upper(): value for name, value in settings.items()}
            parameters |= {**bench.image_parameters(), "OUTPUT": f"{stem}.tif"}

            def run(path: str) -> None:
                run_in_dialog(algorithm, {**parameters, "ENDMEMBERS": path}, self._on_result)

            path = f"{stem}_materials.gpkg"
            bench.ask("apply", "spectra:save_materials", run, spectra, path, whole=True)
