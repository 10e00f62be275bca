"""One rule for memory: what start-up loaded stays, and anything later may be let go.

A module is loaded by `import`, when it is needed. When the heap runs short between questions,
every later module that nothing holds is dropped. docs/memory.md gives the reasons.
"""

import gc
import sys

from strut.device.holding import defines_exception, held_modules

TYPE_CHECKING = False
if TYPE_CHECKING:
    from typing import Any

MANAGED = hasattr(gc, "mem_free")  # CPython looks after itself
# The most that one question loads and uses, with a margin. Objects are larger on 64 bits.
ROOM = 68000 if sys.maxsize > 1 << 32 else 44000
LARGEST_BLOCK = 3072  # that a question asks for in one piece
SMALL_HEAP = 4 * ROOM  # free at start-up
SMALL_HEAP_GARBAGE = 2048  # between collections
LAST_CALL_FOR_NAMES = 2 * ROOM  # with less free than this, a new pool may find no place
NAMES = __file__[: __file__.rfind("loader.")] + "names.bin"  # written when the firmware is packed


def load(name: str) -> "Any":
    return __import__(name, None, None, ("__name__",))


class Loader:
    def __init__(self) -> None:
        self.staying: set[str] = set()
        self.in_use: set[str] | None = None  # what the running question had at its first pause
        self.holders: list[object] = []  # the objects that outlive a question
        self.counted = 0  # how many modules there were when free memory was last counted
        self.littered = self.names_interned = False
        if MANAGED and _free() < SMALL_HEAP:
            gc.threshold(SMALL_HEAP_GARBAGE)  # type: ignore[attr-defined]
            self._intern_names()

    def finish_start_up(self) -> None:
        if MANAGED and not self.staying:
            self.staying = set(sys.modules)
            self.counted = len(sys.modules)

    def make_room(self, midway: bool) -> None:
        """Before a question, or at a pause in one, when only a real shortage is worth a reload."""
        if not MANAGED:
            return
        self.littered = True
        if not midway:
            self.in_use = None
        elif self.in_use is None:
            self.in_use = set(sys.modules)
        if len(sys.modules) == self.counted:  # counting is slow, so only a load prompts it
            return
        if not self.names_interned and _short_of(LAST_CALL_FOR_NAMES):
            self._intern_names()
        if _short_of(ROOM // 2 if midway else ROOM) or _in_crumbs():
            self.let_go()
        if not midway:
            self.counted = len(sys.modules)

    def let_go(self) -> None:
        if not MANAGED:
            return
        kept = self.in_use or self.staying
        later = {name for name in sys.modules if name.startswith("strut.") and name not in kept}
        # `except` knows an exception by its class, so such a class must never be made twice.
        raising = [sys.modules[name] for name in later if defines_exception(name)]
        for name in later - held_modules(self.holders + raising, later):
            _drop(name)
        gc.collect()

    def tidy(self) -> None:
        """A collection takes about 20 ms on a Pico, so it is best had while nobody is waiting."""
        if self.littered:
            self.littered = False
            gc.collect()

    def _intern_names(self) -> None:
        """Open every pool of names that the firmware will need, while there is a place for it."""
        try:
            with open(NAMES, "rb") as file:
                for line in file:
                    for name in line[:-1].decode().split("\0"):
                        hasattr(None, name)  # to look a name up is to intern it
        except MemoryError:  # what is in the way may have gone by the next load
            return
        except OSError:  # running from source
            pass
        self.names_interned = True


def _free() -> int:
    gc.collect()
    free: int = gc.mem_free()  # type: ignore[attr-defined]
    return free


def _short_of(size: int) -> bool:
    """Garbage counts as used until it is collected, so plenty before a collection is plenty."""
    return gc.mem_free() < size and _free() < size  # type: ignore[attr-defined]


def _in_crumbs() -> bool:
    try:
        bytearray(LARGEST_BLOCK)
    except MemoryError:
        return True
    return False


def _drop(name: str) -> None:
    module = sys.modules.pop(name)
    package_name, _, leaf = name.rpartition(".")
    package = sys.modules.get(package_name)
    if package and package.__dict__.get(leaf) is module:
        delattr(package, leaf)


loader = Loader()
