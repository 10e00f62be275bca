"""Section loss and bow."""

import random

import pytest
from pytest import approx
from sectionproperties.analysis import Section
from sectionproperties.pre import library

from strut.mechanics.result import Result
from strut.sections.names import catalog_section
from strut.sections.wear import remaining
from tests.support import ask, capacities, capacity, check, never_rises, refusal, warnings_of
from tools.corpus import names

EVERYTHING = [name for material in ("steel", "wood", "frp") for name in names(material)]


def column(name, length=5):
    material = catalog_section(name).material
    needs = "species=DFL grade=No2" if material == "wood" else "angle=concentric" * (name[0] == "L")
    return f"{name} L={length} {needs}"


def test_zero_loss_is_exactly_the_catalog_answer():
    for name in EVERYTHING:
        line = column(name)
        assert capacity(f"{line} loss=0 bow=0") == capacity(line)
        assert capacity(f"{line} loss=0.00001 side=both") == approx(capacity(line), rel=0.001)


def test_capacity_never_rises_with_loss_or_bow():
    chance = random.Random(6)
    for name in EVERYTHING[::4]:
        s = catalog_section(name)
        line = column(name, chance.uniform(0.5, 6 if s.material == "wood" else min(25, 8 * s.ry)))
        thinnest = min(s.tf, s.tw) or s.b
        worn = capacities(f"{line} loss={thinnest * step / 12}" for step in range(12))
        bowed = capacities(f"{line} bow={bow}" for bow in (0, 0.01, 0.05, 0.2, 0.5, 1, 2))
        assert len(worn) > 1 and all(worn), line
        assert never_rises(worn) and never_rises(bowed), line


def finite_elements(s, loss):
    """The worn outline, with the fillets and corners that the new one has."""
    d, b, tf, tw, r = s.d, s.b, s.tf - loss, s.tw - loss, s.k - s.tf
    outline = {
        "i": lambda: library.i_section(d - loss, b, tf, tw, r, 8),
        "tee": lambda: library.tee_section(d - loss / 2, b, tf, tw, r, 8),
        "angle": lambda: library.angle_section(d - loss / 2, b - loss / 2, tf, r, 0, 8),
        "channel": lambda: library.tapered_flange_channel(
            d - loss, b - loss / 2, tf, tw, s.tw, 0, 9.46, 8
        ),
        "box": lambda: library.rectangular_hollow_section(
            d - loss, b - loss, tf, 2 * s.tf - loss / 2, 10
        ),
        "tube": lambda: library.circular_hollow_section(d - loss, tf, 96),
    }[s.shape]()
    model = Section(outline.create_mesh([2 * tw**2]))
    model.calculate_geometric_properties()
    model.calculate_warping_properties()
    area, (Ix, Iy, _) = model.get_area(), model.get_ic()
    found = {"A": area, "Ix": Ix, "Iy": Iy, "rx": (Ix / area) ** 0.5, "ry": (Iy / area) ** 0.5}
    # AISC works a channel's J and Cw from flat plates, so they miss a tapered one even when new.
    if s.shape not in ("tube", "channel"):
        found["J"] = model.get_j()
    if s.shape == "i":
        found["Cw"] = model.get_gamma()
    if s.shape == "angle":
        found["rz"] = min(model.get_rp())
    if s.Zx:
        model.calculate_plastic_properties()
        found |= dict(zip(("Zx", "Zy"), model.get_s(), strict=True))
        found |= {"Sx": model.get_z()[0], "Sy": model.get_z()[2]}
    return found


@pytest.mark.parametrize(
    "name",
    [
        "W12X96",
        "W8X31",
        "W16X26",
        "WT7X34",
        "HSS6X6X1/4",
        "HSS12X4X3/8",
        "HSS6.625X0.280",
        "L4X4X3/8",
        "L6X4X1/2",
        "C10X20",
    ],
)
def test_worn_properties_agree_with_finite_elements(name):
    s = catalog_section(name)
    loss = 0.3 * min(s.tf, s.tw)
    worn, model = remaining(s, {"loss": loss}, Result()), finite_elements(s, loss)
    if s.shape == "angle":  # the table's J allows for a smaller fillet, so compare the share left
        model["J"] *= s.J / finite_elements(s, 0)["J"]
    for key, value in model.items():
        assert getattr(worn, key) == approx(value, rel=0.02), key


def test_thinning_makes_plates_slender_so_area_alone_would_mislead():
    reply = ask("check HSS12x12x1/4 L=5 loss=0.1")
    assert reply["percent_left"] < 0.7 * 100 * (0.133 / 0.233)
    assert reply["as_new"] == ask("check HSS12x12x1/4 L=5")["capacity"]
    assert [warning["code"] for warning in reply["warnings"]] == ["screening", "slender-plates"]


def test_measured_thicknesses_say_the_same_as_loss():
    assert capacity("W12x96 L=15 tf=0.8 tw=0.45") == approx(capacity("W12x96 L=15 loss=0.1"))


def test_a_thickness_above_the_table_is_capped_with_a_warning():
    assert capacity("W12x96 L=15 tf=1") == capacity("W12x96 L=15")
    assert warnings_of("W12x96 L=15 tf=1") == ["capped"]
    assert warnings_of("W12x96 L=15 tf=0.9") == []


def test_each_materials_rule_for_bow():
    assert capacity("W12x96 L=15 bow=0.18") == capacity("W12x96 L=15")
    assert capacity("W12x96 L=15 bow=1") == approx(capacity("W12x96 L=15 ey=0.82"))
    assert capacity(column("4x6") + " bow=1") == capacity(column("4x6") + " ey=1")
    assert capacity("W6x3/8 L=5 bow=0.5") == capacity("W6x3/8 L=5 ey=0.5")


@pytest.mark.parametrize("method", ["yuan", "barbero"])
def test_worn_frp_is_scaled_by_its_measured_twins(method):
    keys = f"L=6 method={method}"
    new = capacity(f"i material=frp d=6 bf=6 tf=0.375 tw=0.375 {keys}")
    worn = capacity(f"i material=frp d=5.9 bf=6 tf=0.275 tw=0.275 {keys}")
    assert capacity(f"W6x3/8 {keys} loss=0.1 side=both") == approx(
        capacity(f"W6x3/8 {keys}") * worn / new
    )


def test_a_narrowed_square_is_never_rated_about_a_doubtful_axis():
    assert check(column("6x6") + " d=4").slenderness == approx(60 / 4)
    assert check(column("6x6") + " b=4 Ly=8").slenderness == approx(96 / 4)
    for line in (
        column("6x6") + " d=4 Lx=12",
        column("6x6") + " d=4 Mx=1",
        "HSS6x6x1/4 d=5 Lx=24 Ly=6",
    ):
        assert refusal("check " + line) == ("conflict", "d")


def test_the_total_thickness_of_plies_is_not_taken_for_one():
    line = column("2x6", 8) + " plies=3 fastening=nailed"
    assert refusal(f"check {line} b=3.5") == ("conflict", "b")
    assert capacity(f"{line} loss=0.3") == approx(capacity(f"{line} b=1.4 d=5.2"))


@pytest.mark.parametrize("section", ["Pipe4STD", "HSS6x6x1/4", "6x6 species=DFL grade=No1"])
def test_bow_of_a_square_or_round_column_is_about_the_less_braced_axis(section):
    assert capacity(f"{section} Lx=16 Ly=4 bow=1.5") == approx(
        capacity(f"{section} Lx=4 Ly=16 bow=1.5")
    )


def test_cm_does_not_soften_a_bow():
    assert capacity("W8x31 L=20 bow=2 Mx=2 Cm=0.4") < capacity("W8x31 L=20 bow=2")
    assert refusal("check W8x31 L=20 bow=2 Cm=0.4") == ("conflict", "Cm")


def test_refusals():
    assert refusal("check W12x96 L=15 loss=0.55") == ("out-of-range", "loss")
    assert refusal("check W12x96 L=15 loss=0.1 tf=0.8") == ("conflict", "loss")
