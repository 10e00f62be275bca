"""Wood against the NDS, worked here in its textbook form, in pounds and inches."""

import random
from math import pi, sqrt

import pytest
from pytest import approx

from tests.support import (
    ask,
    capacities,
    capacity,
    check,
    never_rises,
    refusal,
    warnings_of,
    working,
)
from tools.corpus import names

DFL2 = "species=DFL grade=No2"


def Cp(FcE, Fc, c=0.8):
    half = (1 + FcE / Fc) / (2 * c)
    return half - sqrt(half**2 - FcE / Fc / c)


def kips(Fc, Emin, b, d, L, c=0.8):
    return Fc * Cp(0.822 * Emin / (L / b) ** 2, Fc, c) * b * d / 1000


@pytest.mark.parametrize(
    ("line", "Fc", "Emin", "b", "d"),
    [
        (f"4x6 {DFL2}", 1350 * 1.1, 580e3, 3.5, 5.5),
        (f"4x14 {DFL2}", 1350 * 0.9, 580e3, 3.5, 13.25),
        (f"6x8 {DFL2}", 700, 470e3, 5.5, 7.5),
        (f"6x10 {DFL2}", 600, 470e3, 5.5, 9.5),
        (f"4x4 {DFL2} wet=yes", 1350 * 1.15 * 0.8, 580e3 * 0.9, 3.5, 3.5),
        ("4x4 species=WC grade=No2 wet=yes", 650 * 1.15, 370e3 * 0.9, 3.5, 3.5),
        (f"6x6 {DFL2} wet=yes", 700 * 0.91, 470e3, 5.5, 5.5),
        ("6x6 species=SP grade=No2 wet=yes", 525, 440e3, 5.5, 5.5),
        (f"6x6 {DFL2} temp=100", 700, 470e3, 5.5, 5.5),
        (f"6x6 {DFL2} temp=125", 700 * 0.8, 470e3 * 0.9, 5.5, 5.5),
        (f"6x6 {DFL2} temp=150 wet=yes", 700 * 0.91 * 0.5, 470e3 * 0.9, 5.5, 5.5),
        (f"4x4 {DFL2} incised=yes duration=roof", 1350 * 1.15 * 0.8 * 1.25, 580e3 * 0.95, 3.5, 3.5),
        (f"6x6 {DFL2} method=lrfd duration=wind", 700 * 2.4 * 0.9, 470e3 * 1.76 * 0.85, 5.5, 5.5),
        ("3x4 species=HF grade=stud", 800 * 1.05, 440e3, 2.5, 3.5),
        ("3x8 species=HF grade=stud", 725 * 1.05, 440e3, 2.5, 7.25),
        ("3x3 species=HF grade=utility", 850 * 0.6, 400e3, 2.5, 2.5),
        ("4x10 species=SP grade=#1", 1450, 580e3, 3.5, 9.25),
        ("4x16 species=SP grade=No2", 1250 * 0.9, 510e3, 3.5, 15.25),
        ("4x4 Fc=1000 E=1.6e6", 1000, 0.3653 * 1.6e6, 3.5, 3.5),
        (f"6x6 {DFL2} b=3.5 d=3.5 side=both", 700, 470e3, 3.5, 3.5),
        (f"6x6 {DFL2} loss=0.5 side=both", 700, 470e3, 5, 5),
    ],
)
def test_adjustment_factors(line, Fc, Emin, b, d):
    assert capacity(f"{line} L=8") == approx(kips(Fc, Emin, b, d, 96))


def test_a_pole_is_the_square_of_equal_area():
    side = sqrt(pi * 16)
    line = "round material=wood d=8 Fc=900 Emin=5e5 type=pole L=12"
    assert capacity(line) == approx(kips(900, 5e5, side, side, 144, 0.85))


def test_glulam_takes_the_weaker_row_unless_told_its_laminations():
    line = "rect material=wood b=5.125 d=6 grade=Comb2 L=10"
    assert capacity(line) == approx(kips(1600, 850e3, 5.125, 6, 120, 0.9))
    assert capacity(f"{line} lams=4") == approx(kips(1950, 850e3, 5.125, 6, 120, 0.9))
    assert capacity(f"{line} wet=yes") == approx(
        kips(1600 * 0.73, 850e3 * 0.833, 5.125, 6, 120, 0.9)
    )


def test_glulam_wider_than_deep_takes_the_lower_bending_value():
    line = "rect material=wood grade=24F-1.7E L=8 Mx=6"
    assert working(f"{line} b=8.75 d=6")["Fb"] == approx(1050)
    assert working(f"{line} b=6 d=8.75")["Fb"] == approx(1450)


def test_loose_plies_act_alone_and_bolts_beat_nails():
    assert capacity(f"2x6 {DFL2} L=5 plies=3 fastening=none") == approx(
        3 * capacity(f"2x6 {DFL2} L=5")
    )
    bolted = 0.75 * kips(1485, 580e3, 4.5, 5.5, 96)
    assert capacity(f"2x6 {DFL2} L=8 plies=3 fastening=bolted") == approx(bolted)


def test_dead_load_alone_can_govern():
    reply = ask(f"check 6x6 {DFL2} L=3 dead=19.5 live=0.5")
    assert (reply["combination"], reply["verdict"], reply["demand"]) == ("D", "fail", 19.5)
    assert ask(f"check 6x6 {DFL2} L=3 load=20")["verdict"] == "pass"


def test_biaxial_eccentric_interaction():
    b, d, L, P, Emin = 3.5, 7.25, 96, 3000, 580e3
    fc, Fc, Fb = P / (b * d), 1350 * 1.05, 900 * 1.3
    FcE1, FcE2 = (0.822 * Emin / (L / side) ** 2 for side in (d, b))
    FbE = 1.2 * Emin / ((1.63 * L + 3 * d) * d / b**2)
    fb1, m1, m2 = 6000 / (b * d * d / 6), 6 * 1 / d, 6 * 0.5 / b
    t = ((fb1 + fc * m1) / FbE) ** 2
    total = (fc / (Fc * Cp(FcE2, Fc))) ** 2
    total += (fb1 + fc * m1 * (1 + 0.234 * fc / FcE1)) / (Fb * Cp(FbE, Fb, 0.95) * (1 - fc / FcE1))
    total += fc * m2 * (1 + 0.234 * fc / FcE2 + 0.234 * t) / (Fb * (1 - fc / FcE2 - t))
    assert check(f"4x8 {DFL2} L=8 load=3 ex=1 ey=0.5 Mx=6000lb-in").interaction == approx(total)


def test_past_buckling_there_is_no_sum_to_mistake_for_a_pass():
    reply = ask(f"check 4x4 {DFL2} L=10 load=60 ey=0.5")
    assert (reply["verdict"], reply["interaction"]) == ("fail", None)


def test_beams_and_stringers_bent_flat():
    steps = working("6x14 species=DFL grade=No1 L=8 My=1")
    assert steps["Fby'"] == approx(1350 * (12 / 13.5) ** (1 / 9) * 0.74)
    assert steps["Emin'"] == approx(580e3 * 0.9)


def test_properties_hold_on_seeded_columns():
    chance = random.Random(5)
    for _ in range(300):
        name = chance.choice(names("wood"))
        species, method = chance.choice(["DFL", "HF", "SP"]), chance.choice(["asd", "lrfd"])
        stamp = f"species={species} grade=No2 method={method}"
        line = f"{name} {stamp} L={chance.uniform(0.5, 6)}"
        assert 0 < working(line)["Cpy"] <= 1
        assert capacity(line) == capacity(line.replace(name, "x".join(reversed(name.split("x")))))
        bent = chance.choice(["", "ex=1", "Mx=0.05", "ey=0.3"])
        assert never_rises(capacities(f"{name} {stamp} {bent} L={L}" for L in range(0, 60, 3)))
        for key, values in (("ex", range(6)), ("ey", range(6)), ("temp", range(60, 151, 10))):
            assert never_rises([capacity(f"{line} {key}={value}") for value in values])


@pytest.mark.parametrize(
    ("line", "expected"),
    [
        ("4x4 L=8", ("missing", "species")),
        ("4x4 species=DFL L=8", ("missing", "grade")),
        ("6x6 species=DFL grade=stud L=8", ("unknown", "grade")),
        (f"rect material=wood b=3.5 d=3.5 {DFL2} L=8", ("conflict", "grade")),
        (f"6x6 {DFL2} L=8 temp=151", ("out-of-scope", "temp")),
        (f"2x4 {DFL2} L=10 construction=yes", ("out-of-scope", "L")),
        (f"6x6 {DFL2} L=8 method=nds97 ex=1", ("out-of-scope", "ex")),
        (f"2x6 {DFL2} L=8 plies=3 fastening=nailed ex=1", ("out-of-scope", "plies")),
        (f"2x6 {DFL2} L=8 plies=3", ("missing", "fastening")),
        ("6x6 Fc=1000 E=1e6 Emin=580000 L=8", ("conflict", "Emin")),
        ("6x6 grade=Comb2 L=8", ("conflict", "grade")),
        ("6x6 Fc=900 E=1600 L=8", ("out-of-range", "E")),
    ],
)
def test_refusals(line, expected):
    assert refusal("check " + line) == expected


def test_limits_are_reached_in_any_unit_and_never_clamped():
    assert check(f"4x4 {DFL2} L=4445mm").slenderness == approx(50)
    assert warnings_of(f"2x4 {DFL2} L=8 construction=yes") == ["construction-only"]
    assert check(f"6x6 {DFL2} L=5 K=pinned-sway").slenderness == approx(2.4 * 60 / 5.5)


def test_unconfirmed_rows_warn():
    assert warnings_of("6x6 species=SP grade=No1 L=8") == ["unconfirmed"]
    assert warnings_of("6x6 species=SP grade=No2 L=8") == []
