"""The small types that all floors pass: spectra, patches, results and previews."""
