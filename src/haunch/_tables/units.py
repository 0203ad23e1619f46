"""Recognises the row of units that many tables have under their header."""

import re
import unicodedata
from collections.abc import Sequence

_NAMES = """m mm cm dm km in inch inches ft feet n kn mn dan pa kpa mpa gpa psi ksi psf ksf pcf kcf plf klf k kip kips
lb lbs lbf kg kgf t tf ton nm knm nmm rad deg c f degc м мм см н кн па кпа мпа"""
_KNOWN = frozenset(_NAMES.split())
_NUMBER = re.compile(r"[-+(\u2212]?\s*[.,]?\d[^/]*")  # not 1/K
_NO_UNIT = frozenset("-\u2013\u2014")
_LONGEST = 24


def are_units(cells: Sequence[str]) -> bool:
    """Whether cells that should be numbers name units instead. A mistyped member is not taken for that."""
    given = [text for cell in cells if (text := unicodedata.normalize("NFKC", cell).strip().casefold())]
    if any(_NUMBER.fullmatch(text) or len(text) > _LONGEST or text.startswith("=") for text in given):
        return False
    if len(given) > 1 and _NO_UNIT.issuperset(given):
        return True
    return any(text[0] in "[(" or not _KNOWN.isdisjoint(re.findall(r"[^\W\d]+", text)) for text in given)
