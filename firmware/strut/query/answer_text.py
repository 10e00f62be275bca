"""An answer as a person reads it, verdict first."""

from strut.query.jsontext import atom
from strut.query.numbers import figures, grouped

TYPE_CHECKING = False
if TYPE_CHECKING:
    from strut.query.answer import Answer

_OTHER_LOADS = {"short": "as a short column", "long": "as a long column"}


def force_text(a: "Answer", kips: float) -> str:
    text = a.units.show(kips, "force")
    if a.unit == "kip" and a.material != "steel":
        text += " (%s lb)" % grouped(1000 * kips)
    return text


def text_of(a: "Answer") -> str:
    result = a.result
    carries = "buckles at" if a.basis == "critical" else "may carry"
    verdict = a.verdict.upper() + ": " if a.verdict else ""
    lines = ["%s%s %s %s" % (verdict, a.section, carries, force_text(a, result.capacity))]
    if result.demand is not None:
        line = "load " + force_text(a, result.demand)
        if result.combination:
            line += " as " + result.combination
        name, ratio = a.lead_ratio()
        if ratio is not None:
            line += ", %s %s (%d%%)" % (name, atom(ratio), a.percent(ratio))
        lines.append(line)
    if result.as_new:
        left = figures(a.percent_left or 0)
        lines.append("as found, %s%% of %s as new" % (left, force_text(a, result.as_new)))
    regime = a.regime if a.regime.endswith("elastic") else a.regime + " column"
    lines.append("%s, %s, slenderness %s" % (regime, a.mode, figures(a.slenderness)))
    loads = "no safety margin" if a.basis == "critical" else a.basis + " loads"
    lines.append("%s, %s" % (a.standard, loads))
    for name, kips in result.others:
        lines.append(
            "  %s: %s" % (_OTHER_LOADS.get(name, "by " + name.upper()), force_text(a, kips))
        )
    return "\n".join(lines) + "\n"


def text_notes(a: "Answer") -> str:
    text = "given: %s\n" % (", ".join(["%s=%s" % pair for pair in a.input_pairs()]) or "nothing")
    if a.column.assumed:
        text += "assumed: %s\n" % ", ".join(a.assumed)
    for index in range(len(a.result.warnings)):
        text += "warning: %s\n" % a.warning(index)[1]
    return text
