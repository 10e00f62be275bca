"""Rows of text from a CSV or xlsx file, however it was saved, one row at a time."""

import codecs
import contextlib
import csv
import datetime
import itertools
import re
import warnings
import weakref
import zipfile
from collections import deque
from collections.abc import Callable, Iterator
from dataclasses import dataclass, field
from functools import partial
from pathlib import Path
from typing import Any

from host_sim.failure import Failure

MOST_BYTES = 100_000_000
MOST_UNPACKED_BYTES = 500_000_000
MOST_ROWS = 500_000
MOST_COLUMNS = 200
LONGEST_LINE = 100_000
HEADER_WITHIN = 50  # rows of the top
BLOCK = 1 << 18
_FORMULA = re.compile(rb"<(\w:)?f[ >]")

Rows = Iterator[tuple[int, list[str]]]  # each with the number that a spreadsheet shows for it
IsHeader = Callable[[list[str]], bool]


class Unreadable(str):
    """A cell that cannot be an input: a date, as 1/4 becomes, or a formula never calculated."""


@dataclass
class Sheet:
    header: list[str]
    rows: Callable[[], Rows]  # those below the header, afresh at each call
    row_count: int  # about
    delimiter: str = ""  # none in a workbook
    notes: list[str] = field(default_factory=list)


def open_sheet(path: Path, is_header: IsHeader, encoding: str | None = None) -> Sheet:
    if not path.is_file():
        raise Failure(f"{path} is not a file")
    if path.stat().st_size > MOST_BYTES:
        raise Failure(f"{path} is over the limit of {MOST_BYTES // 10**6} MB; split it")
    with path.open("rb") as file:
        start = file.read(4096)
    if start.startswith(b"\xd0\xcf\x11\xe0"):
        raise Failure(f"{path} is an old .xls or has a password; save it as .xlsx or CSV")
    packed = start.startswith(b"PK\x03\x04")
    sheet = _workbook(path, is_header) if packed else _text_file(path, start, is_header, encoding)
    if sheet is None:
        raise Failure(
            f"{path} has no header with a Section column in its first {HEADER_WITHIN} rows"
        )
    if len(sheet.header) > MOST_COLUMNS:
        raise Failure(f"{path} is over the limit of {MOST_COLUMNS} columns")
    return sheet


def _too_many_rows(path: Path) -> Failure:
    return Failure(f"{path} is over the limit of {MOST_ROWS:,} rows; split it")


def _find_header(rows: Callable[[], Rows], is_header: IsHeader, row_count: int) -> Sheet | None:
    for number, cells in itertools.islice(rows(), HEADER_WITHIN):
        if is_header(cells):
            while not cells[-1].strip():
                cells.pop()
            return Sheet(cells, partial(_rows_after, rows, number), row_count)
    return None


def _rows_after(rows: Callable[[], Rows], header: int) -> Rows:
    return itertools.islice(rows(), header, None)


def _marked_encoding(start: bytes) -> str | None:
    if start.startswith((codecs.BOM_UTF32_LE, codecs.BOM_UTF32_BE)):
        return "utf-32"
    if start.startswith((codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE)):
        return "utf-16"
    if start.count(0) > len(start) // 4:
        return "utf-16-le" if start[1::2].count(0) > start[::2].count(0) else "utf-16-be"
    return "utf-8" if start.startswith(codecs.BOM_UTF8) else None


def _count_lines(path: Path, encoding: str) -> int:
    """Also proves the encoding, so that no fault turns up after half the rows are out."""
    count = unbroken = 0
    with path.open(encoding=encoding) as file:
        while block := file.read(LONGEST_LINE):
            count += block.count("\n")
            unbroken += len(block.partition("\n")[0])
            if unbroken > LONGEST_LINE:
                raise Failure(f"{path} has a line of over {LONGEST_LINE:,} characters")
            if "\n" in block:
                unbroken = len(block.rpartition("\n")[2])
            if count > MOST_ROWS:
                raise _too_many_rows(path)
    return count


def _text_file(path: Path, start: bytes, is_header: IsHeader, encoding: str | None) -> Sheet | None:
    known = _marked_encoding(start) or encoding
    for chosen in (known,) if known else ("utf-8", "cp1252"):
        try:
            count = _count_lines(path, chosen)
            break
        except LookupError:
            raise Failure(f"there is no encoding {chosen}; try cp1250, cp1251 or cp932") from None
        except UnicodeError:
            continue
    else:
        raise Failure(f"{path} is not {known or 'UTF-8 or Windows-1252'} text; give its --encoding")

    for delimiter in ",;\t|":
        if sheet := _find_header(partial(_csv_rows, path, chosen, delimiter), is_header, count):
            sheet.delimiter = delimiter
            _refuse_open_quotes(path, chosen, delimiter)
            if not known and chosen != "utf-8":
                sheet.notes.append(
                    "not UTF-8, so read as Windows-1252; if accents look wrong, give --encoding"
                )
            return sheet
    return None


def _csv_rows(path: Path, encoding: str, delimiter: str, strict: bool = False) -> Rows:
    with path.open(encoding=encoding, newline="") as file:
        lines = (line.strip("\ufeff\x1a") for line in file)
        reader = csv.reader(lines, delimiter=delimiter, skipinitialspace=True, strict=strict)
        number = 0
        try:
            for number, cells in enumerate(reader, 1):
                yield number, cells
        except csv.Error:
            raise Failure(
                f"{path}, row {number + 1}: a quote opens a cell and does not close it"
            ) from None


def _refuse_open_quotes(path: Path, encoding: str, delimiter: str) -> None:
    """One would swallow the rows after it, and they would go unchecked without a word."""
    if any(
        "\n" in cell or "\r" in cell
        for _, cells in _csv_rows(path, encoding, delimiter)
        for cell in cells
    ):
        deque(_csv_rows(path, encoding, delimiter, strict=True), maxlen=0)


def _survey(archive: zipfile.ZipFile) -> tuple[bool, int]:
    """Whether it holds formulas, and the most rows in a sheet, without parsing."""
    formulas, most_rows = False, 0
    for name in archive.namelist():
        if name.startswith("xl/worksheets/"):
            rows, tail = 0, b""
            with archive.open(name) as part:
                while block := part.read(BLOCK):
                    rows += block.count(b"</row>")
                    formulas = formulas or bool(_FORMULA.search(tail + block))
                    tail = block[-8:]
            most_rows = max(most_rows, rows)
    return formulas, most_rows


def _cell_text(cell: Any, as_written: Any) -> str:
    value = cell.value
    if value is None:
        unsaved = as_written.data_type == "f" and cell.data_type != "str"  # "str" gave empty text
        return Unreadable("=formula with no saved value") if unsaved else ""
    if isinstance(value, datetime.date | datetime.time | datetime.timedelta):
        return Unreadable(str(value).removesuffix(" 00:00:00"))
    return f"{value:.15g}" if isinstance(value, float) else str(value)


@contextlib.contextmanager
def _unpacking(path: Path) -> Iterator[None]:
    """A damaged workbook can make openpyxl raise nearly anything."""
    try:
        yield
    except Failure:
        raise
    except Exception as error:
        raise Failure(f"{path} is not a readable xlsx workbook: {error}") from None


def _book(path: Path, values: bool) -> Any:
    """With its formulas' values, or the formulas. Opening is slow, so it stays open while used."""
    import openpyxl

    warnings.filterwarnings("ignore", module="openpyxl")  # about styles and features it passes over
    with contextlib.ExitStack() as opened:
        file = opened.enter_context(path.open("rb"))
        book = openpyxl.load_workbook(file, read_only=True, data_only=values)
        weakref.finalize(book, opened.pop_all().close)
    for sheet in book.worksheets:
        sheet.reset_dimensions()  # some writers state too few rows
    return book


def _workbook_rows(path: Path, values: Any, formulas: Any) -> Rows:
    with _unpacking(path):
        written = formulas and formulas.iter_rows()
        for number, cells in enumerate(values.iter_rows(), 1):
            yield number, list(map(_cell_text, cells, next(written) if written else cells))


def _workbook(path: Path, is_header: IsHeader) -> Sheet | None:
    with _unpacking(path):
        with zipfile.ZipFile(path) as archive:
            if sum(part.file_size for part in archive.infolist()) > MOST_UNPACKED_BYTES:
                raise Failure(f"{path} unpacks to over {MOST_UNPACKED_BYTES // 10**6} MB; split it")
            has_formulas, rows = _survey(archive)
        if rows > MOST_ROWS:
            raise _too_many_rows(path)
        values, formulas = _book(path, True), _book(path, False) if has_formulas else None
    found = {
        each.title: _find_header(
            partial(_workbook_rows, path, each, formulas and formulas[each.title]), is_header, rows
        )
        for each in values.worksheets
    }
    schedules = {title: sheet for title, sheet in found.items() if sheet}
    if len(schedules) > 1:  # checking one alone could pass for checking them all
        raise Failure(
            f"{path} has several schedules ({', '.join(schedules)}); save each as a file of its own"
        )
    return next(iter(schedules.values()), None)
