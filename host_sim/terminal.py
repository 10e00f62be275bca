"""The command language on the laptop: one command, or a console on standard input."""

import os
import sys

from host_sim import home
from host_sim.failure import ANSWERED, FAILS, REFUSED, Failure
from strut.query.request import keep_too_long
from strut.query.session import Session
from strut.store.sealed import seal, unseal

LAST_CHECK_FORMAT = "LAST1"


def _session(json: bool) -> Session:
    memory = home.memory()
    if memory.settings_lost:
        print("warning: the settings file is damaged, so the defaults are in use", file=sys.stderr)
    session = Session(memory)
    if json:
        session.format = "json"
    return session


def _answer(session: Session, line: bytes) -> None:
    sys.stdout.writelines(piece for piece in session.reply(line) if isinstance(piece, str))
    sys.stdout.flush()


def answer_once(line: bytes, json: bool) -> int:
    """Each command is a process of its own, so the last check waits for `save` in a file."""
    session = _session(json)
    path = os.path.join(home.folder(), "last-check.txt")
    verb = line.split()[0].lower()
    if verb == b"save":
        _recall(session, path)
    _answer(session, line)
    if verb in (b"check", b"explain") or (session.refused and verb != b"save"):
        _remember(path, [session.units, " ".join(line.decode().split())] if session.last else [])
    return REFUSED if session.refused else FAILS if session.failed else ANSWERED


def _remember(path: str, fields: list[str]) -> None:
    try:
        with open(path, "wb") as file:
            file.write(seal(LAST_CHECK_FORMAT, fields))
    except OSError:
        pass  # a folder that cannot take this cannot take the log either


def _recall(session: Session, path: str) -> None:
    if os.path.exists(path):
        with open(path, "rb") as file:
            fields = unseal(LAST_CHECK_FORMAT, file.read())
        if fields and len(fields) == 2:
            earlier = Session()
            earlier.units = fields[0]
            earlier.ask(fields[1])
            session.last = earlier.last


def main(arguments: list[str]) -> int:
    if arguments not in ([], ["--json"]):
        raise Failure("usage: strut console [--json]")
    session, pending = _session(bool(arguments)), bytearray()
    if sys.stdin.isatty():
        print("Type a command, or help. Ctrl-D (on Windows, Ctrl-Z) ends.", file=sys.stderr)
    while data := os.read(sys.stdin.fileno(), 65536):
        *lines, rest = data.replace(b"\r", b"\n").split(b"\n")
        for line in lines:
            _answer(session, bytes(pending + line))
            pending.clear()
        pending += rest
        keep_too_long(pending)
    _answer(session, bytes(pending))
    return ANSWERED
