"""Runs the core in a process of its own, so that no fault in it can end the host."""
