"""Blind linear unmixing by penalised matrix factorisation.

Sparse GNMF, distributed LMS and RASU's homogeneous half all minimise

    ½·|pixels - abundances·endmembers|² + sparsity·Σ√a + Σ w·φ(a_n - a_m)

over a graph's edges, with φ(d) = ½d² or |d|. `alternating` solves that well, with the terms on the
endmembers that `restraint` adds. `multiplicative` and `diffusion` hold the published rules.
"""
