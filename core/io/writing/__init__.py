"""Result rasters and tables, which appear whole or not at all."""
