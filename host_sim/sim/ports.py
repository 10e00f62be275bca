"""The simulator's console as serial ports: a loopback socket and, on POSIX, a pseudo-terminal."""

import contextlib
import os
import re
import socket
import sys
import time
from collections.abc import Callable
from functools import partial

from host_sim.port_names import alias_file

# Any web page can make a browser post to a loopback port, so such a connection is dropped unheard.
_FROM_A_BROWSER = re.compile(rb"[A-Z]{3,7} [/*]|\x16\x03")
HOST_BUFFER = 1 << 16
TURN_SECONDS = 0.5  # of silence, after which the other port may speak


class Ports:
    """Both lead to one console, so they take turns. Replies go to the one whose turn it is."""

    def __init__(self, tcp_port: int) -> None:
        self.listener = socket.create_server(("127.0.0.1", tcp_port))
        self.listener.setblocking(False)
        self.names = [f"socket://127.0.0.1:{self.listener.getsockname()[1]}"]
        self.client: socket.socket | None = None
        self.client_heard = False
        self.write: Callable[[bytearray], int] | None = None
        self.unsent = bytearray()
        self.terminal: tuple[int, ...] = ()
        self.terminals_turn, self.turn_ends = False, 0.0
        if sys.platform != "win32":
            import tty

            self.terminal = os.openpty()
            tty.setraw(self.terminal[1])
            os.set_blocking(self.terminal[0], False)
            self.names.append(os.ttyname(self.terminal[1]))
            with contextlib.suppress(OSError):
                alias_file(self.names[1]).write_text(self.names[0])

    def read(self) -> bytes:
        turn_is_over = time.monotonic() >= self.turn_ends
        data = b""
        if (turn_is_over or not self.terminals_turn) and (data := self._read_socket()):
            assert self.client
            self.write, self.terminals_turn = self.client.send, False
        elif self.terminal and (turn_is_over or self.terminals_turn):
            with contextlib.suppress(BlockingIOError):
                data = os.read(self.terminal[0], 4096)
                self.write, self.terminals_turn = partial(os.write, self.terminal[0]), True
        self._extend_turn(data)
        return data

    def _extend_turn(self, traffic: bytes) -> None:
        if traffic:
            self.turn_ends = time.monotonic() + TURN_SECONDS

    def _read_socket(self) -> bytes:
        try:
            if not self.client:
                self.client, self.client_heard = self.listener.accept()[0], False
                self.client.setblocking(False)
            data = self.client.recv(4096)
        except BlockingIOError:
            return b""
        except OSError:
            data = b""
        if not data or (not self.client_heard and _FROM_A_BROWSER.match(data)):
            self._hang_up()
            return b""
        self.client_heard = True
        return data

    def send(self, data: bytes) -> bool:
        """False while the host has stopped taking it."""
        self._extend_turn(data)
        self.unsent += data
        try:
            del self.unsent[: self.write(self.unsent) if self.write and self.unsent else None]
        except BlockingIOError:
            pass
        except OSError:
            self.write = None
            self._hang_up()
        return len(self.unsent) < HOST_BUFFER

    def _hang_up(self) -> None:
        if self.client:
            self.client.close()
        self.client = None
        if not self.terminals_turn:
            self.write = None
            self.unsent.clear()

    def close(self) -> None:
        self._hang_up()
        self.listener.close()
        if self.terminal:
            with contextlib.suppress(OSError):
                alias_file(self.names[1]).unlink()
        for descriptor in self.terminal:
            os.close(descriptor)
