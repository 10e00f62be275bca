"""The verb `save`: keep the last check in the log."""

from strut.commands.outcome import Outcome
from strut.commands.records import record_object, save
from strut.refusal import Refusal

TYPE_CHECKING = False
if TYPE_CHECKING:
    from strut.commands.outcome import Fields
    from strut.commands.request import Request
    from strut.commands.session import Session
    from strut.storage.log import Record


class Saved(Outcome):
    def __init__(self, record: "Record") -> None:
        self.record = record

    def fields(self) -> "Fields":
        return record_object(self.record).fields()


def run(request: "Request", session: "Session") -> Saved:
    given, storage = request.read_alone(), session.stored()
    if "tag" not in given and " tag=" in " " + given.get("note", "").lower().replace(" =", "="):
        raise Refusal("tag-in-note", "tag")
    if session.last is None:
        raise Refusal("nothing-to-save", None)
    return Saved(save(storage, session.last, given.get("tag", ""), given.get("note", "")))
