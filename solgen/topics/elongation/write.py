"""The change in a bar's length, once from the displacements of its ends and once from its force."""

from collections.abc import Sequence

from solgen.exact import Exact
from solgen.maths.boxes import THIN
from solgen.maths.compose import add, equal, juxtaposed, over, plain, product_with_signs
from solgen.maths.tree import Node
from solgen.model.quantities import AxialForce
from solgen.model.units import LENGTH
from solgen.page.lettering.names import point, span
from solgen.page.page import Page, is_bulky
from solgen.page.section import Section
from solgen.page.sections.bar_length import length_letter
from solgen.study.study import Step


def write(page: Page, steps: Sequence[Step]) -> None:
    (step,) = steps
    (bar, shares), lettering, write = step.working, page.lettering, page.write

    def amount(length: Exact) -> Node:
        return lettering.value.small(page.known.given(length), LENGTH)

    parts = [amount(cosine * lettering.exact(movement)) for movement, cosine in shares]
    if any(map(is_bulky, parts)):
        return
    force = lettering.exact(AxialForce(*bar.nodes))
    elongation = amount(force * bar.length / bar.EA)
    law = over(plain(lettering.name.diagram("N"), (THIN,), length_letter(page)), lettering.stiffness_name("EA"))
    from_force = equal(law, over(product_with_signs(write(force), write(bar.length)), write(bar.EA)), elongation)
    along_the_bar = add(juxtaposed(write(cosine), lettering.named(movement)) for movement, cosine in shares)
    page.end_paragraph()
    page.say("elongation_check", bar=span(*bar.nodes), start=point(bar.start), end=point(bar.end), change=from_force)
    page.line(equal(along_the_bar, add(parts), elongation), tag="✓")


SECTION = Section(write)
