"""One rule for memory: what start-up loaded stays, and anything later may be let go.

A module is loaded by `import`, when it is needed. When the heap runs short between questions,
every later module that nothing holds is dropped. docs/memory.md gives the reasons.
"""

import gc
import sys

from strut.device import names
from strut.device.holding import defines_exception, held_modules

TYPE_CHECKING = False
if TYPE_CHECKING:
    from typing import Any

MANAGED = hasattr(gc, "mem_free")  # CPython looks after itself
# The most that one question loads and uses, with a margin. Objects are larger on 64 bits.
ROOM = 68000 if sys.maxsize > 1 << 32 else 44000
LARGEST_BLOCK = 3072  # that a question asks for in one piece
SMALL_HEAP = 4 * ROOM  # free at start-up
SMALL_HEAP_GARBAGE, NO_LIMIT = 2048, -1  # between collections
LAST_CALL_FOR_NAMES = 5 * ROOM // 2  # free; enough for garbage, a question's code and the pool


def load(name: str) -> "Any":
    return __import__(name, None, None, ("__name__",))


class Loader:
    def __init__(self) -> None:
        self.staying: set[str] = set()
        self.in_use: set[str] | None = None  # what the running question had at its first pause
        self.holders: list[object] = []  # the objects that outlive a question
        self.counted = 0  # how many modules there were when free memory was last counted
        self.counted_midway = self.littered = self.pool_to_open = False
        if MANAGED and _short_of(SMALL_HEAP):
            _limit_garbage(SMALL_HEAP_GARBAGE)
            names.intern_all()
        elif MANAGED and names.need_large_pool():
            # Names slow every check, so they wait. Till then the top of the heap is kept whole.
            _limit_garbage(ROOM)
            self.pool_to_open = True

    def finish_start_up(self) -> None:
        if MANAGED and not self.staying:
            self.staying = set(sys.modules)
            self.counted = len(sys.modules)

    def make_room(self, midway: bool) -> None:
        """Before a question, or at a pause in one, when only a real shortage is worth a reload."""
        if not MANAGED:
            return
        self.littered = True
        if midway and self.in_use is None:
            self.in_use = set(sys.modules)
        elif not midway:
            self.in_use = None
        # Counting is slow, so only a load prompts it. A count made midway asked for less.
        if len(sys.modules) == self.counted and (midway or not self.counted_midway):
            return
        if self.pool_to_open and _short_of(LAST_CALL_FOR_NAMES) and names.intern_all():
            self.pool_to_open = False
            _limit_garbage(NO_LIMIT)
        if _short_of(ROOM // 2 if midway else ROOM) or _in_crumbs():
            self.let_go()
        self.counted = len(sys.modules)
        self.counted_midway = midway

    def let_go(self) -> None:
        if not MANAGED:
            return
        try:
            self._drop_unheld()
        except MemoryError:  # the caller is about to give up what it holds, or to report a fault
            pass
        gc.collect()

    def tidy(self) -> None:
        """A collection takes about 20 ms on a Pico, so it is best had while nobody is waiting."""
        if self.littered:
            self.littered = False
            gc.collect()

    def _drop_unheld(self) -> None:
        kept = self.in_use or self.staying
        later = {name for name in sys.modules if name.startswith("strut.") and name not in kept}
        # `except` knows an exception by its class, so such a class must never be made twice.
        raising = [sys.modules[name] for name in later if defines_exception(name)]
        try:
            held = held_modules(self.holders + raising, later)
        except MemoryError:  # a second copy of a screen's code is better than no room at all
            held = held_modules(raising, later)
        for name in later:
            if name not in held:
                _drop(name)


def _limit_garbage(size: int) -> None:
    gc.threshold(size)  # type: ignore[attr-defined]


def _free() -> int:
    free: int = gc.mem_free()  # type: ignore[attr-defined]
    return free


def _short_of(size: int) -> bool:
    """Garbage counts as used until it is collected, so plenty before a collection is plenty."""
    if _free() >= size:
        return False
    gc.collect()
    return _free() < size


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
