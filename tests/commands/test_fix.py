"""Remedies. Each is a check that passes, and describes what would be built."""

import random

import pytest
from pytest import approx

from tests.support import ask, capacity, refusal
from tools.corpus import Commands

POST = "species=DFL grade=No1"


def remedies(column):
    return {each["remedy"]: each for each in ask("fix " + column)["remedies"]}


def test_the_four_kinds_for_a_rusted_column():
    column = "W8x31 L=18 loss=0.125 load=80 grade=A36"
    reply, found = ask("fix " + column), remedies(column)
    assert list(found) == ["shed", "brace", "replace", "repair"]
    assert found["shed"]["load"] == approx(80 - 70.60, abs=0.1)
    assert (
        found["replace"]["section"] == ask("size W L=18 load=80 grade=A36")["options"][0]["section"]
    )
    assert reply["repair_would_do"] and "engineer" in reply["caution"]
    spacing = found["brace"]["spacing"]
    braced = "W8x31 Lx=18 loss=0.125 Ly={0} Lz={0}".format
    assert capacity(braced(spacing)) >= 80 > capacity(braced(spacing + 0.02))


def test_every_remedy_opens_as_the_passing_check_that_it_shows():
    commands, opened = Commands(5), 0
    while opened < 150:
        section, keys, length, _ = commands.column()
        column = f"{section}{commands.lengths(length)}{keys}"
        reply = ask("check " + column)
        if not reply.get("capacity") or reply["basis"] == "critical":
            continue
        load = reply["capacity"] * random.Random(opened).uniform(1.05, 2)
        for remedy in ask(f"fix {column} load={load:.4f}").get("remedies", ()):
            opened += 1
            assert ask(remedy["command"]) == remedy["check"]
            assert remedy["check"]["verdict"] == "pass"


def test_live_load_is_shed_before_dead():
    inputs = remedies("W8x31 L=18 dead=90 live=40")["shed"]["check"]["inputs"]
    assert inputs["dead"] == "90 kip" and float(inputs["live"].split()[0]) < 40


def test_a_built_up_post_is_replaced_by_one_piece():
    found = remedies(f"2x6 {POST} plies=3 fastening=nailed L=10 load=14")["replace"]
    assert capacity(f"{found['section']} {POST} L=10") >= 14


def test_a_free_top_is_held_and_never_left_to_overhang():
    at_top = remedies("W8x31 L=20 K=fixed-free load=86")["brace"]
    assert (at_top["holds_top"], at_top["spacing"], at_top["axis"]) == (True, 20, "both")
    assert at_top["check"]["capacity"] == approx(capacity("W8x31 L=20"), rel=1e-3)


def test_twist_alone_is_braced_where_it_is_the_cause():
    found = remedies("W12x26 Lx=20 Ly=0 brace=flange load=100")["brace"]
    assert found["axis"] == "twist" and found["check"]["inputs"]["Lx"] == "20 ft"


def test_braces_take_no_moment_factor_from_the_old_span():
    inputs = remedies("W12x26 L=30 Mx=55 Cb=1.67 Cm=0.9 load=10")["brace"]["check"]["inputs"]
    assert not {"Cb", "Cm"} & inputs.keys()


def test_repair_is_not_offered_where_it_would_not_do():
    reply = ask("fix W8x31 L=18 loss=0.125 load=120")
    assert reply["repair_would_do"] is False
    assert "repair" not in [each["remedy"] for each in reply["remedies"]]


def test_a_column_that_passes_needs_none():
    assert ask("fix W8x31 L=18 load=50")["remedies"] == []


@pytest.mark.parametrize(("keys", "key"), [("", "load"), ("load=900 method=euler", "method")])
def test_it_needs_a_verdict(keys, key):
    assert refusal(f"fix W8x31 L=18 {keys}")[1] == key
