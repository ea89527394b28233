"""Sensor products, seen as ordinary cubes of reflectance."""
