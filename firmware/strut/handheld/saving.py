"""Saving from the result screen."""

from strut.core.result import Refusal
from strut.query.keys import longest_text
from strut.query.wording import ascii_only

TYPE_CHECKING = False
if TYPE_CHECKING:
    from strut.handheld.verdict import Verdict


def save_result(verdict: "Verdict", tag: str = "", note: str = "") -> None:
    from strut.query.keeping import save

    ui = verdict.ui
    try:
        record = save(ui.session, verdict.answer, tag, note)
    except Refusal as refusal:
        ui.refuse(refusal, verdict.show)
        return
    undated = "" if record.time[0].isdigit() else " no date"
    verdict.saved = ascii_only("Saved #%s %s" % (record.number, record.tag)) + undated
    verdict.show()


def save_with_note(verdict: "Verdict") -> None:
    from strut.handheld.letters import Letters

    def with_tag(tag: str) -> None:
        verdict.ui.screen = Letters(
            "Note", longest_text("note"), lambda note: save_result(verdict, tag, note), ask_tag
        )

    def ask_tag() -> None:
        verdict.ui.screen = Letters(
            "Tag (# for the next)", longest_text("tag"), with_tag, verdict.show
        )

    ask_tag()
