"""A pool of processes that starts only when it is needed, and stops at once on Ctrl-C."""

import multiprocessing
import signal
import sys
from collections.abc import Callable, Iterator, Sequence
from concurrent.futures import BrokenExecutor, ProcessPoolExecutor
from contextlib import contextmanager
from types import FrameType, TracebackType
from typing import TypeVar

from solgen.errors import SolgenError
from solgen.outputs.pdf.scratch import remove_scratch_folders

T = TypeVar("T")
R = TypeVar("R")
GRACE_SECONDS = 2.0
MOST_WORKERS = 61
"""Windows allows a pool no more."""


def _leave(number: int, frame: FrameType | None) -> None:
    """An exception, so that LaTeX is stopped and scratch files are removed on the way out."""
    raise SystemExit(1)


def _start_worker() -> None:
    signal.signal(signal.SIGINT, signal.SIG_IGN)
    signal.signal(signal.SIGTERM, _leave)


@contextmanager
def _surviving() -> Iterator[None]:
    try:
        yield
    except BrokenExecutor:
        raise SolgenError("a worker process died, perhaps for lack of memory\n    Try again with --jobs 1.") from None


class Workers:
    def __init__(self, count: int) -> None:
        self.count = count
        self._pool: ProcessPoolExecutor | None = None
        self._others = set(multiprocessing.active_children())

    def map(self, function: Callable[[T], R], items: Sequence[T]) -> Iterator[R]:
        if self.count < 2 or len(items) < 2:
            yield from map(function, items)
            return
        with _surviving():
            yield from self._started(len(items)).map(function, items)

    def begin(self, function: Callable[[], object]) -> None:
        """In one other process, without waiting for it."""
        self._started(1).submit(function)

    def call(self, function: Callable[[], R]) -> R:
        with _surviving():
            return self._started(1).submit(function).result()

    def _started(self, tasks: int) -> ProcessPoolExecutor:
        if self._pool is None:
            # A fork shares the imports, but would not survive the threads that Typst starts.
            method = "fork" if sys.platform == "linux" and "typst" not in sys.modules else "spawn"
            self._pool = ProcessPoolExecutor(
                min(self.count, tasks, MOST_WORKERS), multiprocessing.get_context(method), _start_worker
            )
        return self._pool

    def __enter__(self) -> "Workers":
        return self

    def __exit__(
        self, kind: type[BaseException] | None, error: BaseException | None, trace: TracebackType | None
    ) -> None:
        if self._pool is None:
            return
        own = set(multiprocessing.active_children()) - self._others
        self._pool.shutdown(wait=error is None, cancel_futures=True)
        if error is None:
            return
        for process in own:
            process.terminate()
        for process in own:
            process.join(GRACE_SECONDS)
            process.kill()
        remove_scratch_folders()  # on Windows, a process that is stopped cannot remove its own
