"""A question being put together on the keypad. The table of inputs decides what it can ask."""

from strut.core.rating import basis
from strut.core.result import Refusal
from strut.handheld.screens import Menu
from strut.query.check import check_request
from strut.query.keys import SHAPES, Key, all_keys, key_named
from strut.query.names import catalog_section
from strut.query.request import Request

TYPE_CHECKING = False
if TYPE_CHECKING:
    from collections.abc import Iterator

    from strut.catalog.sections import Family
    from strut.handheld.screens import Action
    from strut.handheld.ui import Ui
    from strut.query.answer import Answer
    from strut.store.log import Record

NOT_ON_KEYPAD = ("material", "format")  # the menus set the first; the second is the console's
SIZE_KEYS = ("d", "bf", "b", "tf", "tw", "t", "girth", "A", "rx", "ry")


class Form:
    def __init__(self, ui: "Ui", material: str) -> None:
        self.ui, self.material = ui, material
        self.verb, self.subject, self.shape = "check", "", "i"
        self.values: dict[str, str] = {}  # as text with units, like a console line's
        self.answer: Answer | None = None
        self.record: Record | None = None  # of this check, until any input is entered again
        self.leave: Action = self.pick_section  # back from the first question
        self.family: Family | None = None  # and what was keyed after it, for going back to
        self.keyed = ""

    def pick_section(self) -> None:
        from strut.handheld.picker import Picker

        Picker(self).show()

    def choose(self, subject: str, shape: str) -> None:
        self.subject, self.shape, self.record = subject, shape, None
        self.values.pop("material", None)
        if subject in SHAPES or self.verb != "check":
            self.values["material"] = self.material

    def branch(self, verb: str, subject: str, dropped: tuple[str, ...] = ()) -> "Form":
        """A copy to ask another question with, which leaves this one as it was."""
        copy = Form(self.ui, self.material)
        copy.verb = verb
        copy.values = {name: text for name, text in self.values.items() if name not in dropped}
        copy.choose(subject, subject if subject in SHAPES else catalog_section(subject).shape)
        return copy

    def other_questions(self, back: "Action") -> None:
        from strut.handheld.searches import other_questions

        other_questions(self, back)

    def keys(self, usual: bool) -> "Iterator[Key]":
        """Those that apply, and any that were set and no longer do, so they can be unset."""
        material, method = self.material, self.values.get("method")
        for key in all_keys(self.verb, usual):
            applies = key.suits_shape(self.shape) and key.suits(material, method)
            stale = key.name in self.values and key.suits(material)
            if (applies or stale) and key.name not in NOT_ON_KEYPAD:
                yield key

    def _usual(self, key: Key) -> bool:
        measured, values = self.subject in SHAPES and self.verb != "size", self.values
        if key.kind in ("size", "area"):
            return measured and not (key.name == "girth" and "d" in values)
        if self.material == "wood" and key.name in ("species", "grade", "Fc", "E"):
            if values.get("type") == "glulam":
                return key.name == "grade"
            return measured == (key.kind != "text")  # a measured size has no grade row
        return True

    def ask(self, after: str = "", backwards: bool = False) -> None:
        """The next of the few usual questions, or the one before."""
        names = [key.name for key in self.keys(True) if self._usual(key)]
        index = names.index(after) if after in names else len(names) if backwards else -1
        index += -1 if backwards else 1
        if index < 0:
            self.leave()
        elif index == len(names):
            self.run()
        else:
            name = names[index]
            self.edit(name, lambda: self.ask(name), lambda: self.ask(name, True))

    def edit(self, name: str, then: "Action", back: "Action") -> None:
        from strut.handheld.entry import edit

        key = key_named(name, self.material)
        assert key
        words = None
        if key.kind == "text":
            from strut.query.stamps import choices

            words = choices(name, self.values.get("type") == "glulam")

        def done(text: str) -> None:
            was, self.record = self._basis(), None
            self.values[name] = text
            if not text:
                del self.values[name]
            stale = [each for each in self._on_the_basis() if each in self.values]
            self._ask_again(stale if was != self._basis() else [], then)

        title = key.label()
        if len(title + name) < 18 and title.lower() != name.lower():
            title += " (%s)" % name
        if name in self._on_the_basis():
            title = "%s, %s" % (key.label(), self._basis())
        edit(self.ui, key, title, self.values.get(name, ""), self.material, done, back, words)

    def _on_the_basis(self) -> tuple[str, ...]:
        """The keys that are service or factored as the method is."""
        combined = "dead" in self.values or "live" in self.values
        return () if combined else ("load", "Mx", "My", "w")

    def _ask_again(self, names: list[str], then: "Action") -> None:
        """So that a service load never passes for a factored one."""
        for name in names:
            self.values.pop(name, None)
        if not names:
            then()
            return

        def following() -> None:
            self._ask_again(names[1:], then)

        self.edit(names[0], following, following)

    def _basis(self) -> str:
        factored = basis(self.values.get("method", ""), self.values) == "factored"
        return "factored" if factored else "service"

    def more(self, page: int = 0) -> None:
        """Everything else that can be given."""
        names, labels = [], []
        for usual in (False, True):  # the usual ones last, as they have just been asked
            for key in self.keys(usual):
                value = self.values.get(key.name)
                names.append(key.name)
                labels.append("%s=%s" % (key.name, value) if value else key.label())

        if self.verb == "check":  # a refused check has no result screen to offer them from
            labels.append("Other questions")

        def pick(index: int) -> None:
            page = menu.page
            if index == len(names):
                self.other_questions(self.more)
                return
            self.edit(names[index], lambda: self.more(page), lambda: self.more(page))

        back = self.run if self.answer else lambda: self.ask("", True)
        menu = self.ui.screen = Menu("More  #:go", labels, pick, back, self.run)
        menu.page = min(page, menu.pages - 1)

    def _takes(self, name: str | None) -> bool:
        key = key_named(name or "", self.material)
        return bool(key and key.suits_verb(self.verb))

    def request(self) -> Request:
        """Keys of another verb stay in the form: `maxlen` has no use for the check's length."""
        pairs = [pair for pair in sorted(self.values.items()) if self._takes(pair[0])]
        return Request(self.verb, self.subject, pairs, self.ui.session.units)

    def run(self) -> None:
        self.answer = None
        self.ui.form, request = self, self.request()
        if self.verb != "check":
            from strut.handheld.searches import search

            self.ui.start(search(self, request), self.leave)
            return
        try:
            self.answer = check_request(request)
        except Refusal as refusal:
            self.refuse(refusal, request)
            return
        from strut.handheld.verdict import Verdict

        self.ui.screen = Verdict(self, self.answer)

    def refuse(self, refusal: Refusal, request: Request) -> None:
        """Say why, then go to the field at fault. Back from there is the list of all of them."""
        name = refusal.args[1]

        def to_field() -> None:
            if name not in NOT_ON_KEYPAD and self._takes(name):
                self.edit(name, self.run, self.more)
            elif name == "section":
                self.verb = "check"
                self.leave()
            else:
                self.more()

        self.ui.refuse(refusal, to_field, request)
