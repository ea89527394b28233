"""Unmixing against many spectra (MESMA, sparse regression), and matching and naming them."""
