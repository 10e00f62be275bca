"""Everything else that can be given."""

from strut.ui.places import BACK, Go
from strut.ui.widgets.menu import Menu

TYPE_CHECKING = False
if TYPE_CHECKING:
    from strut.ui.form import Form
    from strut.ui.places import Context


def show(_: "Context", form: "Form") -> Menu:
    names, labels = [], []
    for usual in (False, True):  # the usual ones last, as they have just been asked
        for declared in form.inputs(usual):
            value = form.values.get(declared.name)
            names.append(declared.name)
            labels.append("%s=%s" % (declared.name, value) if value else declared.label)
    if form.verb == "check":  # a refused check has no result screen to offer them from
        labels.append("Other questions")

    def pick(index: int) -> Go:
        form.menu_page = menu.page
        if index == len(names):
            return Go("other_questions", form)
        return Go("field", form, names[index], BACK, BACK)

    back = form.to_result() if form.answer else form.to_last_question()
    menu = Menu("More  #:go", labels, pick, back, form.to_result())
    menu.page = min(form.menu_page, menu.pages - 1)
    return menu
