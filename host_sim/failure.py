"""How a laptop command ends."""

ANSWERED, FAILS, REFUSED = 0, 1, 2  # exit statuses


class Failure(Exception):
    """Ends a command with its message on one line, and the status REFUSED."""
