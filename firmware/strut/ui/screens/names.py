"""A short list of sections to pick from."""

from strut.ui.places import Instead
from strut.ui.widgets.menu import Menu

TYPE_CHECKING = False
if TYPE_CHECKING:
    from collections.abc import Sequence

    from strut.ui.form import Form
    from strut.ui.places import Context


def show(_: "Context", form: "Form", title: str, labels: "Sequence[str]", names: list[str]) -> Menu:
    return Menu(title, labels, lambda index: Instead("named", form, names[index]))
