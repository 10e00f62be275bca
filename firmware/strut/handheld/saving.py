"""Saving from the result screen."""

from strut.core.result import Refusal
from strut.query.keys import longest_text

TYPE_CHECKING = False
if TYPE_CHECKING:
    from strut.handheld.verdict import Verdict


def save_result(verdict: "Verdict", tag: str = "", note: str = "") -> None:
    from strut.query.keeping import relabel, save

    ui, form = verdict.ui, verdict.form
    try:
        if not form.record:
            form.record = save(ui.session, verdict.answer, tag, note)
        elif tag or note:
            form.record = relabel(ui.session, form.record, tag, note)
    except Refusal as refusal:
        if refusal.args[0] == "no-record":  # the log was cleared, so it can be saved anew
            form.record = None
        ui.refuse(refusal, verdict.show)
        return
    verdict.show()


def save_with_note(verdict: "Verdict") -> None:
    from strut.handheld.letters import Letters

    def with_tag(tag: str) -> None:
        verdict.ui.screen = Letters(
            "Note", longest_text("note"), lambda note: save_result(verdict, tag, note), ask_tag
        )

    def ask_tag() -> None:
        title = "Tag (# keeps it)" if verdict.form.record else "Tag (# for the next)"
        verdict.ui.screen = Letters(title, longest_text("tag"), with_tag, verdict.show)

    ask_tag()
