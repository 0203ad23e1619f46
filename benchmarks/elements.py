"""Aligned members, element matrices and extremes, on one core."""

from collections.abc import Callable
from functools import partial
from typing import Any

import numpy as np

import haunch as hn

from . import peer_numba_elements as peer
from .harness import Contender, Rows, compare, differences, draw, race, row

COUNT = 200_000  # a matrix in space is 1,152 bytes
uniform = partial(draw, count=COUNT)


def _beside_numba(
    work: str, ours: Callable[..., Any], loop: Callable[[int], Any], arrays: Any, accuracy: float
) -> Rows:
    """The loop gets the lowest order that reaches what haunch promises. Its error is taken against haunch."""

    def flat(result: Any) -> np.ndarray:
        return result.reshape(COUNT, -1) if len(result) == COUNT else np.column_stack(result)

    answers = flat(ours(*arrays))
    for order in range(8, 65, 4):
        if differences(flat((numba := partial(loop(order), *arrays))()), answers).max() <= accuracy:
            break
    contenders = [
        Contender("haunch", partial(ours, *arrays), COUNT, flat),
        Contender(f"Numba, {order} points", numba, COUNT, flat, ">= 2"),
    ]
    return compare(work, contenders, None)


def aligned() -> Rows:
    def constants(L: Any, E: Any, G: Any, w: Any, P: Any, a: Any, bf: Any, tf: Any, tw: Any, *sizes: Any) -> Any:
        h, La, ha, Lb, hb = sizes
        chain = (La, hn.linear(ha, h)), (L - La - Lb, h), (Lb, hn.linear(h, hb))
        beam = hn.Member(*(hn.TShape(length, E, depth, bf, tf, tw, G) for length, depth in chain), align="top")
        return beam.constants(hn.Uniform(w), hn.Point(P, a))

    L, h = uniform(6, 12), uniform(0.4, 0.6)
    common = L, uniform(25e6, 35e6), uniform(10e6, 14e6), uniform(-50, -5), uniform(-100, -10), L * uniform(0, 1)
    haunches = (size for _ in "ab" for size in (L * uniform(0.1, 0.3), h * uniform(1, 3)))
    arrays = *common, uniform(0.8, 2), uniform(0.1, 0.2), uniform(0.2, 0.4), h, *haunches
    return _beside_numba("Haunched T beam, level top", constants, peer.aligned_tee, arrays, 1e-12)


def _rectangle(L: Any, E: Any, G: Any, b: Any, h1: Any, h2: Any, density: Any = None) -> hn.Member:
    return hn.Member(hn.Rectangle(L, E, b, hn.linear(h1, h2), G, density=density))


def _rectangle_arrays() -> tuple[np.ndarray, ...]:
    return (
        uniform(4, 12),
        uniform(25e6, 35e6),
        uniform(10e6, 14e6),
        uniform(0.2, 0.5),
        *(uniform(0.3, 1.2) for _ in "ab"),
    )


def mass() -> Rows:
    arrays, loop = (*_rectangle_arrays(), uniform(2, 3)), partial(peer.shape_matrix, is_mass=True)
    return _beside_numba("`mass`", lambda *values: _rectangle(*values).mass(), loop, arrays, 1e-10)


def geometric() -> Rows:
    def ours(*values: Any) -> Any:
        return _rectangle(*values[:-1]).geometric_stiffness(values[-1])

    arrays, loop = (*_rectangle_arrays(), uniform(-900, -100)), partial(peer.shape_matrix, is_mass=False)
    return _beside_numba("`geometric_stiffness`", ours, loop, arrays, 1e-10)


def space() -> Rows:
    def ours(L: Any, E: Any, G: Any, h1: Any, h2: Any, *plates: Any) -> Any:
        return hn.Member(hn.IShape(L, E, hn.linear(h1, h2), *plates, G)).stiffness_3d()

    L, E, G, _, h1, h2 = _rectangle_arrays()
    arrays = L, E, G, h1, h2, uniform(0.15, 0.3), uniform(0.01, 0.025), uniform(0.005, 0.012)
    return _beside_numba("`stiffness_3d`, I section", ours, peer.space_stiffness, arrays, 1e-12)


def extremes() -> Rows:
    rows, arrays = [], (*_rectangle_arrays(), uniform(-50, -5))
    for what, values, repeats, target in (
        ("in bulk", arrays, 1, 12),
        ("of one member", [a[0] for a in arrays], 200, 5),
    ):
        span, middle = (
            _rectangle(*values[:-1]).response(hn.Uniform(values[-1]), ends=("fixed", "pinned")),
            values[0] / 2,
        )
        calls = partial(span.deflection, middle), partial(span.extremes, "deflection")
        race(pair := [Contender("", lambda call=call, n=repeats: [call() for _ in range(n)], 1) for call in calls])
        rows.append(
            row(
                f'`extremes("deflection")` over one `deflection(x)`, {what}', pair[1].over(pair[0]), "x", f"<= {target}"
            )
        )
    return rows


CASES: dict[str, Callable[[], Rows]] = {"aligned": aligned, "mass": mass, "geometric": geometric, "space": space}
