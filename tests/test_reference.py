"""Members that were computed elsewhere at 40 digits."""

import json

import numpy as np
import pytest

import haunch as hn

from .support import DATA, constants_error, force_error, relative_error, stiffness_error

CASES = [json.loads(line) for line in (DATA / "members.jsonl").read_text().splitlines()]


def part(description):
    arguments = dict(description)
    kind = arguments.pop("type")
    for name, value in arguments.items():
        if isinstance(value, dict):
            ((profile, points),) = value.items()
            arguments[name] = getattr(hn, profile)(*points)
    return getattr(hn, kind)(**arguments)


@pytest.mark.parametrize("group", dict.fromkeys(case["group"] for case in CASES))
def test_reference_members(backend, group):
    for case in (case for case in CASES if case["group"] == group):
        member, loads = (
            hn.Member(*map(part, case["segments"]), hinges=case.get("hinges")),
            list(map(part, case["loads"])),
        )
        if group == "hermite":
            assert stiffness_error(member.hermite_stiffness(), case["hermite_stiffness"]) < 1e-12
        elif group == "response":
            span = member.response(*loads, ends=case["ends"])
            for name in ("deflection", "rotation", "moment", "shear"):
                assert relative_error(getattr(span, name)(case["x"]), case[name]) < 1e-10
        else:
            K, f = case["stiffness"], np.array(case["fixed_end_forces"])
            assert stiffness_error(member.stiffness(), K) < 1e-12
            assert force_error(member.fixed_end_forces(*loads), f, member.length) < 1e-12
            assert constants_error(member.constants(*loads), K, f, member.length) < 1e-12
