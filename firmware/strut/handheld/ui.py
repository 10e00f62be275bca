"""Owns the screen that is showing and any long job, and turns a crash into an error screen.

Each screen is told where "back" leads when it is made, so there is no stack to grow.
"""

from strut.core.result import Refusal
from strut.handheld.form import Form
from strut.handheld.screens import Menu, Pages, bar
from strut.query.keys import MATERIALS
from strut.query.request import Request
from strut.query.wording import ascii_only

TYPE_CHECKING = False
if TYPE_CHECKING:
    from collections.abc import Callable, Iterator

    from strut.device.drivers.clock import Clock
    from strut.device.drivers.power import Power
    from strut.handheld.screens import Action, Screen
    from strut.query.session import Session

SLICE_MS = 15


class Ui:
    def __init__(
        self, session: "Session", power: "Power", make_room: "Callable[[bool], None]"
    ) -> None:
        self.session, self.power, self.make_room = session, power, make_room
        self.form: Form | None = None
        self.job: Iterator[int] | None = None
        self.progress = 0
        self.screen: Screen
        self.home()
        if session.memory and session.memory.settings_lost:
            self.tell("Settings were damaged. Defaults are in use: US units. Press #", self.home)

    def home(self) -> None:
        labels = ("Steel", "Wood", "FRP", "Find", "Log", "Setup")
        self.screen = Menu("Strut: which column?", labels, self._from_home, self._resume)

    def _resume(self) -> None:
        if self.form and self.form.answer:
            self.form.run()

    def _from_home(self, index: int) -> None:
        if index < len(MATERIALS):
            Form(self, MATERIALS[index]).pick_section()
        elif index == 3:
            from strut.handheld.identify import start_find

            start_find(self)
        elif index == 4:
            from strut.handheld.logbook import Logbook

            Logbook(self).open()
        else:
            from strut.handheld.setup import settings

            settings(self)

    def tell(self, text: str, then: "Action") -> None:
        self.screen = Pages(lambda index: None if index else text, then)

    def refuse(self, refusal: Refusal, then: "Action", request: Request | None = None) -> None:
        request = request or Request("", "", [], self.session.units)
        self.tell("NO: %s. Press #" % request.word(refusal).message, then)

    def start(self, job: "Iterator[int]", cancel: "Action") -> None:
        """The job yields its progress, and sets the next screen itself."""
        self.job, self.progress = job, 0
        self.screen = Pages(
            lambda _: None, cancel
        )  # C goes back; and the last screen's RAM is free

    def rows(self) -> list[str]:
        if self.job:
            return ["Working...", bar(self.progress, 20), "", "C cancels"]
        return self.screen.rows()

    def press(self, key: str) -> None:
        self.job = None  # the loop lets only C through to a job
        self.make_room(False)
        self.screen.press(key)

    def work(self, clock: "Clock") -> None:
        started = clock.ticks()
        for progress in self.job or ():
            self.progress = progress
            self.make_room(True)
            if clock.since(started) >= SLICE_MS:
                return
        self.job = None

    def crashed(self, fault: Exception) -> None:
        self.job = self.form = None
        self.home()  # frees what the failed screen held, in case memory ran out
        self.make_room(False)
        self.tell("FAULT, no answer. Press #. " + ascii_only(repr(fault))[:100], self.home)
