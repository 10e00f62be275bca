"""A result in the units that were asked for. Replies, screens and reports all read this."""

from strut.core.rating import basis, rate_column
from strut.query import wording
from strut.query.keys import key_named
from strut.query.numbers import figures
from strut.query.values import show_value

TYPE_CHECKING = False
if TYPE_CHECKING:
    from typing import Any

    from strut.core.column import Column
    from strut.core.result import Result
    from strut.query.request import Request


class Answer:
    """Its attributes are the JSON reply's fields, unrounded. Words are fetched only if read."""

    demand: float | None = None
    ratio: float | None = None
    verdict: str | None = None
    as_new: float | None = None
    percent_left: float | None = None

    def __init__(self, column: "Column", result: "Result", request: "Request") -> None:
        self.column, self.result, self.request = column, result, request
        self.units = units = request.units
        self.section, self.material = column.section.name, column.section.material
        self.method, self.standard, self.basis = (
            column.method,
            result.standard,
            basis(column.method, column.given),
        )
        self.mode, self.regime, self.slenderness = result.mode, result.regime, result.slenderness
        self.unit = units.unit("force")
        self.capacity = units.convert(result.capacity, "force", self.unit)
        self.interaction = result.interaction
        if result.demand is not None:
            self.demand = units.convert(result.demand, "force", self.unit)
            if result.capacity:
                self.ratio = result.demand / result.capacity
            if self.basis != "critical":
                self.verdict = "pass" if result.passes() else "fail"
        elif result.mode == "beam-column" and not result.capacity:
            self.verdict = "fail"  # the bending alone breaks it, whatever the load
        if result.as_new:
            self.as_new = units.convert(result.as_new, "force")
            self.percent_left = 100 * result.capacity / result.as_new

    def past_one(self, ratio: float | None) -> float | None:
        """A ratio fit to be rounded: one that fails never prints as 1."""
        if ratio is not None and self.verdict == "fail" and ratio > 0.9999:
            return max(ratio, 1.001)
        return ratio

    def lead_ratio(self) -> tuple[str, float | None]:
        """The figure to set beside the verdict, and its name.

        With bending, load over capacity soars as the moments leave less, and says little.
        """
        interaction = self.interaction
        if interaction is not None and (interaction > 1 or self.verdict != "fail"):
            return "interaction", self.past_one(interaction)
        return "ratio", self.past_one(self.ratio)

    def percent(self, ratio: float | None) -> int:
        """At least 101 for a failure."""
        used = 999 if ratio is None else int(100 * ratio + 0.5)
        return max(used, 101) if self.verdict == "fail" else used

    def _show(self, name: str, value: "Any") -> str:
        if isinstance(value, str):
            return value
        key = key_named(name, self.material)
        assert key
        return show_value(key, value, self.units)

    def input_pairs(self) -> list[tuple[str, str]]:
        given = self.column.given
        names = [name for name in sorted(given) if name not in ("units", "format")]
        return [(name, self._show(name, given[name])) for name in names]

    @property
    def inputs(self) -> dict[str, str]:
        return dict(self.input_pairs())

    @property
    def assumed(self) -> list[str]:
        return [
            wording.fields("notes", name)[0]
            if value is None
            else name + "=" + self._show(name, value)
            for name, value in self.column.assumed
        ]

    def warning(self, index: int) -> tuple[str, str]:
        code, *details = self.result.warnings[index]
        return str(code), wording.fill(wording.fields("notes", str(code))[0], details, self.units)

    @property
    def warnings(self) -> list[dict[str, str]]:
        pairs = map(self.warning, range(len(self.result.warnings)))
        return [{"code": code, "text": text} for code, text in pairs]

    def working(self) -> list[tuple[str, float, str]]:
        """Rates the column again to get it, since the working would treble an answer's RAM."""
        return rate_column(self.column, True).steps or []

    def step(self, recorded: tuple[str, float, str]) -> "dict[str, Any]":
        code, value, suffix = recorded
        symbol, kind, formula, clause = wording.fields("steps", code)
        kind = kind or "number"
        step: "dict[str, Any]" = {
            "symbol": symbol.replace("#", suffix),
            "value": self.units.convert(value, kind),
            "unit": self.units.unit(kind),
            "formula": formula.replace("#", suffix),
            "clause": clause,
        }
        step["text"] = (
            "%s = %s %s" % (step["symbol"], figures(step["value"]), step["unit"])
        ).rstrip()
        return step

    @property
    def steps(self) -> "list[dict[str, Any]]":
        return [self.step(recorded) for recorded in self.working()]
