"""Fits lengths and positions, as people round them, to the distance between a member's nodes."""

from haunch._errors import ModelError
from haunch._members.member import Member, with_segments
from haunch._parts import Load

TOLERANCE = 1e-3  # of a length
_SLACK = TOLERANCE * (1 + 1e-6)  # so that a miss of exactly that much survives rounding


def within_tolerance(miss: float, length: float) -> bool:
    return abs(miss) <= _SLACK * length


def stretched(member: Member, length: float) -> Member:
    """The longest segment takes up the difference, so that haunches and rigid zones keep their lengths."""
    lengths = [float(segment.values[0]) for segment in member.segments]
    miss, longest = length - sum(lengths), lengths.index(max(lengths))
    if abs(miss) <= 1e-15 * length:
        return member
    if abs(miss) < lengths[longest] / 10:
        lengths[longest] += miss
    else:
        lengths = [L * length / (length - miss) for L in lengths]
    return with_segments(member, [s.with_length(L) for s, L in zip(member.segments, lengths, strict=True)])


def fitted_member(place: str, member: Member, length: float) -> tuple[Member, float]:
    """The member with its open length, if it has one, filled in; and the length that it was typed with."""
    lengths = [segment.values[0] for segment in member.segments]
    given, open_count = sum([float(L) for L in lengths if L is not ...]), lengths.count(...)
    if open_count > 1:
        raise ModelError(f"{place}: only one segment may leave out L, but {open_count} do")
    if open_count:
        rest = max(length - given, 0.0)
        member = with_segments(member, [s.with_length(rest) if s.values[0] is ... else s for s in member.segments])
        if rest > 0:
            return member, length
    if not within_tolerance(given - length, length):
        advice = "" if open_count else "; one segment may leave out L and take what remains"
        raise ModelError(f"{place}: the segments add up to {given:.12g}, but its nodes are {length:.12g} apart{advice}")
    return stretched(member, length), given


def fitted_load(load: Load, length: float, typed_length: float) -> Load:
    """A position just short of the end is a place of its own, unless it is the typed length itself."""
    values = load.values
    for index, reach in load.spec.positions:
        if (at := values[index]) is None or (0 <= at <= reach * length and at != reach * typed_length):
            continue
        nearest = 0.0 if at < 0 else reach * length
        if within_tolerance(at - nearest, length) or (at > 0 and within_tolerance(at - reach * typed_length, length)):
            values = [*values[:index], nearest, *values[index + 1 :]]
    return load if values is load.values else load.with_values(values)
