"""Keeps artefacts out of what a method learns. `screen` is the entry.

`bands` finds noisy bands, `faults` finds single bad values, and `clouds` and `shadows` find those.
"""
