"""Says whether a solver converged."""

from __future__ import annotations

from collections.abc import Mapping

from ..methods.base import Findings
from ..progress import Progress
from ..text import tr
from ..values.result import Values
from ..values.tally import Tally


def convergence_figures(
    findings: Findings, tallies: Mapping[str, Tally], progress: Progress
) -> Values:
    """Of the fit, or else of the pixels, which converged if all but one in a thousand did."""
    if findings.convergence is not None:
        iterations, converged = (
            findings.convergence.iterations,
            bool(findings.convergence.converged),
        )
    elif "iterations" in tallies:
        iterations = int(tallies["iterations"].largest[0])
        converged = bool(tallies["unconverged"].mean[0] < 1e-3)
    else:
        return {}
    if converged:
        progress.info(tr("Converged after {count} iterations.", count=iterations))
    elif findings.planned:
        progress.info(
            tr("Stopped after {count} iterations, as the published rule does.", count=iterations)
        )
    else:
        progress.warn(
            tr(
                "Stopped after {count} iterations without converging; raise MAX_ITERATIONS.",
                count=iterations,
            )
        )
    return {"ITERATIONS": iterations, "CONVERGED": converged}
