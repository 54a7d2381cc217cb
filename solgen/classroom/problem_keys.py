"""Under which key of the record each problem of a set stands, after files were renamed, moved or reordered."""

from collections.abc import Callable, Hashable, Sequence

from solgen.classroom.assignment import Assignment, Task
from solgen.classroom.record import Record
from solgen.classroom.versions import Translation, pair_off
from solgen.file_names import folded


def problem_keys(assignment: Assignment, record: Record) -> list[str]:
    """One for each task. The record is left with today's files and contents."""
    tasks, described = assignment.tasks, record.data.setdefault("problems", {})
    saved = list(dict.fromkeys([*described, *(key for entry in record.everyone() for key in entry["draws"])]))
    pairs: dict[str, int] = {}

    def pair_by(of_key: Callable[[str], Hashable], of_task: Callable[[Task], Hashable], keys: Sequence[str]) -> None:
        pair_off(pairs, keys, range(len(tasks)), of_key, lambda number: of_task(tasks[number]), in_order=True)

    def file(key: str) -> str:
        return folded(described[key]["file"])

    def is_gone(key: str) -> bool:
        name = described[key]["file"] if key in described else f"{key}.yaml"
        return not (assignment.path.parent / name).exists()

    def content(key: str) -> str:
        return str(described[key]["content"])

    in_use = record.data.get("in_use", saved)
    pair_by(lambda key: (file(key), content(key)), lambda task: (folded(task.file), task.content), described)
    pair_by(content, lambda task: task.content, [key for key in described if key in in_use])
    pair_by(file, lambda task: folded(task.file), described)
    pair_by(folded, lambda task: folded(task.name), [key for key in saved if key not in described or is_gone(key)])
    # A problem whose file has vanished may have been renamed and edited at once.
    vanished = [key for key in in_use if key not in pairs and is_gone(key)]
    for key in vanished:
        free = [number for number in range(len(tasks)) if number not in pairs.values()]
        if fitting := [number for number in free if _fits(key, tasks[number], record)]:
            pairs[key] = fitting[0]
    pair_by(lambda _: True, lambda task: bool(task.choices), vanished)

    keys = {number: key for key, number in pairs.items()}
    for number, task in enumerate(tasks):
        if number not in keys:
            keys[number] = task.name
            while keys[number] in saved:
                keys[number] += "'"
            saved.append(keys[number])
    in_order = [keys[number] for number in range(len(tasks))]
    described |= {key: {"file": task.file, "content": task.content} for key, task in zip(in_order, tasks, strict=True)}
    record.data["in_use"] = in_order
    return in_order


def _fits(key: str, task: Task, record: Record) -> bool:
    draws = [entry["draws"][key] for entry in record.everyone() if key in entry["draws"]]
    translation = Translation(None, draws, task)
    return all(len(translation.kept(draw)) == len(draw) == len(task.choices) for draw in draws)
