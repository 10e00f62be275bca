"""The result screen."""

from strut.handheld.screens import DOWN, Menu, bar, spread
from strut.query.numbers import figures
from strut.query.wording import ascii_only

TYPE_CHECKING = False
if TYPE_CHECKING:
    from strut.handheld.form import Form
    from strut.query.answer import Answer

# Modes too long to stand beside the bar.
_SHORT_MODES = {
    "flexural-torsional": "flex-twist",
    "beam-column": "beam-col.",
    "local-flange": "flange",
}


class Verdict:
    def __init__(self, form: "Form", answer: "Answer") -> None:
        self.form, self.ui, self.answer = form, form.ui, answer

    def show(self) -> None:
        self.ui.screen = self

    def rows(self) -> list[str]:
        a = self.answer
        word = a.verdict.upper() if a.verdict else "Pcr" if a.basis == "critical" else "MAX"
        basis = {"service": "ASD", "factored": "LRFD", "critical": "FS=1"}[a.basis]
        if a.material == "frp" and a.basis != "critical":
            basis = "allow" if a.basis == "service" else "ult."
        if a.verdict:
            percent = a.percent(a.lead_ratio()[1])
            used = "%s%3d%% " % (bar(percent, 5), min(percent, 999))
            second = used + _SHORT_MODES.get(a.mode, a.mode)
        else:
            second = a.mode
        warnings, assumed = len(a.result.warnings), len(a.column.assumed)
        notes = "%d WARN " % warnings if warnings else ""
        notes += "%d assumed" % assumed if assumed else "working"
        for wording in (notes, notes.replace("assumed", "asm")):  # the section too, if it fits
            if len(a.section + wording) < 17:
                notes = a.section + " " + wording
                break
        return [
            spread("%s %s %s" % (word, figures(a.capacity), a.unit), basis),
            second,
            spread(notes, "B" + DOWN),
            self._saved() or "1Len 2Load *Save D+",
        ]

    def _saved(self) -> str:
        record = self.form.record
        if not record:
            return ""
        undated = "" if record.time[0].isdigit() else " no date"
        return ascii_only("Saved #%s %s" % (record.number, record.tag)) + undated

    def press(self, key: str) -> None:
        form = self.form
        if key == "1":
            self._change("L", "Lx", "Ly")
        elif key == "2":
            self._change("load", "dead", "live")
        elif key == "B":
            from strut.handheld.working import show_working

            show_working(self.ui, self.answer, self.show)
        elif key == "*":
            from strut.handheld.saving import save_result

            save_result(self)
        elif key == "D":
            labels = (
                "More inputs",
                "Other questions",
                "Add a tag or note" if form.record else "Save with a note",
            )
            self.ui.screen = Menu("More", labels, self._more, self.show)
        elif key == "C":
            form.ask("", True)
        elif key == "#":
            self.ui.home()

    def _change(self, *names: str) -> None:
        """The first, unless the others are in use: then ask which."""
        form, values = self.form, self.form.values
        if names[1] not in values and names[2] not in values:
            form.edit(names[0], form.run, self.show)
            return
        labels = ["%s=%s" % (name, values.get(name, "")) for name in names]
        self.ui.screen = Menu(
            "Change", labels, lambda at: form.edit(names[at], form.run, self.show), self.show
        )

    def _more(self, index: int) -> None:
        if index == 0:
            self.form.more()
        elif index == 1:
            self.form.other_questions(self.show)
        else:
            from strut.handheld.saving import save_with_note

            save_with_note(self)
