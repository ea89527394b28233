"""What `pyproject.toml` cannot say: the packages of a root folder that is one, and their needs."""

import os
import sys
from importlib import import_module

from setuptools import find_packages, setup

sys.path.insert(0, os.path.dirname(os.path.abspath(__file__)))
environment = import_module("core.setup.environment")

setup(
    python_requires=f">={environment.OLDEST_PYTHON}",
    # GDAL's bindings must match the system's library, so they come from the system or from conda.
    install_requires=[
        f"{package.pip}>={package.oldest}"
        for package in environment.PACKAGES
        if package.pip != "gdal"
    ],
    package_data={"": ["*.json"]},
    package_dir={"hyperunmix": "."},
    packages=["hyperunmix", *(f"hyperunmix.{name}" for name in find_packages(include=["core*"]))],
)
