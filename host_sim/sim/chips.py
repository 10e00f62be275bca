"""Pin-level models of the key matrix, the PCF8574 and the HD44780.

They run under MicroPython too, and also attach to the emulated RP2040.
"""

LEGENDS = "123A456B789C*0#D"
ROW_ADDRESSES = (0x00, 0x40, 0x14, 0x54)


class KeyMatrix:
    """Sixteen switches and no diodes, so current also sneaks round through other closed keys."""

    def __init__(self) -> None:
        self.closed: set[str] = set()

    def low_columns(self, low_rows: int) -> int:
        """Which columns are pulled low when these rows are, a bit for each."""
        low = 0
        for _ in self.closed:  # no path is longer than the number of closed keys
            for legend in self.closed:
                row, column = divmod(LEGENDS.index(legend), 4)
                if low_rows >> row & 1 or low >> column & 1:
                    low_rows, low = low_rows | 1 << row, low | 1 << column
        return low


class Hd44780:
    """Deaf while busy, like the real one, so a driver that hurries garbles the screen."""

    def __init__(self) -> None:
        self.ddram, self.cgram = bytearray(b" " * 128), bytearray(64)
        self.address = self.shift = 0
        self.in_cgram = self.four_bit = self.two_lines = self.on = False
        self.direction = 1
        self.first_nibble: int | None = None
        self.busy_until = 40000  # microseconds after power-on
        self.resets = 0  # 8-bit function sets since then; the first two are slow
        self.nibbles_to_drop = self.cells_written = 0

    def strobe(self, is_data: bool, nibble: int, now: int) -> None:
        if self.nibbles_to_drop:
            self.nibbles_to_drop -= 1
        elif now < self.busy_until:
            pass
        elif not self.four_bit:
            self._take(is_data, nibble << 4 | 0x0F, now)  # the unwired data lines float high
        elif self.first_nibble is None:
            self.first_nibble = nibble
        else:
            value, self.first_nibble = self.first_nibble << 4 | nibble, None
            self._take(is_data, value, now)

    def _take(self, is_data: bool, value: int, now: int) -> None:
        duration = 41
        if is_data:
            self._write(value)
        elif value & 0xC0:
            self.in_cgram, self.address = value < 0x80, value & (0x7F if value & 0x80 else 0x3F)
        elif value & 0x20:
            self.four_bit, self.two_lines = not value & 0x10, bool(value & 0x08)
            if not self.four_bit and self.resets < 2:
                duration, self.resets = (4100, 100)[self.resets], self.resets + 1
        elif value & 0x10:
            if value & 0x08:
                self.shift += -1 if value & 0x04 else 1
        elif value & 0x08:
            self.on = bool(value & 0x04)
        elif value & 0x04:
            self.direction = 1 if value & 0x02 else -1
        elif value:
            duration, self.address, self.shift, self.in_cgram = 1520, 0, 0, False
            if value == 1:
                self.ddram, self.direction = bytearray(b" " * 128), 1
        self.busy_until = now + duration

    def _write(self, value: int) -> None:
        if self.in_cgram:
            self.cgram[self.address] = value & 0x1F
            self.address = (self.address + self.direction) & 0x3F
        else:
            self.ddram[self.address] = value
            self.cells_written += 1
            following = (self.address + self.direction) & 0x7F
            self.address = 0x40 if following == 0x28 else 0 if following == 0x68 else following

    def cells(self) -> list[bytes]:
        """The character codes on the glass."""
        if not (self.on and self.two_lines):
            return [b" " * 20] * 4
        return [
            bytes(
                [
                    self.ddram[(row & 0x40) + ((row & 0x3F) + at + self.shift) % 40]
                    for at in range(20)
                ]
            )
            for row in ROW_ADDRESSES
        ]

    def text(self) -> list[str]:
        return ["".join(map(self._character, row)) for row in self.cells()]

    def _character(self, code: int) -> str:
        """A user-defined glyph is told by its dots, so one that was never loaded shows as wrong."""
        if code >= 16:
            return chr(code) if 32 <= code < 126 and code != 92 else "\ufffd"
        dots = self.cgram[8 * (code & 7) : 8 * (code & 7) + 8]
        if dots[0] == dots[6] == 0x1F:
            return "\u2591\u258f\u258e\u258c\u258a\u2588"[bin(dots[3]).count("1")]
        return "\u2193" if dots[4] == 0x15 else "\ufffd"


class Pcf8574:
    """The usual backpack: P0 RS, P1 RW, P2 E, P3 backlight, P4 to P7 data."""

    def __init__(self, display: Hd44780, address: int = 0x27) -> None:
        self.display, self.address = display, address
        self.port = 0xFF
        self.bytes_taken = self.setup_faults = 0

    def write(self, value: int, now: int) -> None:
        was, self.port = self.port, value
        self.bytes_taken += 1
        if value & ~was & 4 and (value ^ was) & 3:  # RS or RW moved as E rose
            self.setup_faults += 1
        if was & ~value & 4 and not was & 2:
            self.display.strobe(bool(was & 1), was >> 4, now)

    def backlight(self) -> bool:
        return bool(self.port & 8)
