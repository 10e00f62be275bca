"""Changes one setting."""

from strut.commands.request import Request
from strut.declared.inputs import known_input
from strut.quantities.units import Units
from strut.storage import NO_CLOCK
from strut.ui.places import BACK, Go
from strut.ui.widgets.entry import Entry
from strut.ui.widgets.letters import Letters
from strut.ui.widgets.menu import Menu

TYPE_CHECKING = False
if TYPE_CHECKING:
    from strut.ui.places import Context, Widget


def show(context: "Context", name: str) -> "Widget":
    declared, session = known_input(name), context.session

    def done(text: str) -> Go:
        if text:
            session.run(Request("set", "", [(name, text)]))
        return BACK

    if declared.kind == "word":
        return Menu(declared.label, declared.limits, lambda index: done(declared.limits[index]))
    if declared.kind == "text":
        return Letters("YYYYMMDDhhmm", 12, done, session.stored().clock.now() or NO_CLOCK)
    return Entry(declared, declared.label, "", Units(session.units), done, BACK)
