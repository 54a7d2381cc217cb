"""The two programs that make a PDF. Each works in a scratch folder, and sees nothing else."""

import os
import re
import shutil
import subprocess
from collections.abc import Mapping
from functools import cache
from pathlib import Path
from typing import Any, Literal

from solgen.errors import LONGEST_QUOTE, SolgenError
from solgen.outputs.pdf.scratch import scratch

LATEX_SECONDS = 60.0
SECONDS_PER_MEGABYTE = 120.0
MEGABYTE = 1e6
MOST_RUNS = 3
MOST_ERROR_LINES, LAST_LOG_LINES = 3, 2
PIXELS_PER_INCH = 300.0
LARGE_SOURCE = 60_000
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


class LatexHangsError(EngineError):
    pass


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
    with scratch({**files, "sheet.tex": source.encode()}) as folder:
        for _ in range(MOST_RUNS):
            log = _run_once(command, folder, environment, seconds)
            if b"Rerun to get" not in log:
                break
        return (folder / "sheet.pdf").read_bytes(), log


def _run_once(command: list[str], folder: Path, environment: Mapping[str, str], seconds: float) -> bytes:
    """Its output goes to a file. A pipe would stay open, and block, as long as an installer's dialog does."""
    said, written = folder / "terminal.txt", folder / "sheet.log"
    try:
        with said.open("wb") as output:
            run = subprocess.run(
                command,
                cwd=folder,
                env=environment,
                stdin=subprocess.DEVNULL,
                stdout=output,
                stderr=output,
                timeout=seconds,
            )
    except subprocess.TimeoutExpired:
        raise LatexHangsError(f"LaTeX did not finish in {seconds:.0f} s", said.read_bytes()) from None
    except OSError as error:
        raise EngineError(f"LaTeX could not be started: {error.strerror}") from None
    log = written.read_bytes() if written.exists() else said.read_bytes()
    if run.returncode or not (folder / "sheet.pdf").exists():
        raise _latex_failure(log)
    return log


def _latex_failure(log: bytes) -> EngineError:
    lines = log.decode("utf-8", "replace").splitlines()
    # TeX starts an error with "!", and the line of the source that caused it with "l.".
    errors = [line.strip() for line in lines if line.startswith(("!", "l."))]
    shown = errors[:MOST_ERROR_LINES] if errors else lines[-LAST_LOG_LINES:]
    message = "LaTeX failed:" + "".join(f"\n    {line[:LONGEST_QUOTE]}" for line in shown if "==> Fatal" not in line)
    if missing := _MISSING.search("\n".join(shown)):
        file, character, font = missing.groups()
        if character:
            message = f"LaTeX cannot set the character {character}\n    Use --engine typst, or auto."
        return EngineError(message, log, lacks=file or character or font)
    return EngineError(message, log)


def fonts_for(source: str) -> Any:
    """Looking through the system's fonts takes time, so it is done only for the scripts that need them."""
    return _fonts(from_system=_BEYOND_BUILT_IN_FONTS.search(source) is not None)


@cache
def _fonts(from_system: bool) -> Any:
    import typst

    return typst.Fonts(include_system_fonts=from_system)


def run_typst(source: str, files: Mapping[str, bytes], form: Literal["pdf", "svg", "png"] = "pdf") -> list[bytes]:
    """One PDF, or one picture for each page."""
    import typst

    with scratch({**files, "sheet.typ": source.encode()}) as folder:
        try:
            made: Any = typst.compile(
                str(folder / "sheet.typ"),
                root=str(folder),
                font_paths=fonts_for(source),
                format=form,
                ppi=PIXELS_PER_INCH,
                pdf_tags=False,
            )
        except typst.TypstError as error:
            raise EngineError(_typst_failure(str(error), error.diagnostic, source)) from None
    if len(source) > LARGE_SOURCE:
        for _ in range(CACHE_AGES):
            typst.compile(b"", font_paths=_fonts(from_system=False))
    return made if isinstance(made, list) else [made]


def _typst_failure(message: str, diagnostic: str, source: str) -> str:
    """With the line of the source, which shows the template that wrote it."""
    if not (place := re.search(r"sheet\.typ:(\d+):", diagnostic)):
        return f"Typst failed: {message}"
    line = source.split("\n")[int(place[1]) - 1].strip()
    return f"Typst failed: {message}\n    {place[1]} | {line[:LONGEST_QUOTE]}"
