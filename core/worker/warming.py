"""Gets a worker ready while its user still fills in a dialog."""

from __future__ import annotations

from collections.abc import Iterator

from .calls import resolved


def warming_steps(targets: list[str]) -> Iterator[None]:
    for target in targets:
        resolved(target)
        yield
