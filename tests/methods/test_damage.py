"""The damage model, against independent figures and against properties that must always hold."""

import random
import re
from itertools import pairwise
from math import exp, pi, sqrt

import pytest
from pytest import approx

import strut
from strut.sections.names import catalog_section
from tests.support import ask, capacity, check, published, refusal, warnings_of, working
from tools.corpus import names

POST = "6x6 species=DFL grade=No1 L=8"
RUSTED_BASE = "W8x31 loss=0.125 at=base extent=12"
METHODS = {
    "steel": ("asd", "asd", "lrfd", "asd89", "lrfd99", "euler"),
    "wood": ("asd", "lrfd", "nds97", "euler"),
    "frp": ("yuan", "yuan", "barbero", "euler"),
}


@pytest.mark.parametrize("row", published("as_found_analysis"), ids=lambda row: row["command"])
def test_the_ratio_to_a_fibre_analysis(row):
    expected = float(re.search(r"= ([\d.]+)$", row["note"])[1])
    nominal = ask(row["command"])["capacity"] / 0.9
    assert float(row["nominal_strength_kip"]) / nominal == approx(expected, abs=0.015)


def a_column(chance):
    material = chance.choice(("steel", "steel", "wood", "frp"))
    shape = chance.choice(sorted({catalog_section(name).shape for name in names(material)[::5]}))
    s = catalog_section(chance.choice(names(material, shape)))
    method = chance.choice(METHODS[material])
    feet = chance.uniform(1, 6 if material == "wood" else min(24, 7 * (s.rz or s.ry)) + 1)
    keys = {"L": feet, "method": method}
    keys |= chance.choice(
        ({}, {}, {"K": "fixed-free"}, {"K": 1.2}, {"Ly": f"{feet / 2}:{feet / 2}"})
    )
    if material == "wood":
        keys |= {"species": "DFL", "grade": "No1"}
    elif s.shape == "angle" and material == "steel" and method != "euler":
        keys["angle"] = "concentric"
    return s, keys


def damages(s, keys):
    """For each kind that suits the section: its value at a severity from 0 to 1."""
    thinnest = min(s.tf, s.tw) or s.b
    kinds = {"loss": lambda x: 0.6 * x * thinnest}
    if keys["method"] != "euler":
        kinds["bow"] = lambda x: 2 * x
    if s.tf:
        width = {"i": "bf", "tee": "bf", "channel": "bf", "tube": "d"}.get(s.shape, "b")
        kinds[width] = lambda x: s.b * (1 - 0.3 * x)
    if s.material == "wood":
        kinds |= {"shell": lambda x: s.b / 2 - x * (s.b / 2 - s.d / 5), "split": lambda x: x * s.b}
    elif s.material == "steel" and s.shape in ("i", "box", "tube"):
        kinds["hole"] = lambda x: 0.25 * x * s.b
        if s.shape == "i":
            kinds["webhole"] = lambda x: 0.3 * x * s.d
        if s.shape == "tube":
            kinds["dent"] = lambda x: x * min(0.1 * s.d, 3 * s.tf)
    return kinds


def rated(s, keys):
    try:
        return strut.check(s.name, **keys).capacity
    except strut.InputError as error:
        assert error.error in ("out-of-scope", "out-of-range", "conflict"), (s.name, keys)
        return None


@pytest.mark.parametrize("seed", range(4))
def test_as_found_is_never_above_as_new_and_more_damage_never_helps(seed):
    chance, compared = random.Random(seed), 0
    for _ in range(150):
        s, sound = a_column(chance)
        kinds = damages(s, sound)
        growing, other = chance.choice(sorted(kinds)), chance.choice(sorted(kinds))
        keys = sound | {other: kinds[other](chance.uniform(0.1, 0.6))}
        if {growing, other} - {"bow", "split"}:
            place = {"at": chance.choice(("base", "middle")), "extent": max(8, s.d)}
            keys |= chance.choice(({}, place, {"side": "both"}))
        steps = [keys | {growing: kinds[growing](x)} for x in (0.05, 0.2, 0.45, 0.7, 1)]
        found = [each for each in (rated(s, step) for step in (sound, *steps)) if each is not None]
        compared += len(found) > 3
        for better, worse in pairwise(found):
            assert worse <= better * (1 + 1e-9), (s.name, keys, growing, found)
    assert compared > 90


@pytest.mark.parametrize("seed", range(2))
def test_a_longer_zone_or_a_greater_lean_never_helps(seed):
    chance = random.Random(seed)
    for _ in range(100):
        s, keys = a_column(chance)
        keys["loss"] = damages(s, keys)["loss"](chance.random())
        at = chance.choice(("base", "top", "middle"))
        for series in (
            [{"at": at, "extent": inches} for inches in (1, 4, 12, 40)],
            [{"lean": inches} for inches in (0, 0.3, 1, 3)],
        ):
            found = [each for step in series if (each := rated(s, keys | step)) is not None]
            assert found == approx(sorted(found, reverse=True), rel=1e-9), (s.name, keys, series)


def test_the_working_gives_the_zone_as_it_is_done_by_hand():
    steps = working(RUSTED_BASE + " L=18")
    a = (12 + 8.0) / 216
    m = pi * a
    w = 2 * a * m * m
    Ie = 1 / ((1 - w) / 37.1 + w / steps["I1y"])
    assert steps["I1y"] == approx(37.1 * 0.31 / 0.435, rel=0.01)
    assert [steps[name] for name in ("ay", "my, zone", "wy", "Iey")] == approx(
        [a, m, w, Ie], rel=1e-4
    )
    assert steps["factor on K Ly"] == approx(sqrt(37.1 / Ie), rel=1e-4)
    assert steps["governs: member, y"] == approx(107.3, rel=0.002)


def test_a_hole_and_a_dent_by_hand():
    holed = ask("show W8x31 hole=2")["properties"]
    Ah, c = 2 * 0.435, 8.0 / 2 - 1
    assert holed["A"] == approx(9.13 - Ah, rel=1e-3)
    assert holed["Iy"] == approx(37.1 - Ah * c * c * 9.13 / (9.13 - Ah), rel=1e-3)
    assert holed["shift_y"] == approx(1.5 * Ah * c / (9.13 - Ah), rel=1e-3)
    dented = ask("show HSS6.625x0.280 dent=0.5")["properties"]
    assert dented["A"] == approx(5.20 * exp(-0.08 * 0.5 / (6.625 / 30)), rel=1e-3)


def test_every_verb_rates_the_same_damage():
    longest = ask(f"maxlen {RUSTED_BASE} load=100")["length"]
    assert (
        capacity(f"{RUSTED_BASE} L={longest}")
        >= 100
        > capacity(f"{RUSTED_BASE} L={longest + 0.02}")
    )
    (row,) = ask(f"table {RUSTED_BASE} from=18 to=18")["rows"]
    assert row["capacity"] == approx(107.3, rel=0.002)
    lightest = ask("size W8 L=18 load=105 loss=0.125 at=base extent=12")["options"][0]
    assert (lightest["section"], lightest["capacity"]) == ("W8X31", row["capacity"])


def test_a_skipped_lean_is_not_a_plumb_column():
    flagpole = "W8x31 L=9 K=fixed-free bow=0.5"
    assert capacity(flagpole) == approx(capacity(flagpole + " lean=1.5"))
    assert capacity(flagpole) < capacity(flagpole + " lean=0")


def test_local_damage_presumes_no_braces():
    assert not any("twist" in each for each in check("W8x31 L=18 hole=2").assumed)


def test_trimming_a_thinned_plate_earns_no_credit():
    for line, trim in (
        ("L4x4x1/4 angle=concentric L=3 t=0.08", "d=3"),
        ("W12x26 L=10 tw=0.1 side=both", "d=10"),
    ):
        assert capacity(f"{line} {trim}") <= capacity(line)


@pytest.mark.parametrize(
    ("line", "key"),
    [
        ("W8x31 L=9 loss=0.1 at=base", "extent"),
        ("W8x31 L=9 loss=0.1 at=all extent=9", "extent"),
        ("W8x31 L=9 at=base extent=9", "at"),
        ("W8x31 L=9 side=both", "side"),
        ("W8x31 L=9 axis=x", "axis"),
        ("W8x31 L=9 hole=4.1", "hole"),
        ("W8x31 L=9 webhole=3.3", "webhole"),
        ("HSS6x4x1/4 L=9 hole=1.8", "hole"),
        ("Pipe4STD L=9 hole=2.3", "hole"),
        ("C10x20 L=5 hole=1", "hole"),
        (POST + " hole=1", "hole"),
        ("W8x31 L=9 dent=0.2", "dent"),
        ("Pipe4STD L=9 dent=0.95", "dent"),
        ("W8x31 L=2 lean=30", "lean"),
        (POST + " shell=0.9", "shell"),
        (POST + " split=6", "split"),
        ("round material=wood d=8 Fc=900 E=1e6 L=8 split=4.1", "split"),
        ("6x6 species=DFL grade=No1 L=12 b=2.5 extent=12ft", "L"),
    ],
)
def test_what_cannot_be_is_refused_by_its_key(line, key):
    assert refusal("check " + line)[1] == key


@pytest.mark.parametrize(
    ("line", "code"),
    [
        ("W8x31 L=10 bow=2.5", "gross-bow"),
        ("W8x31 L=10 lean=2.5", "gross-lean"),
        ("W8x31 L=10 lean=1", "lean-held"),
        ("W8x31 L=10 tw=0.02", "foil-web"),
        ("W8x31 L=10 loss=0.1 extent=30ft", "extent-past-length"),
        ("W8x31 L=10 hole=3 extent=1", "extent-under-hole"),
        ("Pipe4STD L=9 dent=0.3 at=base extent=6", "dent-is-everywhere"),
        (POST + " split=2.7", "shallow-split"),
        (POST + " shell=1 split=1.9", "split-in-shell"),
    ],
)
def test_warnings(line, code):
    assert code in warnings_of(line)
