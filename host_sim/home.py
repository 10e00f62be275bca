"""The laptop's own settings, log and clock."""

import os
import time

from strut.store.memory import Memory


class SystemClock:
    def now(self) -> str:
        return time.strftime("%Y-%m-%dT%H:%M:%S")

    def set(self, moment: tuple[int, ...]) -> bool:
        return False


def folder() -> str:
    return os.environ.get("STRUT_HOME") or os.path.join(os.path.expanduser("~"), ".strut")


def last_check_file() -> str:
    return os.path.join(folder(), "last-check.txt")


def kept_files() -> list[str]:
    """What no output may take the place of, even before it exists."""
    names = ("log.txt", "settings.txt")
    folders = (folder(), os.path.join(folder(), "simulator"))
    return [last_check_file(), *(os.path.join(each, name) for each in folders for name in names)]


def memory() -> Memory:
    try:  # noqa: SIM105 (importing contextlib would slow every command)
        os.makedirs(folder(), exist_ok=True)
    except OSError:
        pass  # checks still work, and `save` and `set` say that they could not write
    return Memory(folder(), SystemClock())
