"""A column's section and capacity curve as SVG, for the simulator and the report.

Only numbers and Strut's own words go in, never a user's text.
"""

import math

from strut import Answer
from strut.commands.answer import check_values
from strut.mechanics.result import Result
from strut.mechanics.section import Section
from strut.quantities.numbers import figures
from strut.refusal import Refusal
from strut.sections.wear import remaining

LENGTH_KEYS = ("L", "Lx", "Ly", "Lz")
POINTS = 48
Point = tuple[float, float]


def _own_length(answer: Answer) -> float:
    return max(answer.column.Lx, answer.column.Ly)


def capacity_curve(answer: Answer) -> list[Point]:
    """Length and capacity with every span scaled alike, so this column lies on its own curve."""
    column, own = answer.column, _own_length(answer)
    wood = answer.material == "wood" and answer.basis != "critical"
    reach = (50 if wood else 200) / answer.slenderness if own and answer.slenderness else 1
    longest = min(2400, max(1.15, min(reach, 2.5)) * own) if own else 240
    points = []
    for length in sorted({longest * step / POINTS for step in range(POINTS + 1)} | {own}):
        given = dict(column.given)
        for key in given.keys() & LENGTH_KEYS:
            given[key] = [span * length / own if own else length for span in given[key]]
        try:
            other = check_values(column.section, given, answer.units)
        except Refusal:
            continue
        if other.basis != "critical" or other.capacity <= 4 * answer.capacity:  # Euler's has no top
            points.append((answer.units.convert(length, "length"), other.capacity))
    return points


def _ticks(most: float) -> list[float]:
    power = 10.0 ** math.floor(math.log10(most / 5))
    step = next(each * power for each in (1, 2, 2.5, 5, 10) if each * power >= most / 5)
    return [index * step for index in range(math.ceil(most / step - 1e-9) + 1)]


def curve_svg(answer: Answer) -> str:
    points = capacity_curve(answer)
    own = answer.units.convert(_own_length(answer), "length")
    x_ticks = _ticks(max(x for x, _ in points) or 1)
    y_ticks = _ticks(1.05 * max(answer.demand or 0, *(y for _, y in points)) or 1)
    left, right, top, bottom = 52, 448, 22, 206

    def place(x: float, y: float) -> Point:
        across, up = x / x_ticks[-1], y / y_ticks[-1]
        return round(left + across * (right - left), 1), round(bottom - up * (bottom - top), 1)

    parts = []
    for tick in y_ticks:
        y = place(0, tick)[1]
        parts.append(f'<path class="grid" d="M{left} {y}H{right}"/>')
        parts.append(_text(left - 6, y + 4, figures(tick), "end"))
    parts += [_text(place(tick, 0)[0], bottom + 15, figures(tick)) for tick in x_ticks]
    parts.append(_text(4, 11, f"capacity, {answer.unit}", "start"))
    parts.append(_text(right, bottom + 30, f"longest span, {answer.units.unit('length')}", "end"))
    line = " ".join("{},{}".format(*place(*point)) for point in points)
    parts.append(f'<polyline class="curve" points="{line}"/>')
    if answer.demand is not None:
        y = place(0, answer.demand)[1]
        parts.append(f'<path class="demand" d="M{left} {y}H{right}"/>')
        parts.append(_text(right, y - 5, "load", "end"))
    x, y = place(own, answer.capacity)
    parts.append(f'<circle class="mark {answer.verdict or ""}" cx="{x}" cy="{y}" r="5"/>')
    room = x < right - 80
    parts.append(_text(x + (9 if room else -4), y - 9, "this column", "start" if room else "end"))
    return _svg(460, 240, "Capacity against length", parts)


def _outline(s: Section, plies: int = 1) -> str:
    """A path in inches, centred on the section's bounding box."""
    x, y, tf, tw = s.b / 2, s.d / 2, s.tf, s.tw
    if s.shape in ("tube", "round"):
        radii = (y, y - tf) if tf else (y,)
        return "".join(
            f"M{-r:g} 0a{r:g} {r:g} 0 1 0 {2 * r:g} 0a{r:g} {r:g} 0 1 0 {-2 * r:g} 0z"
            for r in radii
        )
    web = tw / 2
    half: list[Point] = [(x, -y), (x, tf - y), (web, tf - y)]
    half += [(web, y - tf), (x, y - tf), (x, y)] if s.shape == "i" else [(web, y)]
    foot: list[Point] = [(tw - x, y - tf), (x, y - tf), (x, y), (-x, y), (-x, -y)]

    def rectangle(x: float, y: float, shift: float = 0) -> list[Point]:
        return [(shift - x, -y), (shift + x, -y), (shift + x, y), (shift - x, y)]

    polygons = {
        "channel": [[(x, -y), (x, tf - y), (tw - x, tf - y), *foot]],
        "angle": [[(tw - x, -y), *foot]],
        "box": [rectangle(x, y), rectangle(x - tf, y - tf)],
        "rect": [rectangle(x, y, (2 * ply + 1 - plies) * x) for ply in range(plies)],
    }.get(s.shape, [half + [(-across, down) for across, down in reversed(half)]])
    return "".join("M" + "L".join(f"{a:g} {b:g}" for a, b in polygon) + "z" for polygon in polygons)


def section_svg(answer: Answer) -> str:
    """To scale. A worn section is drawn inside the dashed outline of the new one."""
    new, given, units = answer.column.section, answer.column.given, answer.units
    if new.shape == "props":
        return _svg(220, 240, "Section", [_text(110, 120, "given by its properties")])
    worn, plies = remaining(new, given, Result()), given.get("plies", 1)
    scale = 150 / max(new.d, new.b * plies)
    shapes = f'<path class="section" d="{_outline(worn, plies)}"/>'
    if worn is not new:
        shapes += f'<path class="as-new" d="{_outline(new, plies)}"/>'
    sizes = f"{figures(units.convert(worn.d, 'size'))} by {units.show(worn.b, 'size')}"
    plates = {"t": worn.tf} if worn.tf == worn.tw else {"tf": worn.tf, "tw": worn.tw}
    detail = ", ".join(f"{name} {units.show(t, 'size')}" for name, t in plates.items() if t)
    parts = [
        f'<g transform="translate(110 105) scale({scale:g})">{shapes}</g>',
        '<path class="axis" d="M22 105H198M110 17V193"/>',
        _text(206, 109, "x"),
        _text(110, 11, "y"),
        _text(110, 214, sizes if plies == 1 else f"{plies} plies, {sizes}"),
        _text(110, 230, detail),
    ]
    return _svg(220, 240, "Section", parts)


def _text(x: float, y: float, words: str, anchor: str = "middle") -> str:
    return f'<text x="{x:g}" y="{y:g}" text-anchor="{anchor}">{words}</text>'


def _svg(width: int, height: int, label: str, parts: list[str]) -> str:
    opening = (
        f'<svg class="drawing" viewBox="0 0 {width} {height}" role="img" aria-label="{label}">'
    )
    return opening + "".join(parts) + "</svg>"
