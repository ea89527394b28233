"""Least-squares fractions of known spectra, their brightness modes and their uncertainty."""
