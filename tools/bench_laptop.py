"""The laptop's rows of the budget table, beside bare Python and pyaisc360."""

import itertools
import os
import subprocess
import sys
import sysconfig
import tempfile
import time
import timeit
from collections.abc import Callable, Iterator
from pathlib import Path
from statistics import median
from types import SimpleNamespace

import openpyxl
from pyaisc360 import SectionAdapter

import strut
from strut.sections.catalog import all_families
from tools import peer
from tools.build_catalog import steel_rows
from tools.corpus import names

STRUT = str(Path(sysconfig.get_path("scripts"), "strut"))
PEER = "pyaisc360, from a record"


def cold_start() -> Iterator[str]:
    commands = {
        "python -c pass": [sys.executable, "-c", "pass"],
        "strut check": [STRUT, "check", "W12x96", "L=15ft"],
        "import pyaisc360": [sys.executable, "-c", "import pyaisc360.chapter_e"],
    }
    times: dict[str, list[float]] = {name: [] for name in commands}
    for _ in range(40):  # in turn, so that a busy moment falls on all alike
        for name, command in commands.items():
            start = time.perf_counter()
            subprocess.run(command, check=True, stdout=subprocess.DEVNULL)
            times[name].append(time.perf_counter() - start)
    bare = median(times["python -c pass"])
    for name, each in times.items():
        yield f"Cold, {name}: {1000 * median(each):.1f} ms, {median(each) / bare:.2f} times bare"


def _peer_calls() -> dict[str, Callable[[], object]]:
    rows = steel_rows(all_families()[0])
    (shape,) = (peer.properties(row) for row in rows if row["shape"] == "W12X96")

    def by_peer(section: SimpleNamespace) -> float:
        return peer.design_strength(peer.member("i", section, 36, 180, 180, 180))

    return {
        PEER: lambda: by_peer(SectionAdapter(shape)),
        "pyaisc360, from ready numbers": lambda: by_peer(shape),
    }


def warm_check() -> Iterator[str]:
    sections = itertools.cycle(names("steel", "i")[100:200])
    calls: dict[str, Callable[[], object]] = {
        "strut.check": lambda: strut.check("W12x96", L="15ft", Fy=36, method="lrfd").capacity,
        "strut.check, a new section each time": lambda: strut.check(
            next(sections), L="15ft", Fy=36
        ),
        **_peer_calls(),
    }
    rounds = [
        [timeit.timeit(call, number=200) / 200 for call in calls.values()] for _ in range(100)
    ]
    best = dict(zip(calls, map(min, zip(*rounds, strict=True)), strict=True))
    for name, seconds in best.items():
        yield f"Warm, {name}: {1e6 * seconds:.1f} us, {seconds / best[PEER]:.2f} times the peer"


def _schedule(path: Path, count: int) -> None:
    sections = itertools.cycle(names("steel", "i", "box")[50:])
    rows = itertools.chain(
        [["Mark", "Section", "L (ft)", "Load", "Fy"]],
        ([f"C{n}", next(sections), str(6 + n % 50 / 10), str(n % 900), "50"] for n in range(count)),
    )
    if path.suffix == ".csv":
        path.write_text("".join(",".join(row) + "\n" for row in rows))
        return
    book = openpyxl.Workbook(write_only=True)
    sheet = book.create_sheet()
    for row in rows:
        sheet.append(row)
    book.save(path)


def schedules(folder: Path) -> Iterator[str]:
    # A child's own peak: one forked from here would count this process's memory too.
    probe = "from host_sim.cli import main; main(); print(open('/proc/self/status').read())"
    for source, target in (("csv", "csv"), ("xlsx", "csv"), ("csv", "xlsx")):
        for count in (10_000, 100_000):
            _schedule(folder / f"in.{source}", count)
            command = [sys.executable, "-c", probe, "batch", f"in.{source}", "-o", f"out.{target}"]
            start = time.perf_counter()
            status = subprocess.run(
                command, cwd=folder, capture_output=True, text=True, check=True
            ).stdout
            peak = int(status.split("VmHWM:")[1].split()[0]) / 1024
            seconds = time.perf_counter() - start
            # A mean, as the run's own time is, and taken at once, as the machine's speed drifts.
            peers = seconds / count / (timeit.timeit(_peer_calls()[PEER], number=20_000) / 20_000)
            yield (
                f"{count:,} rows, {source} to {target}: {seconds:.1f} s, {peak:.0f} MiB, "
                f"a row {peers:.1f} times the peer"
            )


def rows() -> Iterator[str]:
    with tempfile.TemporaryDirectory() as folder:
        os.environ["STRUT_HOME"] = folder
        os.environ.pop("PYTHONDONTWRITEBYTECODE", None)
        yield from cold_start()
        yield from warm_check()
        yield from schedules(Path(folder))
