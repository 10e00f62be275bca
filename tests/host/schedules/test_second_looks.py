"""Cells that may mean something else, each beside a like file that must still be read."""

import openpyxl
import pytest

W = "W8x31 L=14 load=100"  # which may carry 136.7 kip
HEAD, ROW = "Size,L,Load", "W8x31,14,100"
STOPS = {
    "Size,Lx,Ly,Load,L|W8x31,14,14,100,60": ('--map "L=live"',),
    f"{HEAD},Fy|{ROW},48|{ROW},-3": ("'Fy'", "force"),
    "Size,L,Load (lb),Room|W8x31,14,226,501": ("226,501", "C2"),
    "Size,L,Dead (lb),Live (lb),Grid|W8x31,14,90000,126,501": ("126,501", "D2"),
    f"{HEAD},Future|{ROW},50": ("'Future'", "fails"),
    f"{HEAD},From above|{ROW},50": ("'From above'", "fails"),
    f"{HEAD},Beta|{ROW},2.1": ("'Beta'",),
    f"{HEAD},Capacity required (kip)|{ROW},160": ("'Capacity required (kip)'", "160"),
    f"{HEAD},,K = 2.1|{ROW}": ("--set K=",),
    f"{HEAD}|{ROW}||All columns are free at the top": ("row 4", "--skip 4"),
    "Floor loads in psf|Size,L,DL,LL|W8x31,14,60,40": ("row 1", "psf"),
}
READ_QUIETLY = {
    "Size,L,Lx,Ly,Load|W8x31,42,14,14,100": W,
    "Size,Lx,Ly,Load,L|W8x31,14,14,100,14": W,
    f"{HEAD},Fy|{ROW},50": f"{W} Fy=50",
    "Size,L,Species,Grade,Load (lb),Room|4x4,8,DFL,No2,826,501":
        "4x4 L=8 species=DFL grade=No2 load=826lb",
    "Size,L,Load (lb),Room|W8x31,14,226.0,501": "W8x31 L=14 load=226lb",
    f"{HEAD},Revised,Mark,Owner|{ROW},2,Column 12,Acme Storage": W,
}  # fmt: skip
WARNS = {
    ("Zusatz", "50"): "if its 50 is a load the column fails",
    ("Revised", "2019"): "'Revised'",
    ("Mark", "C1 (cantilever)"): "'C1 (cantilever)' under Mark",
    ("Status", "load doubled in 2024"): "under Status",
    ("Note", "free at top"): "free at top",
    ("Note", "Mx 40 k-ft"): "40 k-ft",
    ("Note", "60% of the flange is left"): "60%",
    ("Note", "hole in the web"): "hole",
    ("Remarks", "unbraced for two storeys"): "unbraced",
}


@pytest.mark.parametrize("content", STOPS)
def test_what_may_fail_the_column_stops_its_verdict(office, content):
    office.stops(content, *STOPS[content])


@pytest.mark.parametrize("content", READ_QUIETLY)
def test_the_like_that_is_harmless_is_read(office, content):
    assert "cautions" not in office.reads(content, READ_QUIETLY[content]).replies[0]


@pytest.mark.parametrize(("title", "cell"), WARNS)
def test_what_is_probably_harmless_warns_beside_the_verdict(office, title, cell):
    (reply,) = office.reads(f"{HEAD},{title}|{ROW},{cell}", W).replies
    assert WARNS[title, cell] in reply["cautions"][0]


def test_an_odd_yield_stress_with_no_unit_may_be_a_force(office):
    (reply,) = office.reads(f"{HEAD},Fy|{ROW},48.37", f"{W} Fy=48.37").replies
    assert '--map "Fy=shear"' in reply["cautions"][0]


def with_sheet(*rows):
    book = openpyxl.Workbook()
    book.active.append(["Mark", "Size", "L", "Load"])
    book.active.append(["C1", "W8x31", 14, 100])
    other = book.create_sheet("Other")
    for row in rows:
        other.append(row)
    book.save("b.xlsx")
    return "b.xlsx"


def test_a_note_on_another_sheet_is_heeded(office):
    office.stops(with_sheet(["K = 2.1 for all columns"]), "sheet 'Other', row 1", "--set K=")
    office.reads("b.xlsx", f"{W} K=2.1", "--set K=2.1")
    (reply,) = office.reads(with_sheet(["Rebar Fy = 60 ksi"]), W).replies
    assert "Rebar" in reply["cautions"][0]


def test_a_sheet_that_describes_the_columns_by_mark_is_heeded(office):
    office.stops(with_sheet(["Mark", "Loss (in)"], ["C1", 0.2]), "'Other' gives loss", "--sheet")
    office.reads("b.xlsx", W, "--sheet Sheet")
    (reply,) = office.reads(with_sheet(["Mark", "Load (kip)"], ["C1", 60]), W).replies
    assert "'Other' gives load by mark" in reply["cautions"][0]
