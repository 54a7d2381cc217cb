"""A document as LaTeX or Typst source."""

import re
from collections.abc import Callable
from functools import cache
from pathlib import Path
from typing import Any, Literal, TypeAlias

from jinja2 import (
    Environment,
    FileSystemBytecodeCache,
    FileSystemLoader,
    StrictUndefined,
    TemplateError,
    TemplateSyntaxError,
)
from jinja2.sandbox import SandboxedEnvironment

from solgen.errors import Location, refusal
from solgen.maths import latex, typst
from solgen.outputs.pdf.folders import BUILT_IN_TEMPLATES
from solgen.outputs.pdf.galley import Document, Words
from solgen.outputs.pdf.one_column import in_one_column
from solgen.reading.decoding import decode

Markup: TypeAlias = Literal["latex", "typst"]
SUFFIXES = {"latex": "tex", "typst": "typ"}


def _latex_words(words: Words) -> str:
    return "".join(latex.text(part) if isinstance(part, str) else f"${latex.maths(part)}$" for part in words)


def _typst_words(words: Words) -> str:
    return "".join(f"#{typst.text(part)};" if isinstance(part, str) else f"${typst.maths(part)}$" for part in words)


class _Loader(FileSystemLoader):
    """A letterhead may have been saved with a byte-order mark, in UTF-16 or in a Windows code page."""

    def __init__(self, folders: list[Path]) -> None:
        super().__init__(folders, encoding="latin-1")  # which takes any bytes

    def get_source(self, environment: Environment, template: str) -> tuple[str, str, Callable[[], bool]]:
        _, file, is_current = super().get_source(environment, template)
        return decode(Path(file).read_bytes(), file).text, file, is_current


def _compiled_templates() -> FileSystemBytecodeCache | None:
    """Jinja keeps them in a temporary folder that only this user can read. That saves a tenth of a second a run."""
    try:
        return FileSystemBytecodeCache()
    except (OSError, RuntimeError):
        return None


@cache
def _environment(markup: Markup, own: Path | None, own_files: tuple[Path, ...]) -> SandboxedEnvironment:
    """Braces belong to both languages, so the templates use << >> and <% %>.

    `own_files` only keys the cache, so that a template which is added while watching is found.
    """
    built_in = BUILT_IN_TEMPLATES / markup
    folders = [own / markup, own, built_in] if own else [built_in]
    delimiters = "<%", "%>", "<<", ">>", "<#", "#>"
    environment = SandboxedEnvironment(*delimiters, loader=_Loader(folders), undefined=StrictUndefined)
    environment.bytecode_cache = None if own else _compiled_templates()
    environment.trim_blocks = environment.lstrip_blocks = environment.keep_trailing_newline = True
    spelling: Any = latex if markup == "latex" else typst
    environment.filters |= {
        "maths": spelling.maths,
        "text": spelling.text,
        "words": _latex_words if markup == "latex" else _typst_words,
        "mm": lambda length: f"{length:.2f}".rstrip("0").rstrip("."),
        "kind": lambda item: type(item).__name__.lower(),
        "has_cyrillic": lambda source: bool(re.search("[\u0400-\u04ff]", source)),
        "utf16": lambda words: ("\ufeff" + words).encode("utf-16-be").hex(),
    }
    return environment


def _sets_columns(environment: SandboxedEnvironment, markup: Markup) -> bool:
    assert environment.loader
    source, _, _ = environment.loader.get_source(environment, f"blocks.{SUFFIXES[markup]}.j2")
    return '"columns"' in source


def render(document: Document, markup: Markup, templates: Path | None = None, name: str = "document") -> str:
    own = templates.resolve() if templates else None
    environment = _environment(markup, own, tuple(sorted(own.rglob("*.j2"))) if own else ())
    if own and not _sets_columns(environment, markup):
        document = in_one_column(document)
    try:
        return environment.get_template(f"{name}.{SUFFIXES[markup]}.j2").render(document=document)
    except TemplateError as error:
        if isinstance(error, TemplateSyntaxError):
            where = Location(error.filename or "", error.lineno)
        else:
            where = Location(str(templates))
        cause = f"a template cannot be used: {error.message}"
        raise refusal(where, cause, "Compare it with the built-in one.") from None
