"""What a header or a title says of the sign of compression."""

import re

_SENSE = r"\b(?:comp(?:ression|ressive|r)?|tens(?:ion|ile)?)\b\.?"
_SIGN = r"(?:\b(?:positive|negative|pos|neg)\b|[+\-\u2212]ve\b|\([+\-\u2212]\))"
_LINK = r"(?:[ =:]|\b(?:is|are|as|shown|taken|values?|loads?|forces?|axial|denotes?|means?|for|in|indicates?)\b)*"  # noqa: E501
_STATED = re.compile(
    rf"(?P<sense>{_SENSE}){_LINK}(?P<sign>{_SIGN}|[+\-\u2212](?= *(?:$|[),;\]])))"
    rf"|(?P<sign_first>{_SIGN}|(?:^|(?<=[(\[,;]))\ ?[+\-\u2212]){_LINK}(?P<sense_last>{_SENSE})",
    re.IGNORECASE,
)


def compression_sign(text: str) -> tuple[str, str]:
    """`positive`, `negative` or nothing; and the text without what said so."""
    found = set()
    for match in _STATED.finditer(text):
        sign = (match["sign"] or match["sign_first"]).lower()
        compression = (match["sense"] or match["sense_last"]).lower().startswith("c")
        positive = "+" in sign or "pos" in sign
        found.add("positive" if positive == compression else "negative")
    return (found.pop(), _STATED.sub(" ", text)) if len(found) == 1 else ("", text)
