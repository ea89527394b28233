"""The parts of `kerneladmm`: the kernels, the ADMM solver, and the choice of endmembers."""
