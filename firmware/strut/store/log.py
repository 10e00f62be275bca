"""The inspection log: append-only, a sealed line for each record."""

import os
from collections import namedtuple

from strut.store.sealed import seal, unseal, write_through

TYPE_CHECKING = False
if TYPE_CHECKING:
    from collections.abc import Iterator

LOG_FORMAT = "LOG1"
LONGEST_RECORD = 1000
MOST_BREAKS = 4  # between two records, even if a copy has made them CRLF
# Most records fit the first, which is kinder to the heap.
WINDOWS = (256, LONGEST_RECORD + 2 * MOST_BREAKS)
NO_SUCH_FILE, DISK_FULL = 2, 28  # errno; MicroPython has no name for the second
# Counting free blocks walks the whole disk, so it is done only once in this many bytes.
ROOM_CHECK_BYTES = 8192
RESERVE_BYTES = 24576  # littlefs needs spare blocks to commit anything at all

Record = namedtuple("Record", (
    "number", "tag", "time", "firmware", "section", "inputs", "method", "basis", "unit",
    "capacity", "demand", "ratio", "verdict", "mode", "warnings", "note",
))  # fmt: skip


def parse_line(line: bytes) -> Record | None:
    """None if it is damaged."""
    fields = unseal(LOG_FORMAT, line.rstrip(b"\r"))
    return Record(*fields) if fields and len(fields) == 16 and fields[0].isdigit() else None


class Log:
    def __init__(self, folder: str) -> None:
        self.folder, self.path = folder, folder + "/log.txt"

    def size(self) -> int:
        try:
            return os.stat(self.path)[6]
        except OSError as error:
            if error.args[0] != NO_SUCH_FILE:
                raise
            return 0

    def _read(self, start: int, count: int) -> bytes:
        """The file is never held open, so a save may come between two reads."""
        try:
            with open(self.path, "rb") as file:
                file.seek(start)
                return file.read(count)
        except OSError:  # an unreadable stretch is damage like any other
            return b"?" * count

    def line_after(self, start: int, end: int) -> tuple[int, bytes]:
        """Where the first line from this position ends, and the line; none in a run of breaks."""
        for size in WINDOWS:
            window = self._read(start, min(size, end - start))
            text = window.lstrip(b"\r\n")
            breaks = len(window) - len(text)
            if breaks > MOST_BREAKS:
                return start + breaks, b""
            line, whole, _ = text.partition(b"\n")
            if whole or len(window) < size:
                break
        return start + breaks + len(line) if window else end, line

    def line_before(self, end: int) -> tuple[int, bytes]:
        """Where the last line before this position starts, and the line; likewise."""
        for size in WINDOWS:
            start = max(0, end - size)
            window = self._read(start, end - start).rstrip(b"\r\n")
            if end - start - len(window) > MOST_BREAKS:
                return start + len(window), b""
            cut = window.rfind(b"\n") + 1
            if cut or not start:
                break
        return start + cut, window[cut:]

    def lines(self) -> "Iterator[bytes]":
        position, end = 0, self.size()
        while position < end:
            position, line = self.line_after(position, end)
            if line:
                yield line

    def latest(self) -> tuple[int, str]:
        """The last number and tag. Only the tail is read, so a full log is no slower."""
        position, damaged = self.size(), 0
        while position:
            position, line = self.line_before(position)
            record = parse_line(line)
            if record:
                return int(record.number) + damaged, record.tag
            damaged += bool(line)  # its number is not used again
        return damaged, ""

    def append(self, record: Record) -> None:
        """Raises OSError unless the record can be read back."""
        # A break on both sides, so one spoilt byte or a torn write never costs two records.
        data = b"\n" + seal(LOG_FORMAT, record) + b"\n"
        size = self.size()
        crossing = not size or size // ROOM_CHECK_BYTES != (size + len(data)) // ROOM_CHECK_BYTES
        if crossing and hasattr(os, "statvfs"):
            disk = os.statvfs(self.folder)
            if disk[1] * disk[4] < ROOM_CHECK_BYTES + RESERVE_BYTES:
                raise OSError(DISK_FULL)
        if len(data) > LONGEST_RECORD:
            raise OSError(0)
        write_through(self.path, "ab", data)
        if self._read(size, len(data)) != data:
            raise OSError(0)

    def clear(self) -> None:
        if self.size():
            os.remove(self.path)
