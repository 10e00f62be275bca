"""`strut batch`: check every row of a column schedule."""

import argparse
import contextlib
import io
import json
import sys
from collections import Counter
from collections.abc import Callable
from pathlib import Path

from host_sim.failure import FAILS, REFUSED, Failure
from host_sim.office.schedule import Row, Schedule, add_reading_options
from host_sim.office.writing import (
    Cell,
    note,
    number_or_text,
    printable,
    progress_bar,
    refuse_same_file,
    sheet_writer,
    unguarded,
)
from strut.query.answer_json import json_members, json_notes
from strut.query.numbers import figures
from strut.query.session import error_reply

RESULT_COLUMNS = (
    "Verdict", "Capacity", "Demand", "Unit", "Ratio", "Basis", "Standard", "Mode", "Assumed",
    "Warnings", "Error",
)  # fmt: skip
TABLE = "{:>5}  {:<10} {:<18} {:<7} {:>11} {:>11} {:>6}  {}"


def _rounded(value: float | None) -> Cell:
    return None if value is None else number_or_text(figures(value))


def _result_cells(row: Row) -> list[Cell]:
    a = row.answer
    if a is None:
        return ["refused", *[None] * (len(RESULT_COLUMNS) - 2), f"row {row.number}: {row.error}"]
    return [
        a.verdict, _rounded(a.capacity), _rounded(a.demand), a.unit, _rounded(a.past_one(a.ratio)),
        a.basis, a.standard, a.mode, "; ".join(a.assumed),
        "; ".join(warning["text"] for warning in a.warnings), None,
    ]  # fmt: skip


def _print_json(row: Row) -> None:
    place = f',"row":{row.number},"tag":{json.dumps(row.tag or None)}}}'
    if row.answer:
        print('{"ok":true' + json_members(row.answer) + json_notes(row.answer) + place)
    elif row.error:
        print(error_reply(row.error, True).rstrip()[:-1] + place)


def _print_table_row(row: Row) -> None:
    a, tag = row.answer, printable(row.tag)
    if a is None:
        print(f"{row.number:>5}  {tag:<10} {printable(row.section)[:32]:<18} REFUSED {row.error}")
        return
    capacity, demand = (
        f"{figures(force)} {a.unit}" if force is not None else "-"
        for force in (a.capacity, a.demand)
    )
    ratio = a.past_one(a.ratio)
    shown = "-" if ratio is None else figures(ratio)
    print(
        TABLE.format(
            row.number,
            tag,
            a.section,
            (a.verdict or "-").upper(),
            capacity,
            demand,
            shown,
            f"{a.method}, {a.mode}",
        )
    )
    print(f"{'':7}assumed: {', '.join(a.assumed) or 'nothing'}")
    for warning in a.warnings:
        print(f"{'':7}warning: {warning['text']}")


def _outputs(
    options: argparse.Namespace, schedule: Schedule, stack: contextlib.ExitStack
) -> list[Callable[[Row], object]]:
    outputs: list[Callable[[Row], object]] = [_print_json] if options.json else []
    if options.output:
        refuse_same_file(options.file, options.output)
        taken = {title.strip().lower() for title in schedule.header}
        added = [
            f"Strut {title.lower()}" if title.lower() in taken else title
            for title in RESULT_COLUMNS
        ]
        write = stack.enter_context(sheet_writer(options.output, schedule.header + added))

        def write_row(row: Row) -> None:
            write([number_or_text(unguarded(cell)) for cell in row.cells] + _result_cells(row))
            if row.error:
                note(f"row {row.number}: {row.error}")

        outputs.append(write_row)
    if not outputs:
        print(
            TABLE.format(
                "Row", "Tag", "Section", "Verdict", "Capacity", "Load", "Ratio", "Method and mode"
            )
        )
    return outputs or [_print_table_row]


def main(arguments: list[str]) -> int:
    parser = argparse.ArgumentParser(
        "strut batch", description="Check a column schedule, one column to a row."
    )
    parser.add_argument("file", type=Path, help="CSV or xlsx, with a Section column")
    parser.add_argument(
        "-o",
        "--output",
        type=Path,
        metavar="FILE",
        help="write the rows and their results as .csv or .xlsx",
    )
    parser.add_argument("--json", action="store_true", help="one check reply for each row")
    add_reading_options(parser)
    options = parser.parse_args(arguments)
    if isinstance(sys.stdout, io.TextIOWrapper):
        sys.stdout.reconfigure(errors="replace")  # a tag may hold what the terminal cannot show
    schedule = Schedule(options.file, options.units, options.decimal, options.encoding)
    for text in schedule.notes():
        note(text)
    statuses: Counter[int] = Counter()
    unloaded = 0
    with contextlib.ExitStack() as stack:
        advance = stack.enter_context(progress_bar("Checking"))
        outputs = _outputs(options, schedule, stack)
        for row in schedule:
            for output in outputs:
                output(row)
            statuses[row.status] += 1
            unloaded += bool(row.answer and not row.answer.verdict)
            if row.number % 64 == 0:
                advance(row.number, schedule.sheet.row_count)
        if not statuses:
            raise Failure(f"{options.file} has no rows below its header")
    sys.stdout.flush()
    passed = statuses.total() - statuses[FAILS] - statuses[REFUSED] - unloaded
    note(
        f"{passed} pass, {statuses[FAILS]} fail, {statuses[REFUSED]} refused, "
        f"{unloaded} with no verdict"
    )
    return max(statuses)
