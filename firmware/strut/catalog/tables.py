"""The catalog file: sorted tables of fixed-size records, behind a directory of their offsets.

A record starts with a key of three integers, big-endian so that bytes compare as numbers do.
tools/build_catalog.py writes the file.
"""

import struct

TYPE_CHECKING = False
if TYPE_CHECKING:
    from typing import Any

PATH = __file__[: __file__.rfind("tables.")] + "catalog.bin"
KEY = ">IIH"
KEY_SIZE = 10


class Table:
    """Open for the length of a `with`, so threads and half-done searches share no file position."""

    def __init__(self, number: int, fields: str) -> None:
        self.layout = KEY + fields
        self.size = struct.calcsize(self.layout)
        self.file = open(PATH, "rb")  # noqa: SIM115
        self.file.seek(4 * number)
        self.start, end = struct.unpack(">II", self.file.read(8))
        self.count: int = (end - self.start) // self.size

    def __enter__(self) -> "Table":
        return self

    def __exit__(self, *_: object) -> None:
        self.file.close()

    def row(self, index: int) -> "tuple[Any, ...]":
        self.file.seek(self.start + index * self.size)
        return struct.unpack(self.layout, self.file.read(self.size))

    def position(self, first: int, second: int = 0, third: int = 0) -> int:
        """The index of the first record whose key is not below this one."""
        key = struct.pack(KEY, first, second, min(third, 0xFFFF))
        low, high = 0, self.count
        while low < high:
            middle = (low + high) // 2
            self.file.seek(self.start + middle * self.size)
            if self.file.read(KEY_SIZE) < key:
                low = middle + 1
            else:
                high = middle
        return low
