"""The count of a run's outcomes, and the exit status that follows from it."""

from collections import Counter

from host_sim.failure import ANSWERED, FAILS, REFUSED
from host_sim.office.schedule import Schedule


def unread_loads(counts: Counter[str], schedule: Schedule | None) -> str:
    """A complaint, if nothing got a verdict and yet the file seems to hold loads."""
    if not schedule or counts["pass"] or counts["fail"] or not counts["no load"]:
        return ""
    places = schedule.unread_loads()
    cure = 'give --map "HEADER=load", or --ignore a column that holds none'
    return places and f"no row has a load, and yet {places} may hold loads; {cure}"


def exit_status(counts: Counter[str], schedule: Schedule | None) -> int:
    if counts["refused"] or unread_loads(counts, schedule):
        return REFUSED
    return FAILS if counts["fail"] else ANSWERED
