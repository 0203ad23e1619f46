"""The fixed numbers of the C and Fortran interfaces. Programs are compiled against them, so they never change."""

from ..mechanics.program.extremes import QUANTITIES

CONSTANTS: dict[str, list[tuple[str, int, str]]] = {
    "Statuses.": [
        ("OK", 0, ""),
        ("BAD_CALL", 1, "a NULL pointer, an unknown kind or constant, too many segments or loads"),
        ("BAD_VALUE", 2, "NaN, or a size that is not positive"),
        ("BAD_SECTION", 3, "dimensions that do not make a section all along the segment"),
        ("BAD_POSITION", 4, "a load or point off the member"),
        ("UNSUPPORTED_LOAD", 5, "a load that needs an area or depth which the segment lacks"),
        ("RIGID", 6, "the result is infinite"),
        ("OUT_OF_RANGE", 7, "the result could not be accurate"),
        ("MECHANISM", 8, "the ends do not hold the member"),
    ],
    "Hinges.": [("HINGE_NONE", 0, ""), ("HINGE_START", 1, ""), ("HINGE_END", 2, ""), ("HINGE_BOTH", 3, "")],
    "The ends of a single span.": [
        ("FIXED", 0, ""),
        ("PINNED", 1, ""),
        ("GUIDED", 2, "only v is free"),
        ("FREE", 3, ""),
        ("ROLLER", 4, "only v is held"),
    ],
    "The side of x from which a jump in M, V or N is seen. At the member's ends it is always the inside.": [
        ("LEFT", -1, ""),
        ("RIGHT", 1, ""),
    ],
    "The fibre of every section that lies at a member's offset.": [
        ("ALIGN_CENTROID", 0, ""),
        ("ALIGN_TOP", 1, ""),
        ("ALIGN_BOTTOM", 2, ""),
    ],
    "What haunch_element_extremes searches.": [(f"OF_{name.upper()}", k, "") for k, name in enumerate(QUANTITIES)],
    "Indices into a load's values. Set them to give a force along y another direction.": [
        ("LOAD_ALONG", 0, "the factor along x; 0 if left out"),
        ("LOAD_ACROSS", 1, "the factor along y, or on any other load; 1 if left out"),
    ],
}
STATUSES = {name: number for name, number, _ in CONSTANTS["Statuses."]}
