"""The handheld's rows of the budget table: sizes, the unix port's heap, and emulated Pico time."""

import sys
import tempfile
from collections.abc import Iterator
from pathlib import Path
from statistics import median
from types import FrameType
from typing import Any

from host_sim.sim.bench import Bench
from host_sim.sim.boot import boot
from tools import emulator, soak, unix_port
from tools.compile_firmware import FIRMWARE, compile_firmware
from tools.corpus import corpus
from tools.journeys import JOURNEYS, STEEL

DEBOUNCE_MS = 5


def deepest_chain(commands: int = 600) -> int:
    """The most firmware frames at once, over the journeys and a corpus."""
    deepest = 0

    def on_call(frame: FrameType | None, event: str, _: Any) -> None:
        nonlocal deepest
        depth = 2  # main.py and Loop.run, which stand above Loop.step on a board
        while event == "call" and frame:
            depth += frame.f_code.co_filename.startswith(str(FIRMWARE))
            frame = frame.f_back
        deepest = max(deepest, depth)

    scripts = [script for name, script in JOURNEYS.items() if name != "sleep"] + list(soak.JOURNEYS)
    lines = corpus(commands)
    with tempfile.TemporaryDirectory() as disk:
        sys.setprofile(on_call)
        try:
            for script in scripts:
                boot(Bench(disk)).press(script)
            boot(Bench(disk)).ask(b"\r".join(lines) + b"\r")
        finally:
            sys.setprofile(None)
    return deepest


def bus_bytes_per_key() -> list[int]:
    with tempfile.TemporaryDirectory() as disk:
        hands, counts = boot(Bench(disk)), []
        backpack = hands.bench.backpack
        assert backpack
        hands.settle()
        for key in STEEL.replace(" ", ""):
            before = backpack.bytes_taken
            hands.press(key)
            counts.append(backpack.bytes_taken - before)
    return counts


def unemulated(folder: Path) -> Iterator[str]:
    unix_port.compile_with_rig(folder)
    for label, pattern in (("Compiled code", "*.mpy"), ("Catalogs", "*.bin"), ("Text", "*.txt")):
        size = sum(path.stat().st_size for path in (folder / "strut").rglob(pattern))
        yield f"{label}: {size:,} bytes"
    counts = bus_bytes_per_key()
    yield f"I2C bytes for a key: least {min(counts)}, median {median(counts)}, most {max(counts)}"
    yield f"Deepest call chain: {deepest_chain()} frames"
    ample = soak.soak(folder, 250, "1m")
    yield f"Unix port, live heap with every part loaded: {ample.heap[-1]:,} bytes"
    result = soak.soak(folder, 10_000)
    yield (
        f"Unix port, 10,000 events in {unix_port.HEAP_BUDGET}: {len(soak.faults(result))} faults, "
        f"{result.heap[-1]:,} bytes live, growth {soak.growth(result)}"
    )


def _spread(times: list[float]) -> str:
    return f"median {median(times):.1f} ms, longest {max(times):.1f} ms"


def _reply_ms(pico: emulator.EmulatedPico, *lines: str) -> str:
    times = []
    for line in lines:
        pico.run(20)
        start = pico.milliseconds
        assert "error" not in pico.ask(line.encode())
        times.append(pico.received_at - start)
    return _spread(times)


def emulated(folder: Path, uf2: Path) -> Iterator[str]:
    compile_firmware(folder, "pico")
    pico = emulator.EmulatedPico(uf2, emulator.disk_holding(folder))
    pico.start()
    yield f"Pico, power-on to first screen: {pico.first_screen_at:.0f} ms"
    check = "check W12x{} L=15ft load=300 format={}"
    for style in ("json", "text"):
        yield f"Pico, serial check, {style}: " + _reply_ms(pico, *[check.format(96, style)] * 9)
    others = (check.format(weight, "json") for weight in (65, 72, 79, 87, 106, 120, 136, 152, 170))
    yield "Pico, serial check of a new section, json: " + _reply_ms(pico, *others)
    yield "Pico, size W: " + _reply_ms(
        pico, *(f"size W L=15 load={load}" for load in (30, 300, 3000))
    )
    for keys in ("Mx=100", "loss=1/8"):
        yield f"Pico, size W with {keys}: " + _reply_ms(pico, f"size W L=15 load=300 {keys}")
    for key in "1112#96#":
        pico.press(key)
        pico.run(100)
    assert pico.shows("Length"), pico.display.text()
    times = []
    for digit in "1234567":
        pico.run(100)
        start = pico.milliseconds
        pico.press(digit)
        times.append(pico.written_at - start - DEBOUNCE_MS)
    yield "Pico, debounced digit to LCD: " + _spread(times)
    live = pico.repl("import gc; gc.collect(); print(gc.mem_alloc())")
    yield f"Pico, live heap with every part loaded: {int(live):,} bytes"


def rows(pico: bool) -> Iterator[str]:
    uf2 = emulator.image()
    with tempfile.TemporaryDirectory() as folder:
        if not pico:
            yield from unemulated(Path(folder))
        elif uf2:
            yield from emulated(Path(folder), uf2)
        else:
            yield "Pico: not measured, as STRUT_PICO_UF2 names no image"
