"""A question being put together on the keypad. The declarations decide what it can ask."""

from strut.commands.request import Request
from strut.commands.wording import worded
from strut.declared.inputs import input_named, inputs_of
from strut.declared.verbs import verb_named
from strut.methods import method_named, method_names
from strut.sections.names import catalog_section
from strut.sections.shape import SHAPES, shape_named
from strut.ui.places import BACK, Go, Instead, Tell

TYPE_CHECKING = False
if TYPE_CHECKING:
    from collections.abc import Container, Iterator

    from strut.commands.answer import Answer
    from strut.declared.inputs import Input
    from strut.refusal import Refusal
    from strut.storage.log import Record

NOT_ON_KEYPAD = ("material", "format")  # the menus set the first; the second is the console's
SIZE_KEYS = ("d", "bf", "b", "tf", "tw", "t", "girth", "A", "rx", "ry")
VERBS_WITH_A_SCREEN = (
    "check",
    "size",
    "maxlen",
    "table",
    "find",
    "fix",
)  # the rest show their text


class Form:
    def __init__(self, material: str) -> None:
        self.material = material
        self.verb, self.subject, self.shape = "check", "", "i"
        self.values: dict[str, str] = {}  # as text with units, like a console line's
        self.answer: Answer | None = None
        self.record: Record | None = None  # of this check, until any input is entered again
        self.keyed = ""  # the section's numbers, for going back to
        self.menu_page = 0  # of the other inputs, likewise

    def choose(self, subject: str, shape: str) -> None:
        self.subject, self.shape, self.record = subject, shape, None
        self.values.pop("material", None)
        if subject in SHAPES or self.verb != "check":
            self.values["material"] = self.material

    def branch(self, verb: str, subject: str, dropped: "Container[str]" = ()) -> "Form":
        """A copy to ask another question with, which leaves this one as it was."""
        copy = Form(self.material)
        copy.verb = verb
        copy.values = {name: text for name, text in self.values.items() if name not in dropped}
        copy.choose(subject, subject if subject in SHAPES else catalog_section(subject).shape)
        return copy

    def inputs(self, usual: bool) -> "Iterator[Input]":
        """Those that apply, and any that were set and no longer do, so they can be unset."""
        shape_bit, method = shape_named(self.shape).bit, self.values.get("method")
        place = method_named(self.material, method, ()).place if method else None
        for declared in inputs_of(self.verb, self.material, usual):
            applies = declared.suits_shape(shape_bit, place) or declared.name in self.values
            if applies and declared.name not in NOT_ON_KEYPAD:
                yield declared

    def questions(self) -> list[str]:
        """The few inputs that are asked for unprompted."""
        return [declared.name for declared in self.inputs(True) if self._is_asked(declared)]

    def _is_asked(self, declared: "Input") -> bool:
        measured, values = self.subject in SHAPES and self.verb != "size", self.values
        if declared.name in SIZE_KEYS:
            return measured and not (declared.name == "girth" and "d" in values)
        if self.material == "wood" and declared.name in ("species", "grade", "Fc", "E"):
            if values.get("type") == "glulam":
                return declared.name == "grade"
            return measured == (declared.kind != "stamp")  # a measured size has no grade row
        return True

    def takes(self, name: str | None) -> bool:
        declared, verb = input_named(name or "", self.material), verb_named(self.verb)
        return bool(declared and verb and declared.suits_verb(verb.bit))

    def basis(self) -> str:
        name = self.values.get("method") or method_names(self.material)[0]
        factored = method_named(self.material, name, self.values).basis == "factored"
        return "factored" if factored else "service"

    def on_the_basis(self) -> tuple[str, ...]:
        """The inputs that are service or factored as the method is."""
        combined = "dead" in self.values or "live" in self.values
        return () if combined else ("load", "Mx", "My", "w")

    def enter(self, name: str, text: str) -> list[str]:
        """Returns the inputs that must be asked again, lest a service load pass for a factored."""
        was, self.record = self.basis(), None
        self.values[name] = text
        if not text:
            del self.values[name]
        stale = [
            each for each in self.on_the_basis() if each in self.values and was != self.basis()
        ]
        for each in stale:
            del self.values[each]
        return stale

    def request(self, units: str) -> Request:
        """Inputs of another verb stay in the form: `maxlen` has no use for the check's length."""
        pairs = [pair for pair in sorted(self.values.items()) if self.takes(pair[0])]
        return Request(self.verb, self.subject, pairs, units)

    def result_screen(self) -> str:
        return self.verb if self.verb in VERBS_WITH_A_SCREEN else "reply"

    def to_result(self) -> Go:
        return Instead(self.result_screen(), self)

    def to_last_question(self) -> Go:
        return Instead("question", self, "", -1)

    def refused(self, refusal: "Refusal", request: Request) -> Go:
        """Say why, then go to the field at fault. Back from there is the list of all of them."""
        name, more = refusal.args[1], Instead("more", self)
        self.menu_page = 0
        if name not in NOT_ON_KEYPAD and self.takes(name):
            then: Go = Instead("field", self, name, self.to_result(), more)
        else:
            then = BACK if name == "section" else more
        return Tell("NO: %s. Press #" % worded(refusal, request.units).message, then)
