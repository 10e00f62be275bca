"""Numbers in and out, through integers, because the runtimes' float() and %f disagree."""

DIGITS = "0123456789"


def leading_digits(text: str) -> tuple[str, str]:
    rest = text.lstrip(DIGITS)
    return text[: len(text) - len(rest)], rest


def read_number(text: str) -> tuple[int, int, str, str]:
    """Numerator, denominator, what follows, and what a comma was taken for. Raises ValueError.

    Reads 12, 12.5, 12,5, 12,500.5, 1.6e6, 3/8, 1-1/2 and 1 1/2. The sign is the caller's.
    """
    whole, rest = leading_digits(text)
    comma, mark = "", rest[:1]
    if mark not in (",", ".", "/", "-", " ", "e"):
        return int(whole), 1, rest, comma
    digits, after = leading_digits(rest[1:].lstrip(" "))
    if mark == "/" or (mark in "- " and digits and after[:1] == "/"):
        if mark == "/":
            whole, digits, after = "0", whole, rest
        bottom, rest = leading_digits(after[1:])
        if not int(bottom) or (mark != "/" and int(digits) >= int(bottom)):
            raise ValueError
        return int(whole) * int(bottom) + int(digits), int(bottom), rest, comma
    digits, after = leading_digits(rest[1:])
    while mark == "," and len(digits) == 3:
        plausible = comma == "thousands" or (not comma and len(whole) < 4 and whole[:1] > "0")
        comma = "thousands" if plausible else "unclear"
        whole, rest, mark = whole + digits, after, after[:1]
        digits, after = leading_digits(rest[1:])
    decimals = ""
    if mark == "." or (mark == "," and digits and not comma):
        decimals, rest, comma = digits[:15], after, "decimal" if mark == "," else comma
    top, power = int(whole + decimals), -len(decimals)
    if rest[:1] == "e":
        sign = rest[1:2] if rest[1:2] in ("+", "-") else ""
        exponent, rest = leading_digits(rest[1 + len(sign) :])
        power += max(-40, min(40, int(sign + exponent)))
    return (top * 10**power, 1, rest, comma) if power >= 0 else (top, 10**-power, rest, comma)


def figures(value: float) -> str:
    """Four significant digits, with no exponent and no trailing zeros."""
    if 0 <= value < 10000 and value == int(value):
        return str(int(value))
    sign = "-" if value < 0 else ""
    value = abs(value)
    if value < 1e-9:
        return "0"
    places, scale = 0, 1
    if value >= 10000:
        while value >= 10000 * scale:
            scale *= 10
        return sign + str(int(value / scale + 0.5) * scale)
    while value * scale < 1000:
        places, scale = places + 1, scale * 10
    whole, part = divmod(int(value * scale + 0.5), scale)
    return sign + (("%d.%0*d" % (whole, places, part)).rstrip("0") if part else str(whole))


def grouped(value: float) -> str:
    """As `figures`, with a comma before each thousand."""
    text = figures(value)
    if "." in text:
        return text
    for place in range(len(text) - 3, 0, -3):
        text = text[:place] + "," + text[place:]
    return text


def figures_below(value: float) -> str:
    """As `figures`, but never rounded up. The value is not negative."""
    scale = 1.0
    while 1e-9 < value * scale < 1000:
        scale *= 10
    while value * scale >= 10000:
        scale /= 10
    return figures(int(value * scale) / scale)
