"""Under the MicroPython unix port: boot the real main.py against the bench's stand-ins."""

import sys

from host_sim.sim.bench import Bench
from host_sim.sim.hands import Hands

TYPE_CHECKING = False
if TYPE_CHECKING:
    from typing import Any


def boot(folder: str) -> Hands:
    __import__("strut")  # only the drivers get the stand-ins
    bench = Bench(folder)
    stand_ins = bench.modules()
    sys.modules.update(stand_ins)
    for driver in ("clock", "power", "keypad", "lcd", "serial"):
        __import__("strut.device.drivers." + driver, None, None, ("__name__",))
    for name in stand_ins:
        del sys.modules[name]
    main: "Any" = __import__("main")
    bench.board, main.os = main.board, stand_ins["os"]
    return Hands(bench, main.build())
