"""What each choice stands for, in terms that outlast the reordering of loads and the renaming of nodes or symbols."""

import re
from collections.abc import Mapping
from typing import Any

from solgen.classroom.choices import fixed_part
from solgen.reading import vocabulary
from solgen.reading.fields import canonical
from solgen.reading.yaml_tree import Table

_PLACE_KEYS = ("at", "x", "member", "distance", "from", "to", "start", "end", "direction")


class Meanings:
    def __init__(self, tree: Table) -> None:
        self.file: dict[str, Any] = {
            canonical(key.text, vocabulary.PROBLEM_KEYS) or key.text: fixed_part(item) for key, item in tree.pairs
        }
        loads, nodes = self.file.get("loads"), self.file.get("nodes")
        self.loads = loads if isinstance(loads, list) else [loads]
        self.nodes = nodes if isinstance(nodes, dict) else {}

    @property
    def own_units(self) -> set[str]:
        """The spellings of the units that a bare number has, without blanks."""
        units = self.file.get("units")
        named = {key.lower(): unit for key, unit in units.items()} if isinstance(units, dict) else {}
        force, length = str(named.get("force", "?")), str(named.get("length", "?"))
        return {force, length, "°", *(force + joint + length for joint in ("", "/", "*", "·", "-"))}

    def by_names(self, choice: str) -> str:
        """Its name, with a load's kind and place for the load's number."""
        return self._of_load(choice, {}) or choice

    def by_use(self, choice: str) -> str:
        """Likewise, with the nodes' positions for their names. A symbol is known by where it is used."""
        if of_load := self._of_load(choice, self.nodes):
            return of_load
        if "." in choice:
            return choice
        places = {key: self.file.get(key) for key in ("EI", "EA", "GA", "members", "bars", "supports")}
        places |= {f"node {number}": position for number, position in enumerate(self.nodes.values())}
        places |= {_kind_and_place(load, {}): list(load.values()) for load in self.loads if isinstance(load, dict)}
        return ", ".join(sorted(place for place, text in places.items() if choice in re.sub("None", "", str(text))))

    def _of_load(self, choice: str, positions: Mapping[str, Any]) -> str | None:
        found = re.fullmatch(r"(?i)loads?\.(?:(\d+)\.)?(.+)", choice)
        if not found or not isinstance(load := self.loads[int(found[1] or 1) - 1], dict):
            return None
        return f"{_kind_and_place(load, positions)}: {found[2]}"


def _kind_and_place(load: Mapping[str, Any], positions: Mapping[str, Any]) -> str:
    kinds = [kind for key in load if (kind := canonical(key, vocabulary.LOAD_KEYS))]
    places = {name: str(value) for key, value in load.items() if (name := canonical(key, _PLACE_KEYS))}
    return " ".join([*kinds, *(f"{name} {positions.get(place, place)}" for name, place in sorted(places.items()))])
