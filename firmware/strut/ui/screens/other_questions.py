"""The other verbs, asked with a check's inputs."""

from strut.methods import methods_that_deflect
from strut.sections.names import catalog_section
from strut.sections.shape import SHAPES
from strut.ui.form import SIZE_KEYS, Form
from strut.ui.places import Go, Instead
from strut.ui.widgets.menu import Menu

TYPE_CHECKING = False
if TYPE_CHECKING:
    from strut.ui.places import Context

QUESTIONS = (
    ("maxlen", "Longest length"),
    ("size", "Lightest to pass"),
    ("table", "Table by length"),
    ("show", "Properties"),
    ("deflect", "Deflection"),
)


def show(_: "Context", form: Form) -> Menu:
    deflects = methods_that_deflect(form.material, form.shape)
    labels = [label for verb, label in QUESTIONS if verb != "deflect" or deflects]
    return Menu("Ask for", labels, lambda index: _ask(form, QUESTIONS[index][0]))


def _ask(form: Form, verb: str) -> Go:
    if verb != "size":
        question = form.branch(verb, form.subject)
        return Instead("more", question) if verb == "table" else question.to_result()
    # It seeks a catalog section, which stands in for a measured one's sizes. All else is kept.
    question = form.branch(verb, form.subject, SIZE_KEYS if form.subject in SHAPES else ())
    family = "" if form.subject in SHAPES else catalog_section(form.subject).family
    question.subject = form.shape if family in ("", "HSS") else family
    return question.to_result()
