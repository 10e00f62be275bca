"""Short text from sixteen keys, for a tag, a note or the date."""

from strut.handheld.screens import WIDTH

TYPE_CHECKING = False
if TYPE_CHECKING:
    from strut.handheld.entry import Done
    from strut.handheld.screens import Action

# As on a telephone. A and B step the last character through its key's letters.
_LETTERS = ("0 ", "1-./", "2ABC", "3DEF", "4GHI", "5JKL", "6MNO", "7PQRS", "8TUV", "9WXYZ")


class Letters:
    def __init__(
        self,
        title: str,
        longest: int,
        done: "Done",
        back: "Action",
        hint: str = "B:letter, 2=ABC ...",
    ) -> None:
        self.title, self.longest, self.done, self.back = title, longest, done, back
        self.text, self.hint = "", hint

    def rows(self) -> list[str]:
        return [
            self.title,
            (">" + self.text + "_")[-WIDTH:],
            self.hint,
            "*:space C:back #OK",
        ]

    def press(self, key: str) -> None:
        text = self.text
        if key == "#":
            self.done(text.strip())
        elif key == "C":
            self.text = text[:-1]
            if not text:
                self.back()
        elif key in "AB":
            for letters in _LETTERS:
                if text and text[-1] in letters:
                    place = letters.index(text[-1]) + (1 if key == "B" else -1)
                    self.text = text[:-1] + letters[place % len(letters)]
        elif key != "D":
            self.text = (text + key.replace("*", " "))[: self.longest]
