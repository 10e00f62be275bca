"""The longest length that passes. # checks it there."""

from strut.ui.asking import ask
from strut.ui.widgets.pages import text_pages

TYPE_CHECKING = False
if TYPE_CHECKING:
    from strut.commands.verbs.maxlen import Longest
    from strut.ui.form import Form
    from strut.ui.places import Context, Job, Widget


def show(context: "Context", form: "Form") -> "Job":
    def present(longest: "Longest") -> "Widget":
        if longest.failed:
            return text_pages("It fails at every length. Press #")
        check = form.branch("check", form.subject)
        length = check.values["L"] = longest.answer.inputs["L"]
        text = "Passes up to\n%s\nset by %s\n# checks it there" % (length, longest.limit)
        text += "".join(["\nonly if the " + condition for condition in longest.answer.only_if()])
        return text_pages(text, enter=check.to_result())

    return ask(context, form, present)
