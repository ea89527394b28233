"""The papers' corrected rules in plain NumPy and in their own symbols: bands run down the rows.

Tests hold the published solvers against these step by step, and benchmarks time them.
"""

from __future__ import annotations

import numpy as np
from scipy.sparse import csr_matrix

Matrix = np.ndarray


def with_ones(matrix: Matrix, delta: float) -> Matrix:
    return np.vstack([matrix, np.full(matrix.shape[1], delta)])


def sparse_gnmf(
    X: Matrix,
    A: Matrix,
    S: Matrix,
    W: csr_matrix,
    iterations: int,
    lam0: float = 0.05,
    tau: float = 25,
    mu: float = 0.1,
    delta: float = 15,
) -> tuple[Matrix, Matrix, list[float]]:
    """Algorithm 1. With μ = 0 and τ = ∞ it is RASU's L1/2-NMF (eq. 11)."""
    D, errors = np.asarray(W.sum(axis=1)).T, []
    for t in range(1, iterations + 1):
        A = A * (X @ S.T) / (A @ (S @ S.T))
        Xf, Af = with_ones(X, delta), with_ones(A, delta)
        lam = lam0 * np.exp(-t / tau)
        S = S * (Af.T @ Xf + mu * S @ W) / (Af.T @ Af @ S + lam / 2 * S**-0.5 + mu * S * D)
        S = np.maximum(S, 1e-100)
        errors.append(np.linalg.norm(X - A @ S))
    return A, S, errors


def positive(matrix: Matrix) -> Matrix:
    return (np.abs(matrix) + matrix) / 2


def semi_nmf_step(G: Matrix, X: Matrix, F: Matrix) -> Matrix:
    """Eq. 11, transposed."""
    FX, FF = F.T @ X, F.T @ F
    return G * np.sqrt(
        (positive(FX) + positive(-FF) @ G) / (positive(-FX) + positive(FF) @ G + 1e-100)
    )


def semi_nmf_gbm(
    Y: Matrix,
    E: Matrix,
    A: Matrix,
    iterations: int,
    semi: bool = False,
    W: csr_matrix | None = None,
    mu: float = 0.1,
    share: float = 0.1,
    delta: float = 15,
) -> tuple[Matrix, Matrix]:
    """Algorithm 1. With a graph W it is RASU's graph-regularised semi-NMF (eqs. 7 and 8)."""
    i, j = np.triu_indices(E.shape[1], 1)
    M, B, Ef = E[:, i] * E[:, j], share * A[i] * A[j], with_ones(E, delta)
    for _ in range(iterations):
        Y1 = with_ones(Y - M @ B, delta)
        if semi:
            A = semi_nmf_step(A, Y1, Ef)
        elif W is None:
            A = A * (Ef.T @ Y1) / (Ef.T @ Ef @ A)
        else:
            A = (
                A
                * (Ef.T @ Y1 + mu * A @ W)
                / (Ef.T @ Ef @ A + mu * A * np.asarray(W.sum(axis=1)).T)
            )
        B = np.minimum(semi_nmf_step(B, Y - E @ A, M), A[i] * A[j])
    return A, B


def onto_simplex(S: Matrix) -> Matrix:
    ordered = -np.sort(-S, axis=0)
    levels = (np.cumsum(ordered, axis=0) - 1) / np.arange(1, len(S) + 1)[:, None]
    return np.maximum(S - levels.max(axis=0), 0)


def distributed_lms(
    Y: Matrix,
    A: Matrix,
    S: Matrix,
    valid: Matrix,
    iterations: int,
    absolute: bool = True,
    mu: float = 0.01,
    eta: float = 0.1,
    lam: float = 0.02,
) -> tuple[Matrix, Matrix]:
    """Eqs. 14, 23, and 24 or 20. `valid` places the columns of Y in the image."""
    index = np.full((valid.shape[0] + 2, valid.shape[1] + 2), -1)
    index[1:-1, 1:-1][valid] = np.arange(valid.sum())
    steps = [(down, right) for down in (-1, 0, 1) for right in (-1, 0, 1) if down or right]
    around = [np.roll(index, step, (0, 1))[1:-1, 1:-1][valid] for step in steps]
    U = Y / np.linalg.norm(Y, axis=0)
    theta = np.array([(U * U[:, other]).sum(axis=0) * (other >= 0) for other in around])
    rho = theta / theta.sum(axis=0)
    for _ in range(iterations):
        A = A * (Y @ S.T) / (A @ (S @ S.T))
        gaps = [S - S[:, other] for other in around]
        pull = sum(r * (np.sign(gap.round(12)) if absolute else gap) for r, gap in zip(rho, gaps))
        step = min(mu, 1 / np.linalg.norm(A.T @ A, 2))
        S = onto_simplex(S + step * (A.T @ (Y - A @ S) - eta * pull - lam / 2 * (S + 0.01) ** -0.5))
    return A, S
