"""Scores, and simulated scenes with their truth."""
