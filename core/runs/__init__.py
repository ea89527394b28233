"""One entry point for each job, named as its algorithm is. The shared steps are in `engine`."""
