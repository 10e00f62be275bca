"""Saving from the result screen."""

from strut.core.result import Refusal
from strut.query.keeping import LONGEST_TAG, save
from strut.query.wording import ascii_only

TYPE_CHECKING = False
if TYPE_CHECKING:
    from strut.handheld.verdict import Verdict

LONGEST_NOTE = 80


def save_result(verdict: "Verdict", tag: str = "", note: str = "") -> None:
    ui = verdict.ui
    try:
        record = save(ui.session, verdict.answer, tag, note)
    except Refusal as refusal:
        ui.refuse(refusal, verdict.show)
        return
    verdict.saved = ascii_only("Saved #%s %s" % (record.number, record.tag))
    verdict.show()


def save_with_note(verdict: "Verdict") -> None:
    from strut.handheld.letters import Letters

    def with_tag(tag: str) -> None:
        verdict.ui.screen = Letters(
            "Note", LONGEST_NOTE, lambda note: save_result(verdict, tag, note), ask_tag
        )

    def ask_tag() -> None:
        verdict.ui.screen = Letters("Tag (# for the next)", LONGEST_TAG, with_tag, verdict.show)

    ask_tag()
