"""The one loop. Each pass scans the keys and then does a few milliseconds of other work."""

from strut.device.console import Console
from strut.device.loader import Heap
from strut.handheld.ui import Ui
from strut.query.session import Session

TYPE_CHECKING = False
if TYPE_CHECKING:
    from strut.device.drivers.clock import Clock
    from strut.device.drivers.keypad import Keypad
    from strut.device.drivers.lcd import Lcd
    from strut.device.drivers.power import Power
    from strut.device.drivers.serial import Serial
    from strut.store.memory import Memory

LONGEST_HOLD_UP_MS = 30  # for which a chattering key may put off other work
TYPING_MS = 400  # loading a part could outlast a key press, so none is loaded this soon after one
SOONEST_SLEEP = 15  # seconds; any sooner and every key would do no more than wake it


class Loop:
    def __init__(
        self,
        clock: "Clock",
        keypad: "Keypad",
        lcd: "Lcd",
        serial: "Serial",
        power: "Power",
        memory: "Memory",
    ) -> None:
        self.clock, self.keypad, self.lcd, self.power = clock, keypad, lcd, power
        self.memory, self.heap = memory, Heap()
        session = Session(memory)
        self.ui = Ui(session, power, self.heap.make_room)
        self.console = Console(serial, session, clock, self.heap.make_room)
        self.second_at = self.worked_at = self.key_at = clock.ticks()
        self.seconds = self.idle_seconds = 0
        self.asleep = self.battery_low = False
        self._draw()

    def run(self) -> None:
        """KeyboardInterrupt is no Exception, so nothing here can keep Ctrl-C from the REPL."""
        while True:
            self.step()

    def step(self) -> bool:
        """One pass. False if it found nothing to do, and napped."""
        try:
            return self._pass()
        except Exception as fault:
            self.ui.crashed(fault)
            self._draw()
            return False

    def _pass(self) -> bool:
        keypad, clock = self.keypad, self.clock
        keypad.scan()
        if keypad.queue:
            self._take_key()
            self.worked_at = self.key_at = clock.ticks()
        busy = self.lcd.pump()
        if keypad.settling and clock.since(self.worked_at) < LONGEST_HOLD_UP_MS:
            return True  # a long piece of work now could outlast the press
        if not busy:
            if self.ui.job:
                self.ui.work(clock)
                self._draw()
            busy = self.console.work() or bool(self.ui.job)
            if not busy and clock.since(self.key_at) > TYPING_MS:
                busy = self.heap.load_next()
            self.worked_at = clock.ticks()
        if clock.since(self.second_at) >= 1000:
            self._every_second()
        if not (busy or keypad.queue or keypad.settling):
            self.power.nap(self.asleep)
            return False
        return True

    def _take_key(self) -> None:
        queue, ui = self.keypad.queue, self.ui
        self.idle_seconds = 0
        self.lcd.power(True, True)
        if self.asleep:  # the screen was blank, so this key only wakes it
            self.asleep = False
            queue.pop(0)
        elif not ui.job:
            ui.press(queue.pop(0))
        elif "C" in queue:  # other keys wait for the answer
            queue.clear()
            ui.press("C")
        self._draw()

    def _draw(self) -> None:
        rows = self.ui.rows()
        if self.battery_low and self.seconds % 3 == 0:
            rows[3] = "** LOW BATTERY **"
        self.lcd.show(rows)

    def _every_second(self) -> None:
        self.second_at = self.clock.ticks()
        self.seconds = (self.seconds + 1) % 30
        self.idle_seconds = 0 if self.ui.job else min(self.idle_seconds + 1, 1 << 20)
        settings = self.memory.settings
        self.asleep = 0 < settings["sleep"] <= self.idle_seconds >= SOONEST_SLEEP
        dark = self.asleep or 0 < settings["backlight"] <= self.idle_seconds
        self.lcd.power(not dark, not self.asleep)
        if self.idle_seconds > 1:
            self.lcd.refresh()
            if self.clock.since(self.console.active_at) > 500:
                self.heap.tidy()
        was_low = self.battery_low
        if self.seconds % 10 == 1:
            self.battery_low = self.power.low()
        if was_low or self.battery_low:
            self._draw()
