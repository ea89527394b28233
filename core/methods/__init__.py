"""The mathematics: arrays in, arrays out.

One vocabulary throughout: `pixels` (n, bands), `endmembers` (k, bands), `abundances` (n, k) and
`interactions` (n, pairs). Pixels are finite and in reflectance; no method sees nodata.
"""
