"""Browsing the log, and reopening a record as a new check."""

from strut.core.result import Refusal
from strut.handheld.form import Form
from strut.handheld.screens import spread
from strut.query.check import section_and_keys
from strut.query.keys import FLANGED_SHAPES
from strut.query.request import parse
from strut.query.wording import ascii_only
from strut.store.log import Log, Record, parse_line

TYPE_CHECKING = False
if TYPE_CHECKING:
    from strut.handheld.ui import Ui


class Logbook:
    """One record at a time, the newest first."""

    def __init__(self, ui: "Ui") -> None:
        self.ui, self.log = ui, Log(ui.session.stored().folder)
        self.start = self.end = 0  # of the line that is showing
        self.record: Record | None = None

    def open(self) -> None:
        if self._read_before(self.log.size()):
            self.show()
        else:
            self.ui.tell("The log is empty. * on a result saves it. Press #", self.ui.home)

    def show(self) -> None:
        self.ui.screen = self

    def _read_before(self, end: int) -> bool:
        start, line = self.log.line_before(end)
        if line:
            self.start, self.end, self.record = start, start + len(line), parse_line(line)
        return bool(line)

    def rows(self) -> list[str]:
        r, hint = self.record, "A,B:turn D:all #Open"
        if r is None:
            return ["Damaged record", "", "", "A:older B:newer"]
        heading = spread(
            ascii_only("#%s %s" % (r.number, r.tag)), r.verdict.upper() + " WARN" * bool(r.warnings)
        )
        return [heading, r.section, "%s %s %s" % (r.capacity, r.unit, r.method), hint]

    def press(self, key: str) -> None:
        if key == "A":
            self._read_before(self.start)
        elif key == "B":
            self._read_before(self.log.line_after(self.end, self.log.size())[0])
        elif key == "C":
            self.ui.home()
        elif self.record and key == "D":
            from strut.query.keeping import record_text

            self.ui.tell(record_text(self.record).replace("\n  ", "\n"), self.show)
        elif self.record and key == "#":
            self._reopen(self.record)

    def _reopen(self, record: Record) -> None:
        request = parse("check %s %s" % (record.section, record.inputs))
        try:
            section = section_and_keys(request)[0]
        except Refusal as refusal:
            self.ui.refuse(refusal, self.show)
            return
        form = Form(self.ui, section.material)
        form.values, form.leave = dict(request.pairs), self.show
        if "b" in form.values and section.shape in FLANGED_SHAPES:
            form.values["bf"] = form.values.pop("b")
        form.choose(record.section, section.shape)
        form.run()
