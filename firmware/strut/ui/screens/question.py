"""Leads to the next of the few usual questions, or the one before."""

from strut.ui.places import BACK, Go, Instead

TYPE_CHECKING = False
if TYPE_CHECKING:
    from strut.ui.form import Form
    from strut.ui.places import Context


def show(_: "Context", form: "Form", after: str = "", direction: int = 1) -> Go:
    names = form.questions()
    outside = -1 if direction > 0 else len(names)
    index = (names.index(after) if after in names else outside) + direction
    if index < 0:
        return BACK
    if index == len(names):
        return form.to_result()
    name = names[index]
    then, back = Instead("question", form, name, 1), Instead("question", form, name, -1)
    return Instead("field", form, name, then, back)
