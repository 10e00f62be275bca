"""The remedies for a failing column. A digit opens one as a check."""

from strut.ui.places import Go
from strut.ui.widgets.menu import Menu, menu_of

TYPE_CHECKING = False
if TYPE_CHECKING:
    from strut.ui.form import Form
    from strut.ui.places import Context


def show(_: "Context", choices: "list[tuple[str, Form]]") -> Menu:
    return menu_of("Any one passes", [(label, Go("check", form)) for label, form in choices])
