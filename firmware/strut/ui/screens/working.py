"""The notes and the working that lie a scroll below a result."""

from strut.commands.wording import warning_text
from strut.quantities.numbers import figures
from strut.ui.widgets.pages import Pages

TYPE_CHECKING = False
if TYPE_CHECKING:
    from strut.commands.answer import Answer
    from strut.ui.places import Context


def show(_: "Context", answer: "Answer") -> Pages:
    """Warnings first, then what was assumed and given, then the working."""
    warnings, summaries, working = (
        answer.result.warnings,
        (_assumed, _given, _mode),
        answer.working(),
    )

    def paragraph(index: int) -> str | None:
        if index < len(warnings):
            return "WARNING: " + warning_text(warnings[index], answer.units)
        index -= len(warnings)
        if index < len(summaries):
            return summaries[index](answer)
        index -= len(summaries)
        if index >= len(working):
            return None
        return "%(text)s\n%(formula)s\n%(clause)s" % answer.step(working[index])

    return Pages(paragraph)


def _assumed(a: "Answer") -> str:
    return "Assumed:\n" + ("\n".join(a.assumed) or "nothing")


def _given(a: "Answer") -> str:
    return a.section + "\n" + "\n".join(["%s=%s" % pair for pair in a.input_pairs()])


def _mode(a: "Answer") -> str:
    text = "%s\n%s, %s\nslenderness %s" % (a.standard, a.mode, a.regime, figures(a.slenderness))
    if a.as_new:
        text += "\n%s%% of %s %s as new" % (figures(a.percent_left or 0), figures(a.as_new), a.unit)
    return text
