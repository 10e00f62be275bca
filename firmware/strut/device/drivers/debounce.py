"""Turns scans of the contacts into presses, however unevenly the scans are spaced."""

from time import ticks_diff  # type: ignore[attr-defined]

LEGENDS = "123A456B789C*0#D"
PRESS_MS = 5  # closed this long is a press
RELEASE_MS = 15  # open this long is a release; anything shorter is bounce
BOUNCE_MS = 10  # the longest that a contact chatters
SHORTEST_TAP_MS = 30
MOST_PRESSES = 32  # that wait to be taken


class Debouncer:
    def __init__(self) -> None:
        self.closed = self.held = 0  # a bit for each button: as last scanned, and debounced
        # A contact's last change came between these two scans.
        self.unchanged_at, self.changed_at = [0] * 16, [0] * 16
        self.rebounding = 0  # those that closed again just after they were seen to open
        self.presses: list[str] = []

    def change(self, closed: int, before: int, now: int) -> None:
        """The scan at `now` found other contacts closed than did the one at `before`."""
        self.lasted_until(before)
        beyond_one = closed & (closed - 1)
        if beyond_one & (beyond_one - 1):  # three buttons can make a fourth look pressed
            closed = self.held
        changed, self.closed = closed ^ self.closed, closed
        for index in _indices(changed):
            bit = 1 << index
            if closed & bit:
                soon = 0 <= ticks_diff(now, self.changed_at[index]) < BOUNCE_MS
                self.rebounding = self.rebounding | bit if soon else self.rebounding & ~bit
            elif not (self.held | self.rebounding) & bit and self._may_have_been_tap(index, now):
                self._press(index)
            self.unchanged_at[index], self.changed_at[index] = before, now

    def lasted_until(self, now: int) -> None:
        """The contacts were still as they had been at the scan made `now`."""
        ages = []
        for index in _indices(self.closed ^ self.held):
            if self.closed >> index & 1:
                ages.append((ticks_diff(now, self.changed_at[index]), index))
            # A button seen open may have been so since the scan before, which may be long ago.
            elif ticks_diff(now, self.unchanged_at[index]) >= RELEASE_MS:
                self.held ^= 1 << index
        for age, index in sorted(ages, reverse=True):  # in the order that they went down
            if age >= PRESS_MS:
                self._press(index)

    def _may_have_been_tap(self, index: int, opened_at: int) -> bool:
        """One sighting must do, if the scans on either side of it were held up."""
        longest: int = ticks_diff(opened_at, self.unchanged_at[index])
        return longest >= SHORTEST_TAP_MS

    def _press(self, index: int) -> None:
        self.held |= 1 << index
        if len(self.presses) < MOST_PRESSES:
            self.presses.append(LEGENDS[index])


def _indices(bits: int) -> list[int]:
    return [index for index in range(16) if bits >> index & 1]
