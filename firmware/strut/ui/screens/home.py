"""The first screen. Back from it is the last result."""

from strut.materials import MATERIALS, label_of
from strut.ui.places import Go
from strut.ui.widgets.menu import Menu, menu_of

TYPE_CHECKING = False
if TYPE_CHECKING:
    from strut.ui.places import Context


def show(context: "Context") -> Menu:
    choices = [(label_of(material), Go("families", material)) for material in MATERIALS]
    choices += [("Find", Go("find_shape")), ("Log", Go("logbook")), ("Setup", Go("setup"))]
    form = context.form
    last_result = Go("check", form) if form and form.answer else None
    return menu_of("Strut: which column?", choices, last_result)
