"""One line in, one reply out. A reply is a generator, so the caller's loop is never held up."""

import sys

from strut.core.result import Refusal
from strut.query.jsontext import members
from strut.query.request import InputError, Request, decode, parse

TYPE_CHECKING = False
if TYPE_CHECKING:
    from collections.abc import Iterator

    from strut.query.answer import Answer
    from strut.store.memory import Memory

    # Pieces of the reply, and between them a long search's progress in percent.
    Reply = Iterator[str | int]

VERSION = "1.1.0"
# The module that answers each verb, with a function reply_to_VERB. It loads on first use.
VERB_MODULES = {
    "check": "check_replies", "explain": "check_replies", "deflect": "deflection",
    "size": "size_replies", "maxlen": "maxlen_replies", "table": "table_replies",
    "find": "finding",
    "show": "browsing", "list": "browsing", "help": "manual", "version": "manual",
    "selftest": "known_answers", "save": "log_replies", "log": "log_replies", "set": "settings",
}  # fmt: skip
# After one of these, `save` must not store another column that was checked before it.
RATING_VERBS = ("check", "explain", "deflect", "size", "maxlen", "table")


class Session:
    """What lasts between lines. With no `memory`, the verbs that keep things are refused."""

    def __init__(self, memory: "Memory | None" = None) -> None:
        self.memory = memory
        self.units: str = memory.settings["units"] if memory else "us"
        self.format: str = memory.settings["format"] if memory else "text"
        self.last: Answer | None = None
        self.failed = False  # the last reply found that a column fails
        self.refused = False

    def stored(self) -> "Memory":
        if self.memory is None:
            raise Refusal("no-memory", None)
        return self.memory

    def ask(self, line: str | bytes) -> str:
        if isinstance(line, str):
            try:
                line = line.encode()
            except UnicodeError:  # a lone surrogate
                line = b"\xff"
        return "".join([piece for piece in self.reply(line) if isinstance(piece, str)])

    def wants_json(self, line: bytes) -> bool:
        """Judged from the raw bytes, so that even an unreadable line is refused in its format."""
        line = line.lower()
        if b"format" in line:
            line = line.replace(b" =", b"=").replace(b"= ", b"=").split(b" note=")[0]
            if b"format=json" in line or b"format=text" in line:
                return b"format=json" in line
        return self.format == "json"

    def reply(self, line: bytes) -> "Reply":
        """Drops the last check at once, so that a line which is never answered cannot leave it."""
        earlier, self.last = self.last, None
        self.failed = self.refused = False
        return self._reply(line, earlier)

    def _reply(self, line: bytes, earlier: "Answer | None") -> "Reply":
        request = Request("", "", [], self.units)
        json, started = self.wants_json(line), False
        try:
            text = decode(line.rstrip(b"\r\n")).strip(" ")
            if not text:
                self.last = earlier
                return
            request = parse(text, self.units)
            if request.verb in VERB_MODULES and request.verb not in RATING_VERBS:
                self.last = earlier
            request.json = json = (request.option("format") or self.format) == "json"
            for piece in self.answer(request):
                if json and not started and isinstance(piece, str):
                    started = True
                    yield '{"ok":true'
                yield piece
            if earlier and not self.last and request.is_about(earlier.request):
                self.last = earlier
            yield ("}\n" if started else '{"ok":true}\n') if json else "ok\n"
            return
        except Refusal as refusal:
            error = request.word(refusal)
        except Exception as fault:  # a bug or a full heap must not end the console
            error = request.word(Refusal("fault", None, repr(fault)))
        self.refused = True
        yield ("\n" if started else "") + error_reply(error, json)

    def answer(self, request: Request) -> "Reply":
        if request.verb not in VERB_MODULES:
            raise Refusal("unknown-verb", None, request.verb, ", ".join(sorted(VERB_MODULES)))
        name = "strut.query." + VERB_MODULES[request.verb]
        module = sys.modules.get(name) or __import__(name, None, None, ("__name__",))
        reply: Reply = getattr(module, "reply_to_" + request.verb)(request, self)
        return reply


def error_reply(error: InputError, json: bool) -> str:
    if not json:
        return "error: %s\n" % error.message
    fields = (("error", error.error), ("key", error.key), ("message", error.message))
    return '{"ok":false,%s}\n' % members(fields)
