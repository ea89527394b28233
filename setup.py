"""Finds the packages, which `pyproject.toml` cannot do when the root folder is one itself."""

from setuptools import find_packages, setup

setup(
    package_dir={"hyperunmix": "."},
    packages=["hyperunmix", *(f"hyperunmix.{name}" for name in find_packages(include=["core*"]))],
)
