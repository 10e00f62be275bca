"""Data files that stay on flash, and the little that is kept of them in RAM."""

import sys

TYPE_CHECKING = False
if TYPE_CHECKING:
    from typing import IO, Any, TypeVar

    T = TypeVar("T")

RAM_IS_SCARCE = sys.implementation.name == "micropython"
ROOM_ON_A_LAPTOP = 4096  # entries: more than the catalog has sections


class DataFile:
    """A board reads it a piece at a time. A laptop holds it whole, which threads can share."""

    _file: "IO[bytes] | None" = None
    _whole = b""

    def __init__(self, module_path: str, name: str) -> None:
        """The file of this name beside that module."""
        folder_end = max(module_path.rfind("/"), module_path.rfind("\\"))
        self.path = module_path[: folder_end + 1] + name

    def read(self, start: int, count: int) -> bytes:
        if RAM_IS_SCARCE:
            file = self._file = self._file or open(self.path, "rb")  # noqa: SIM115
            file.seek(start)
            return file.read(count)
        if not self._whole:
            with open(self.path, "rb") as file:
                self._whole = file.read()
        return self._whole[start : start + count]


def remember(cache: "dict[Any, Any]", key: object, value: "T", room_on_a_board: int) -> "T":
    """A full cache starts again, so it never grows with use."""
    if len(cache) >= (room_on_a_board if RAM_IS_SCARCE else ROOM_ON_A_LAPTOP):
        cache.clear()
    cache[key] = value
    return value
