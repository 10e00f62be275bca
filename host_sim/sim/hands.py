"""Works a simulated handheld as a person and a host would. Runs under MicroPython too."""

from host_sim.sim.chips import LEGENDS

TYPE_CHECKING = False
if TYPE_CHECKING:
    from collections.abc import Iterator

    from host_sim.sim.bench import Bench
    from strut.device.loop import Loop

PASS_MICROSECONDS = 100  # what one pass of the loop costs, beside its pins and bus


class Hands:
    def __init__(self, bench: "Bench", loop: "Loop") -> None:
        self.bench, self.loop = bench, loop

    def step(self) -> bool:
        self.bench.pass_time(PASS_MICROSECONDS)
        return self.loop.step()

    def wait(self, milliseconds: float) -> None:
        end = self.bench.microseconds + 1000 * milliseconds
        while self.bench.microseconds < end:
            self.step()

    def settle(self) -> None:
        """Until the firmware has nothing left to do."""
        lcd = self.loop.lcd
        while self.step() or (lcd.script and (lcd.present or lcd.attempts < 16)):
            pass

    def press(self, keys: str) -> None:
        for key in keys.replace(" ", ""):
            self.bench.keys.closed.add(key)
            self.wait(35)
            self.bench.keys.closed.discard(key)
            self.wait(25)
            self.settle()

    def ask(self, data: bytes) -> bytes:
        """Send bytes to the console, and take all that comes back."""
        self.bench.send(data)
        self.wait(15)
        self.settle()
        return self.bench.receive()

    def screen(self) -> list[str]:
        return self.bench.display.text()

    def play(self, script: str) -> "Iterator[str]":
        """Yields the screen after each word: a run of keys, or a wait such as 30s."""
        words = script.split()
        for word in words:
            wait = word[-1] == "s" and word[:-1].isdigit()
            if not wait and any(key not in LEGENDS for key in word.upper()):
                raise ValueError("'%s' is neither keys (0-9 A-D * #) nor a wait such as 30s" % word)
        self.settle()
        yield self.framed("power on")
        for word in words:
            if word[-1] == "s":
                self.wait(1000 * int(word[:-1]))
                self.settle()
            else:
                self.press(word.upper())
            yield self.framed(word)

    def framed(self, caption: str) -> str:
        dark = self.bench.backpack and not self.bench.backpack.backlight()
        edge = "+" + "-" * 20 + "+"
        rows = ["|" + row + "|" for row in self.screen()]
        return "\n".join([edge + " " + caption + (" (dark)" if dark else "")] + rows + [edge])
