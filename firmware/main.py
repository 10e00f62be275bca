"""Starts the handheld. Ctrl-C leaves to the REPL."""

import board
from strut.device.assembly import assemble

assemble(board).run()
