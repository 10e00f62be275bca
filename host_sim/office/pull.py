"""`strut pull`: copy a handheld's log to a sheet. It never deletes from the handheld."""

import argparse
import re
import time
from pathlib import Path

from host_sim.failure import ANSWERED, FAILS, Failure
from host_sim.home import SystemClock
from host_sim.link import Link, seconds
from host_sim.office import records
from host_sim.office.writing import note, progress_bar, sheet_writer


def _fetch(link: Link) -> list[bytes]:
    with progress_bar("Copying the log") as advance:

        def watch(received: bytearray) -> None:
            if size := re.search(rb'"bytes":(\d+)', received[:64]):
                advance(len(received), 1.1 * int(size[1]) + 64)  # escapes add about a tenth

        reply = link.ask_json("log raw", watch)
    link.ask_json(f"set time={SystemClock().now()}")
    return [line.encode("latin-1", "replace") for line in reply["lines"]]


def main(arguments: list[str]) -> int:
    parser = argparse.ArgumentParser(
        "strut pull", description="Copy a handheld's log, verify it, and set its clock."
    )
    add = parser.add_argument
    add("--port", required=True, help="such as COM5, /dev/ttyACM0 or socket://127.0.0.1:PORT")
    add(
        "-o",
        "--output",
        type=Path,
        metavar="FILE",
        help=".csv or .xlsx (default: strut-log-DATE-TIME.csv)",
    )
    add("--force", action="store_true", help="replace the file if it exists")
    add("--timeout", metavar="SECONDS", help="of silence before giving up (default: 10)")
    options = parser.parse_args(arguments)
    target = options.output or Path(time.strftime("strut-log-%Y%m%d-%H%M%S.csv"))
    count = flagged = 0

    def refuse_to_overwrite() -> None:
        if target.exists() and not options.force:
            raise Failure(f"{target} exists; give another name to -o, or --force to replace it")

    refuse_to_overwrite()
    with sheet_writer(target, records.COLUMNS) as write:
        with Link(options.port, seconds(options.timeout)) as link:
            lines = _fetch(link)
        for entry in records.verify(lines):
            write(entry.cells())
            count += entry.record is not None
            if entry.finding != records.AGREES:
                flagged += 1
                note(
                    f"record {entry.row.number}: {entry.finding}" if entry.record else entry.finding
                )
        refuse_to_overwrite()  # one may have appeared meanwhile
    print(f"Pulled {count} records to {target}; {flagged} flagged. The handheld's clock is set.")
    return FAILS if flagged else ANSWERED
