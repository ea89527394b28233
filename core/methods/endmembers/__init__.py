"""Methods that find spectra in the image: HySime, VCA, k-means and the automatic chain."""
