"""Naming an unmarked column from the keypad. The pick goes straight into a check."""

from strut.catalog.sections import FAMILIES
from strut.handheld.form import SIZE_KEYS, Form
from strut.handheld.screens import Menu, spread
from strut.query.keys import MATERIALS, SHAPES
from strut.query.numbers import figures

TYPE_CHECKING = False
if TYPE_CHECKING:
    from collections.abc import Iterator

    from strut.handheld.ui import Ui
    from strut.query.request import Request


def start_find(ui: "Ui") -> None:
    def with_material(index: int) -> None:
        form = Form(ui, MATERIALS[index])
        held = [family.shape for family in FAMILIES if family.material == form.material]
        shapes = [shape for shape in SHAPES if shape in held] + ["round"] * (
            form.material == "wood"
        )

        def with_shape(at: int) -> None:
            form.verb, form.values, form.leave = "find", {}, lambda: with_material(index)
            form.choose(shapes[at], shapes[at])
            form.ask()

        ui.screen = Menu("Shape", shapes, with_shape, lambda: start_find(ui))

    ui.screen = Menu("Find: made of?", ("Steel", "Wood", "FRP"), with_material, ui.home)


def find(form: Form, request: "Request") -> "Iterator[int]":
    from strut.query.finding import Finder

    finder = Finder(request)
    yield from finder.run()
    names = [match[2] for match in finder.matches]
    labels = [spread(name, figures(match[0]), 18) for name, match in zip(names, finder.matches)]
    if finder.count > 1:  # the one that the advice names leads the list
        safest = finder.weakest[2]
        labels = [label for name, label in zip(names, labels) if name != safest]
        labels.insert(0, spread(safest, "safest", 18))
        names = [safest] + [name for name in names if name != safest]
    advice = finder.advice()
    girth = finder.measured_pairs() if "girth" in form.values else []

    def pick(index: int) -> None:
        if index < len(names):
            check = form.branch("check", names[index], SIZE_KEYS)
        else:
            check = form.branch("check", form.shape, ("girth",))
            check.values.update(girth)
        check.leave = show_matches
        check.ask()

    def show_matches() -> None:
        form.ui.screen = Menu(
            "Fits (misfit)", labels + ["As measured"], pick, lambda: form.ask("", True)
        )

    form.ui.tell(advice + ". Press #", show_matches)
