"""The ordinary check, run on the damaged zone and on the member. The lowest governs (step 5)."""

from math import sqrt

from strut.mechanics.column import ABOUT_AN_AXIS
from strut.mechanics.curves import exceeds
from strut.mechanics.result import Result
from strut.rating.bending import rate_section
from strut.rating.damage import crookedness
from strut.rating.damage.found import Found
from strut.rating.damage.readings import readings
from strut.rating.damage.zone import Zone, refuse_idle_descriptions
from strut.refusal import Refusal

TYPE_CHECKING = False
if TYPE_CHECKING:
    from collections.abc import Iterator

    from strut.mechanics.column import Column
    from strut.mechanics.section import Section
    from strut.methods import Method

AXES = ("x", "y")
PLACE_STEPS = ("zone-a", "zone-m", "zone-w", "I0", "I1", "Ie")
THINNEST_WEB = 260  # h/tw, which AISC F13.2 allows a girder


class Run:
    """One check: of the `zone` or the `member`, with the damage turned against one axis."""

    def __init__(self, name: str, tried: str, column: "Column", section: "Section") -> None:
        self.name, self.tried, self.column, self.section = name, tried, column, section
        self.working: list[tuple[str, float, str]] = []


def rate_as_found(column: "Column", method: "Method", with_working: bool) -> Result:
    new, given, notes = column.section, column.given, Result()
    refuse_idle_descriptions(new, given, notes)
    zone, all_found = Zone(new, given, notes), readings(new, given, notes)
    if not (all_found or column.has_any(("bow", "lean"))):
        return _rated(Run("", "", column, new), method, notes, with_working)
    _warn_of_the_model(column, zone, all_found, notes)
    whole = Result()
    is_local = bool(all_found) and zone.extent is not None
    if is_local or not column.verdict_only:  # in a local run the method's limits are not tested
        rate_section(column, new, method, whole)
    worst, capacities = None, []
    for found in all_found or [Found(new)]:
        for run in _runs(column, method, found, zone if is_local else None):
            if worst and not with_working:
                run.column.ceiling = worst[1].capacity
            run.working[:0] = found.working
            result = _rated(run, method, notes, with_working)
            if column.verdict_only and not result.passes():
                return result
            capacities.append((run.name + ", " + run.tried, result.capacity))
            if not worst or exceeds(worst[1].capacity, result.capacity):
                worst = run, result
    assert worst
    run, result = worst
    if column.verdict_only and not is_local:
        rate_section(column, new, method, whole)
    if is_local and not run.column.limits_apply:
        _take_true_slenderness(result, whole)
    for label, capacity in capacities if len(capacities) > 1 else ():
        result.step("run", capacity, label)
    if len(capacities) > 1:
        result.step("governs", result.capacity, run.name + ", " + run.tried)
    result.as_new = result.step("as-new", whole.capacity)
    # Trimming a slender plate can lift it out of a rule's reach. That earns no credit.
    result.capacity = min([whole.capacity] + [capacity for _, capacity in capacities])
    return result


def _warn_of_the_model(column: "Column", zone: Zone, all_found: list[Found], notes: Result) -> None:
    given, worn = column.given, all_found[0].section if all_found else column.section
    axes_differ = column.KLx != column.KLy or column.has_any(ABOUT_AN_AXIS) or "axis" in given
    if worn.b > worn.d and worn.shape in ("rect", "box") and worn.pieces == 1 and axes_differ:
        raise Refusal("which-axis", "d")
    notes.warn("screening")
    crookedness.warn_of_crookedness(column, notes)
    if not all_found:
        return
    if worn.shape in ("i", "channel") and worn.d - 2 * worn.tf > THINNEST_WEB * worn.tw:
        notes.warn("foil-web")
    if "extent" in given and exceeds(zone.extent or 0.0, column.height()) and column.height():
        notes.warn("extent-past-length")
    if given.get("at") != zone.at:
        column.assume("at", zone.at)
    if "extent" not in given and zone.extent is not None:
        column.assume("extent", zone.extent)
    if "side" not in given and (worn.d, worn.b, worn.tf, worn.tw, worn.hollowing) != _sizes(column):
        column.assume("side", "one")


def _sizes(column: "Column") -> tuple[object, ...]:
    new = column.section
    return new.d, new.b, new.tf, new.tw, new.hollowing


def _runs(column: "Column", method: "Method", found: Found, zone: Zone | None) -> "Iterator[Run]":
    """The weaker axis first, since a run that cannot govern is cut short."""
    s, fixed_axis, seen = found.section, column.given.get("axis"), []
    for tried in ("y",) if s.rz else ("y", "x"):
        bent = "y" if s.rz else fixed_axis or tried
        e = crookedness.eccentricity(column, bent)
        crook, shift = (e, 0.0) if bent == "x" else (0.0, e), found.shift(tried)
        if method.basis == "critical":  # a critical load knows no eccentricity
            crook = shift = (0.0, 0.0)
        if (crook, shift) in seen:
            return
        seen.append((crook, shift))
        if zone:
            yield from _local_runs(column, s, zone, tried, crook, shift)
        else:
            yield _eccentric(Run("zone", tried, column.copy(), s), crook, shift, (1.0, 1.0))


def _local_runs(
    column: "Column",
    worn: "Section",
    zone: Zone,
    tried: str,
    crook: tuple[float, float],
    shift: tuple[float, float],
) -> "Iterator[Run]":
    sound = _sound_part(column.section, worn)
    in_zone = Run("zone", tried, column.copy(), worn)
    in_member = Run("member", tried, column.copy(), sound)
    working = [("extent", zone.extent or 0.0, zone.at)]
    zone_scales, member_scales, m, w = [], [], [], []
    for axis in AXES:
        governing = crookedness.governing_axis(column, axis)
        a, moment_share, energy_share = zone.shares(column, governing)
        I0, I1 = _inertia(sound, axis), _inertia(worn, axis)
        Ie = 1 / ((1 - energy_share) / I0 + energy_share / I1)
        zone_scales.append(sqrt(moment_share * I1 / Ie))
        member_scales.append(sqrt(I0 / Ie))
        m.append(moment_share)
        w.append(energy_share)
        for code, value in zip(PLACE_STEPS, (a, moment_share, energy_share, I0, I1, Ie)):
            working.append((code, value, axis))
    in_zone.column.moment_shares = m[0], m[1]
    for run, code, scales, on_shift in (
        (in_zone, "zone-scale", zone_scales, (1.0, 1.0)),
        (in_member, "member-scale", member_scales, (w[0], w[1])),
    ):
        run.column.scale_lengths((scales[0], scales[1]))
        run.column.limits_apply = worn.pieces > 1 or (run is in_zone and zone.is_whole(column))
        run.working = working + [(code, scale, axis) for axis, scale in zip(AXES, scales)]
        yield _eccentric(run, crook, shift, on_shift)


def _sound_part(new: "Section", worn: "Section") -> "Section":
    """As new, but that a split runs the whole length, and that a weak zone lets it all twist."""
    if worn.pieces > 1:
        from strut.rating.damage.decay import half_of

        return half_of(new, worn.split_across)
    sound = new.copy()
    sound.J = worn.J
    if not new.J and new.shape == "i":  # the catalog holds none for FRP
        from strut.sections.geometry import measured

        sound.J = measured(new.material, "i", worn.d, worn.b, worn.tf, worn.tw).J
    return sound


def _inertia(s: "Section", axis: str) -> float:
    return s.A * s.rz * s.rz if s.rz else s.Ix if axis == "x" else s.Iy


def _eccentric(
    run: Run, crook: tuple[float, float], shift: tuple[float, float], on_shift: tuple[float, float]
) -> Run:
    added = run.column.added = crook[0] + on_shift[0] * shift[0], crook[1] + on_shift[1] * shift[1]
    for place, axis in enumerate(("x", "z" if run.section.rz else "y")):
        code = "added-zone" if run.name == "zone" else "added-member"
        lines = ("shift", shift[place]), ("crook", crook[place]), (code, added[place])
        run.working += [(name, value, axis) for name, value in lines if value]
    return run


def _rated(run: Run, method: "Method", notes: Result, with_working: bool) -> Result:
    result, s = Result(with_working), run.section
    result.warnings, result.demand = notes.warnings[:], run.column.load
    if with_working and run.name == "zone" and s is not run.column.section:
        for name, size in (("d", s.d), ("b", s.b), ("tf", s.tf), ("tw", s.tw)):
            if size:
                result.step("left", size, name)
    for line in run.working if with_working else ():
        result.step(*line)
    rate_section(run.column, s, method, result)
    return result


def _take_true_slenderness(result: Result, whole: Result) -> None:
    of_length = ("slender", "construction-only", "sudden")
    result.slenderness, result.regime = whole.slenderness, whole.regime
    result.warnings = [each for each in result.warnings if each[0] not in of_length]
    result.warnings += [each for each in whole.warnings if each[0] in of_length]
