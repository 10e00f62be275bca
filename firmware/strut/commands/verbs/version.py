"""The verb `version`: this release's number."""

from strut.commands.outcome import Plain
from strut.commands.session import VERSION

TYPE_CHECKING = False
if TYPE_CHECKING:
    from strut.commands.request import Request
    from strut.commands.session import Session


def run(request: "Request", _: "Session") -> Plain:
    request.read_alone()
    return Plain(("version", VERSION))
