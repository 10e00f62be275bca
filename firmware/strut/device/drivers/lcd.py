"""A 20x4 HD44780 behind a PCF8574. It sends changed cells a few at a time, and never waits."""

from machine import I2C, Pin

TYPE_CHECKING = False
if TYPE_CHECKING:
    from collections.abc import Iterator

    from strut.device.drivers.clock import Clock

COLUMNS = 20
ROW_ADDRESSES = (0x00, 0x40, 0x14, 0x54)  # the first row runs on into the third
RS, ENABLE, BACKLIGHT = 1, 4, 8  # P0, P2, P3. P1 is RW and stays low; P4 to P7 carry the nibble
ADDRESSES = b"\x27\x3f\x20\x21\x22\x23\x24\x25\x26\x38\x39\x3a\x3b\x3c\x3d\x3e"
LONGEST_RUN = 10  # cells in one write: 4 ms of bus time
# A nibble lost to noise raises no error, so the display is set up afresh this often.
REFRESH_MS = 5000
# Characters 1 to 5 are a bar of that many columns, 6 its empty track, and 7 an arrow down.
_BAR_COLUMNS = (0x10, 0x18, 0x1C, 0x1E, 0x1F, 0x00)
_ARROW = b"\x04\x04\x04\x04\x15\x0e\x04\x00"


class Lcd:
    def __init__(self, bus: int, sda: int, scl: int, clock: "Clock") -> None:
        # The PCF8574 is rated for 100 kHz; the ports default to 400.
        self.i2c = I2C(bus, sda=Pin(sda), scl=Pin(scl), freq=100000, timeout=20000)
        self.clock = clock
        self.wanted = [b" " * COLUMNS] * 4
        self.shown = [bytearray(COLUMNS) for _ in ROW_ADDRESSES]  # 0 is never wanted
        self.address = self.attempts = 0
        self.light, self.on = BACKLIGHT, True
        self.present = False
        self.script: Iterator[int] | None = None
        self._begin(self._set_up(), 50)  # the controller's own power-on reset

    def show(self, rows: "list[str]") -> None:
        self.wanted = [(row + " " * COLUMNS).encode()[:COLUMNS] for row in rows]

    def power(self, light: bool, on: bool) -> None:
        if (light, on) != (bool(self.light), self.on):
            self.light, self.on = BACKLIGHT if light else 0, on
            if self.present:
                self._begin(self._set_up() if self.script else self._switch(), self.pause)

    def refresh(self) -> None:
        """Call when nothing is happening."""
        if self.on and not self.script and self.clock.since(self.paused_at) > REFRESH_MS:
            self._begin(self._set_up(), 0)

    def pump(self) -> bool:
        """Do one short piece of work. True if more can follow at once."""
        try:
            if not self.script:
                return self._paint()
            if self.clock.since(self.paused_at) < self.pause:
                return False
            for pause in self.script:
                self._begin(self.script, pause)
                return not pause
            self.script = None
            return True
        except OSError:
            self.attempts = 0 if self.present else self.attempts + 1
            self.present = False
            self._begin(self._set_up(), 5 if self.attempts < len(ADDRESSES) else 100)
            return False

    def _begin(self, script: "Iterator[int]", pause: int) -> None:
        self.script, self.pause, self.paused_at = script, pause, self.clock.ticks()

    def _set_up(self) -> "Iterator[int]":
        """The data sheet's start by instruction, which also regains the nibble order.

        Yields the milliseconds to wait. It repaints instead of clearing, so nothing blinks.
        """
        if not self.present:
            self.address = ADDRESSES[self.attempts % len(ADDRESSES)]
        # The expander's outputs power up high, so this is also a falling edge on E.
        self.i2c.writeto(self.address, bytes((self.light,)))
        self.present = True
        for nibble, pause in ((0x30, 6), (0x30, 2), (0x30, 0), (0x20, 0)):
            level = nibble | self.light
            self.i2c.writeto(self.address, bytes((level, level | ENABLE, level)))
            yield pause
        self._send(b"\x28\x06\x02")  # four bits, two lines; move right; undo any shift
        yield 6
        for code, columns in enumerate(_BAR_COLUMNS, 1):
            self._send(bytes((0x40 | code << 3,)), b"\x1f" + bytes((columns,)) * 5 + b"\x1f\x00")
            yield 0
        self._send(b"\x78", _ARROW)
        self.shown = [bytearray(COLUMNS) for _ in ROW_ADDRESSES]
        while self._paint():
            yield 0
        yield from self._switch()

    def _switch(self) -> "Iterator[int]":
        self._send(b"\x0c" if self.on else b"\x08")
        yield 0

    def _paint(self) -> bool:
        for row in range(4):
            wanted, shown = self.wanted[row], self.shown[row]
            if shown != wanted:
                start = 0
                while shown[start] == wanted[start]:
                    start += 1
                end, limit = start + 1, min(COLUMNS, start + LONGEST_RUN)
                while end < limit and shown[end] != wanted[end]:
                    end += 1
                self._send(bytes((0x80 | ROW_ADDRESSES[row] + start,)), wanted[start:end])
                shown[start:end] = wanted[start:end]
                return True
        return False

    def _send(self, commands: bytes, data: bytes = b"") -> None:
        """Each nibble is taken as E falls. The bus is slow enough to be the delay between bytes."""
        wire = bytearray()
        for control, values in ((self.light, commands), (self.light | RS, data)):
            if values:
                wire.append(control)  # RS must settle before E rises
            for value in values:
                high, low = value & 0xF0 | control, value << 4 & 0xF0 | control
                wire.extend(bytes((high | ENABLE, high, low | ENABLE, low)))
        if self.i2c.writeto(self.address, wire) < len(wire):  # a refused byte raises nothing
            raise OSError(5)
