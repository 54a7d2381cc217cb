"""The two reference tables, as handouts. Their entries are the ones that the solutions use."""

from solgen.maths.boxes import QUAD, THIN, Upright
from solgen.maths.compose import NOUGHT, add, juxtaposed, listed, over, plain, signed
from solgen.maths.from_exact import named_symbol
from solgen.maths.tree import Node, Number, Power, Relation, Symbol
from solgen.mechanics.energy import shapes
from solgen.mechanics.stiffness import fixed_end
from solgen.page.blocks import Block, Cell, Table
from solgen.page.drawing.figure import Figure
from solgen.page.drawing.sketches import ends_sketch, load_sketch, shape_sketch
from solgen.page.lettering.tabled import fixed_end_entry, integral_entry
from solgen.page.page import Writer
from solgen.page.wording import Wording
from solgen.topics.displacement_method.write_members import member_formula, turn_formulas

_HEIGHTS = {"j": 1.0, "k": 1.0, "j1": 0.55, "j2": 1.0, "j3": 0.7, "k1": 0.55, "k2": 1.0, "alpha": 0.62, "gamma": 0.38}
_ENDS = ((False, False), (False, True), (True, False))
_CASES: tuple[fixed_end.Case, ...] = ("midspan", "uniform", "rising", "gradient", "force", "couple")


def integral_table(words: Wording) -> list[Block]:
    page = Writer(words)
    page.say("integrals_intro", integral=plain("∫f(s)g(s)", (THIN, Upright("d")), "s"))
    notes = {key: plain((Upright(f"[{number}]"),)) for number, key in enumerate(shapes.CONDITIONS, 1)}

    def cell(row: str, column: str) -> Node:
        entry = integral_entry(row, column)
        return plain(entry, (QUAD,), notes[row, column]) if (row, column) in notes else entry

    def sketch(shape: shapes.Shape, column: bool) -> Figure:
        return shape_sketch(shape, _HEIGHTS, "virtual" if column else "real", labelled=True)

    rows: list[tuple[Cell, ...]] = [((), (), *(sketch(shape, True) for shape in shapes.COLUMNS.values()))]
    rows += [
        ((key,), sketch(shape, False), *(cell(key, column) for column in shapes.COLUMNS))
        for key, shape in shapes.ROWS.items()
    ]
    page.blocks.append(Table(((), (), *((key,) for key in shapes.COLUMNS)), tuple(rows), whole=True, group=1))
    for key, (left, sign, right) in shapes.CONDITIONS.items():
        page.say(
            "holds_for",
            mark=notes[key],
            condition=plain(named_symbol(left), sign, named_symbol(right)),
        )
    page.say("mirror_both")
    page.say("apex_letters", rests=words.series([plain("β=1−α"), plain("δ=1−γ")]))
    page.say("heights_signed")
    height = over(juxtaposed(Symbol("q"), Power(Symbol("a"), 2)), Number(6))
    page.say("cubic_heights", j=Relation((Symbol("j"), height)), k=Relation((Symbol("k"), signed(-1, height))))
    return page.blocks


def _end_force(name: str, bar: bool = False) -> Symbol:
    return Symbol(name[0], "ab" if name[1] == "a" else "ba", None if name[0] == "M" else plain("l"), bar)


def fixed_end_table(words: Wording) -> list[Block]:
    page = Writer(words)
    page.say("fixed_end_table_intro")
    rows: list[tuple[Cell, ...]] = [((), (), *map(ends_sketch, _ENDS))]
    for case in _CASES:
        for name in fixed_end.NAMES:
            cells = [fixed_end_entry(case, name, ends) for ends in _ENDS]
            rows.append((load_sketch(case) if name == "Ma" else (), _end_force(name, bar=True), *cells))
    heads = [words(key) for key in ("fixed_fixed", "fixed_hinged", "hinged_fixed")]
    page.blocks.append(Table(((), (), *heads), tuple(rows), flat=True, whole=True, group=len(fixed_end.NAMES)))
    w, u = ([Symbol(letter, end, plain("l")) for end in "ba"] for letter in "wu")
    letters: dict[str, Node] = {"k": Symbol("k"), "L": Symbol("L"), "a": Symbol("φ", "a"), "b": Symbol("φ", "b")}
    letters["chord"] = Symbol("ψ")
    chord = Relation((letters["chord"], over(add([w[0], signed(-1, w[1])]), letters["L"])))
    page.say(
        "member_equations_intro",
        chord=chord,
        k=Relation((Symbol("k"), over(plain("2EI"), Symbol("L")))),
        n=Relation((Symbol("n"), over(plain("EA"), Symbol("L")))),
    )
    formulas = [
        [
            _end_force(name),
            *(
                add([_end_force(name, True), member_formula(name, ends, letters)])
                if any(fixed_end.stiffness(name, ends))
                else NOUGHT
                for ends in _ENDS
            ),
        ]
        for name in fixed_end.NAMES
    ]
    page.table([()] * 4, formulas, flat=True)
    stretch = juxtaposed(Symbol("n"), add([u[0], signed(-1, u[1])]))
    page.line(
        listed(
            Relation((_end_force(name), add([_end_force(name, True), signed(sign, stretch)])))
            for name, sign in (("Xa", -1), ("Xb", 1))
        )
    )
    page.say("turn_of_axes")
    page.line(listed(turn_formulas()))
    return page.blocks
