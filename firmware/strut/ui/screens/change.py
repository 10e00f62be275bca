"""Which of a result's lengths, or of its loads, to change."""

from strut.ui.places import BACK, Instead
from strut.ui.widgets.menu import Menu

TYPE_CHECKING = False
if TYPE_CHECKING:
    from strut.ui.form import Form
    from strut.ui.places import Context


def show(_: "Context", form: "Form", names: tuple[str, ...]) -> Menu:
    labels = ["%s=%s" % (name, form.values.get(name, "")) for name in names]
    return Menu("Change", labels, lambda index: Instead("field", form, names[index], BACK, BACK))
