"""Where the blocks of a run are computed."""

from __future__ import annotations

import os
from collections import deque
from collections.abc import Callable, Generator, Sequence
from concurrent.futures import Future, ThreadPoolExecutor, wait
from dataclasses import dataclass
from typing import TypeVar

from ..progress import LogListener, Progress
from ..settings.runs import ExecutionSettings

Item = TypeVar("Item")
Outcome = TypeVar("Outcome")

MAX_DEFAULT_THREADS = 8  # Each holds a block, and the disk is the limit long before.
POLL_SECONDS = 0.1


@dataclass(frozen=True)
class Execution(ExecutionSettings):
    """Settings that change the speed and memory of a run, never its result."""

    @property
    def thread_count(self) -> int:
        affinity = getattr(os, "sched_getaffinity", None)
        cores = len(affinity(0)) if affinity else os.cpu_count() or 1
        return self.threads or min(cores, MAX_DEFAULT_THREADS)

    def map(
        self, task: Callable[[Item, Progress], Outcome], items: Sequence[Item], progress: Progress
    ) -> Generator[Outcome, None, None]:
        """Outcomes in order, with a bounded number in flight. A task's progress only cancels."""
        stop = _StopSignal()
        pool = ThreadPoolExecutor(self.thread_count, "hyperunmix")
        pending: deque[Future[Outcome]] = deque()
        try:
            for done in range(len(items)):
                for item in items[done + len(pending) : done + self.thread_count + 1]:
                    pending.append(pool.submit(task, item, Progress(stop)))
                progress.step(done / len(items))
                while not wait([pending[0]], POLL_SECONDS).done:
                    progress.step(done / len(items))
                yield pending.popleft().result()
        finally:
            stop.raised = True
            pool.shutdown(cancel_futures=True)


class _StopSignal(LogListener):
    raised = False

    def cancelled(self) -> bool:
        return self.raised
