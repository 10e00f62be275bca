"""An answer as members of a JSON object."""

from strut.query.jsontext import atom
from strut.query.numbers import figures

TYPE_CHECKING = False
if TYPE_CHECKING:
    from strut.query.answer import Answer


def json_members(a: "Answer") -> str:
    text = (
        ',"section":"%s","material":"%s","method":"%s","standard":"%s","basis":"%s","capacity":%s,'
        '"unit":"%s","mode":"%s","regime":"%s","slenderness":%s,"demand":%s,"ratio":%s,"verdict":%s'
    ) % (
        a.section, a.material, a.method, a.standard, a.basis, figures(a.capacity),
        a.unit, a.mode, a.regime, figures(a.slenderness),
        atom(a.demand), atom(a.past_one(a.ratio)), atom(a.verdict),
    )  # fmt: skip
    if a.mode == "beam-column":
        text += ',"interaction":' + atom(a.past_one(a.interaction))
    if a.result.combination:
        text += ',"combination":"%s"' % a.result.combination
    if a.as_new:
        text += ',"as_new":%s,"percent_left":%s' % (atom(a.as_new), atom(a.percent_left))
    return text


def json_notes(a: "Answer") -> str:
    warnings = [
        '{"code":"%s","text":%s}' % (code, atom(text))
        for code, text in map(a.warning, range(len(a.result.warnings)))
    ]
    # Inputs and assumptions are in Strut's own spelling by now, which needs no escapes.
    return ',"inputs":{%s},"assumed":[%s],"warnings":[%s]' % (
        ",".join(['"%s":"%s"' % pair for pair in a.input_pairs()]),
        ",".join(['"%s"' % text for text in a.assumed]),
        ",".join(warnings),
    )
