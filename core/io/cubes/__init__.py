"""Rasters as reflectance. `opening` is the entry, and gives a `cube.Cube`."""
