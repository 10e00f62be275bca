"""Under the MicroPython unix port: boot the real firmware against the bench's stand-ins."""

import gc
import sys

from host_sim.sim.bench import Bench
from host_sim.sim.hands import Hands

TYPE_CHECKING = False
if TYPE_CHECKING:
    from typing import Any


def load(name: str) -> "Any":
    return __import__(name, None, None, ("__name__",))


def boot(folder: str) -> Hands:
    bench = Bench(folder)
    bench.board = load("board")
    load("strut")  # only the drivers get the stand-ins
    stand_ins = bench.modules()
    sys.modules.update(stand_ins)
    for driver in ("clock", "power", "keypad", "lcd", "serial"):
        load("strut.device.drivers." + driver)
    for name in stand_ins:
        del sys.modules[name]
    assembly = load("strut.device.assembly")
    assembly.os = stand_ins["os"]
    # The allocator searches through all the garbage, which in a large heap slows each pass.
    gc.threshold(100_000)  # type: ignore[attr-defined]
    return Hands(bench, assembly.assemble(bench.board))
