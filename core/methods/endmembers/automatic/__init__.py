"""The automatic chain: how many materials a scene has, and their spectra.

`chain` is the entry. `cloud` describes the data, `prototypes` picks a first set of spectra, and
either `purepixels` or `facets` makes them exact.
"""
