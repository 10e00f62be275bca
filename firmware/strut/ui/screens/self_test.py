"""The known answers; then each button vanishes as it is pressed; then every cell lights."""

from strut.commands.request import Request
from strut.ui.places import BACK, HOME, Go, Tell
from strut.ui.widgets.layout import bar

TYPE_CHECKING = False
if TYPE_CHECKING:
    from strut.ui.places import Context, Job

ALL_BUTTONS = "123A456B789C*0#D"


def show(context: "Context") -> "Job":
    yield from context.session.run(Request("selftest", "", [])).work()
    return ButtonTest(context.battery.volts())


class ButtonTest:
    def __init__(self, volts: float | None) -> None:
        self.untried, self.last = ALL_BUTTONS, ""
        self.battery = "" if volts is None else " %d.%dV" % divmod(int(10 * volts + 0.5), 10)

    def rows(self) -> list[str]:
        if not self.untried.strip():
            return [bar(100, 20)] * 4
        return ["Answers OK" + self.battery, "Press every key:", self.untried, "C twice leaves"]

    def press(self, button: str) -> Go | None:
        if not self.untried.strip():
            return Tell("Answers OK, keys OK. The display is OK if every cell lit. Press #", HOME)
        if button == self.last == "C":
            return BACK
        self.untried, self.last = self.untried.replace(button, " "), button
        return None
