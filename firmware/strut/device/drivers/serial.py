"""The console's bytes, without ever waiting for the host. Ctrl-C is left to MicroPython."""

import select
import sys

PACKET = 64


class Serial:
    def __init__(self, ring: int) -> None:
        """`ring` is how much input is held before more is silently dropped; 0 if none ever is."""
        self.ring = ring
        self.backlog = 0  # bytes read since the input was last found empty
        # The raw streams: the text ones turn CR into LF, and can wait on half a character.
        self.input, self.output = sys.stdin.buffer, sys.stdout.buffer
        self.readable, self.writable = select.poll(), select.poll()
        self.readable.register(sys.stdin, select.POLLIN)
        self.writable.register(sys.stdout, select.POLLOUT)
        self.byte = bytearray(1)

    def read(self) -> bytes:
        """What has come: a packet at most, and nothing beyond the first control character."""
        # Unlike poll, ipoll makes no garbage.
        ready = self.readable.ipoll  # type: ignore[attr-defined]
        if not any(ready(0)):
            self.backlog = 0
            return b""
        data, byte = bytearray(), self.byte
        read_into = self.input.readinto  # type: ignore[union-attr]
        for _ in range(PACKET):
            read_into(byte)
            data += byte
            if byte[0] < 32 or byte[0] == 127 or not any(ready(0)):
                break
        self.backlog += len(data)
        return bytes(data)

    def overrun(self) -> bool:
        """Bytes can go missing only after a whole ring's worth has piled up unread."""
        return 0 < self.ring <= self.backlog

    def write(self, data: bytes, sent: int) -> int:
        """Go on from what was sent with what the host has room for, four packets at most."""
        for _ in range(4):
            if sent >= len(data) or not any(self.writable.ipoll(0)):  # type: ignore[attr-defined]
                break
            # Room means only one byte. If the host has stopped, the write times out short.
            packet = data[sent : sent + PACKET]
            taken = self.output.write(packet) or 0
            sent += taken
            if taken < len(packet):
                break
        return sent
