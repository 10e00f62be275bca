"""The verb `list`: a family's names, or the families."""

from strut.commands.outcome import Plain
from strut.refusal import Refusal
from strut.sections.catalog import all_families
from strut.sections.families import families_for

TYPE_CHECKING = False
if TYPE_CHECKING:
    from strut.commands.request import Request
    from strut.commands.session import Session


def run(request: "Request", _: "Session") -> Plain:
    material = request.read().get("material")
    if not request.subject:
        prefixes = {
            f.prefix or f.material for f in all_families() if material in (None, f.material)
        }
        return Plain(("families", sorted(prefixes)))
    families, leading = families_for(request.subject, material)
    if not any(family.table().span(leading) for family in families):
        raise Refusal("unknown-family", "section", request.subject)
    return Plain(("names", (name for family in families for name in family.names(leading))))
