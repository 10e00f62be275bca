from xml.etree import ElementTree

import pytest

from host_sim import drawing
from strut.commands.session import Session
from tests.support import check
from tools.corpus import Commands


def test_any_answer_can_be_drawn():
    make, session, drawn = Commands(9), Session(), 0
    for _ in range(400):
        session.ask(make.check())
        if session.last:
            for svg in (drawing.curve_svg(session.last), drawing.section_svg(session.last)):
                assert ElementTree.fromstring(svg).tag == "svg" and "nan" not in svg
            drawn += 1
    assert drawn > 200


@pytest.mark.parametrize(("line", "feet"), [("W14x90 Lx=30 Ly=10:15", 30), ("W14x90 L=0", 0)])
def test_the_column_lies_on_its_own_curve(line, feet):
    answer = check(line)
    assert dict(drawing.capacity_curve(answer))[feet] == pytest.approx(answer.capacity)
