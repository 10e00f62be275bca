"""Under the MicroPython unix port: run the whole firmware on a script of keys and commands.

A line of the script is `K` and a key, `H` to go home, `?` to read the heap, or a console line.
The stand-ins here are the least that will do, so that the heap is nearly all the firmware's.
"""

import gc
import sys

TYPE_CHECKING = False
if TYPE_CHECKING:
    from typing import Any


class Rig:
    """Stands in for every pin, the bus, the clocks and the console at once."""

    IN = OPEN_DRAIN = PULL_UP = POLLIN = 1
    POLLOUT = 4
    now = high_rows = 0
    key = -1
    data = b""

    def __init__(self) -> None:
        self.Pin = self.I2C = self.ADC = self.RTC = self.stdin = self.stdout = self.buffer = self
        self.lightsleep = self.sleep_ms = lambda *_: None
        self.writeto = lambda _, data: len(data)
        self.ticks_diff = lambda new, old: new - old
        self.datetime = lambda *_: (2026, 1, 1, 0, 0, 0, 0, 0)
        self.write = sys.stdout.buffer.write
        self.implementation, self.modules, self.maxsize = (
            sys.implementation,
            sys.modules,
            sys.maxsize,
        )

    def __call__(self, number: "Any" = 0, *_: "Any", **_named: "Any") -> "Any":
        return Pin(number) if isinstance(number, int) and number > 5 else self

    def ticks_ms(self) -> int:
        return self.now

    def poll(self) -> "Poller":
        return Poller()

    def readinto(self, buffer: bytearray) -> int:
        buffer[0], self.data = self.data[0], self.data[1:]
        return 1


class Poller:
    def register(self, _: object, events: int) -> None:
        self.events = events

    def poll(self, _: int) -> tuple[int, ...]:
        return (1,) if self.events == rig.POLLOUT or rig.data else ()

    ipoll = poll


class Pin:
    """The Pico's: rows on 6 to 9, columns on 10 to 13. Any other reads high."""

    def __init__(self, number: int) -> None:
        self.number = number

    def value(self, level: int = 0) -> bool:
        if self.number < 10:
            rig.high_rows = rig.high_rows & ~(1 << self.number) | level << self.number
        closed = rig.key >= 0 and self.number == 10 + rig.key % 4
        return not closed or bool(rig.high_rows >> 6 + rig.key // 4 & 1)


def boot() -> "Any":
    for name in ("machine", "time", "select", "sys"):
        sys.modules[name] = rig  # type: ignore[assignment]
    return __import__("main").build()


def settle(loop: "Any") -> None:
    rig.now += 5
    while loop.step():
        rig.now += 1


def press(loop: "Any", key: bytes) -> str:
    for rig.key in (b"123A456B789C*0#D".find(key), -1):
        settle(loop)
    screen = "|".join(loop.ui.rows())
    print("\1" + screen)
    return screen


def go_home(loop: "Any") -> None:
    """By keys alone, which shows that no screen is stuck. Back from home is the last result."""
    for _ in range(200):
        screen = press(loop, b"C")
        if "1Len" in screen or "Saved" in screen:
            screen = press(loop, b"#")
        if screen.startswith("Strut"):
            return
    raise RuntimeError("stuck at " + screen)


def run(path: str) -> None:
    loop = boot()
    with open(path, "rb") as script:
        for line in script:
            if line[:1] == b"K" and len(line) == 3:
                press(loop, line[1:2])
            elif line == b"H\n":
                go_home(loop)
            elif line == b"?\n":
                gc.collect()
                print("\2", gc.mem_alloc())  # type: ignore[attr-defined]
            else:
                rig.data = line
                settle(loop)


rig = Rig()
