"""Keeps the parts that load on first use within the heap.

With room to spare they are all loaded in idle moments after start-up, so no key waits on one.
Without it they are let go between questions, and each question loads only what it needs.
"""

import gc
import sys

from strut.query.keys import forget_recent

TYPE_CHECKING = False
if TYPE_CHECKING:
    from collections.abc import Iterator

# By package, each after those it imports, so that no step of loading is long or deep.
PARTS = (
    "handheld:entry,picker,verdict query:spellings,beyond_ascii,answer_text,answer_json,"
    "check_replies core:steel,aisc_buckling,aisc_plates,aisc,aisc_angles,nds_factors,nds,"
    "nds_bending,yuan,geometry,open_shapes,barbero,wear,frp_wear,aisc_flexure,aisc_tube_flexure,"
    "aisc_bending,aisc_older,euler catalog:timber store:log query:stamps,keeping,log_replies,"
    "settings,measuring,families,neighbours,sizing,size_replies,lengths,maxlen_replies,tabulating,"
    "table_replies,finding,deflection,browsing,manual,known_answers "
    "handheld:working,searches,identify,letters,saving,logbook,setup"
)
# The most that one question loads and uses, with a margin. Objects are larger on 64 bits.
ROOM = 68000 if sys.maxsize > 1 << 32 else 44000
ALL_PARTS = 2 * ROOM


def parts() -> "Iterator[str]":
    for group in PARTS.split():
        package, names = group.split(":")
        for name in names.split(","):
            yield "strut.%s.%s" % (package, name)


def _free() -> int:
    gc.collect()
    free: int = gc.mem_free()  # type: ignore[attr-defined]
    return free


class Heap:
    def __init__(self) -> None:
        managed = hasattr(gc, "mem_free")  # CPython looks after itself
        self.tight = managed and _free() < ALL_PARTS + ROOM // 2
        self.to_load = self._load_all() if managed and not self.tight else iter(())
        self.loaded = len(sys.modules)
        self.littered = False

    def _load_all(self) -> "Iterator[bool]":
        for name in parts():
            yield bool(__import__(name))
        gc.threshold(-1)  # type: ignore[attr-defined]  # main.py's care is needed no longer

    def load_next(self) -> bool:
        return any(self.to_load)

    def make_room(self, midway: bool) -> None:
        """Before a question, or midway through one, when only a real shortage is worth a reload.

        Counting free memory is slow, so only a load prompts it.
        """
        self.littered = hasattr(gc, "mem_free")
        if not self.tight:
            return
        loading = len(sys.modules) != self.loaded
        # As in main.py, code is loaded among little garbage. A search well under way loads none.
        gc.threshold(2048 if loading or not midway else ROOM // 4)  # type: ignore[attr-defined]
        if loading:
            if _free() < (ROOM // 2 if midway else ROOM):
                for name in parts():
                    if sys.modules.pop(name, None):
                        package, _, module = name.rpartition(".")
                        delattr(sys.modules[package], module)
                forget_recent()
                gc.collect()
            self.loaded = len(sys.modules)

    def tidy(self) -> None:
        """A collection takes about 20 ms on a Pico, so it is best had while nobody is waiting."""
        if self.littered:
            self.littered = False
            gc.collect()
