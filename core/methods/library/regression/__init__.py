"""Class fractions by kernel ridge regression. `method` is the entry.

`learning` fits on plots, or on what `mixtures` draws from spectra, as Okujeni, van der Linden,
Tits, Somers and Hostert (2013) do. `adaptation` makes those resemble the image, and `purity` checks
their labels. `ridge` holds the features and the regression.
"""
