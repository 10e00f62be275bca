"""An unmarked column's material, and then its shape."""

from strut.materials import MATERIALS, label_of
from strut.sections.catalog import all_families
from strut.sections.shape import SHAPES
from strut.ui.form import Form
from strut.ui.places import Go
from strut.ui.widgets.menu import Menu, menu_of

TYPE_CHECKING = False
if TYPE_CHECKING:
    from strut.ui.places import Context


def show(_: "Context", material: str = "") -> Menu:
    if not material:
        return menu_of("Find: made of?", [(label_of(m), Go("find_shape", m)) for m in MATERIALS])
    held = [family.shape for family in all_families() if family.material == material]
    shapes = [shape for shape in SHAPES if shape in held] + ["round"] * (material == "wood")

    def pick(index: int) -> Go:
        form = Form(material)
        form.verb = "find"
        form.choose(shapes[index], shapes[index])
        return Go("question", form)

    return Menu("Shape", shapes, pick)
