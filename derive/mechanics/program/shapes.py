"""Mass and geometric stiffness, from the shapes that the member takes under unit motions of its ends."""

from collections.abc import Callable, Sequence
from functools import partial
from itertools import combinations_with_replacement

from ..kinematics import Shape, bowing_terms, densities, mass_terms
from .element import Matrix, checked, stiffness_of
from .polynomials import added, scaled
from .reading import Reader, Sample, Series, State, Value, is_zero
from .scopes import Scope
from .solving import NEEDS_EA, Solved, require_magnitude
from .walking import offset_of, walk

Energy = Callable[[Value, Sample, Shape], Sequence[tuple[Value, Value]]]  # at x: weights, and what is squared
_ALWAYS = 2  # terms of an energy; the next is rotary inertia, which is mostly left out
_PAIRS = list(combinations_with_replacement(range(6), 2))


def _unit_motions(run: Reader, scope: Scope, solved: Solved) -> list[tuple[Series, Series]]:
    """For each freedom: u, v and theta at the start, and M, V and N at the elastic centre."""
    K, (length, area, centre, height) = stiffness_of(run, solved), solved.survey
    start_hinged, end_hinged = (scope.plane != "lateral" and run.given(f"{end}_hinged") > 0 for end in ("start", "end"))
    far, found = length - centre, list[tuple[Series, Series]]()
    for j in range(6):
        u_a, v_a, theta_a, _, v_b, theta_b = (int(k == j) for k in range(6))
        shear, normal = K[1][j], K[3][j]
        at_hinge = run.choose(start_hinged, centre, -far) * shear + (height + offset_of(run, scope)) * normal
        moment = run.choose(start_hinged | end_hinged, at_hinge, (theta_b - theta_a) * run.inverse(area))
        lift = far * area * moment - solved.loaded.column.inertia * shear - solved.pulled.column.load_moment * normal
        rotation = run.choose(start_hinged, (v_b - v_a - lift) / length, theta_a)
        found.append(((u_a, v_a, rotation), (moment, shear, normal)))
    return found


def _flexibility(scope: Scope, solved: Solved, start: Value, distance: Value, section: Sample) -> Series:
    """The upper triangle of the strains by M, V and N at the elastic centre."""
    arm, mean, own = start - solved.survey.centre + distance, solved.survey.height, densities(section, scope.plane)
    bending, arching = own["bending"], own["arching"] - mean * own["bending"]
    axial = own["axial"] - mean * (own["arching"] + arching)
    return [bending, bending * arm, arching, bending * arm * arm + own["shear"], arching * arm + own["skew"], axial]


def _shape(
    run: Reader, scope: Scope, solved: Solved, x: Value, section: Sample, running: Series, motion: tuple[Series, Series]
) -> Shape:
    (u, v, rotation), forces = motion
    turn, turn_moment, stretch = (
        sum(running[k] * force for k, force in zip(row, forces, strict=True))
        for row in ((0, 1, 2), (1, 3, 4), (2, 4, 5))
    )
    return Shape(
        along=u + stretch + (solved.survey.height + offset_of(run, scope)) * turn,
        across=v + rotation * x + (x - solved.survey.centre) * turn - turn_moment,
        rotation=rotation + turn,
        slip=section.shear * forces[1],
        twist=section.axial * (forces[2] + section.height * forces[1]),
    )


def _gram(run: Reader, scope: Scope, solved: Solved, energy: Energy) -> Matrix:
    motions = _unit_motions(run, scope, solved)
    state = State(sums=[0] * len(_PAIRS), behind=[0] * 6)
    for place in walk(run, state, scope):
        for panel in place.segment.panels(state, scope):
            inner = State(sums=state.sums)
            for distance, weight, section, own in panel.stations(
                inner, partial(_flexibility, scope, solved, place.start)
            ):
                x = place.start + distance
                running = [
                    0 if is_zero(mine) else mine + behind for mine, behind in zip(own, state.behind, strict=True)
                ]
                shapes = (_shape(run, scope, solved, x, section, running, motion) for motion in motions)
                for number, terms in enumerate(zip(*(energy(x, section, shape) for shape in shapes), strict=True)):
                    density, motions_here = weight * terms[0][0], [value for _, value in terms]
                    for _ in run.when(inner, number < _ALWAYS or density > 0):
                        weighted = scaled(motions_here, density)
                        inner.sums = added(inner.sums, [weighted[i] * motions_here[j] for i, j in _PAIRS])
            state.sums, state.behind = inner.sums, added(state.behind, panel.totals)
    return [[state.sums[_PAIRS.index((min(i, j), max(i, j)))] for j in range(6)] for i in range(6)]


def mass(run: Reader, scope: Scope) -> Matrix:
    solved, rotary, offset = checked(run, scope), run.given("rotary"), offset_of(run, scope)
    run.require((solved.pulled.elongation > 0) | (run.given("constrained") > 0), "RIGID", "", NEEDS_EA)
    for place in walk(run, State(), scope):
        place.segment.ask("needs_mass", rotary > 0)
    return _gram(run, scope, solved, lambda _, section, shape: mass_terms(section, shape, scope.plane, offset, rotary))


def geometric_stiffness(run: Reader, scope: Scope) -> Matrix:
    solved, start, end = checked(run, scope), run.given("N_start"), run.given("N_end")
    for name in ("N_start", "N_end"):
        require_magnitude(run, name, "N")
    slope = (end - start) / solved.survey.length
    return _gram(
        run, scope, solved, lambda x, section, shape: bowing_terms(section, shape, scope.plane, start + slope * x)
    )
