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


def _holds_a_tag(note: str) -> bool:
    """As in `note=rusty tag=B7`, but not `note=stag=horn`."""
    *befores, _ = note.encode().lower().replace(b" =", b"=").split(b"tag=")
    return any(not before[-1:].isalpha() for before in befores)


def run(request: "Request", session: "Session") -> Saved:
    given, storage = request.read_alone(), session.stored()
    if "tag" not in given and _holds_a_tag(given.get("note", "")):
        raise Refusal("tag-in-note", "tag")
    if session.last is None:
        raise Refusal("nothing-to-save", None)
    return Saved(save(storage, session.last, given.get("tag", ""), given.get("note", "")))
