"""Ask a handheld, or the simulator, over any port that pyserial can open."""

import json
import math
import re
import time
from collections.abc import Callable, Iterator
from contextlib import ExitStack
from typing import Any, Self

from host_sim.failure import Failure
from host_sim.serial_port import exclusive_port
from host_sim.terminal import verb_of
from strut.device.console import FROM_PROGRAM

DEFAULT_TIMEOUT = 10.0
LONGEST_REPLY = 32 << 20  # several times the largest log that a board can hold
LAST_LINE = re.compile(r'ok$|error: |\{"ok":')
GREETING_REPLY = re.compile(rb'\{"ok":true,"version":"[^"]*"\}\r?\n?$')


def seconds(text: str | None) -> float:
    try:
        value = float(text) if text else DEFAULT_TIMEOUT
    except ValueError:
        value = math.nan
    if not 0 < value <= 3600:
        raise Failure("--timeout takes seconds, above 0 and up to 3600")
    return value


class Link:
    """No other program can use the port while this is entered."""

    def __init__(self, port: str, timeout: float = DEFAULT_TIMEOUT) -> None:
        self.name, self.timeout = port, timeout
        self.pending = bytearray()

    def __enter__(self) -> Self:
        with ExitStack() as stack:
            self.port = stack.enter_context(exclusive_port(self.name, self.timeout))
            self._greet()
            self.closing = stack.pop_all()
        return self

    def __exit__(self, *_: object) -> None:
        self.closing.close()

    def _greet(self) -> None:
        """Get past old output, half a line, and a board that restarts when its port opens."""
        deadline = time.monotonic() + self.timeout
        while time.monotonic() < deadline:
            self._send(b"version format=json")
            retry = min(deadline, time.monotonic() + 1.5)
            while time.monotonic() < retry:
                self._receive()
                if self.pending.endswith(b"\n") and GREETING_REPLY.search(self.pending):
                    while self._receive():  # the answer to an earlier greeting may be first
                        if time.monotonic() > deadline:
                            break
                    self.pending.clear()
                    return
                if self.pending.endswith(b">>> "):
                    raise Failure(f"{self.name} is at MicroPython's prompt; restart the handheld")
        raise Failure(
            f"no answer from {self.name} in {self.timeout:g} s; "
            "is Strut running on it, and no other program using it?"
        )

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
            if GREETING_REPLY.match(raw) and verb_of(line) != "version":
                continue  # a slow board's answer to a repeated greeting
            text = raw.decode("ascii", "replace").rstrip("\r")
            yield text
            if LAST_LINE.match(text):
                return

    def ask_json(self, line: str, watch: Callable[[bytearray], None] | None = None) -> Any:
        """The reply, even a refusal. Not for `set`, which would keep `format=json` for good."""
        *_, text = self.ask(f"{line} format=json".encode(), watch)
        return parsed(text)


def parsed(text: str) -> Any:
    try:
        return json.loads(text)
    except ValueError:
        if text.startswith("error: "):  # a board that is out of memory can say it only as text
            raise Failure(f"the handheld says: {text.removeprefix('error: ')}") from None
        raise Failure("the reply was garbled on its way; check the cable and try again") from None
