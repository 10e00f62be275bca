"""The log, a record at a time and the newest first. # reopens one as a new check."""

from strut.commands.lines import parse
from strut.commands.text.save import record_lines
from strut.quantities.text import ascii_only
from strut.sections.shape import shape_named
from strut.storage.log import Log, Record, parse_line
from strut.ui.form import Form
from strut.ui.places import BACK, Go, Instead, Tell
from strut.ui.widgets.layout import spread

TYPE_CHECKING = False
if TYPE_CHECKING:
    from strut.ui.places import Context


def show(context: "Context", end: int | None = None) -> "Card | Go":
    """The record that ends at this place in the log."""
    log = Log(context.session.stored().folder)
    start, line = log.line_before(log.size() if end is None else min(end, log.size()))
    if not line:
        return Tell("The log is empty. * on a result saves it. Press #", BACK)
    return Card(log, start, start + len(line), parse_line(line))


class Card:
    def __init__(self, log: Log, start: int, end: int, record: Record | None) -> None:
        self.log, self.start, self.end, self.record = log, start, end, record

    def rows(self) -> list[str]:
        r = self.record
        if r is None:
            return ["Damaged record", "", "", "A:older B:newer"]
        verdict = r.verdict.upper() + " WARN" * bool(r.warnings)
        heading = spread(ascii_only("#%s %s" % (r.number, r.tag)), verdict)
        return [
            heading,
            r.section,
            "%s %s %s" % (r.capacity, r.unit, r.method),
            "A,B:turn D:all #Open",
        ]

    def press(self, button: str) -> Go | None:
        log, record = self.log, self.record
        if button in "AB":
            end = self.start if button == "A" else log.line_after(self.end, log.size())[0]
            return Instead("logbook", end) if log.line_before(end)[1] else None
        if record and button == "D":
            return Tell("\n".join([line.lstrip(" ") for line in record_lines(record)]))
        if record and button == "#":
            return Go("check", _form_of(record))
        return BACK if button == "C" else None


def _form_of(record: Record) -> Form:
    request = parse("check %s %s" % (record.section, record.inputs))
    section = request.read_with_section()[0]
    form = Form(section.material)
    form.values = dict(request.pairs)
    if "b" in form.values and shape_named(section.shape).flanged:
        form.values["bf"] = form.values.pop("b")
    form.choose(record.section, section.shape)
    return form
