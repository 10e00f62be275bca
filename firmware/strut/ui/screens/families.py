"""Which family of the material's sections, or a measured one."""

from strut.sections.catalog import all_families
from strut.sections.shape import shape_named
from strut.ui.form import Form
from strut.ui.places import Go
from strut.ui.widgets.menu import Menu

TYPE_CHECKING = False
if TYPE_CHECKING:
    from strut.sections.catalog import Family
    from strut.ui.places import Context


def show(_: "Context", material: str) -> Menu:
    families = [family for family in all_families() if family.material == material]
    labels = ["Sawn, as 6x6", "Glulam"] if material == "wood" else list(map(_label, families))

    def pick(index: int) -> Go:
        form = Form(material)
        if index < len(families):
            return Go("picker", form, families[index])
        if index == len(labels):
            return Go("measured_shape", material)
        form.values["type"] = "glulam"
        form.choose("rect", "rect")
        return Go("question", form)

    return Menu("Section", labels + ["Measure"], pick)


def _label(family: "Family") -> str:
    word = "" if family.style == "pipe" else shape_named(family.shape).menu_word
    return (family.prefix + " " + word).rstrip()
