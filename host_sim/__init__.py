"""The laptop side of Strut: the command, the simulator, the link, schedules and reports."""
