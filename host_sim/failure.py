"""How a laptop command ends."""

ANSWERED, FAILS, REFUSED = 0, 1, 2  # exit statuses
INTERRUPTED, PIPE_CLOSED = 130, 141  # as a shell reports those signals
DISK_FULL = 28  # errno


class Failure(Exception):
    """Ends a command with its message on one line, and the status REFUSED."""


def cause_and_cure(error: OSError) -> str:
    cause = error.strerror or str(error)
    if isinstance(error, PermissionError):  # all that Windows says of a file that is in use
        return f"{cause}; if it is open in Excel or another program, close it and try again"
    return f"{cause}; make room on the disk and try again" if error.errno == DISK_FULL else cause


def describe(error: Exception) -> str:
    if isinstance(error, Failure):
        return str(error)
    if isinstance(error, OSError):
        return (f"{error.filename}: " if error.filename else "") + cause_and_cure(error)
    return f"internal fault, so there is no answer: {error!r}"
