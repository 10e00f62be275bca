"""A board's worth of stand-ins for MicroPython's `machine`, `time`, `select` and `sys`.

Time is virtual: it moves when the firmware sleeps or uses the bus. Runs under MicroPython too.
"""

import sys

from host_sim.sim.chips import Hd44780, KeyMatrix, Pcf8574

TYPE_CHECKING = False
if TYPE_CHECKING:
    from collections.abc import Callable
    from typing import Any

TICKS_PERIOD = 1 << 30
POLLIN, POLLOUT = 1, 4
CTRL_C = 3
USB_BUFFER = 256


class Namespace:
    def __init__(self, **members: "Any") -> None:
        for name, member in members.items():
            setattr(self, name, member)


class Timer:
    """A soft timer: its callback waits for whatever took the time, and never interrupts itself."""

    def __init__(self, bench: "Bench") -> None:
        self.bench = bench
        self.callback: Callable[[Timer], None] | None = None
        self.period = self.due = 0
        self.running = False

    def init(self, period: int, callback: "Callable[[Timer], None]") -> None:
        self.callback, self.period = callback, 1000 * period
        self.due = self.bench.microseconds + self.period

    def deinit(self) -> None:
        self.callback = None

    def run_if_due(self) -> None:
        late = self.bench.microseconds - self.due
        if self.callback and late >= 0 and not self.running:
            self.due += (late // self.period + 1) * self.period
            self.running = True
            try:
                self.callback(self)
            finally:
                self.running = False


class Bench:
    def __init__(self, folder: str) -> None:
        self.folder = folder
        self.board: Any = None  # the board file, whose pins the parts are wired to
        self.keys, self.display = KeyMatrix(), Hd44780()
        self.backpack: Pcf8574 | None = Pcf8574(self.display)
        self.microseconds = self.ticks_offset = 0
        self.on_time: Callable[[], None] | None = None  # called whenever time has moved
        self.low_rows = 0
        self.i2c_writes = self.i2c_hertz = self.light_sleeps = 0
        self.refused_writes = range(0)  # counted from 1
        self.usb_power, self.battery_volts = True, 4.2
        self.calendar: tuple[int, ...] = (2021, 1, 1, 4, 0, 0, 0, 0)
        self.read_calendar: Callable[[], tuple[int, ...]] = lambda: self.calendar
        self.to_device, self.from_device = bytearray(), bytearray()
        self.host_reading, self.usb_room = True, USB_BUFFER
        self.interrupted = False
        self.timer = Timer(self)

    def pass_time(self, microseconds: int) -> None:
        self.microseconds += microseconds
        if self.on_time:
            self.on_time()
        self.timer.run_if_due()
        if self.interrupted:
            self.interrupted = False
            raise KeyboardInterrupt

    def send(self, data: bytes) -> None:
        """From the host. As on a board, Ctrl-C never reaches the input, and a ring overflows."""
        if bytes((CTRL_C,)) in data:
            self.interrupted, self.to_device = True, bytearray()
            return
        ring = self.board.CONSOLE_RING
        self.to_device.extend(data[: ring - len(self.to_device)] if ring else data)

    def receive(self) -> bytes:
        data, self.from_device = bytes(self.from_device), bytearray()
        return data

    # Pins, the bus and the console, as the firmware sees them.

    def level(self, number: int, value: int | None = None) -> int:
        board = self.board
        if number in board.KEYPAD_ROWS and value is not None:
            bit = 1 << board.KEYPAD_ROWS.index(number)
            self.low_rows = self.low_rows & ~bit if value else self.low_rows | bit
            self.pass_time(10)
        elif number in board.KEYPAD_COLUMNS:
            column: int = board.KEYPAD_COLUMNS.index(number)
            return ~self.keys.low_columns(self.low_rows) >> column & 1
        return int(number == board.USB_SENSE and self.usb_power)

    def pin(self, number: int, mode: int = 0, pull: int = 0, value: int | None = None) -> Namespace:
        if number in self.board.KEYPAD_ROWS and mode != 2:
            raise ValueError("a row that drives high can short another through two keys")
        if number in self.board.KEYPAD_COLUMNS and pull != 1:
            raise ValueError("a column with no pull-up floats")
        self.level(number, value)
        return Namespace(number=number, value=lambda value=None: self.level(number, value))

    def i2c(self, _bus: int, freq: int = 400000, **_pins: "Any") -> Namespace:
        self.i2c_hertz = freq
        return Namespace(writeto=self.write_i2c)

    def write_i2c(self, address: int, data: bytes) -> int:
        byte_time = 9000000 // self.i2c_hertz
        self.i2c_writes += 1
        self.pass_time(byte_time)
        if not self.backpack or address != self.backpack.address:
            raise OSError(5)
        taken = len(data) // 2 if self.i2c_writes in self.refused_writes else len(data)
        for value in data[:taken]:
            self.pass_time(byte_time)
            self.backpack.write(value, self.microseconds)
        if taken < len(data) and self.i2c_writes % 2:  # ports differ: an error, or a short count
            raise OSError(5)
        return taken

    def datetime(self, moment: tuple[int, ...] | None = None) -> tuple[int, ...]:
        self.calendar = moment or self.calendar
        return self.read_calendar()

    def lightsleep(self, milliseconds: int) -> None:
        self.light_sleeps += 1
        self.pass_time(1000 * milliseconds)

    def readinto(self, buffer: bytearray) -> int:
        if not self.to_device:
            raise RuntimeError("this read would wait for ever")
        buffer[0] = self.to_device[0]
        self.to_device[:1] = b""
        self.pass_time(60)
        return 1

    def write(self, data: bytes) -> int:
        """As rp2's USB: a host that is not reading leaves a small buffer, then a time-out."""
        taken = len(data) if self.host_reading else min(len(data), self.usb_room)
        self.usb_room = USB_BUFFER if self.host_reading else self.usb_room - taken
        self.from_device.extend(data[:taken])
        self.pass_time(100 if taken == len(data) else 500000)
        return taken

    def poller(self) -> Namespace:
        wanted: list[int] = []

        def poll(_timeout: int) -> list[int]:
            return (
                wanted
                if (self.to_device if POLLIN in wanted else self.host_reading or self.usb_room)
                else []
            )

        return Namespace(register=lambda _, events: wanted.append(events), poll=poll, ipoll=poll)

    def modules(self) -> "dict[str, Any]":
        bench, half = self, TICKS_PERIOD // 2

        class Pin:
            IN, OPEN_DRAIN, PULL_UP = 0, 2, 1

            def __init__(self, *arguments: int, **named: int) -> None:
                self.value = bench.pin(*arguments, **named).value  # type: ignore[attr-defined]

        stream = Namespace(buffer=self)
        return {
            "machine": Namespace(
                Pin=Pin,
                I2C=self.i2c,
                ADC=lambda _: Namespace(read_u16=lambda: int(self.battery_volts / 9.9 * 65535)),
                RTC=lambda: self,
                Timer=lambda _: self.timer,
                lightsleep=self.lightsleep,
            ),
            "time": Namespace(
                ticks_ms=lambda: (self.microseconds // 1000 + self.ticks_offset) % TICKS_PERIOD,
                ticks_diff=lambda new, old: (new - old + half) % TICKS_PERIOD - half,
                sleep_ms=lambda milliseconds: self.pass_time(1000 * milliseconds),
            ),
            "micropython": Namespace(stack_use=lambda: 0),
            "select": Namespace(poll=self.poller, POLLIN=POLLIN, POLLOUT=POLLOUT),
            "sys": Namespace(stdin=stream, stdout=stream, implementation=sys.implementation),
            "os": Namespace(getcwd=lambda: self.folder),
        }
