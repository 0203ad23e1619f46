"""Identifiers that are safe in C, C++, Fortran and Python, whatever a row calls its parameters."""

import keyword
from collections.abc import Iterable

_C = """auto break case char const continue default do double else enum extern float for goto if inline int long
register restrict return short signed sizeof static struct switch typedef union unsigned void volatile while asm
bool class delete new operator private public template this true false try catch throw and or not xor using
I complex imaginary gamma j0 j1 jn y0 y1 yn INFINITY NAN NULL M_E M_PI
errno assert linux unix near far small"""
_OURS = """real mask arg state splat choose lesser greater below at_most equal all any square reciprocal
quick_reciprocal magnitude root cube_root power logarithm np math out count error require pair"""
_INTERFACE = """value profile segment load member error version instruction_set strerror number array constant linear
quadratic stiffness hermite_stiffness fixed_end_forces constants response job output engine text"""
C_WORDS = frozenset(_INTERFACE.split())  # what follows haunch_ in the hand-written part of the interface
RESERVED = frozenset([*_C.split(), *_OURS.split(), *keyword.kwlist])


def distinct(names: Iterable[str], taken: Iterable[str] = RESERVED, ignore_case: bool = False) -> list[str]:
    """Appends underscores until each name differs from those taken and those before it."""

    def fold(name: str) -> str:
        return name.lower() if ignore_case else name

    used, chosen = set(map(fold, taken)), []
    for name in names:
        while fold(name) in used:
            name += "_"
        used.add(fold(name))
        chosen.append(name)
    return chosen
