"""Doing one job for many students, on every core or on a cluster, with results in order."""

import multiprocessing
import os
import signal
import sys
import threading
from collections import deque
from collections.abc import Callable, Iterator, Sequence
from concurrent.futures import Executor, Future, ProcessPoolExecutor
from concurrent.futures.process import BrokenProcessPool
from contextlib import contextmanager, nullcontext
from time import perf_counter
from types import ModuleType
from typing import Self, TypeVar

from grader.model.errors import InputError

T = TypeVar("T")
R = TypeVar("R")

Progress = Callable[[str, int, int], None]  # what is being done, how many are done, of how many

# The clock decides only where an item is worked on, never what comes of it.
TRIAL_SECONDS = 0.25  # of work in this process, from which the length of a job is judged
WORTH_A_POOL_SECONDS = 2.5
CHUNK_SECONDS = 0.2
EXECUTOR_CHUNK = 50  # items
EXECUTOR_AHEAD = 256  # chunks
MAX_PROCESSES = 61  # Windows allows no more


class Workers:
    """Use it in a `with`. It starts processes only for a job that is long enough to repay them."""

    def __init__(
        self,
        jobs: int | None = None,
        executor: Executor | None = None,
        progress: Progress | None = None,
    ) -> None:
        if jobs is not None and jobs < 1:
            raise InputError(f"the number of jobs must be at least 1, not {jobs}")
        self._jobs = min(jobs or _cores(), MAX_PROCESSES)
        if multiprocessing.current_process().daemon:
            self._jobs = 1
        self._executor = executor
        self._pool: ProcessPoolExecutor | None = None
        self._progress = progress

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *_: object) -> None:
        if self._pool is not None:
            self._pool.shutdown(cancel_futures=True)
            self._pool = None

    def report(self, label: str, done: int, total: int) -> None:
        if self._progress and label:
            self._progress(label, done, total)

    def map(self, function: Callable[[T], R], items: Sequence[T], label: str = "") -> Iterator[R]:
        """Lazy and in order. `function`, the items and the results must pickle."""
        self.report(label, 0, len(items))
        for done, result in enumerate(self._results(function, items), 1):
            self.report(label, done, len(items))
            yield result

    def _results(self, function: Callable[[T], R], items: Sequence[T]) -> Iterator[R]:
        if self._executor is not None:
            size = max(1, min(EXECUTOR_CHUNK, len(items) // 16))
            yield from self._in_chunks(self._executor, function, items, size, EXECUTOR_AHEAD)
            return
        spent = 0.0
        for done, item in enumerate(items):
            if spent > TRIAL_SECONDS and self._repays(spent / done * (len(items) - done)):
                size = max(1, int(CHUNK_SECONDS * done / spent))
                pool = self._own_pool()
                yield from self._in_chunks(pool, function, items[done:], size, 3 * self._jobs)
                return
            started = perf_counter()
            result = function(item)
            spent += perf_counter() - started
            yield result

    def _repays(self, seconds_left: float) -> bool:
        return self._jobs > 1 and (self._pool is not None or seconds_left > WORTH_A_POOL_SECONDS)

    def _own_pool(self) -> ProcessPoolExecutor:
        if self._pool is None:
            context = multiprocessing.get_context("spawn")
            self._pool = ProcessPoolExecutor(self._jobs, context, initializer=_follow_parent)
        return self._pool

    def _in_chunks(
        self,
        executor: Executor,
        function: Callable[[T], R],
        items: Sequence[T],
        size: int,
        ahead: int,
    ) -> Iterator[R]:
        """Only `ahead` chunks are out at a time, so that results do not pile up in memory."""
        pending: deque[Future[list[R]]] = deque()
        try:
            for start in range(0, len(items), size):
                with _without_main() if executor is self._pool else nullcontext():
                    pending.append(executor.submit(_each, function, items[start : start + size]))
                if len(pending) >= ahead:
                    yield from pending.popleft().result()
            while pending:
                yield from pending.popleft().result()
        except BrokenProcessPool:
            cause = "a worker process was stopped, perhaps for lack of memory. Try --jobs 1."
            raise InputError(cause) from None
        finally:
            for future in pending:
                future.cancel()


def _each(function: Callable[[T], R], items: Sequence[T]) -> list[R]:
    return [function(item) for item in items]


def _cores() -> int:
    allowed = getattr(os, "sched_getaffinity", None)
    return len(allowed(0)) if allowed else os.cpu_count() or 1


@contextmanager
def _without_main() -> Iterator[None]:
    """A new process would run the user's script again, unless there seems to be none."""
    main = sys.modules["__main__"]
    sys.modules["__main__"] = ModuleType("__main__")
    try:
        yield
    finally:
        sys.modules["__main__"] = main


def _follow_parent() -> None:
    """Leave Ctrl-C to the parent, and do not outlive it if it is killed."""
    signal.signal(signal.SIGINT, signal.SIG_IGN)

    def watch() -> None:
        if parent := multiprocessing.parent_process():
            parent.join()
            os._exit(1)

    threading.Thread(target=watch, daemon=True).start()
