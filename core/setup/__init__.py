"""Which packages are present, and how to get the rest."""
