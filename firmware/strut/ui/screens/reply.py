"""The text reply of a verb that has no screen of its own."""

from strut.commands.session import text_lines
from strut.ui.asking import ask
from strut.ui.widgets.pages import text_pages

TYPE_CHECKING = False
if TYPE_CHECKING:
    from strut.commands.outcome import Outcome
    from strut.ui.form import Form
    from strut.ui.places import Context, Job, Widget


def show(context: "Context", form: "Form") -> "Job":
    def present(outcome: "Outcome") -> "Widget":
        return text_pages("\n".join([line.lstrip(" ") for line in text_lines(form.verb, outcome)]))

    return ask(context, form, present)
