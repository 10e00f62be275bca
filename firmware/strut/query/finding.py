"""The verb `find`: which catalog sections an unmarked column could be."""

from math import pi, sqrt

from strut.catalog.sections import AREA, DEPTH, RX, RY, name_of, span_of, table_of
from strut.core.result import Refusal
from strut.query.families import families_for
from strut.query.jsontext import members, streamed
from strut.query.keys import FLANGED_SHAPES
from strut.query.measuring import size_keys
from strut.query.numbers import figures

TYPE_CHECKING = False
if TYPE_CHECKING:
    from collections.abc import Generator, Iterator
    from typing import Any

    from strut.catalog.sections import Family
    from strut.query.request import Request
    from strut.query.session import Reply, Session

    Row = tuple[Any, ...]

MOST_MATCHES = 24
TAPE = 1 / 16
CALIPERS = 0.01
DESIGN_WALL = 0.93  # of a steel tube's nominal wall, which is what the catalog holds
_PLACE = {"d": 0, "b": 1, "bf": 1, "tf": 2, "t": 2, "tw": 3}  # after DEPTH, in a row


def tolerance(family: "Family", name: str, size: float) -> float:
    """What the mill may leave, plus the error of the tape or the calipers."""
    tubular = family.shape in ("box", "tube")
    if name[0] == "t":
        return CALIPERS + (0.1 * size if tubular else 0.01 + 0.05 * size)
    if tubular or family.material == "frp":
        return TAPE + max(0.03, 0.01 * size)
    return TAPE + (3 / 16 if name == "d" else 1 / 4)


def misfit(family: "Family", row: "Row", sizes: list[tuple[str, float]]) -> float | None:
    """The root-mean-square share of the tolerances that is used; None if one is exceeded."""
    total = 0.0
    for name, measured in sizes:
        size = row[DEPTH + _PLACE[name]]
        gap = abs(measured - size)
        if name == "t" and family.material == "steel" and family.shape != "angle":
            size /= DESIGN_WALL  # real walls lie anywhere from the design to the nominal
            gap = max(0.0, abs(measured - size * 0.965) - size * 0.035)
        share = gap / tolerance(family, name, size)
        if share > 1.0001:
            return None
        total += share * share
    return int(100 * sqrt(total / len(sizes)) + 0.501) / 100


class Finder:
    def __init__(self, request: "Request") -> None:
        self.request, self.material = request, request.option("material")
        self.shape = request.subject.lower()
        pole = self.shape == "round" and self.material == "wood"  # no catalog holds those
        self.families: list[Family] = []
        if not pole:
            subject = "tube" if self.shape == "round" else request.subject
            self.families, self.leading = families_for(subject, self.material)
        flanged = bool(self.families) and self.families[0].shape in FLANGED_SHAPES
        given = request.read("", flanged)
        if "girth" in given:
            if "d" in given:
                raise Refusal("either", "girth", "d")
            given["d"] = given["girth"] / pi
        self.sizes = [(name, given[name]) for name in sorted(given) if name in _PLACE]
        self._narrow(given)
        if not self.sizes:
            raise Refusal("nothing-measured", "d", " ".join(size_keys(self.shape)))
        self.count = 0
        self.matches: list[tuple[float, tuple[int, float], str, int, int]] = []
        # Among all that fit, listed or not: the least area, the least stiffness, each size's range.
        self.weakest = self.limpest = (9, 0.0, "")
        self.ranges = [(1e9, 0.0)] * 4
        self.mixed = False

    def _narrow(self, given: "dict[str, Any]") -> None:
        """Keep the families whose shape has every size that was measured."""
        for name in sorted(given):
            if name in ("A", "rx", "ry") or name == "girth" or name in _PLACE:
                kept = [family for family in self.families if _has(family.shape, name)]
                if not (kept if self.families else _has(self.shape, name)):
                    raise Refusal("not-for", name, "that shape")
                self.families = kept
        if self.families:
            self.shape = self.families[0].shape
        if given.get("b", 0) > given.get("d", 1e9):  # two sides come in either order
            self.sizes = [({"b": "d", "d": "b"}.get(name, name), size) for name, size in self.sizes]

    def run(self) -> "Generator[int, None, None]":
        for number, family in enumerate(self.families):
            with table_of(family) as table:
                for index in span_of(table, self.leading):
                    row = table.row(index)
                    fit = misfit(family, row, self.sizes)
                    if fit is not None:
                        self._add(fit, family, row, number, index)
                    if fit is not None or index % 16 == 0:
                        yield (100 * number + 100 * index // table.count) // len(self.families)

    def _add(self, fit: float, family: "Family", row: "Row", number: int, index: int) -> None:
        name, area = name_of(family, row), row[AREA]
        rank = ("wood", "frp", "steel").index(family.material)
        self.mixed = self.mixed or (self.count > 0 and rank != self.weakest[0])
        self.count += 1
        # Pipe is taken as A53 and HSS as A500B, so equal areas are not equally strong.
        strength = area * (35 / 42 if family.prefix == "Pipe" else 1)
        self.weakest = min(self.weakest, (rank, strength, name))
        self.limpest = min(self.limpest, (rank, area * min(row[RX], row[RY]) ** 2, name))
        sizes = row[DEPTH : DEPTH + 4]
        self.ranges = [(min(low, x), max(high, x)) for (low, high), x in zip(self.ranges, sizes)]
        # Between equal fits, steel is the likelier, and then the weaker is the safer.
        self.matches.append((fit, (-rank, strength), name, number, index))
        self.matches.sort()
        del self.matches[MOST_MATCHES:]

    def tell_apart(self) -> str | None:
        """The measurement in which the matches differ most, beside its instrument's error."""
        if self.mixed:
            return "material"
        best, most = None, 0.99
        taken = dict(self.sizes)
        for name in size_keys(self.shape):
            low, high = self.ranges[_PLACE[name]]
            spread = (high - low) / (CALIPERS if name[0] == "t" else TAPE)
            if spread > 0.99 and name not in taken:
                spread += 1000  # a new measurement tells more than a repeated one
            if spread > most:
                best, most = name, spread
        return best

    def listed(self) -> "Iterator[list[tuple[str, Any]]]":
        for fit, _, name, number, index in self.matches:
            family = self.families[number]
            with table_of(family) as table:
                row = table.row(index)
            fields = [("section", name), ("material", family.material), ("misfit", fit)]
            for key in size_keys(family.shape):
                fields.append((key, self.request.units.convert(row[DEPTH + _PLACE[key]], "size")))
            yield fields

    def measured_pairs(self) -> list[tuple[str, str]]:
        """The keys that check the column as a measured section."""
        material = self.material or self.families[0].material
        sizes = [(name, self.request.units.show(size, "size")) for name, size in self.sizes]
        return [("material", material)] + [(name, text.replace(" ", "")) for name, text in sizes]

    def advice(self) -> str:
        if not self.count:
            return "No catalog section fits. Check it as measured"
        if self.count == 1:
            return "One section fits"
        weakest, limpest, key = self.weakest[2], self.limpest[2], self.tell_apart()
        text = "%d fit. Safest to assume: %s" % (self.count, weakest)
        if limpest != weakest:
            text += ", or if long %s" % limpest
        if not key:
            return text + ". No measurement tells them apart"
        return text + ". To tell them apart, %s %s" % ("give" if self.mixed else "measure", key)


def _has(shape: str, name: str) -> bool:
    return shape in ("tube", "round") if name == "girth" else name in size_keys(shape)


def reply_to_find(request: "Request", _: "Session") -> "Reply":
    finder = Finder(request)
    yield from finder.run()
    pairs = finder.measured_pairs()
    pairs += [(name, "?") for name in size_keys(finder.shape) if name not in dict(pairs)]
    measured = "check %s %s" % (finder.shape, " ".join(["%s=%s" % pair for pair in pairs]))
    unit = request.units.unit("size")
    if request.json:
        yield from streamed("matches", ("{%s}" % members(fields) for fields in finder.listed()))
        yield "," + members((
            ("count", finder.count),
            ("unit", unit),
            ("weakest", finder.weakest[2] or None),
            ("weakest_if_long", finder.limpest[2] or None),
            ("tell_apart", finder.tell_apart() if finder.count > 1 else None),
            ("measured", None if finder.count else measured),
        ))  # fmt: skip
        return
    yield finder.advice() + (".\n" if finder.count else ":\n  %s\n" % measured)
    for fields in finder.listed():
        sizes = " ".join(["%s=%s" % (name, figures(size)) for name, size in fields[3:]])
        yield "  %-18s misfit %-4s  %s %s\n" % (fields[0][1], figures(fields[2][1]), sizes, unit)
