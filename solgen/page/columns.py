"""The order of the answers in the spreadsheet. Programs rely on it, so it does not follow the route of the working."""

from collections.abc import Iterable

from solgen.model.requests import Request
from solgen.page.page import Answer
from solgen.study.study import Study


def in_column_order(answers: Iterable[Answer], study: Study) -> list[Answer]:
    """Those that a topic puts first; then by the list of topics, with single requests in the order of `find`."""
    topics = study.topics if study.has_forces else ()
    first = [quantity for topic in topics for quantity in topic.first_answers(study)]

    def place(answer: Answer) -> tuple[int, int]:
        quantity = answer.quantity
        if quantity in first:
            return -1, first.index(quantity)
        if isinstance(quantity, Request) and study.asks(quantity):
            asker = next(topic for topic in study.topics if isinstance(quantity, topic.asks))
            return study.topics.index(asker), study.problem.find.index(quantity)
        return study.topics.index(answer.topic), 0

    return sorted(answers, key=place)
