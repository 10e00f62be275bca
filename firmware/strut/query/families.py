"""Groups of catalog sections, by the names that `size`, `find` and `list` take."""

from strut.catalog.sections import FAMILIES, Family
from strut.core.result import Refusal
from strut.query.keys import MATERIALS, SHAPES
from strut.query.names import families_named, split_name


def families_for(text: str, material: str | None) -> tuple[list[Family], tuple[int, ...]]:
    """For a material, a shape, a prefix, or a prefix with a name's first numbers, and those."""
    if not text:
        raise Refusal("no-family", "section")
    try:
        word, numbers = split_name(text)
    except ValueError:
        raise Refusal("unknown-family", "section", text) from None
    if word in MATERIALS and not numbers:
        families = [family for family in FAMILIES if family.material == word]
    elif word in SHAPES and not numbers:
        families = [family for family in FAMILIES if family.shape == word]
    else:
        families = families_named(word)
    # W alone is the steel family; FRP's W profiles answer to material=frp.
    material = material or ("steel" if word == "w" else None)
    families = [family for family in families if material in (None, family.material)]
    if not families:
        raise Refusal("unknown-family", "section", text)
    return families, numbers
