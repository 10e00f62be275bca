"""Reference design values by species, grade and size."""

from strut.declared.packed import entry
from strut.mechanics.section import Section, Timber
from strut.sections.tables import Table

# A record's key is its species, its grade, and its size class with the largest size it covers:
# the nominal width of dimension lumber, or the laminations of glulam.
FIELDS = "BB5H"  # smallest size, confirmed; Fb, weak-axis Fb and Fc in psi; E and Emin in ksi
SPECIES = ("DFL", "HF", "SPF", "SPFS", "SP", "WC", "RW")
SIZE_CLASSES = ("dimension", "posts", "beams", "glulam")
# One string, not a tuple of forty: it is split only for a moment.
GRADES = (
    "SS No1 No2 No3 Stud No1&Btr Construction Standard Utility DenseSS No1Dense No2Dense "
    "NonDenseSS No1NonDense No2NonDense DenseSS86"
)
GLULAM_GRADES = (
    "Comb1 Comb2 Comb3 Comb5 Comb14 Comb15 Comb16 Comb17 Comb47 Comb48 Comb49 Comb50 "
    "16F-1.3E 20F-1.5E 24F-1.7E 24F-1.8E"
)


def nominal_size(s: Section) -> tuple[int, int]:
    return s.numbers[0] // 1000, s.numbers[1] // 1000


def size_class(s: Section) -> str:
    """From the nominal size alone: a 4x6 is dimension lumber, and a 6x6 is not."""
    thickness, width = nominal_size(s)
    if thickness <= 4:
        return "dimension"
    return "posts" if width - thickness <= 2 else "beams"


def grade_number(grade: str) -> int:
    """Where the grade's name starts in the lists above."""
    return (" " + GRADES + " " + GLULAM_GRADES + " ").index(" " + grade + " ")


def look_up(species: str | None, grade: str, kind: str, size: int) -> Timber | None:
    """With no species, that of any: a glulam combination belongs to only one."""
    number, group = grade_number(grade), 100 * SIZE_CLASSES.index(kind)
    table = Table(int(entry("design values table")[0]), FIELDS)
    for index, name in enumerate(SPECIES):
        if species not in (None, name):
            continue
        row = table.row(min(table.position(index, number, group + size), table.count - 1))
        if row[:2] == (index, number) and row[3] <= size <= row[2] - group < 100:
            timber = Timber()
            timber.species, timber.grade, timber.size_class = name, grade, kind
            timber.confirmed = bool(row[4])
            timber.Fb, timber.Fb_weak, timber.Fc = row[5] / 1000, row[6] / 1000, row[7] / 1000
            timber.E, timber.Emin = row[8:]
            return timber
    return None
