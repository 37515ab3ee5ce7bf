"""Batches on the workers of a Dask cluster. Dask sends pickles both ways: trust the cluster."""

from __future__ import annotations

import importlib
import re
import threading
import time
from collections.abc import Callable
from concurrent.futures import CancelledError, Future
from contextlib import suppress
from dataclasses import replace
from functools import partial
from typing import Any, Protocol

import numpy as np

from ..arrays import Floats
from ..errors import Message, RunFailure, YureError, listing
from ..monitor import Monitor
from ..tables.values import plain
from .fingerprint import code_fingerprint, fingerprint, library_versions


class Solver(Protocol):
    """What all batches share. A worker makes its own from (source, settings, monitor)."""

    source: Any
    settings: Any
    most_threads: int


Work = Callable[[Any, Any, Monitor], Floats]

CONNECT_S = 10.0
NO_WORKERS_S = 120.0  # long enough for a worker to be started again
_SILENCE_S = 120.0  # of a scheduler, after which it counts as lost
_WATCH_S, _POLL_S = 0.5, 0.1
_ADDRESS = re.compile(r"((tcp|tls)://)?([\w.-]+|\[[0-9a-f:]+\]):[0-9]{1,5}", re.ASCII | re.I)
_QUIET = Monitor(on_warning=lambda _: None)  # the client has said it all


class Cluster:
    """Dask's calls block, so a thread of its own connects, watches and disconnects."""

    def __init__(self, address: str, monitor: Monitor) -> None:
        self._address = plain(address).rstrip("/")
        if not _ADDRESS.fullmatch(self._address):
            raise RunFailure(
                Message(
                    "“{address}” is not the address of a Dask scheduler. Write it as "
                    "tcp://host:8786, or leave it empty to calculate on this computer.",
                    address=address,
                )
            )
        self.threads = 0
        self._libraries: set[str] = set()
        self._failure: RunFailure | None = None
        self._ready, self._closed = threading.Event(), threading.Event()
        threading.Thread(target=self._serve, name="yure-cluster", daemon=True).start()
        try:
            while not self._ready.wait(_POLL_S):
                monitor.progress(0)
            self.check()
        except BaseException:
            self.close()
            raise
        monitor.info("Calculating on a cluster. Threads: {count:,}.", count=self.threads)
        if others := self._libraries - {library_versions()}:
            monitor.info(
                "Workers have {theirs}, and this computer has {ours}. The last digits may differ "
                "from those of a run on this computer.",
                theirs="; ".join(sorted(others)),
                ours=library_versions(),
            )

    def submit(self, work: Work, solver: Solver, batch: object) -> Future[Any]:
        # Each task is whole in itself, so Dask can repeat it whichever worker is lost.
        source = replace(solver.source)  # without its cached arrays
        recipe = type(solver), source, solver.settings
        task = partial(_on_worker, code_fingerprint(), work, *recipe, batch)
        try:
            return self._executor.submit(task)
        except Exception as error:
            raise self._failed(error) from None

    def result(self, future: Future[Any]) -> Floats:
        try:
            answer = future.result()
        except (Exception, CancelledError) as error:
            raise self._failed(error) from None
        if answer is None:
            raise _other_code([])
        if isinstance(answer, Message):
            raise YureError("{place}: {problem}", place=Message("Cluster"), problem=answer)
        return np.array(answer, dtype=float)

    def check(self) -> None:
        if self._failure is not None:
            raise self._failure

    def close(self) -> None:
        """Without waiting. The scheduler drops the tasks of a client that has left."""
        self._closed.set()

    def _serve(self) -> None:
        client = None
        try:
            client = self._connect()
            self._check_code(client)
            self._executor = client.get_executor(pure=False)
            self._ready.set()
            self._watch(client)
        except (Exception, CancelledError) as error:
            self._failure = error if isinstance(error, RunFailure) else self._failed(error)
        finally:
            self._ready.set()
            if client is not None:
                with suppress(Exception):  # the scheduler may be gone
                    client.close()

    def _connect(self) -> Any:
        try:
            distributed = importlib.import_module("distributed")
        except ImportError:
            raise RunFailure(
                Message(
                    "A cluster needs the Python package distributed, which is not installed. Run "
                    "“python -m pip install distributed” in QGIS's Python (on Windows, in the "
                    "OSGeo4W Shell), or leave the scheduler's address empty."
                )
            ) from None
        try:
            return distributed.Client(self._address, timeout=CONNECT_S, set_as_default=False)
        except Exception as error:
            raise RunFailure(
                Message(
                    "No Dask scheduler answers at {address} ({reason}). Check the address, the "
                    "firewall and that it is running, or leave the address empty.",
                    address=self._address,
                    reason=_reason(error),
                )
            ) from None

    def _check_code(self, client: Any) -> None:
        try:
            client.run_on_scheduler(code_fingerprint)  # it unpacks every task, but runs none
        except ImportError:
            raise _other_code([self._address]) from None
        self.threads = sum(client.nthreads().values())
        if not self.threads:
            raise _no_workers()
        codes = client.run(code_fingerprint, on_error="return")
        # A worker that has just died is Dask's business.
        alive = {worker: code for worker, code in codes.items() if not isinstance(code, OSError)}
        if others := [worker for worker, code in alive.items() if code != code_fingerprint()]:
            raise _other_code(others)
        self._libraries = set(client.run(library_versions, on_error="ignore").values())

    def _watch(self, client: Any) -> None:
        """Dask would wait for ever for a scheduler or workers that are gone."""
        staffed_s = time.monotonic()
        while not self._closed.wait(_WATCH_S):
            answer = client.sync(client.scheduler.ncores, callback_timeout=_SILENCE_S)
            self.threads = sum(answer.values())
            if self.threads:
                staffed_s = time.monotonic()
            elif time.monotonic() - staffed_s > NO_WORKERS_S:
                raise _no_workers()

    def _failed(self, error: BaseException) -> RunFailure:
        return self._failure or RunFailure(
            Message(
                "The cluster at {address} did not finish the calculation ({reason}). Look at "
                "its log, and run again. With a checkpoint folder, finished batches are not "
                "repeated.",
                address=self._address,
                reason=_reason(error),
            )
        )


def _reason(error: BaseException) -> str:
    return f"{type(error).__name__}: {error}".rstrip(": ").splitlines()[0][:200]


def _no_workers() -> RunFailure:
    return RunFailure(
        Message("The cluster has no workers. Start them with “dask worker”, and run again.")
    )


def _other_code(addresses: list[str]) -> RunFailure:
    return RunFailure(
        Message(
            "Yure is missing or differs from this computer's on: {machines}. Install this "
            "same Yure on the scheduler and every worker, and start them again.",
            machines=listing(addresses) or Message("a worker that joined during the run"),
        )
    )


_building = threading.Lock()
_built: dict[str, Solver] = {}  # on a worker: the latest two, for runs that share it


def _on_worker(code: str, work: Work, kind: Any, source: Any, settings: Any, batch: object) -> Any:
    """Plain lists, which any numpy can read; an error's message; or None for other code."""
    if code != code_fingerprint():
        return None
    key = fingerprint(kind.__name__, source, settings)
    try:
        with _building:
            solver = _built.pop(key, None) or kind(source, settings, _QUIET)
            _built[key] = solver
            for old in list(_built)[:-2]:
                del _built[old]
        return work(solver, batch, _QUIET).tolist()
    except YureError as error:
        return error.message
