"""A 4x4 button matrix without diodes, scanned active-low, by the loop and by a timer.

The timer's callback is a soft one, which every port has. It runs between bytecodes and between
reads and writes of the flash, so only a collection or an erase holds it up. It notes each change
in a ring, and the loop debounces them later.
"""

from array import array
from time import ticks_ms  # type: ignore[attr-defined]

from machine import Pin, Timer
from micropython import stack_use

from strut.device.drivers.debounce import Debouncer

TIMER_MS = 5
# Of a Pico's 8 KB. Deeper than this, a scan could leave too little for hardware interrupts.
PICO_DEEPEST_STACK, ANY_DEPTH = 6900, 1 << 20
RING_LENGTH = 64  # changes; a press makes two, or with bounce up to six


class Keypad:
    def __init__(self, rows: tuple[int, ...], columns: tuple[int, ...]) -> None:
        # Open drain, so that two buttons cannot short two outputs. Pull-ups, since the RP2350's
        # pull-downs do not hold (erratum E9).
        self.rows = [Pin(number, Pin.OPEN_DRAIN, value=0).value for number in rows]
        self.columns = [Pin(number, Pin.IN, Pin.PULL_UP).value for number in columns]
        self.debouncer = Debouncer()
        self.closed = 0  # a bit for each button, at the last scan
        self.scanned_at: int = ticks_ms()
        # For each change: the buttons now closed, the time of the scan before, and its own.
        self.ring = array("I", range(3 * RING_LENGTH))
        self.head = self.tail = 0
        self.polling = self.interrupted = False
        try:
            self.timer, self.deepest = Timer(0), ANY_DEPTH
        except ValueError:  # rp2 has only virtual timers, and ESP32 only numbered ones
            self.timer, self.deepest = Timer(-1), PICO_DEEPEST_STACK
        self.start_timer()

    def start_timer(self) -> None:
        self.timer.init(period=TIMER_MS, callback=self._scan)

    def stop_timer(self) -> None:
        self.timer.deinit()

    def settling(self) -> bool:
        """A button awaits its second look, so poll again soon."""
        return self.debouncer.closed != self.debouncer.held

    def poll(self) -> list[str]:
        """The presses that wait, oldest first. The caller removes those that it takes."""
        self.polling = True
        self._scan(None)
        ring = self.ring
        while self.tail != self.head:
            self.debouncer.change(ring[self.tail], ring[self.tail + 1], ring[self.tail + 2])
            self.tail = (self.tail + 3) % len(ring)
        if self.settling():
            self.debouncer.lasted_until(self.scanned_at)
        self.polling = False
        if self.interrupted:
            self.interrupted = False
            raise KeyboardInterrupt
        return self.debouncer.presses

    # The timer's callback allocates nothing. That includes its frames, which MicroPython takes
    # from the heap for a function with more than a few locals.

    def _scan(self, timer: "Timer | None") -> None:
        try:
            if timer and (self.polling or stack_use() > self.deepest):
                return
            if self.closed or self._any_closed():
                self._note(self._read())
            self.scanned_at = ticks_ms()
            return  # from within the `try`, as Ctrl-C can strike at the jump that would leave it
        except KeyboardInterrupt:  # MicroPython would print it and carry on
            self.interrupted = True
        except RuntimeError:  # the stack is full just now, and the next tick will do
            pass

    def _any_closed(self) -> bool:
        """Between scans every row is low, so four reads tell."""
        first, second, third, fourth = self.columns
        return not (first() and second() and third() and fourth())

    def _read(self) -> int:
        rows, columns = self.rows, self.columns
        opened = 0
        for index in range(4):
            rows[index](1)
        for index in range(4):
            rows[index](0)
            columns[0]()  # time for the weak pull-ups to lift what the last row held low
            high = columns[0]() | columns[1]() << 1 | columns[2]() << 2 | columns[3]() << 3
            opened |= high << 4 * index
            rows[index](1)
        for index in range(4):
            rows[index](0)
        return opened ^ 0xFFFF

    def _note(self, closed: int) -> None:
        following = (self.head + 3) % len(self.ring)
        if closed != self.closed and following != self.tail:
            self.ring[self.head] = self.closed = closed
            self.ring[self.head + 1] = self.scanned_at
            self.ring[self.head + 2] = ticks_ms()
            self.head = following
