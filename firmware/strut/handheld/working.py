"""The notes and the working that lie a scroll below the result screen."""

from strut.handheld.screens import Pages
from strut.query.numbers import figures

TYPE_CHECKING = False
if TYPE_CHECKING:
    from strut.handheld.screens import Action
    from strut.handheld.ui import Ui
    from strut.query.answer import Answer


def show_working(ui: "Ui", answer: "Answer", back: "Action") -> None:
    working = answer.working()
    ui.screen = Pages(lambda index: _paragraph(answer, working, index), back)


def _paragraph(a: "Answer", working: list[tuple[str, float, str]], index: int) -> str | None:
    """Warnings first, then what was assumed and given, then the working."""
    if index < len(a.result.warnings):
        return "WARNING: " + a.warning(index)[1]
    index -= len(a.result.warnings)
    if index == 0:
        return "Assumed:\n" + ("\n".join(a.assumed) or "nothing")
    if index == 1:
        return a.section + "\n" + "\n".join(["%s=%s" % pair for pair in a.input_pairs()])
    if index == 2:
        text = "%s\n%s, %s\nslenderness %s" % (
            a.standard,
            a.mode,
            a.regime,
            figures(a.slenderness),
        )
        if a.as_new:
            text += "\n%s%% of %s %s as new" % (
                figures(a.percent_left or 0),
                figures(a.as_new),
                a.unit,
            )
        return text
    if index - 3 >= len(working):
        return None
    step = a.step(working[index - 3])
    return "%s\n%s\n%s" % (step["text"], step["formula"], step["clause"])
