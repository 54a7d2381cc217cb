"""Who draws the figures. Importing matplotlib takes a third of a sheet's time, so another process may do it."""

from collections.abc import Callable, Iterator, Mapping
from contextlib import contextmanager
from functools import partial
from importlib import import_module
from typing import TYPE_CHECKING, Any, NamedTuple

if TYPE_CHECKING:
    from solgen.page.drawing.figure import Figure, Role, Stroke

_elsewhere: list[Callable[[Callable[[], Any]], Any]] = []


class Drawing(NamedTuple):
    """All that matplotlib needs of a figure. Each label is only its centre and its size."""

    strokes: tuple["Stroke", ...]
    labels: tuple[tuple[complex, complex], ...]
    width: float
    height: float
    colours: dict["Role", str]


def get_ready() -> None:
    import_module("solgen.outputs.pdf.strokes")


@contextmanager
def drawn_by(run: Callable[[Callable[[], Any]], Any]) -> Iterator[None]:
    """`run` calls a function in another process, and returns its result."""
    _elsewhere.append(run)
    try:
        yield
    finally:
        _elsewhere.pop()


def as_pdf(figure: "Figure", colours: Mapping["Role", str]) -> bytes:
    labels = tuple((label.centre, label.size) for label in figure.labels)
    draw = partial(_draw, Drawing(tuple(figure.strokes), labels, figure.width, figure.height, dict(colours)))
    pdf: bytes = _elsewhere[-1](draw) if _elsewhere else draw()
    return pdf


def _draw(drawing: Drawing) -> bytes:
    from solgen.outputs.pdf.strokes import strokes_as_pdf

    return strokes_as_pdf(drawing)
