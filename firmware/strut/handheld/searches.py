"""The keypad's other questions: size, maxlen, table, show and deflect."""

from strut.core.result import Refusal
from strut.handheld.form import SIZE_KEYS, Form
from strut.handheld.screens import Menu, Pages, spread
from strut.query.keys import SHAPES
from strut.query.names import catalog_section
from strut.query.numbers import figures

TYPE_CHECKING = False
if TYPE_CHECKING:
    from collections.abc import Iterator

    from strut.handheld.screens import Action
    from strut.query.request import Request

_QUESTIONS = (
    ("maxlen", "Longest length"),
    ("size", "Lightest to pass"),
    ("table", "Table by length"),
    ("show", "Properties"),
    ("deflect", "Deflection"),
)


def other_questions(form: Form, back: "Action") -> None:
    questions = _QUESTIONS if form.material == "frp" else _QUESTIONS[:-1]
    labels = [label for _, label in questions]
    form.ui.screen = Menu("Ask for", labels, lambda at: _ask(form, questions[at][0]), back)


def _ask(form: Form, verb: str) -> None:
    # `size` seeks a new section in the same family, so what was measured on this one is dropped.
    question = form.branch(
        verb, form.subject, SIZE_KEYS + ("loss", "bow") if verb == "size" else ()
    )
    question.leave = form.run
    if verb == "size":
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
            from strut.handheld.identify import find

            yield from find(form, request)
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


def _size(form: Form, request: "Request") -> "Iterator[int]":
    from strut.query.sizing import GOOD_FIT, Search

    search = Search(request)
    yield from search.run()
    if not search.best:
        form.ui.tell("Nothing in this family passes. Press #", form.leave)
        return
    names = [name for _, _, name, _ in search.best]
    used = [search.rate(entry[-1]).lead_ratio()[1] or 0 for entry in search.best]
    labels = [
        spread(name, "%d%%%s" % (int(100 * ratio + 0.5), "*" if ratio >= GOOD_FIT else " "), 18)
        for name, ratio in zip(names, used)
    ]
    form.ui.screen = Menu(
        "Lightest, *good fit", labels, lambda at: form.branch("check", names[at]).run(), form.leave
    )


def _maxlen(form: Form, request: "Request") -> "Iterator[int]":
    from strut.query.lengths import Stretch, longest

    answer, limit = yield from longest(Stretch(request))
    if answer.verdict != "pass":
        form.ui.tell("It fails at every length. Press #", form.leave)
        return
    check = form.branch("check", form.subject)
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
