"""Replacing several files all together, or not at all."""

import os
import shutil
from collections.abc import Mapping
from contextlib import suppress
from pathlib import Path


def write_together(files: Mapping[Path, bytes]) -> None:
    """All are written in full before the first replaces anything. If one cannot be replaced, the others go back.

    An error names the file that was meant, and not the hidden one that stood in for it.
    """
    new = {path: path.with_name(f".solgen-{os.getpid()}-{index}.new") for index, path in enumerate(files)}
    old = {path: hidden.with_suffix(".old") for path, hidden in new.items() if path.exists()}
    replaced: list[Path] = []
    path = None
    try:
        for path, data in files.items():
            path.parent.mkdir(parents=True, exist_ok=True)
            new[path].write_bytes(data)
            if path in old:
                shutil.copy2(path, old[path])
        for path in files:
            new[path].replace(path)
            replaced.append(path)
    except BaseException as error:
        for each in replaced:
            with suppress(OSError):
                _put_back(each, old.get(each))
        if isinstance(error, OSError):
            error.filename, error.filename2 = str(path), None
        raise
    finally:
        for hidden in (*new.values(), *old.values()):
            with suppress(OSError):
                hidden.unlink()


def _put_back(path: Path, old: Path | None) -> None:
    if old is None:
        path.unlink()
    else:
        old.replace(path)
