"""Repeats of the slope-deflection equation, as a table of its parts."""

from collections.abc import Sequence
from typing import NamedTuple

from solgen.checks.values import require_same
from solgen.maths.compose import NOUGHT
from solgen.maths.tree import Node, Relation
from solgen.page.blocks import Table
from solgen.page.page import Page
from solgen.page.proof.proof import Proof


class MemberRow(NamedTuple):
    """moment = stiffness · rotations + fixed"""

    end: Node
    stiffness: Node
    rotations: Node
    fixed: Node
    moment: Relation


def write_member_table(page: Page, rows: Sequence[MemberRow], fixed_name: Node) -> None:
    page.say("other_ends")
    end, stiffness, rotations, moment = map(
        page.words, ("head_end", "head_stiffness", "head_rotations", "head_end_moment")
    )
    if all(row.fixed is NOUGHT for row in rows):
        unloaded = [(row.end, row.stiffness, row.rotations, row.moment) for row in rows]
        page.table((end, stiffness, rotations, moment), unloaded, _rows_add_up, flat=True)
    else:
        page.table((end, stiffness, rotations, fixed_name, moment), rows, _rows_add_up, flat=True, align="lllrl")


def _rows_add_up(proof: Proof, table: Table) -> None:
    for _, stiffness, rotations, *if_loaded, moment in table.rows:
        fixed = if_loaded[0] if if_loaded else NOUGHT
        assert isinstance(stiffness, Node) and isinstance(rotations, Node) and isinstance(fixed, Node)
        assert isinstance(moment, Relation)
        parts = proof.read(stiffness) * proof.read(rotations), proof.read(fixed)
        require_same("a tabled end moment", sum(parts), proof.read(moment.sides[0]), max(map(abs, parts)))
        for cell in (stiffness, rotations, fixed):
            proof.note_tested(cell)
