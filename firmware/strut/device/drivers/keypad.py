"""A 4x4 key matrix without diodes, scanned active-low and debounced key by key."""

from machine import Pin

TYPE_CHECKING = False
if TYPE_CHECKING:
    from strut.device.drivers.clock import Clock

LEGENDS = "123A456B789C*0#D"
PRESS_MS = 5  # closed this long is a press
RELEASE_MS = 15  # open this long is a release; anything shorter is bounce
QUEUE_LENGTH = 32


class Keypad:
    def __init__(self, rows: tuple[int, ...], columns: tuple[int, ...], clock: "Clock") -> None:
        # Open drain, so that two keys cannot short two outputs. Pull-ups, since the RP2350's
        # pull-downs do not hold (erratum E9).
        self.rows = [Pin(number, Pin.OPEN_DRAIN, value=0).value for number in rows]
        self.columns = [Pin(number, Pin.IN, Pin.PULL_UP).value for number in columns]
        self.clock = clock
        self.seen = self.held = 0  # a bit for each key: closed at the last scan, and debounced
        self.changed_at = [0] * 16
        self.scanned_at = clock.ticks()
        self.queue: list[str] = []
        self.settling = False  # a key awaits its second look, so scan again soon

    def _read(self) -> int:
        """Between scans every row is low, so four reads show whether any key is down."""
        first, second, third, fourth = self.columns
        if first() and second() and third() and fourth():
            return 0
        open_keys = shift = 0
        for row in self.rows:
            row(1)
        for row in self.rows:
            row(0)
            first()  # time for the weak pull-ups to lift what the last row held low
            open_keys |= (first() | second() << 1 | third() << 2 | fourth() << 3) << shift
            row(1)
            shift += 4
        for row in self.rows:
            row(0)
        return open_keys ^ 0xFFFF

    def scan(self) -> None:
        closed, previous, self.scanned_at = self._read(), self.scanned_at, self.clock.ticks()
        self.settling = False
        if closed == self.seen == self.held:
            return
        beyond_one = closed & (closed - 1)
        if beyond_one & (beyond_one - 1):  # three keys can make a fourth look pressed
            self.seen = self.held
            return
        changed, unsettled, self.seen = closed ^ self.seen, closed ^ self.held, closed
        pressed = []
        for index in range(16):
            bit = 1 << index
            if not unsettled & bit:
                continue
            if changed & bit:
                # A key seen open may have been so since the last scan, which may be long ago.
                self.changed_at[index] = self.scanned_at if closed & bit else previous
            age = self.clock.since(self.changed_at[index])
            if age >= (PRESS_MS if closed & bit else RELEASE_MS):
                self.held ^= bit
                if closed & bit:
                    pressed.append((-age, LEGENDS[index]))
        for _, legend in sorted(pressed):  # overlapping keys, in the order they went down
            if len(self.queue) < QUEUE_LENGTH:
                self.queue.append(legend)
        self.settling = closed != self.held
