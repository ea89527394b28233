"""GDAL and file formats."""
