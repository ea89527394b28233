"""Spectral libraries and endmember tables."""
