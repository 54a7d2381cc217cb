"""The folders in which the engines work."""

import multiprocessing
import os
import shutil
from collections.abc import Iterator, Mapping
from contextlib import contextmanager
from pathlib import Path
from tempfile import gettempdir, mkdtemp


@contextmanager
def scratch(files: Mapping[str, bytes]) -> Iterator[Path]:
    """It is named after the process that started the build. A lock on it, by a virus scanner say, fails nothing."""
    parent = multiprocessing.parent_process()
    folder = Path(mkdtemp(prefix=f"solgen-{parent.pid if parent else os.getpid()}-"))
    try:
        for file, data in files.items():
            (folder / file).write_bytes(data)
        yield folder
    finally:
        shutil.rmtree(folder, ignore_errors=True)


def remove_scratch_folders() -> None:
    """Those of this process's workers."""
    for folder in Path(gettempdir()).glob(f"solgen-{os.getpid()}-*"):
        shutil.rmtree(folder, ignore_errors=True)
