"""The dock in which spectra are seen and materials edited. Its worker does the computing."""
