"""The body of `benchmarks/run`."""

from __future__ import annotations

import argparse
import compileall
import logging
from importlib import import_module

import checkout
from osgeo import gdal

SECTIONS = (
    "scoreboard",
    "rules",
    "headline",
    "ground",
    "classes",
    "linear",
    "papers",
    "earned",
    "undu",
    "library",
)
SECTIONS += ("naming", "kernels", "runs", "layouts", "areas", "finding", "workbench")


def main() -> None:
    parser = argparse.ArgumentParser(prog="benchmarks/run")
    parser.add_argument("sections", nargs="*", help=f"of {', '.join(SECTIONS)}; or section.table")
    chosen = parser.parse_args().sections or SECTIONS
    if not checkout.DATA.is_dir():
        parser.error("The public test data are absent; point HYPERUNMIX_DATA at them.")
    for folder in ("provider", "algorithms", "core"):  # As after a user's first run.
        compileall.compile_dir(checkout.ROOT / folder, quiet=1)
    checkout.register_package()
    gdal.UseExceptions()
    logging.getLogger("hyperunmix").setLevel(logging.ERROR)
    for name in chosen:
        section, _, only = name.partition(".")
        for table in import_module(f"bench_{section}").TABLES:
            if only in ("", table.__name__):
                print(f"\n### {table.__doc__}\n")
                for number, row in enumerate(table()):
                    print("|", " | ".join(map(str, row)), "|", flush=True)
                    if number == 0:
                        print("|" + "---|" * len(row))


if __name__ == "__main__":
    main()
