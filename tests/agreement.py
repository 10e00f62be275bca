"""When a reply worked in 32-bit floats is the same as the reference."""

import re
from decimal import Decimal

NUMBER = re.compile(r"(?<![\w.])\d[\d,]*\d(?:\.\d+)?|(?<![\w.])\d(?:\.\d+)?")


def _words(reply):
    return NUMBER.sub("#", reply).split()


def assert_same_to_the_last_digit(reply, reference):
    """The same words (verdict, mode, warnings), and numbers within one in the last digit."""
    assert _words(reply) == _words(reference), (reply, reference)
    for match, other in zip(NUMBER.finditer(reply), NUMBER.finditer(reference), strict=True):
        ours, theirs = (Decimal(each[0].replace(",", "")) for each in (match, other))
        percent = reference[other.end() : other.end() + 1] == "%" and "." not in match[0] + other[0]
        whole = percent or reference[: other.start()].endswith('"efficiency":')
        last_digit = 1 if whole else Decimal(10) ** (max(ours, theirs).adjusted() - 3)
        assert abs(ours - theirs) <= last_digit, (match[0], other[0], reference)
