"""The shape of a section that is to be given by its sizes."""

from strut.sections.shape import SHAPES
from strut.ui.form import Form
from strut.ui.places import Go, Instead
from strut.ui.widgets.menu import Menu

TYPE_CHECKING = False
if TYPE_CHECKING:
    from strut.ui.places import Context


def show(_: "Context", material: str) -> Menu:
    def pick(index: int) -> Go:
        form = Form(material)
        form.choose(SHAPES[index], SHAPES[index])
        return Instead("question", form)

    return Menu("Shape", SHAPES, pick)
