"""The sections that fit, after a line of advice."""

from strut.quantities.numbers import figures

TYPE_CHECKING = False
if TYPE_CHECKING:
    from collections.abc import Iterator

    from strut.commands.verbs.find import Matches


def lines(matches: "Matches") -> "Iterator[str]":
    if not matches.finder.count:
        yield advice(matches) + ":"
        yield "  " + matches.measured_check()
        return
    yield advice(matches) + "."
    unit = matches.units.unit("size")
    for match in matches.listed():
        sizes = " ".join(["%s=%s" % (name, figures(size)) for name, size in match.pairs[3:]])
        yield "  %-18s misfit %-4s  %s %s" % (
            match["section"],
            figures(match["misfit"]),
            sizes,
            unit,
        )


def advice(matches: "Matches") -> str:
    finder = matches.finder
    if not finder.count:
        return "No catalog section fits. Check it as measured"
    if finder.count == 1:
        return "One section fits"
    text = "%d fit. Safest to assume: %s" % (finder.count, finder.weakest())
    if finder.weakest_if_long() != finder.weakest():
        text += ", or if long %s" % finder.weakest_if_long()
    key = matches.tell_apart()
    if not key:
        return text + ". No measurement tells them apart"
    return text + ". To tell them apart, %s %s" % ("give" if finder.mixed else "measure", key)
