"""Columns of damage, labels that look like them, and passes that hang on an assumption."""

import csv

import openpyxl
import pytest

W = "W8x31 L=18 load=100"
STEEL, STEEL_ROW = "Size,L,Load", "W8x31,18,100"
POST = "6x6 L=8 species=DFL grade=No1 load=9"
WOOD, WOOD_ROW = "Size,L,Species,Grade,Load", "6x6,8,DFL,No1,9"
AT_BASE = f"{W} loss=0.125 at=base extent=12"
READ = {
    f"{STEEL},Loss,Damage location,Extent (ft)|{STEEL_ROW},1/8,Bottom,1": AT_BASE,
    f"{STEEL},Loss,Location,Corroded length (in)|{STEEL_ROW},1/8,base,12": AT_BASE,
    f"{STEEL},Loss,Location,Damage at,Extent|{STEEL_ROW},1/8,Middle,base,12": AT_BASE,
    f"{STEEL},Loss,Side|{STEEL_ROW},1/8,All round|{STEEL_ROW},1/8,":
        f"{W} loss=1/8 side=both|{W} loss=1/8",
    f"{STEEL},K,Out of plumb (in),Axis|{STEEL_ROW},1.2,2,Strong": f"{W} K=1.2 lean=2 axis=x",
    f"{STEEL},K,Bow,Lean|{STEEL_ROW},1.2,1,|{STEEL_ROW},1.2,1,-|{STEEL_ROW},1.2,1,0":
        f"{W} K=1.2 bow=1|{W} K=1.2 bow=1|{W} K=1.2 bow=1 lean=0",
    f"{STEEL},Hole dia,Web hole (in)|{STEEL_ROW},2,|{STEEL_ROW},none,3":
        f"{W} hole=2|{W} webhole=3",
    f"{STEEL},Dent depth,Split depth|Pipe6STD,10,80,0.5,0|{STEEL_ROW},0,0":
        f"Pipe6STD L=10 load=80 dent=0.5|{W}",
    f"{WOOD},Shell thickness,Split depth|{WOOD_ROW},1.25,|{WOOD_ROW},,4":
        f"{POST} shell=1.25|{POST} split=4",
    f"{WOOD},Shell,Split|{WOOD_ROW},1.25,|{WOOD_ROW},,4in": f"{POST} shell=1.25|{POST} split=4",
    f"{WOOD},Shell|{WOOD_ROW},1.25|{WOOD_ROW},North": f"{POST} shell=1.25|refused",
    f"Strong axis = y|{STEEL}|{STEEL_ROW}": W,
}  # fmt: skip
STOPS = {
    f"{WOOD},Split|{WOOD_ROW},severe": ("F2", "Split"),
    f"{WOOD},Shell|{WOOD_ROW},about 1": ("F2", "Shell"),
    f"{WOOD},Shell thickness|{WOOD_ROW},none": ("F2", "Shell"),
    f"{STEEL},Loss,Damage location|{STEEL_ROW},1/8,North": ("E2", "base"),
    f"{STEEL},Lean (deg)|{STEEL_ROW},2": ("'Lean (deg)'",),
    f"Lean: 3 in|{STEEL}|{STEEL_ROW}": ("--set lean=",),
    f"Lengths in feet|{STEEL},Loss,Extent|{STEEL_ROW},1/8,2": ("E3", "says ft", "extent (UNIT)"),
    f"{STEEL},Bow,Axis|HSS4x8x1/4,9,50,1,x": ("shorter side first",),
}


@pytest.mark.parametrize("content", READ)
def test_damage_is_read_as_people_head_it(office, content):
    office.reads(content, READ[content])


@pytest.mark.parametrize("content", STOPS)
def test_damage_that_cannot_be_used_stops_the_verdict(office, content):
    office.stops(content, *STOPS[content])


def test_rust_at_the_base_gets_the_worked_figures(office):
    office.file(f"{STEEL},Loss,At,Extent|{STEEL_ROW},1/8,,|{STEEL_ROW},1/8,base,12")
    capacities = [each["capacity"] for each in office.run("batch s.csv --json").replies]
    assert capacities == pytest.approx([70.6, 107.3], abs=0.05)  # to the tenth of a kip


def test_labels_under_the_headers_of_keys_are_carried_and_named(office):
    titles = ["Side", "Axis", "At", "Location", "Shell", "Split", "Extent"]
    labels = "North,A-1,3,Lobby,X-1,East,Phase 2"
    done = office.reads(
        f"{WOOD},Loss,Bow,{','.join(titles)}|{WOOD_ROW},0.25,0.5,{labels}",
        f"{POST} loss=0.25 bow=0.5",
    )
    assert done.replies[0]["unused"] == titles and "cautions" not in done.replies[0]
    assert labels in office.text("out.csv")


def test_a_keys_words_are_labels_where_there_is_no_damage_to_describe(office):
    done = office.reads(f"{STEEL},Location,Axis,Side|{STEEL_ROW},Top,X,Both", W)
    assert done.replies[0]["unused"] == ["Location", "Axis", "Side"]


def test_a_word_among_labels_leaves_the_worse_case_and_warns(office):
    content = f"{STEEL},Loss,Side|{STEEL_ROW},1/8,North|{STEEL_ROW},1/8,both"
    first, second = office.reads(content, f"{W} loss=1/8|{W} loss=1/8").replies
    assert "cautions" not in first and '--map "Side=side"' in second["cautions"][0]
    assert office.run("batch out.csv --json").replies[1]["cautions"] == second["cautions"]


def test_a_size_far_below_many_labels_is_refused(office):
    rows = "".join(f"|{WOOD_ROW},A-{number}" for number in range(60))
    office.file(f"{WOOD},Split{rows}|{WOOD_ROW},4in")
    *labelled, last = office.run("batch s.csv --json").replies
    assert all(each["ok"] for each in labelled) and last["cell"] == "F62, Split"


def test_the_template_takes_every_kind_of_damage(office):
    office.run("batch --template t.xlsx --units us")
    book = openpyxl.load_workbook("t.xlsx")
    sheet = book["Schedule"]
    titles = [cell.value for cell in sheet[1]]
    row = {
        "Section": "W8X31", "Length (ft)": "18", "Load (kip)": 100, "Thickness lost (in)": "1/8",
        "Damage location": "base", "Damage extent (in)": "12",
    }  # fmt: skip
    for title, value in row.items():
        sheet.cell(2, titles.index(title) + 1, value)
    book.save("t.xlsx")
    office.reads("t.xlsx", AT_BASE)
    shown = office.run("batch t.xlsx").out.split("Verdict")[0]
    keys = ("side", "lean", "axis", "hole", "webhole", "dent", "shell", "split")
    assert [key for key in keys if f"  {key}" not in shown] == [] and "not used" not in shown


def test_a_pass_that_hangs_on_an_assumption_says_so_and_is_counted(office):
    office.file("Size,L,Load,Grade|W10x49,12,240,|W10x49,12,240,A36|W10x49,12,100,")
    condition = "only if the steel is A36"
    done = office.run("batch s.csv")
    under_verdicts = [part.splitlines()[1].strip() for part in done.out.split("PASS")[1:]]
    assert [line == condition for line in under_verdicts] == [True, False, False]
    assert done.status == 0 and "3 pass, " in done.err
    assert "1 pass hangs on an assumption" in done.err
    for source, target in (("s.csv", "out.csv"), ("out.csv", "again.csv")):
        assert office.run(f"batch {source} -o {target}").status == 0
        header, *rows = csv.reader(office.text(target).splitlines())
        assert header[4:6] == ["Verdict", "Capacity"] and header.count("Hangs on") == 1
        said = [(row[4], row[header.index("Hangs on")]) for row in rows]
        assert said == [("pass", condition), ("pass", ""), ("pass", "")]
