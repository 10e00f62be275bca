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
    from collections.abc import Callable
    from typing import Any

MANAGED = hasattr(gc, "mem_free")  # CPython looks after itself
# The most that one question loads and uses, with a margin. Objects are larger on 64 bits.
ROOM = 90000 if sys.maxsize > 1 << 32 else 58000
LARGEST_BLOCK = 3072  # that a question asks for in one piece
SMALL_HEAP = 3 * ROOM  # free at start-up
SMALL_HEAP_GARBAGE, NO_LIMIT = 8192, -1  # between collections
LAST_CALL_FOR_NAMES = 2 * ROOM  # free; enough for garbage, a question's code and the pool


def load(name: str) -> "Any":
    return __import__(name, None, None, ("__name__",))


class Loader:
    def __init__(self) -> None:
        self.staying: set[str] = set()
        self.holders: list[object] = []  # the objects that outlive a question
        self.running: Callable[[], object] = bool  # true while any question is half answered
        # A running question is a generator, and what that holds cannot be seen. So it keeps all
        # that was loaded at its first pause, and what it had to load again after the last drop.
        self.in_use: set[str] = set()
        self.dropped_midway: set[str] = set()
        self.counted, self.room_sought = 0, ROOM  # modules, and bytes sought, at the last count
        self.littered = self.pool_to_open = False
        # The pack collects before each load. Loose files do not, so a larger heap crumbles too.
        is_packed = __file__.startswith("/pack/")
        if MANAGED and _short_of(SMALL_HEAP if is_packed else 3 * SMALL_HEAP):
            _limit_garbage(SMALL_HEAP_GARBAGE)
            names.intern_all()
        elif MANAGED and names.need_large_pool():
            # Names slow every check, so they wait. Till then the top of the heap is kept whole.
            _limit_garbage(3 * ROOM // 4)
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
        if midway and not self.in_use:
            self.in_use = set(sys.modules)
        elif self.in_use and not midway:
            self.in_use, self.dropped_midway = set(), set()
        room = ROOM // 3 if midway else ROOM
        if len(sys.modules) == self.counted and room <= self.room_sought:
            return  # counting is slow, so only a load prompts it
        if self.running() and not midway:  # the keypad and the console have a question each
            return
        if self.pool_to_open and _short_of(LAST_CALL_FOR_NAMES) and names.intern_all():
            self.pool_to_open = False
            _limit_garbage(NO_LIMIT)
        if _short_of(room) or _in_crumbs():
            self.let_go()
        self.counted, self.room_sought = len(sys.modules), room

    def let_go(self) -> None:
        if not MANAGED:
            return
        try:
            self._drop_unheld()
        except MemoryError:
            self._drop_regardless()
        gc.collect()

    def tidy(self) -> None:
        """A collection takes about 20 ms on a Pico, so it is best had while nobody is waiting."""
        if self.littered:
            self.littered = False
            gc.collect()

    def _may_go(self, name: str) -> bool:
        return name.startswith("strut.") and name not in self.staying and name not in self.in_use

    def _drop_unheld(self) -> None:
        later = {name for name in sys.modules if self._may_go(name)}
        # `except` knows an exception by its class, so that must never be made twice.
        kept = [name for name in later if defines_exception(name) or name in self.dropped_midway]
        held = held_modules(self.holders + [sys.modules[name] for name in kept], later)
        later -= held
        for name in later:
            _drop(name)
        self.dropped_midway = later if self.in_use else set()

    def _drop_regardless(self) -> None:
        """With too little room even to see what is held. A second copy is better than none."""
        for name in sys.modules:  # MicroPython lets a dict lose keys while it is walked
            if self._may_go(name) and not defines_exception(name):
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
