"""Where batches are calculated: on threads or on a cluster, unless a checkpoint has them."""

from __future__ import annotations

import os
import threading
from collections.abc import Callable, Iterator
from concurrent.futures import FIRST_COMPLETED, Future, ThreadPoolExecutor, wait
from contextlib import closing, contextmanager, nullcontext
from dataclasses import dataclass
from typing import Any

from ..arrays import Floats
from ..errors import Cancelled
from ..monitor import Monitor
from .checkpoints import Checkpoints
from .cluster import Cluster, Solver, Work

_QUEUED = 4  # batches for each thread, so that memory does not grow with the sites
_POLL_S = 0.1


@dataclass(frozen=True)
class Runner:
    threads: int | None = None
    cluster: Cluster | None = None
    checkpoints: Checkpoints | None = None

    def fill(
        self,
        values: Floats,
        work: Work,
        solver: Solver,
        batch_of: Callable[[slice], object],
        size: int,
        monitor: Monitor,
    ) -> None:
        """Fill `values`, `size` columns at a time, with `work(solver, batch_of(columns))`.

        `work` is a module's own function that depends on nothing but its arguments.
        """
        count, done, checkpoints = values.shape[1], 0, self.checkpoints
        if checkpoints:
            checkpoints.begin((work.__name__, solver.source, solver.settings), monitor)
        parts = (slice(start, min(start + size, count)) for start in range(0, count, size))
        running: dict[Future[Any], tuple[slice, object]] = {}
        with self._pool(solver) as pool:
            while done < count:
                monitor.progress(done / count)
                pool.check()
                if len(running) < _QUEUED * max(pool.threads, 1) and (part := next(parts, None)):
                    batch = batch_of(part)
                    if checkpoints and (kept := checkpoints.take(batch)) is not None:
                        values[:, part], done = kept, done + kept.shape[1]
                    else:
                        running[pool.submit(work, solver, batch)] = part, batch
                    continue
                for future in wait(running, _POLL_S, FIRST_COMPLETED).done:
                    (part, batch), result = running.pop(future), pool.result(future)
                    values[:, part], done = result, done + result.shape[1]
                    if checkpoints:
                        checkpoints.keep(batch, result)

    def _pool(self, solver: Solver) -> Any:
        if self.cluster:
            return nullcontext(self.cluster)
        return closing(_Threads(self.threads or min(os.cpu_count() or 1, solver.most_threads)))


DEFAULT_RUNNER = Runner()


@contextmanager
def open_runner(
    threads: int | None, scheduler: str, folder: str | os.PathLike[str], monitor: Monitor
) -> Iterator[Runner]:
    """For one run at a time. A folder or a cluster that cannot be used is refused at once."""
    checkpoints = Checkpoints(folder) if folder else None
    with closing(Cluster(scheduler, monitor)) if scheduler else nullcontext() as cluster:
        yield Runner(threads, cluster, checkpoints)
    if checkpoints:
        checkpoints.report(monitor)


class _Threads:
    """This computer, with the methods of a `Cluster`."""

    def __init__(self, threads: int) -> None:
        self.threads = threads
        self._pool, self._stop = ThreadPoolExecutor(threads), threading.Event()

    def submit(self, work: Work, solver: Solver, batch: object) -> Future[Floats]:
        return self._pool.submit(work, solver, batch, Monitor(lambda _: self.check()))

    def result(self, future: Future[Floats]) -> Floats:
        return future.result()

    def check(self) -> None:
        if self._stop.is_set():
            raise Cancelled

    def close(self) -> None:
        self._stop.set()
        self._pool.shutdown(cancel_futures=True)
