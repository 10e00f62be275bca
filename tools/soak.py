"""Soak the compiled firmware in a small heap with random keys and commands."""

import argparse
import random
import re
import shutil
import sys
import tempfile
from collections.abc import Sequence
from dataclasses import dataclass
from itertools import cycle, islice
from pathlib import Path

from tools import padding, unix_port
from tools.corpus import Commands

# Each starts from the home screen, and takes random keys somewhere they would seldom get alone.
JOURNEYS = (
    "1112#96#15#300#", "1112#96#15#300#D1B1*1#2*5##D21", "116#6#1A4#", "126#6#1A4#10#50#D22",
    "154#4#1A4#26#10#BBBB", "1112#D15#300#1", "216#6#1210#5#D1B1*5##*", "225#9#29#20#D23#",
    "313#1A4#5#9#D1B1*03##", "3B2203#203#9*53#8#9#D1B2*5##D2B2", "336#3A8#5#9#D1B2*2##D1B1*04##D21",
    "41112*75#12####110#", "4216#####", "5ABD", "5#", "6B3", "612", "611",
    "1BB218#8#*5#*3#10#50#D3", "118#31#18#120#D1B11A8#B11212#B22##3##2",
)  # fmt: skip
KEEPING = (
    b"save",
    b"save tag=B-07 note=rust at the base",
    b"log 2",
    b"set",
    b"log clear confirm=yes",
)
# The same question each time, so that the same parts are loaded when the heap is read.
PROBE = [b"selftest", b"log clear confirm=yes", b"check W12x96 L=15ft", b"?"]
MODULES_PER_LOAD = 8  # of padding: about what a check by a new method loads


@dataclass
class Soak:
    screens: list[str]
    replies: str
    heap: list[int]


def presses(keys: str) -> list[bytes]:
    return [b"K" + key.encode() for key in keys]


def script(events: int, seed: int, extra_modules: Sequence[str] = ()) -> list[bytes]:
    """Counts only the random keys and the commands."""
    chance, commands = random.Random(seed), Commands(seed)
    lines: list[bytes] = []
    loads = cycle(name.encode() for name in extra_modules)
    for _ in range(10):
        for _ in range(events // 250):
            lines += [b"H", *presses(chance.choice(JOURNEYS))]
            if extra_modules:
                lines.append(b"\1" + b" ".join(islice(loads, MODULES_PER_LOAD)))
            for _ in range(25):
                roll = chance.random()
                if roll < 0.7:
                    lines += presses(chance.choice("1122334567890AABBC**###DD"))
                else:
                    lines.append(chance.choice(KEEPING) if roll > 0.97 else commands.any())
        lines += [b"set units=us format=text sleep=0", b"H", *presses(JOURNEYS[0]), *PROBE]
    return lines


def soak(
    firmware: Path,
    events: int,
    heap: str = unix_port.SMALLEST_HEAP,
    seed: int = 1,
    extra_modules: Sequence[str] = (),
) -> Soak:
    with tempfile.TemporaryDirectory() as scratch:
        board = shutil.copytree(firmware, Path(scratch, "board"))
        (board / "script").write_bytes(b"\n".join(script(events, seed, extra_modules)) + b"\n")
        output = unix_port.run("import soak; soak.run('script')", [Path()], board, heap)
    lines = output.decode(errors="replace").split("\n")
    return Soak(
        screens=[line[1:] for line in lines if line.startswith("\1")],
        replies="\n".join(line for line in lines if line[:1] not in "\1\2"),
        heap=[int(line[1:]) for line in lines if line.startswith("\2")],
    )


def compile_padded(folder: Path) -> list[str]:
    """As `compile_with_rig`, at the padded size. Returns the names of the added modules."""
    with tempfile.TemporaryDirectory() as scratch:
        added = padding.padded(Path(scratch, "strut"))
        unix_port.compile_with_rig(folder, Path(scratch, "strut"))
    return added


def faults(result: Soak) -> list[str]:
    replies = re.findall(r"internal fault.*|out of memory.*", result.replies)
    return replies + [screen for screen in result.screens if screen.startswith("FAULT")]


def growth(result: Soak) -> int:
    """The peak of the last half's readings over that of the first half's."""
    half = len(result.heap) // 2
    return max(result.heap[half:]) - max(result.heap[:half])


if __name__ == "__main__":
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--events", type=int, default=10_000)
    parser.add_argument("--heap", default=unix_port.SMALLEST_HEAP)
    parser.add_argument("--seed", type=int, default=1)
    parser.add_argument("--padded", action="store_true", help="to twice the size of version 1.0.0")
    options = parser.parse_args()
    with tempfile.TemporaryDirectory() as folder:
        build = compile_padded if options.padded else unix_port.compile_with_rig
        added = build(Path(folder)) or ()
        outcome = soak(Path(folder), options.events, options.heap, options.seed, added)
    print(f"{len(outcome.screens):,} key presses, {len(set(outcome.screens)):,} different screens")
    print(f"Live heap at each tenth: {outcome.heap}; growth {growth(outcome)} bytes")
    print(f"Faults: {faults(outcome) or 'none'}")
    sys.exit(bool(faults(outcome)))
