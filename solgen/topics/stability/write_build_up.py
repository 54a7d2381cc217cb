"""Why a stable structure cannot move. The proofreader tests each step on just the members and supports named so far."""

from collections.abc import Collection, Sequence
from functools import partial

from solgen.checks.mobility import Mobility
from solgen.maths.tree import Text
from solgen.mechanics.mobility.build_up import FREEDOMS_OF_A_PART, Arch, Attached, BuildUp, Joints, Rule
from solgen.mechanics.mobility.parts import COUPLE, Tie, lines_of
from solgen.model.geometry import RIGHT
from solgen.model.structure import Member, Restraint
from solgen.page.lettering.names import point, span
from solgen.page.page import Page
from solgen.page.proof.proof import Proof
from solgen.page.sections import phrases
from solgen.page.shown import Sentence
from solgen.page.wording import SentenceCheck
from solgen.topics.stability.naming import nodes_of, part_name, subject, ties_named


def write_build_up(page: Page, build_up: BuildUp) -> None:
    if not build_up.is_complete:
        _by_the_equations(page)
        return
    writer = _Writer(page, build_up.spare_bars)
    for step in build_up.steps:
        writer.write(step)
    if build_up.spare_bars and len(build_up.spare_bars) == page.study.degree:
        others = [member for member in page.structure.members.values() if member not in build_up.spare_bars]
        check = partial(_has_freedoms, 0, others, page.structure.restraints)
        page.claim("spare_bars", check, bars=phrases.members(page, build_up.spare_bars))
    if any(page.known.sign(determinant) is None for determinant in build_up.determinants):
        page.say("as_drawn")


def write_flat_arch(page: Page, held: Sequence[Rule], arch: Arch) -> None:
    """The same argument, as far as the step at which it fails."""
    writer = _Writer(page, ())
    for step in held:
        writer.write(step)
    first, second = (part_name(page, part.members) for part in arch.parts)
    left, crown, right = (ties_named(page, hinge) for hinge in arch.hinges)
    page.say("two_parts_held", first=first, second=second, left=left, crown=crown, right=right)
    page.say("virtual_hinges")
    check = partial(_has_freedoms, 1, arch.whole.members, page.structure.restraints)
    page.claim("poles_in_line" if any(motion.turn for motion in arch.turns) else "poles_at_infinity", check)


def _by_the_equations(page: Page) -> None:
    structure = page.structure
    check = partial(_has_freedoms, 0, structure.members.values(), structure.restraints)
    page.say("no_build_up")
    page.claim("by_rank" if page.study.degree else "by_determinant", check)
    ways = [*structure.nodes.values(), *(r.direction for r in structure.restraints if r.direction)]
    coordinates = [page.known.given(value) for way in ways for value in (way.x, way.y) if value]
    # One length that scales the whole changes nothing.
    if any((value / coordinates[0]).symbols for value in coordinates):
        page.say("as_drawn")


class _Writer:
    def __init__(self, page: Page, spare_bars: Collection[Member]) -> None:
        self.page, self.spare_bars = page, spare_bars
        self.supports: list[Restraint] = []
        """Those that the argument has used."""

    def write(self, step: Rule) -> None:
        match step:
            case Joints():
                self._joints(step)
            case Attached():
                self._attached(step)
            case Arch():
                self._arch(step)

    def _check(self, step: Rule, supported: Collection[str]) -> SentenceCheck:
        members = [member for member in step.whole.members if member not in self.spare_bars]
        if step.base is not None:
            return partial(_has_freedoms, FREEDOMS_OF_A_PART, members, ())
        self.supports += [r for r in self.page.structure.restraints if r.node in supported]
        return partial(_has_freedoms, 0, members, tuple(self.supports))

    def _joints(self, step: Joints) -> None:
        page = self.page
        check, nodes = self._check(step, step.whole.nodes), phrases.nodes(page, step.nodes)
        if step.triangle:
            corners = span(*step.triangle)
            if not step.nodes:
                page.claim("rigid_triangle", check, triangle=corners)
                return
            page.claim("simple_truss", check, triangle=corners, nodes=nodes)
            if len(step.whole.members) == len(page.structure.members):
                page.say("whole_is_simple")
            else:
                page.say("part_is_simple", part=part_name(page, step.whole.members))
        elif step.base is not None:
            page.claim("joints_on_part", check, nodes=nodes, part=part_name(page, step.base.members))
        elif len(step.nodes) == 1:
            page.claim("joint_held", check, nodes=nodes, ties=ties_named(page, step.ties))
        else:
            has_rollers = any(tie.kind == "support" for tie in step.ties)
            page.claim("joints_on_rollers" if has_rollers else "joints_on_ground", check, nodes=nodes)

    def _attached(self, step: Attached) -> None:
        page, ties = self.page, ties_named(self.page, step.ties)
        if step.lengthwise:
            # It stands for the pull of the other parts, which the verdict's own check takes in.
            self.supports.append(Restraint(min(step.part.points), RIGHT))
        check = self._check(step, _nodes(step.ties))
        if step.lengthwise:
            node = point(step.lengthwise.node)
            page.claim("held_lengthwise", check, subject=subject(page, step.part.members), ties=ties, node=node)
        elif step.base is None:
            page.claim("held", check, subject=subject(page, step.part.members), ties=ties, how=self._how(step.ties))
        else:
            first, second = (part_name(page, part.members) for part in (step.base, step.part))
            page.claim("joined", check, first=first, second=second, ties=ties, how=self._how(step.ties))
            page.say("make_one_body")

    def _how(self, ties: Sequence[Tie]) -> Text:
        """Why these leave no motion."""
        words, lines = self.page.words, lines_of(ties)
        hinges = [tie for tie in ties if len(tie.lines) == 2 and COUPLE not in tie.lines]
        if len(ties) == 1 or len(hinges) > 1:
            return ()
        if COUPLE in lines:
            return words("no_shift_or_turn")
        if hinges:
            return words("line_misses", node=nodes_of(self.page, hinges))
        return words("three_lines")

    def _arch(self, step: Arch) -> None:
        page, ties = self.page, step.ties
        check = self._check(step, _nodes(ties))
        first, second = (part_name(page, part.members) for part in step.parts)
        if step.base is not None:
            base = part_name(page, step.base.members)
            if step.has_real_hinges:
                page.claim("hinged_triangle", check, base=base, first=first, second=second, nodes=nodes_of(page, ties))
                return
        elif step.has_real_hinges:
            page.claim("three_hinges", check, first=first, second=second, nodes=nodes_of(page, ties))
            return
        left, crown, right = (ties_named(page, hinge) for hinge in step.hinges)
        if step.base is None:
            page.claim("two_parts_held", check, first=first, second=second, left=left, crown=crown, right=right)
        else:
            page.claim("three_parts", check, base=base, first=first, second=second, left=left, crown=crown, right=right)
        page.say("virtual_hinges")
        page.say("poles_apart")
        if step.base is not None:
            page.say("make_one_body")


def _nodes(ties: Sequence[Tie]) -> set[str]:
    return {node for tie in ties for node in tie.nodes}


def _has_freedoms(
    freedoms: int, members: Collection[Member], supports: Collection[Restraint], proof: Proof, sentence: Sentence
) -> None:
    found = Mobility(proof.reference.stiffness, members, supports).freedoms
    proof.require(found == freedoms, "a part has other freedoms than is said")
