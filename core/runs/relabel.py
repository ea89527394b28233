"""Renames and merges the materials of a result, without solving again."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace
from functools import partial

import numpy as np

from ..engine.applying import finisher, write_maps
from ..engine.blocks import BlockOutcome, Finisher
from ..engine.execution import Execution
from ..engine.job import GivenSpectra, Outputs, PathLike, start_job
from ..engine.origins import HAS_ATMOSPHERE, SOLVED_BY, Origin, open_fractions
from ..engine.pairing import merged
from ..engine.results import located, write_areas
from ..errors import HyperUnmixError
from ..io.cubes.raster import Raster
from ..io.grid import Window
from ..methods.library.kinds import legend_of
from ..progress import Listener, Progress
from ..text import listed, tr
from ..values.arrays import Array
from ..values.colours import is_colour
from ..values.legend import Legend
from ..values.maps import fractions_map
from ..values.names import CLASS, COLOUR
from ..values.result import Result, Values
from ..values.spectra import Spectra

OUTPUTS = ("abundances", "endmembers", "points", "dominant", "colour", "areas")


def relabel(
    abundances: PathLike,
    outputs: Outputs,
    names: Sequence[str] | str = (),
    endmembers: GivenSpectra | None = None,
    *,
    execution: Execution | None = None,
    listener: Listener | None = None,
    colours: Sequence[str] | str = (),
) -> Result:
    """One name for each band; equal names are summed, and an empty one keeps the band's own.

    Without `names`, those of the `endmembers` are taken. `colours`, such as "#2e8b3d", are also
    one for each band. Outputs: "abundances", "endmembers", "dominant", "colour" and "areas".
    """
    with start_job(outputs, OUTPUTS, execution, listener) as job:
        maps = open_fractions(job, abundances)
        origin = Origin.of(maps)
        given = origin.spectra if endmembers is None else endmembers
        spectra = None if given is None else merged(job.open_spectra(given), job.progress)
        old = list(maps.legend.names)
        names = old if colours and not names and endmembers is None else names
        new = _new_names(old, names, None if endmembers is None else spectra)
        job.record("relabel", abundances=abundances, names=new, source=origin.recorded_source)
        job.amend({"brightness": origin.settings.get("brightness", "keep")})
        job.amend({SOLVED_BY: origin.solver})
        spectra = spectra and _renamed(spectra, old, new)
        if spectra is None and "endmembers" in job.outputs:
            raise HyperUnmixError(tr("This needs the result's spectra; give ENDMEMBERS."))
        has_atmosphere = origin.settings.get(HAS_ATMOSPHERE)
        job.amend({HAS_ATMOSPHERE: True} if has_atmosphere else {})
        legend, groups = _merged(maps, new, spectra, guesses=not has_atmosphere)
        if colours:
            legend = _recoloured(legend, groups, _checked_colours(colours, len(old)))
        if spectra and any(legend.palette):
            cells = tuple(legend.palette[legend.names.index(name)] for name in spectra.classes)
            spectra = replace(spectra, attributes={**spectra.attributes, COLOUR: cells})
        job.progress.info(listed([f"{before} → {after}" for before, after in zip(old, new)]) + ".")

        fractions = fractions_map(legend.names)
        finish = finisher(job, maps.grid, [fractions], legend)
        task = partial(_block, maps, groups, finish)
        applied = write_maps(job, maps.grid, job.blocks(maps), task, finish, job.progress)
        write_areas(job, applied.previews[fractions.name], maps.grid.pixel_area)
        if spectra:
            spectra = located(spectra, legend, applied, maps.grid)
            for output in job.spectra_outputs:
                job.write_spectra(output, spectra)
        values: Values = {"N_ENDMEMBERS": len(legend.names), "NAMES": ";".join(legend.names)}
        return Result(values, spectra, applied.previews, legend)


def _new_names(old: list[str], names: Sequence[str] | str, spectra: Spectra | None) -> list[str]:
    if isinstance(names, str):  # `identify` separates them with semicolons.
        separator = ";" if names.count(";") == len(old) - 1 > 0 else ","
        names = names.split(separator) if names.strip() else ()
    if not names and spectra is not None:
        names = spectra.classes if len(spectra) == len(old) else spectra.membership()[0]
    if len(names) != len(old):
        raise HyperUnmixError(
            tr(
                "NAMES needs {count} names, separated by commas, for: {bands}. It has {given}.",
                count=len(old),
                bands=listed(old),
                given=len(names),
            )
        )
    return [name.strip() or before for name, before in zip(names, old)]


def _renamed(spectra: Spectra, old: list[str], new: list[str]) -> Spectra:
    """Merged materials keep their spectra, under one name, which makes them one class."""
    rest = {key: cells for key, cells in spectra.attributes.items() if key != CLASS}
    by_name = set(spectra.classes) == set(old) and len(set(old)) == len(old)
    if not by_name and len(spectra) != len(old):
        raise HyperUnmixError(
            tr(
                "ENDMEMBERS has {given} spectra, but the fractions have {count} bands; give the "
                "spectra of this result.",
                given=len(spectra),
                count=len(old),
            )
        )
    names = [new[old.index(name)] for name in spectra.classes] if by_name else new
    return replace(spectra, names=tuple(names), attributes=rest)


def _merged(
    maps: Raster, new: list[str], spectra: Spectra | None, guesses: bool
) -> tuple[Legend, list[Array]]:
    """The new materials, and for each the bands that it sums. Chosen colours stay."""
    names = tuple(dict.fromkeys(new))
    groups = [np.flatnonzero(np.array(new) == name) for name in names]
    kinds = tuple(maps.kinds[group[0]] for group in groups)
    colours = tuple(maps.colours[group[0]] for group in groups)
    if spectra:
        kinds = legend_of(spectra, names).kinds if guesses else kinds
        colours = tuple(own or old for own, old in zip(spectra.chosen_colours(names), colours))
    return Legend(names, kinds, colours), groups


def _checked_colours(colours: Sequence[str] | str, count: int) -> list[str]:
    cells = [own.strip() for own in (colours.split(",") if isinstance(colours, str) else colours)]
    if len(cells) != count or not all(is_colour(own) for own in cells if own):
        raise HyperUnmixError(
            tr("COLOURS needs {count} colours such as #2e8b3d, separated by commas.", count=count)
        )
    return cells


def _recoloured(legend: Legend, groups: list[Array], colours: list[str]) -> Legend:
    """A merged material takes the first colour that is given for its bands."""
    chosen = (next(filter(None, (colours[band] for band in group)), "") for group in groups)
    return replace(legend, palette=tuple(new or old for new, old in zip(chosen, legend.palette)))


def _block(
    maps: Raster, groups: list[Array], finish: Finisher, window: Window, _: Progress
) -> BlockOutcome:
    values = maps.read_floats(window)
    valid = np.isfinite(values).all(axis=1)
    sums = np.column_stack([values[valid][:, group].sum(axis=1) for group in groups])
    return finish({"abundances": sums}, valid.reshape(window.height, -1), window, window)
