"""Keeps an image open between the workbench's calls, with what was learnt of it."""

from __future__ import annotations

import os
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from dataclasses import dataclass, field
from typing import Any, TypeVar

from ...engine.job import Job, start_job
from ...engine.sampling import draw_sample
from ...engine.screening import UsedBands, screen_or_warn
from ...io.cubes.cube import Cube, Source
from ...methods.endmembers.screening.screen import Screen
from ...progress import Listener
from ...settings.common import DEFAULT_SEED
from ...values.patch import Patch

Value = TypeVar("Value")

MOST_OPEN = 2  # The image as it is, and without the ranges that the user has excluded.
SAMPLE = 16384


@dataclass(eq=False)
class Opened:
    source: Source
    changed: float  # When its file was last written.
    cube: Cube
    _learnt: dict[str, tuple[object, Any]] = field(default_factory=dict)

    def remembered(self, topic: str, key: object, compute: Callable[[], Value]) -> Value:
        """The last answer on a topic, if it was for an equal key."""
        if topic not in self._learnt or self._learnt[topic][0] != key:
            self._learnt.pop(topic, None)
            self._learnt[topic] = key, compute()
        return self._learnt[topic][1]

    def screened_sample(self, job: Job) -> tuple[Screen | None, Patch]:
        def compute() -> tuple[Screen | None, Patch]:
            sample = draw_sample(job, self.cube, SAMPLE, DEFAULT_SEED, 0, job.progress)
            return screen_or_warn(True, sample, UsedBands.of(self.cube), job.progress)

        return self.remembered("sample", None, compute)


_open: list[Opened] = []  # The latest last.


@contextmanager
def opened(source: Source, listener: Listener | None) -> Iterator[tuple[Job, Opened]]:
    """Its file is closed again at the end, since Windows would keep it locked."""
    changed = os.path.getmtime(source.path) if os.path.isfile(source.path) else 0.0
    with start_job(None, (), None, listener) as job:
        known = (own for own in _open if (own.source, own.changed) == (source, changed))
        image = next(known, None) or Opened(source, changed, job.open_cube(source))
        _open[:] = [*(own for own in _open if own is not image), image][-MOST_OPEN:]
        job.cleanup.callback(image.cube.raster.release)
        yield job, image
