"""The automatic chain: how many materials a scene has, and their spectra. Nothing in it is random.

`chain` is the entry, and `cloud` describes the data. Real scenes go to `varied`, `purepixels` and
`variants`. Scenes that a few spectra and noise explain go to `prototypes` and `facets`.
Both use `cells`.
"""
