"""The verb `check`: what a column may carry."""

from strut.commands.answer import Answer, check_request

TYPE_CHECKING = False
if TYPE_CHECKING:
    from strut.commands.request import Request
    from strut.commands.session import Session


def run(request: "Request", session: "Session") -> Answer:
    session.last = check_request(request)
    return session.last
