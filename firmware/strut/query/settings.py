"""The verb `set`."""

from strut.core.result import Refusal
from strut.query.jsontext import members
from strut.store.memory import NO_CLOCK

TYPE_CHECKING = False
if TYPE_CHECKING:
    from typing import Any

    from strut.query.request import Request
    from strut.query.session import Reply, Session


def _calendar(text: str) -> tuple[int, ...]:
    """Year to second, from 2026-12-20T14:30, or from its digits alone."""
    digits = "".join([char for char in text if char not in "-:Tt "])
    if digits.isdigit() and len(digits) in (12, 14):
        year = int(digits[:4])
        month, day, hour, minute, second = [int(digits[at : at + 2] or 0) for at in range(4, 14, 2)]
        days = 28 + (year % 4 == 0) if month == 2 else 30 if month in (4, 6, 9, 11) else 31
        in_calendar = 2025 <= year < 2100 and 0 < month < 13 and 0 < day <= days
        if in_calendar and hour < 24 and minute < 60 and second < 60:
            return year, month, day, hour, minute, second
    raise Refusal("not-a-time", "time", text)


def change_settings(session: "Session", given: "dict[str, Any]") -> None:
    memory = session.stored()
    moment = _calendar(given.pop("time")) if "time" in given else None
    if moment and not memory.clock.set(moment):
        raise Refusal("system-clock", "time")
    try:
        memory.change(given)
    except OSError:
        raise Refusal("not-saved", None) from None
    session.units = given.get("units", session.units)
    session.format = given.get("format", session.format)


def reply_to_set(request: "Request", session: "Session") -> "Reply":
    given = request.read_alone()
    if given:
        change_settings(session, given)
    memory = session.stored()
    settings = dict(memory.settings, units=session.units, format=session.format)
    pairs = sorted(settings.items()) + [("time", memory.clock.now() or NO_CLOCK)]
    yield (
        "," + members(pairs)
        if request.json
        else ", ".join(["%s=%s" % pair for pair in pairs]) + "\n"
    )
