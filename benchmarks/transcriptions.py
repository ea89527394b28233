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
    delta: float = 1,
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


def neighbour_kernels(cube: Matrix, width: float) -> Matrix:
    """One Gaussian Gram matrix for each band (L, N, N), over the 4 neighbours."""
    wide = np.pad(cube, ((1, 1), (1, 1), (0, 0)), constant_values=np.nan)
    V = np.array([wide[:-2, 1:-1], wide[1:-1, :-2], wide[1:-1, 2:], wide[2:, 1:-1]])
    V = np.where(np.isnan(V), np.nanmean(V, axis=0), V).reshape(4, -1, cube.shape[2]).T
    return np.exp(-((V[:, :, None] - V[:, None]) ** 2).sum(axis=3) / (2 * width**2))


def undu(
    S: Matrix, R: Matrix, K: Matrix, lam: float, mu: float, rho: float, tolerance: float
) -> Matrix:
    """Section 3.2 with the group lasso: eq. 13 by conjugate gradients, then eqs. 15 and 16."""
    M, N = R.shape[1], S.shape[1]
    A, B = np.vstack([np.eye(M), np.ones(M)]), np.vstack([-np.eye(M), np.zeros(M)])
    C = np.vstack([np.zeros((M, N)), np.ones(N)])
    inverse = np.linalg.inv(A.T @ A)
    H = R @ inverse @ R.T / rho

    def Q(W: Matrix) -> Matrix:
        return W + (K @ W[:, :, None])[:, :, 0] / lam + H @ W

    Z, V, W = np.full((M, N), 1 / M), np.zeros((M + 1, N)), np.zeros(S.shape)
    for _ in range(5000):
        offset = A.T @ (V / rho + B @ Z - C)
        direction = left = S + R @ inverse @ offset - Q(W)
        goal = max(1e-3 * np.vdot(left, left), 1e-16)
        while (size := np.vdot(left, left)) > goal:
            curved = Q(direction)
            length = size / np.vdot(direction, curved)
            W, left = W + length * direction, left - length * curved
            direction = left + np.vdot(left, left) / size * direction
        X = inverse @ (R.T @ W / rho - offset)
        previous, Z = Z, np.maximum(X + V[:M] / rho, 0)
        Z *= np.maximum(1 - mu / rho / (np.linalg.norm(Z, axis=1, keepdims=True) + 1e-30), 0)
        V = V + rho * (A @ X + B @ Z - C)
        if (
            max(np.linalg.norm(A @ X + B @ Z - C), np.linalg.norm(Z - previous))
            < tolerance * N**0.5
        ):
            break
    return Z
