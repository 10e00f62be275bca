"""The two plainest screens: a numbered menu, and pages of text."""

TYPE_CHECKING = False
if TYPE_CHECKING:
    from collections.abc import Callable, Sequence
    from typing import Protocol

    Action = Callable[[], None]

    class Screen(Protocol):
        def rows(self) -> list[str]:
            """Four of them."""

        def press(self, key: str) -> None: ...


WIDTH = 20
DOWN = "\x07"  # the display's arrow glyph


def spread(left: str, right: str, width: int = WIDTH) -> str:
    """Both ends of a row. The left gives way."""
    room = width - len(right) - 1
    return "%-*s %s" % (room, left[:room], right) if right else left


def bar(percent: int, cells: int) -> str:
    """Five columns to a cell, in the display's own glyphs."""
    columns = min(percent, 100) * cells // 20
    return "".join(
        [chr(min(5, columns - at)) if columns > at else "\x06" for at in range(0, 5 * cells, 5)]
    )


class Menu:
    """A digit picks, A and B turn pages, C goes back."""

    def __init__(
        self,
        title: str,
        labels: "Sequence[str]",
        pick: "Callable[[int], None]",
        back: "Action",
        enter: "Action | None" = None,
    ) -> None:
        self.title, self.labels, self.pick, self.back, self.enter = title, labels, pick, back, enter
        self.per_page = 6 if len(labels) > 3 and max(map(len, labels)) <= 7 else 3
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

    def press(self, key: str) -> None:
        if key in "AB":
            self.page = (self.page + (1 if key == "B" else -1)) % self.pages
        elif key == "C":
            self.back()
        elif key == "#" and self.enter:
            self.enter()
        elif "1" <= key <= str(self.per_page):
            index = self.page * self.per_page + int(key) - 1
            if index < len(self.labels):
                self.pick(index)


def wrapped(text: str) -> list[str]:
    """Lines that leave the last column free for the arrow."""
    lines = []
    for rest in text.replace("\\", "/").replace("~", "-").split("\n"):  # ROM A00 has neither
        while len(rest) >= WIDTH:
            cut = rest.rfind(" ", 0, WIDTH)
            lines.append(rest[: cut if cut > 0 else WIDTH - 1])
            rest = rest[len(lines[-1]) :].lstrip(" ")
        if rest:
            lines.append(rest)
    return lines or [""]


class Pages:
    """Text fetched a paragraph at a time, so a long working takes no more RAM than a short one."""

    def __init__(
        self,
        paragraph: "Callable[[int], str | None]",
        back: "Action",
        enter: "Action | None" = None,
    ) -> None:
        self.paragraph, self.back, self.enter = paragraph, back, enter or back
        self._open(0, paragraph(0))

    def _open(self, index: int, text: str | None) -> None:
        self.index, self.top, self.lines = index, 0, wrapped(text or "")
        self.following = self.paragraph(index + 1)

    def rows(self) -> list[str]:
        rows = (self.lines[self.top : self.top + 4] + [""] * 3)[:4]
        if self.following or self.top + 4 < len(self.lines):
            rows[3] = "%-19s%s" % (rows[3], DOWN)
        return rows

    def press(self, key: str) -> None:
        if key == "B":
            if self.top + 4 < len(self.lines):
                self.top += 4
            elif self.following:
                self._open(self.index + 1, self.following)
        elif key == "A" and self.top:
            self.top -= 4
        elif key == "A" and self.index:
            self._open(self.index - 1, self.paragraph(self.index - 1))
        elif key in "AC":
            self.back()
        elif key == "#":
            self.enter()
