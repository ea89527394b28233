"""Kernel ADMM. `kerneladmm` is the entry; the rest are its kernels, solver and selection."""
