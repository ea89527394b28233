"""The pages of the manual that is installed with the plugin."""

from __future__ import annotations

from pathlib import Path

DOCS = Path(__file__).parents[2] / "docs"
PAGES = {
    "methods/unmix": ("unmix", "abundances", "hysime", "vca"),
    "methods/libraries": ("mesma", "sparse"),
    "methods/naming": ("identify", "relabel"),
    "methods/rasu": ("kmeans",),
    "methods/scores": ("metrics",),
    "models": ("apply",),
    "series": ("series", "zonal"),
    "installing": ("checksetup",),
    "products": ("importscene",),
    "formats": ("importlibrary",),
}


def help_url(algorithm: str = "") -> str:
    """The packaged plugin has each page as HTML; a clone has only its source."""
    listed = (page for page, algorithms in PAGES.items() if algorithm in algorithms)
    names = [*listed, f"methods/{algorithm}", "algorithms" if algorithm else "tutorial"]
    pages = (DOCS / f"{name}{suffix}" for name in names for suffix in (".html", ".md"))
    return next((page.as_uri() for page in pages if page.is_file()), "")
