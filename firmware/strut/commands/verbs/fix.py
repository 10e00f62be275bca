"""The verb `fix`: what would make a failing column pass."""

from strut.commands.answer import check_request
from strut.commands.outcome import Outcome, Plain
from strut.commands.remedies import Remedies, Remedy
from strut.declared.words import words_for
from strut.rating.columns import require_verdict

TYPE_CHECKING = False
if TYPE_CHECKING:
    from collections.abc import Iterable

    from strut.commands.answer import Answer
    from strut.commands.outcome import Fields
    from strut.commands.request import Request
    from strut.commands.session import Session


class Fixes(Outcome):
    def __init__(self, answer: "Answer") -> None:
        self.answer = answer
        if not answer.verdict:
            require_verdict(answer.material, answer.column.given)
        self.failed, self.remedies = answer.failed, Remedies(answer)

    def work(self) -> "Iterable[int]":
        return self.remedies.search() if self.failed else ()

    def caution(self) -> str | None:
        if not self.failed:
            return None
        column, words = self.answer.column, words_for("note", "needs-an-engineer")[0]
        if column.given.get("lean") and ("K", column.defaults["K"]) in column.assumed:
            words += "; " + words_for("note", "top-presumed-held")[0]
        return words

    def fields(self) -> "Fields":
        yield "section", self.answer.section
        yield "verdict", self.answer.verdict
        yield "remedies", map(self._remedy, self.remedies.found)
        yield "repair_would_do", self.remedies.repair_would_do
        yield "caution", self.caution()
        yield "check", self.answer.nested()

    def _remedy(self, remedy: Remedy) -> Plain:
        units = self.answer.units
        fields: list[tuple[str, object]] = [("remedy", remedy.kind)]
        if remedy.kind == "shed":
            fields += [
                ("load", units.convert(remedy.amount, "force")),
                ("unit", units.unit("force")),
            ]
        elif remedy.braces:
            fields += [
                ("axis", remedy.axis()),
                ("spacing", units.convert(remedy.amount, "length")),
                ("unit", units.unit("length")),
                ("holds_top", remedy.braces.holds_top),
                ("stops_twist", remedy.braces.stops_twist),
            ]
        elif remedy.kind == "replace":
            fields.append(("section", remedy.request.subject))
        fields += [("command", remedy.command()), ("check", check_request(remedy.request).nested())]
        return Plain(*fields)


def run(request: "Request", _: "Session") -> Fixes:
    return Fixes(check_request(request))
