"""Stores a result once, however often it is asked to, and leads back to it."""

from strut.commands.records import relabel, save
from strut.refusal import Refusal

TYPE_CHECKING = False
if TYPE_CHECKING:
    from strut.ui.form import Form
    from strut.ui.places import Context, Go


def show(context: "Context", form: "Form", tag: str, note: str) -> "Go":
    storage = context.session.stored()
    assert form.answer
    if not form.record:
        form.record = save(storage, form.answer, tag, note)
    elif tag or note:
        try:
            form.record = relabel(storage, form.record, tag, note)
        except Refusal as refusal:
            if refusal.args[0] == "no-record":  # the log was cleared, so it can be saved anew
                form.record = None
            raise
    return form.to_result()
