"""One problem must not take the batch down: it gets a time limit, and any failure becomes a message."""

import ctypes
import os
import threading
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

from solgen.errors import CheckError, Fault, Location, ProblemError, SolgenError, refusal


class FileInUseError(ProblemError):
    """Windows does not replace a file that a viewer or a spreadsheet holds open."""


class _OutOfTime(BaseException):
    pass


@contextmanager
def guarded(path: Path, seconds: float | None = None) -> Iterator[None]:
    """Raises nothing but `SolgenError`, unless SOLGEN_DEBUG is set. The limit works in any thread, on any system."""
    # When the time is up, the timer has the interpreter raise `_OutOfTime` in this thread.
    arguments = ctypes.c_ulong(threading.get_ident()), ctypes.py_object(_OutOfTime)
    timer = threading.Timer(seconds or 0.0, ctypes.pythonapi.PyThreadState_SetAsyncExc, arguments)
    timer.daemon = True
    try:
        try:
            if seconds:
                timer.start()
            yield
        finally:
            timer.cancel()
    except _OutOfTime:
        cause = f"the solution grew beyond the time limit of {seconds:g} s"
        mend = "Give `values` for the symbols of the lengths and stiffnesses, or raise --time-limit."
        raise refusal(Location(str(path), 1), cause, mend) from None
    except OSError as error:
        where = Location(str(error.filename2 or error.filename or path))
        cause = f"cannot be written: {error.strerror or error}"
        if isinstance(error, PermissionError):
            mend = "Close it in the program that has it open, or check the rights of its folder."
            raise FileInUseError([Fault(where, cause, mend)]) from None
        raise refusal(where, cause, "Free some space, or check the path and its rights.") from None
    except Exception as error:
        is_fit_to_show = isinstance(error, SolgenError) and not isinstance(error, CheckError)
        if is_fit_to_show or os.environ.get("SOLGEN_DEBUG"):
            raise
        fault = error if isinstance(error, CheckError) else CheckError(f"{type(error).__name__}: {error}")
        raise SolgenError(f"{path}: {fault}") from None
