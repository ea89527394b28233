"""Runs methods over rasters: open, sample, fit, apply to each block, write."""
