"""A numbered menu. A digit picks, A and B turn pages, C goes back."""

from strut.ui.places import BACK, Go
from strut.ui.widgets.layout import DOWN, spread

TYPE_CHECKING = False
if TYPE_CHECKING:
    from collections.abc import Callable, Sequence

SHORT_LABEL = 7  # two of these share a row


class Menu:
    def __init__(
        self,
        title: str,
        labels: "Sequence[str]",
        pick: "Callable[[int], Go | None]",
        back: Go | None = BACK,
        enter: Go | None = None,
    ) -> None:
        self.title, self.labels, self.pick, self.back, self.enter = title, labels, pick, back, enter
        two_columns = len(labels) > 3 and max(map(len, labels)) <= SHORT_LABEL
        self.per_page = 6 if two_columns else 3
        self.pages = (len(labels) - 1) // self.per_page + 1
        self.page = 0

    def rows(self) -> list[str]:
        first = self.page * self.per_page
        items = self.labels[first : first + self.per_page]
        cells = ["%d %-8s" % numbered for numbered in enumerate(items, 1)] + [""] * 6
        if self.per_page == 6:
            cells = [cells[0] + cells[1], cells[2] + cells[3], cells[4] + cells[5]]
        more = "%d/%dB%s" % (self.page + 1, self.pages, DOWN) if self.pages > 1 else ""
        return [spread(self.title, more)] + cells[:3]

    def press(self, button: str) -> Go | None:
        if button in "AB":
            self.page = (self.page + (1 if button == "B" else -1)) % self.pages
        elif button == "C":
            return self.back
        elif button == "#":
            return self.enter
        elif "1" <= button <= str(self.per_page):
            index = self.page * self.per_page + int(button) - 1
            if index < len(self.labels):
                return self.pick(index)
        return None


def menu_of(title: str, choices: "Sequence[tuple[str, Go]]", back: Go | None = BACK) -> Menu:
    """From each label and where it leads."""
    return Menu(title, [label for label, _ in choices], lambda index: choices[index][1], back)
