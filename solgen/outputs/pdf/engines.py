"""The two programs that make a PDF. Each works in a scratch folder, and sees nothing else."""

import os
import re
import shutil
import subprocess
from collections.abc import Iterator, Mapping
from contextlib import contextmanager
from functools import cache
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import Any, Literal

from solgen.errors import LONGEST_QUOTE, SolgenError

LATEX_SECONDS = 60.0
SECONDS_PER_MEGABYTE = 120.0
MEGABYTE = 1e6
MOST_RUNS = 3
MOST_ERROR_LINES, LAST_LOG_LINES = 3, 2
PIXELS_PER_INCH = 300.0
LARGE_SOURCE = 100_000
CACHE_AGES = 11
"""Typst frees what it has cached only after this many further compilations, so empty ones follow a large one."""
_BEYOND_BUILT_IN_FONTS = re.compile("[\u0530-\u1dff\u2e80-\U0010ffff]")
_MISSING = re.compile(r"[Ff]ile `(\S+)' not found|Unicode character (\S+)|Font (\S+).* not (?:loadable|found)")


class EngineError(SolgenError):
    def __init__(self, message: str, log: bytes = b"", lacks: str = "") -> None:
        super().__init__(message)
        self.log = log
        self.lacks = lacks
        """What the user's TeX does not have, if that is the cause."""


@contextmanager
def _scratch(files: Mapping[str, bytes]) -> Iterator[Path]:
    with TemporaryDirectory(prefix="solgen-") as name:
        for file, data in files.items():
            Path(name, file).write_bytes(data)
        yield Path(name)


def run_latex(source: str, files: Mapping[str, bytes]) -> tuple[bytes, bytes]:
    """The PDF and the log."""
    if not (program := shutil.which("pdflatex")):
        raise EngineError("pdflatex is not on the path\n    Install TeX, or use --engine typst.", lacks="pdflatex")
    command = [program, "-no-shell-escape", "-interaction=nonstopmode", "-halt-on-error", "sheet.tex"]
    environment = {
        **os.environ,
        "SOURCE_DATE_EPOCH": "0",
        "openin_any": "p",
        "openout_any": "p",
        "max_print_line": "400",
    }
    seconds = LATEX_SECONDS + SECONDS_PER_MEGABYTE * len(source) / MEGABYTE
    with _scratch({**files, "sheet.tex": source.encode()}) as folder:
        for _ in range(MOST_RUNS):
            try:
                run = subprocess.run(
                    command, cwd=folder, env=environment, stdin=subprocess.DEVNULL, capture_output=True, timeout=seconds
                )
            except subprocess.TimeoutExpired as timeout:
                raise EngineError(f"LaTeX did not finish in {seconds:.0f} s", timeout.stdout or b"") from None
            log = (folder / "sheet.log").read_bytes() if (folder / "sheet.log").exists() else run.stdout + run.stderr
            if run.returncode or not (folder / "sheet.pdf").exists():
                raise _latex_failure(log)
            if b"Rerun to get" not in log:
                break
        return (folder / "sheet.pdf").read_bytes(), log


def _latex_failure(log: bytes) -> EngineError:
    lines = log.decode("utf-8", "replace").splitlines()
    # TeX starts an error with "!", and the line of the source that caused it with "l.".
    errors = [line.strip() for line in lines if line.startswith(("!", "l."))]
    shown = errors[:MOST_ERROR_LINES] if errors else lines[-LAST_LOG_LINES:]
    message = "LaTeX failed:" + "".join(f"\n    {line[:LONGEST_QUOTE]}" for line in shown if "==> Fatal" not in line)
    if missing := _MISSING.search("\n".join(shown)):
        file, character, font = missing.groups()
        return EngineError(message, log, lacks=file or character or font)
    return EngineError(message, log)


@cache
def _fonts(from_system: bool) -> Any:
    import typst

    return typst.Fonts(include_system_fonts=from_system)


def run_typst(source: str, files: Mapping[str, bytes], form: Literal["pdf", "svg", "png"] = "pdf") -> list[bytes]:
    """One PDF, or one picture for each page."""
    import typst

    needs_system_fonts = _BEYOND_BUILT_IN_FONTS.search(source) is not None
    with _scratch({**files, "sheet.typ": source.encode()}) as folder:
        try:
            made: Any = typst.compile(
                str(folder / "sheet.typ"),
                root=str(folder),
                font_paths=_fonts(from_system=needs_system_fonts),
                format=form,
                ppi=PIXELS_PER_INCH,
                pdf_tags=False,
            )
        except typst.TypstError as error:
            raise EngineError(f"Typst failed: {error}") from None
    if len(source) > LARGE_SOURCE:
        for _ in range(CACHE_AGES):
            typst.compile(b"", font_paths=_fonts(from_system=False))
    return made if isinstance(made, list) else [made]
