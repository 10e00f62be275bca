"""Key scripts at pin level against committed screens. `make pictures` records them afresh."""

import re

import pytest

from strut.declared.inputs import inputs_of
from strut.materials import MATERIALS
from strut.sections.shape import SHAPES
from strut.ui.form import Form
from strut.ui.places import BACK, Instead
from tests.support import ROOT, ask
from tools import unix_port
from tools.corpus import input_names
from tools.journeys import JOURNEYS, SCREENS, STEEL


def recorded(name):
    return (SCREENS / f"{name}.txt").read_text("utf-8")


@pytest.mark.parametrize("board", ["pico", "esp32"])
@pytest.mark.parametrize("name", JOURNEYS)
def test_journey(name, board, power_on):
    hands = power_on(board, usb_power=True)
    assert "\n".join(hands.play(JOURNEYS[name])) + "\n" == recorded(name)
    assert not re.search("FAULT|\ufffd", recorded(name))


@pytest.mark.parametrize("name", JOURNEYS)
def test_journey_under_micropython(name, compiled, disk):
    code = (
        f"import on_bench\nfor screen in on_bench.boot('.').play({JOURNEYS[name]!r}): print(screen)"
    )
    assert unix_port.run(code, [compiled, ROOT, ROOT / "tools/unix"], disk).decode() == recorded(
        name
    )


@pytest.mark.parametrize(
    ("name", "line"),
    [
        ("tape-reading", "HSS6x6x1/4 L=3.8m load=45"),
        ("more-inputs", "W12x96 L=15 Ly=15:15 load=700 method=lrfd grade=A992"),
        ("angle-and-pipe", "L4x4x1/4 angle=planar L=6 load=10"),
        ("wood", "6x6 species=DFL grade=No1 L=10 load=15 wet=yes ey=1"),
        ("glulam", "rect material=wood b=5.125 d=9 grade=Comb2 L=14 load=30"),
        ("frp", "B3x1/4 L=5 load=8"),
        ("frp-bending", "WF152x152x6.35 L=6 load=2 w=0.05"),
        ("measured", "i material=steel d=8 bf=8 tf=1/2 tw=5/16 L=12 load=150"),
        ("inspection", "W8x31 L=14 load=105 loss=1/8 bow=3/8 at=base extent=12"),
        ("rusted-base", "W8x31 L=18 load=100 loss=1/8 at=base extent=12"),
    ],
)
def test_the_recorded_verdict_is_the_consoles(name, line):
    reply = ask("check " + line)
    assert f"|{reply['verdict'].upper()} {reply['capacity']} kip" in recorded(name)


def test_a_first_check_and_a_new_length_take_few_presses(hands):
    first, again = STEEL.replace(" ", ""), "120#"
    hands.press(first)
    assert hands.screen()[0].startswith("PASS 508.5 kip") and len(first) <= 20
    hands.press(again)
    assert hands.screen()[0].startswith("PASS 442.5 kip") and len(again) <= 6


def test_every_key_of_every_question_can_be_reached(hands):
    reached = set()
    for verb in ("check", "table", "find"):
        for material in MATERIALS:
            for shape in SHAPES:
                form = Form(material)
                form.verb, form.shape = verb, shape
                for key in (*form.inputs(True), *form.inputs(False)):
                    hands.loop.ui.go(Instead("field", form, key.name, BACK, BACK))
                    assert len(hands.loop.ui.rows()) == 4
                    reached.add(key.name)
    elsewhere = {key.name for verb in ("set", "save", "log") for key in inputs_of(verb)}
    assert set(input_names()) - reached - elsewhere == {"material"}


def test_a_new_section_starts_clean(hands):
    hands.press(STEEL + "D1 1 2 # C CC CC CC 65# 15# 300#")
    assert hands.screen()[0].startswith(f"PASS {ask('check W12x65 L=15')['capacity']} kip")


def test_find_leads_with_the_safest(hands):
    hands.press("4 1 1 12# 12# # # #")
    assert hands.screen()[1] == "1 HP12X53     safest"


def test_a_search_shows_progress_and_can_be_cancelled(hands):
    hands.press("1 1 D 15# 300")
    slow = hands.loop.clock.since
    hands.loop.clock.since = lambda then: (
        hands.bench.pass_time(9000 * bool(hands.loop.ui.job)) or slow(then)
    )
    hands.bench.keys.closed.add("#")
    hands.wait(150)
    hands.bench.keys.closed.clear()
    assert hands.screen()[0].startswith("Working") and hands.screen()[3].startswith("C cancels")
    hands.press("C")
    assert hands.screen()[0].startswith("Type its numbers")


def test_a_change_of_basis_asks_again_for_the_load_and_the_moment(hands):
    hands.press(STEEL + "D1 BBBBBBB 3 50# AAAAAAA 2 2")
    assert hands.screen()[:2] == ["Load, factored      ", ">_kip               "]
    hands.press("450#")
    assert hands.screen()[:2] == ["Moment x, factored  ", ">_kip-ft            "]
    hands.press("80# #")
    expected = ask("check W12x96 L=15 load=450 Mx=80 method=lrfd")["capacity"]
    assert hands.screen()[0].startswith(f"PASS {expected} kip")


def test_size_keeps_every_input_of_the_check(hands):
    hands.press(JOURNEYS["rusted-base"].removesuffix(" B B") + " D 2 2")
    lightest = ask("size W L=18 load=100 loss=1/8 at=base extent=12")["options"][0]
    assert any(lightest["section"] in row for row in hands.screen())
    hands.press("1")
    assert hands.screen()[0].startswith(f"PASS {lightest['capacity']} kip")
