"""The keypad's other questions: find, size, maxlen, table, show and deflect."""

from strut.catalog.sections import FAMILIES
from strut.core.result import Refusal
from strut.handheld.form import Form
from strut.handheld.screens import Menu, Pages, spread
from strut.query.keys import MATERIALS, SHAPES
from strut.query.names import catalog_section
from strut.query.numbers import figures

TYPE_CHECKING = False
if TYPE_CHECKING:
    from collections.abc import Iterator

    from strut.handheld.ui import Ui
    from strut.query.request import Request

SIZE_KEYS = ("d", "bf", "b", "tf", "tw", "t", "girth", "A", "rx", "ry")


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


def _branch(form: Form, verb: str) -> Form:
    """A copy to ask another question with, which leaves the original as it was."""
    copy = Form(form.ui, form.material)
    copy.verb, copy.values = verb, dict(form.values)
    copy.choose(form.subject, form.shape)
    return copy


def ask_about(form: Form, verb: str) -> None:
    question = _branch(form, verb)
    question.leave = form.run
    if verb == "size":  # over its family, and for a new section, so what was measured is dropped
        for name in SIZE_KEYS + ("loss", "bow"):
            question.values.pop(name, None)
        family = "" if form.subject in SHAPES else catalog_section(form.subject).family
        question.subject = family if family not in ("", "HSS") else form.shape
    if verb == "table":
        question.more()
    else:
        question.run()


def search(form: Form, request: "Request") -> "Iterator[int]":
    """The job for any verb but check."""
    yield 0
    try:
        if form.verb == "find":
            yield from _find(form, request)
        elif form.verb == "size":
            yield from _size(form, request)
        elif form.verb == "maxlen":
            yield from _maxlen(form, request)
        elif form.verb == "table":
            _table(form, request)
        else:
            text = "".join(map(str, form.ui.session.answer(request)))
            form.ui.tell(text.replace("\n  ", "\n"), form.leave)
    except Refusal as refusal:
        form.refuse(refusal, request)


def _check(form: Form, subject: str, dropped: tuple[str, ...] = ()) -> Form:
    check = _branch(form, "check")
    for name in dropped:
        check.values.pop(name, None)
    check.choose(subject, subject if subject in SHAPES else catalog_section(subject).shape)
    return check


def _find(form: Form, request: "Request") -> "Iterator[int]":
    from strut.query.finding import Finder

    finder = Finder(request)
    yield from finder.run()
    names = [match[2] for match in finder.matches]
    labels = [spread(name, figures(match[0]), 18) for name, match in zip(names, finder.matches)]
    girth = finder.measured_pairs() if "girth" in form.values else []

    def pick(index: int) -> None:
        if index < len(names):
            check = _check(form, names[index], SIZE_KEYS)
        else:
            check = _check(form, form.shape, ("girth",))
            check.values.update(girth)
        check.leave = show_matches
        check.ask()

    def show_matches() -> None:
        form.ui.screen = Menu(
            "Fits, misfit", labels + ["As measured"], pick, lambda: form.ask("", True)
        )

    form.ui.tell(finder.advice() + ". Press #", show_matches)


def _size(form: Form, request: "Request") -> "Iterator[int]":
    from strut.query.sizing import GOOD_FIT, Search

    search = Search(request)
    yield from search.run()
    if not search.best:
        form.ui.tell("Nothing in this family passes. Press #", form.leave)
        return
    names = [name for _, _, name, _ in search.best]
    labels = [
        spread(name, "%d%%%s" % (int(100 * ratio + 0.5), "*" if ratio >= GOOD_FIT else " "), 18)
        for _, ratio, name, _ in search.best
    ]
    form.ui.screen = Menu(
        "Lightest, *good fit", labels, lambda at: _check(form, names[at]).run(), form.leave
    )


def _maxlen(form: Form, request: "Request") -> "Iterator[int]":
    from strut.query.lengths import Stretch, longest

    answer, limit = yield from longest(Stretch(request))
    if answer.verdict != "pass":
        form.ui.tell("It fails however short it is. Press #", form.leave)
        return
    check = _check(form, form.subject)
    length = check.values["L"] = dict(answer.input_pairs())["L"]
    text = "Passes up to\n%s\nset by %s\n# checks it there" % (length, limit)
    form.ui.screen = Pages(lambda index: None if index else text, form.leave, check.run)


def _table(form: Form, request: "Request") -> None:
    from strut.query.tabulating import Rows

    rows = Rows(request)
    heading = "%-6s%-6s" % (request.units.unit("length"), rows.summary.unit)

    def page(index: int) -> str | None:
        found = [row for row in map(rows.row, range(3 * index, 3 * index + 3)) if row]
        lines = ["%-6s%-6s%s" % (figures(at), figures(a.capacity), a.regime[:7]) for at, a in found]
        return "\n".join([heading] + lines) if lines else None

    form.ui.screen = Pages(page, form.leave)
