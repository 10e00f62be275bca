"""The column in question: a section, its lengths and whatever else was given."""

from strut.core.curves import exceeds
from strut.core.result import Refusal, Result

TYPE_CHECKING = False
if TYPE_CHECKING:
    from typing import Any

    from strut.core.section import Section, Timber

# AISC's recommended design values of K.
END_CONDITIONS = {
    "pinned": 1.0,
    "fixed": 0.65,
    "fixed-pinned": 0.8,
    "fixed-sway": 1.2,
    "fixed-free": 2.1,
    "pinned-sway": 2.0,
}
WOOD_PINNED_SWAY = 2.4
BENDING_KEYS = ("ex", "ey", "Mx", "My", "w", "bow")


class Column:
    """Methods read optional inputs through `value`, so no default is used without being listed."""

    timber: "Timber | None" = None
    factored = False
    load: float | None = None  # of the case being rated
    dead_alone = False
    only_if_passing = False  # a search has no use for the capacity of a column that fails
    as_found = True  # false while the same column is rated straight and whole

    def __init__(
        self,
        section: "Section",
        method: str,
        given: "dict[str, Any]",
        defaults: "dict[str, Any]",
    ) -> None:
        self.section = section
        self.method = method
        self.given = given
        self.defaults = defaults
        self.assumed: list[tuple[str, Any]] = []
        self.Lx, self.KLx = self.span(self.key_for("L", "x"), self.key_for("K", "x"))
        self.Ly, self.KLy = self.span(self.key_for("L", "y"), self.key_for("K", "y"))
        self.brace: str | None = given.get("brace")

    def value(self, key: str) -> "Any":
        if key in self.given:
            return self.given[key]
        return self.assume(key, self.defaults[key])

    def assume(self, key: str, value: "Any" = None) -> "Any":
        """List a default, or with no value the code of an assumption in words."""
        if (key, value) not in self.assumed:
            self.assumed.append((key, value))
        return value

    def warn_if_given(self, result: Result, keys: tuple[str, ...], code: str) -> None:
        """For inputs that are accepted, and change nothing in this column."""
        for key in keys:
            if key in self.given:
                result.warn(code, key)

    def key_for(self, general: str, axis: str) -> str:
        """An axis's own key overrides the general one."""
        own = general + axis
        return own if own in self.given else general

    def length_key(self, mode: str) -> str:
        """The key to blame when the column is too long in this mode."""
        return self.key_for("L", "x" if mode == "flexural-x" else "y")

    def span(self, length_key: str, factor_key: str) -> tuple[float, float]:
        """The longest segment, and the longest effective length."""
        given = self.given
        if length_key not in given:
            raise Refusal("no-length", "Ly" if "Lx" in given else "Lx" if "Ly" in given else "L")
        lengths, factors = given[length_key], self.value(factor_key)
        several = len(factors) > 1
        if several and len(factors) != len(lengths):
            raise Refusal("segment-count", factor_key, len(factors), length_key, len(lengths))
        effective = 0.0
        for index, length in enumerate(lengths):
            K = self._factor(factors[index if several else 0])
            if K < 1 and not several and len(lengths) > 1:
                raise Refusal("one-k-for-segments", factor_key)
            effective = max(effective, K * length)
        return max(lengths), effective

    def _factor(self, ends: "Any") -> float:
        if ends == "pinned-sway" and self.section.material == "wood":
            return WOOD_PINNED_SWAY
        K: float = END_CONDITIONS.get(ends, ends)
        return K

    def greatest_factor(self, axis: str) -> float:
        """The greatest K among an axis's segments."""
        return max(map(self._factor, self.value(self.key_for("K", axis))))

    def sways(self, axis: str) -> bool:
        return exceeds(self.greatest_factor(axis), 1)

    def slenderness(self, section: "Section") -> tuple[float, str]:
        """The greater KL/r and its mode. An angle buckles about z, over its longer length."""
        if section.shape == "angle":
            return max(self.KLx, self.KLy) / section.rz, "flexural-z"
        x, y = self.KLx / section.rx, self.KLy / section.ry
        return (x, "flexural-x") if exceeds(x, y) else (y, "flexural-y")  # a tie goes to y

    def work_slenderness(self, section: "Section", result: Result) -> float:
        """The same, written into a result with its working."""
        ratio, result.mode = self.slenderness(section)
        axis = result.mode[-1]
        result.step("Lc", ratio * result.step("r", getattr(section, "r" + axis), axis), axis)
        result.slenderness = result.step("KL/r", ratio)
        return ratio

    def side_load(self, key: str) -> float:
        """A moment or side load on the method's basis. Beside `dead` and `live` it is live."""
        value: float = self.given.get(key, 0.0)
        if self.factored and ("dead" in self.given or "live" in self.given):
            return 1.6 * value
        return value

    def weak_axis(self, section: "Section") -> str:
        """Of a square or round section, the one that is less braced."""
        equal = not exceeds(max(section.rx, section.ry), min(section.rx, section.ry))
        return "x" if (self.KLx > self.KLy if equal else section.rx < section.ry) else "y"

    def bow(self) -> float:
        bow: float = self.given.get("bow", 0.0)
        return bow if self.as_found else 0.0
