"""Ask a handheld, or the simulator, over any port that pyserial can open."""

import json
import math
import re
import sys
import time
from collections.abc import Callable, Iterator
from typing import Any, Self

import serial

from host_sim.failure import ANSWERED, FAILS, REFUSED, Failure
from strut.core.result import Refusal
from strut.device.console import FROM_PROGRAM
from strut.query.request import Request, decode
from strut.query.session import error_reply

DEFAULT_TIMEOUT = 10.0
BAUD = 115200
LONGEST_REPLY = 32 << 20  # several times the largest log that a board can hold
LAST_LINE = re.compile(r'ok$|error: |\{"ok":')


def seconds(text: str | None) -> float:
    try:
        value = float(text) if text else DEFAULT_TIMEOUT
    except ValueError:
        value = math.nan
    if not 0 < value <= 3600:
        raise Failure("--timeout takes seconds, above 0 and up to 3600")
    return value


class Link:
    def __init__(self, port: str, timeout: float = DEFAULT_TIMEOUT) -> None:
        self.name, self.timeout = port, timeout
        self.pending = bytearray()
        try:
            self.port = serial.serial_for_url(port, BAUD, timeout=0.02, write_timeout=timeout)
        except (OSError, ValueError) as error:
            raise Failure(f"cannot open {port}: {error}") from None

    def __enter__(self) -> Self:
        try:
            self._greet()
        except BaseException:
            self.port.close()
            raise
        return self

    def __exit__(self, *_: object) -> None:
        self.port.close()

    def _greet(self) -> None:
        """Get past old output, half a line, and a board that restarts when its port opens."""
        deadline = time.monotonic() + self.timeout
        while time.monotonic() < deadline:
            self._send(b"version format=json")
            retry = min(deadline, time.monotonic() + 1.5)
            while time.monotonic() < retry:
                self._receive()
                if re.search(rb'\{"ok":true,"version":"[^"]*"\}\r?\n$', self.pending):
                    while self._receive():  # the answer to an earlier greeting may be first
                        if time.monotonic() > deadline:
                            break
                    self.pending.clear()
                    return
                if self.pending.endswith(b">>> "):
                    raise Failure(f"{self.name} is at MicroPython's prompt; restart the handheld")
        raise Failure(f"no answer from {self.name} in {self.timeout:g} s; is Strut running on it?")

    def _send(self, line: bytes) -> None:
        try:
            self.port.write(bytes([FROM_PROGRAM]) + line + b"\r")
        except OSError as error:
            raise self._lost(error) from None

    def _receive(self) -> int:
        try:
            data = self.port.read(4096)
        except OSError as error:
            raise self._lost(error) from None
        self.pending += data
        if len(self.pending) > LONGEST_REPLY:
            raise Failure(f"{self.name} is sending far more than any reply holds")
        return len(data)

    def _lost(self, error: OSError) -> Failure:
        return Failure(f"the link to {self.name} was lost ({error}); check the cable")

    def ask(self, line: bytes, watch: Callable[[bytearray], None] | None = None) -> Iterator[str]:
        """The reply's lines. `watch` sees each as it grows."""
        self._send(line)
        heard_at = time.monotonic()
        while True:
            while b"\n" not in self.pending:
                if self._receive():
                    heard_at = time.monotonic()
                    if watch:
                        watch(self.pending)
                elif time.monotonic() - heard_at > self.timeout:
                    raise Failure(
                        f"{self.name} fell silent for {self.timeout:g} s; check the cable"
                    )
            raw, _, self.pending = self.pending.partition(b"\n")
            text = raw.decode("ascii", "replace").rstrip("\r")
            yield text
            if LAST_LINE.match(text):
                return

    def ask_json(self, line: str, watch: Callable[[bytearray], None] | None = None) -> Any:
        *_, text = self.ask(f"{line} format=json".encode(), watch)
        reply = _parsed(text)
        if not reply["ok"]:
            raise Failure(f"the handheld refused '{line}': {reply['message']}")
        return reply


def _parsed(text: str) -> Any:
    try:
        return json.loads(text)
    except ValueError:
        raise Failure("the reply was garbled on its way; check the cable and try again") from None


def _as_json(line: bytes) -> bytes:
    """Ahead of any note, which takes the rest of the line."""
    keys, *note = re.split(rb"(?i)(?= note *=)", line, maxsplit=1)
    return line if re.search(rb"(?i) format *=", keys) else b"".join([keys, b" format=json", *note])


def _status(first: str, last: str) -> int:
    if not last.startswith("{"):
        return REFUSED if last != "ok" else FAILS if first.startswith("FAIL") else ANSWERED
    reply = _parsed(last)
    fails = reply.get("options") == [] or reply.get("length", 0) is None
    fails = fails or (reply.get("verdict") == "fail" and "record" not in reply)
    return REFUSED if not reply["ok"] else FAILS if fails else ANSWERED


def relay(port: str, timeout: str | None, line: bytes, as_json: bool) -> int:
    line = _as_json(line) if as_json else line
    try:
        decode(line)  # a line break or a Ctrl-C must not reach the board
    except Refusal as refusal:
        sys.stdout.write(error_reply(Request("", "", []).word(refusal), as_json))
        return REFUSED
    first = text = ""
    with Link(port, seconds(timeout)) as link:
        for text in link.ask(line):
            first = first or text
            print(text)
    return _status(first, text)
