"""Asks for one input of a form, in the way that suits its kind."""

from strut.commands.values import words_of
from strut.declared.inputs import known_input
from strut.quantities.units import Units
from strut.ui.places import Go, Instead
from strut.ui.widgets.entry import Entry
from strut.ui.widgets.menu import Menu

TYPE_CHECKING = False
if TYPE_CHECKING:
    from collections.abc import Callable

    from strut.declared.inputs import Input
    from strut.ui.form import Form
    from strut.ui.places import Context, Widget

A_NUMBER, UNSET = "a number", "(unset)"
LONGEST_TITLE = 17  # with the input's name, before the brackets round that


def show(
    context: "Context", form: "Form", name: str, then: Go, back: Go, by_number: bool = False
) -> "Widget":
    declared, value = known_input(name, form.material), form.values.get(name, "")
    title = _title(form, declared)

    def done(text: str) -> Go:
        following = then
        for stale in reversed(form.enter(name, text)):
            following = Instead("field", form, stale, following, following)
        return following

    if declared.kind in ("word", "ends", "stamp") and not by_number:
        numeric = Instead("field", form, name, then, back, True)
        return _word_menu(
            title, _labels(form, declared), done, numeric, back, then if value else None
        )
    units = Units(context.session.units, form.material)
    return Entry(declared, title, "" if value[:1].isalpha() else value, units, done, back)


def _title(form: "Form", declared: "Input") -> str:
    label, name = declared.label, declared.name
    if name in form.on_the_basis():
        return "%s, %s" % (label, form.basis())
    if len(label + name) <= LONGEST_TITLE and label.lower() != name.lower():
        return "%s (%s)" % (label, name)
    return label


def _labels(form: "Form", declared: "Input") -> list[str]:
    if declared.kind == "stamp":
        from strut.materials.wood.grades import choices

        labels = choices(declared.name, form.values.get("type") == "glulam")
    else:
        labels = words_of(declared) + [A_NUMBER] * (declared.kind == "ends")
    return labels + [UNSET] * (declared.name in form.values)


def _word_menu(
    title: str,
    labels: list[str],
    done: "Callable[[str], Go]",
    numeric: Go,
    back: Go,
    keep: Go | None,
) -> Menu:
    def pick(index: int) -> Go:
        label = labels[index]
        return numeric if label == A_NUMBER else done("" if label == UNSET else label)

    return Menu(title, labels, pick, back, keep)
