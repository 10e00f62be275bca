"""Settings, clearing the log, and the self-test."""

from strut.core.result import Refusal
from strut.handheld.entry import edit
from strut.handheld.screens import Menu, bar
from strut.query.keys import all_keys
from strut.query.request import Request
from strut.query.session import VERSION
from strut.store.memory import NO_CLOCK

TYPE_CHECKING = False
if TYPE_CHECKING:
    from collections.abc import Callable, Iterator

    from strut.handheld.ui import Ui

ALL_KEYS = "123A456B789C*0#D"


def settings(ui: "Ui") -> None:
    memory = ui.session.stored()
    keys = list(all_keys("set"))
    labels = [
        "%s %s" % (key.label().split(",")[0], memory.settings.get(key.name, "")) for key in keys
    ]

    def again() -> None:
        settings(ui)

    def attempt(action: "Callable[[], None]", done: str = "") -> None:
        try:
            action()
            again()
            if done:
                ui.tell(done + ". Press #", again)
        except Refusal as refusal:
            ui.refuse(refusal, again)

    def pick(index: int) -> None:
        def done(text: str) -> None:
            from strut.query.settings import change_settings

            request = Request("set", "", [(keys[index].name, text)] if text else [])
            attempt(lambda: change_settings(ui.session, request.read()))

        def erase(answer: int) -> None:
            from strut.query.keeping import clear
            from strut.store.log import Log

            if answer == 2:
                if ui.form:
                    ui.form.record = None
                attempt(lambda: clear(Log(memory.folder)), "The log is erased")
            else:
                again()

        if index == len(keys):
            ui.start(_self_test(ui), again)
        elif index > len(keys):
            # The one that erases is not the digit that led here, so a doubled press is harmless.
            ui.screen = Menu("Erase EVERY record?", ("No", "No", "Yes, erase them"), erase, again)
        elif keys[index].kind == "text":
            from strut.handheld.letters import Letters

            ui.screen = Letters("YYYYMMDDhhmm", 12, done, again, memory.clock.now() or NO_CLOCK)
        else:
            edit(ui, keys[index], keys[index].label(), "", "", done, again)

    ui.screen = Menu("Setup " + VERSION, labels + ["Self-test", "Clear the log"], pick, ui.home)


def _self_test(ui: "Ui") -> "Iterator[int]":
    try:
        for piece in ui.session.answer(Request("selftest", "", [])):
            if isinstance(piece, int):
                yield piece
    except Refusal as refusal:
        ui.refuse(refusal, ui.home)
        return
    ui.screen = SelfTest(ui)


class SelfTest:
    """After the known answers: each key vanishes as it is pressed, then every cell lights."""

    def __init__(self, ui: "Ui") -> None:
        self.ui, self.untried, self.last = ui, ALL_KEYS, ""
        volts = ui.power.volts()
        self.battery = "" if volts is None else " %d.%dV" % divmod(int(10 * volts + 0.5), 10)

    def rows(self) -> list[str]:
        if not self.untried.strip():
            return [bar(100, 20)] * 4
        return ["Answers OK" + self.battery, "Press every key:", self.untried, "C twice leaves"]

    def press(self, key: str) -> None:
        if not self.untried.strip():
            self.ui.tell(
                "Answers OK, keys OK. The display is OK if every cell lit. Press #", self.ui.home
            )
        elif key == self.last == "C":
            settings(self.ui)
        self.untried, self.last = self.untried.replace(key, " "), key
