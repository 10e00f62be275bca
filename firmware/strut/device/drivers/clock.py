"""Milliseconds for the loop, and the calendar for the log."""

from time import ticks_diff, ticks_ms  # type: ignore[attr-defined]

from machine import RTC

FIRST_TRUE_YEAR = 2025  # a Pico wakes in 2021 and an ESP32 in 2000


class Clock:
    def ticks(self) -> int:
        now: int = ticks_ms()
        return now

    def since(self, then: int) -> int:
        """Milliseconds. Ticks wrap, so a mark from days ago reads as old, never as negative."""
        elapsed: int = ticks_diff(ticks_ms(), then)
        return elapsed if elapsed >= 0 else 1 << 29

    def now(self) -> str | None:
        moment = RTC().datetime()
        if moment[0] < FIRST_TRUE_YEAR:
            return None
        return "%04d-%02d-%02dT%02d:%02d:%02d" % (moment[:3] + moment[4:7])

    def set(self, moment: tuple[int, ...]) -> bool:
        RTC().datetime(moment[:3] + (0,) + moment[3:] + (0,))  # the weekday is worked out for us
        return True
