"""Builds the handheld from its board file and runs it. Ctrl-C leaves to the REPL."""

import gc
import os

# Code loaded among garbage leaves a small heap in crumbs. There, collect often from the start.
if hasattr(gc, "mem_free") and gc.mem_free() < 200000:
    gc.threshold(2048)  # type: ignore[attr-defined]

import board
from strut.device.drivers.clock import Clock
from strut.device.drivers.keypad import Keypad
from strut.device.drivers.lcd import Lcd
from strut.device.drivers.power import Power
from strut.device.drivers.serial import Serial
from strut.device.loop import Loop
from strut.store.memory import Memory


def build() -> Loop:
    clock = Clock()
    return Loop(
        clock,
        Keypad(board.KEYPAD_ROWS, board.KEYPAD_COLUMNS, clock),
        Lcd(board.I2C_BUS, board.I2C_SDA, board.I2C_SCL, clock),
        Serial(board.CONSOLE_RING),
        Power(board.USB_SENSE, board.BATTERY_SENSE, board.BATTERY_DIVIDER, board.BATTERY_LOW_VOLTS),
        Memory(os.getcwd().rstrip("/"), clock),
    )


if __name__ == "__main__":
    build().run()
