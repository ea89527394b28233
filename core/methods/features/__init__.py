"""Absorptions and targets: what a spectrum is, and where it occurs."""
