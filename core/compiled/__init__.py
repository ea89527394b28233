"""The numba tools. They lie below `io` and `methods`, since both have kernels."""
