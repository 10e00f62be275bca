"""The verb `selftest`: published answers, worked out afresh on this machine's own arithmetic."""

from strut.core.result import Refusal
from strut.query import wording
from strut.query.check import check_request
from strut.query.jsontext import members, streamed
from strut.query.numbers import figures
from strut.query.request import parse

TYPE_CHECKING = False
if TYPE_CHECKING:
    from strut.query.request import Request
    from strut.query.session import Reply, Session

CASES = 9  # the numbered lines of text/known_answers.txt
TOLERANCE = 0.005


def _work(number: int) -> tuple[str, float, float]:
    command, published, _source = wording.fields("known_answers", str(number))
    request = parse("check " + command)
    expected = request.units.read("", published, "number")
    return command, expected, check_request(request).capacity


def reply_to_selftest(request: "Request", _: "Session") -> "Reply":
    request.read_alone()
    cases = []
    for number in range(CASES):
        yield 100 * number // CASES
        command, expected, found = _work(number + 1)
        if not abs(found - expected) <= TOLERANCE * expected:
            raise Refusal("selftest", None, command, found, expected)
        cases.append((command, expected, found))
    if request.json:
        yield ',"passed":%d' % CASES
        names = ("command", "expected", "capacity")
        yield from streamed("cases", ("{%s}" % members(zip(names, case)) for case in cases))
        return
    yield "All %d known answers agree\n" % CASES
    for command, expected, found in cases:
        yield "  %s: %s, known %s\n" % (command, figures(found), figures(expected))
