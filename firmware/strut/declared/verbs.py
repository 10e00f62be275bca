"""The verbs, as declared."""

from strut.declared.packed import declared, entry


class Verb:
    def __init__(self, fields: list[str]) -> None:
        self.name, bit, rates = fields
        self.bit = int(bit)
        self.rates_a_column = bool(rates)
        self.module = "strut.commands.verbs." + self.name
        self.text_module = "strut.commands.text." + self.name


def verb_named(name: str) -> Verb | None:
    return declared(Verb, "verb", name)


def verb_names() -> list[str]:
    return entry("verbs")
