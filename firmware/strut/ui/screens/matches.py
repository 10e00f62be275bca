"""The sections that fit. The pick goes straight into a check."""

from strut.ui.form import SIZE_KEYS, Form
from strut.ui.places import Go
from strut.ui.widgets.layout import spread
from strut.ui.widgets.menu import Menu

TYPE_CHECKING = False
if TYPE_CHECKING:
    from strut.ui.places import Context


def show(
    _: "Context", form: Form, fits: list[tuple[str, str]], from_girth: list[tuple[str, str]]
) -> Menu:
    def pick(index: int) -> Go:
        if index < len(fits):
            return Go("question", form.branch("check", fits[index][0], SIZE_KEYS))
        check = form.branch("check", form.shape, ("girth",))
        check.values.update(from_girth)
        return Go("question", check)

    labels = [spread(name, misfit, 18) for name, misfit in fits] + ["As measured"]
    return Menu("Fits (misfit)", labels, pick, form.to_last_question())
