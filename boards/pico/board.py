"""Raspberry Pi Pico and Pico 2, by GPIO number. README.md has the wiring."""

import sys

KEYPAD_ROWS = (6, 7, 8, 9)
KEYPAD_COLUMNS = (10, 11, 12, 13)
I2C_BUS, I2C_SDA, I2C_SCL = 0, 4, 5

# On the W boards both of these pins belong to the radio.
_RADIO = " W " in getattr(sys.implementation, "_machine", "")
USB_SENSE = None if _RADIO else 24
BATTERY_SENSE = None if _RADIO else 29
BATTERY_DIVIDER = 3
BATTERY_LOW_VOLTS = 3.0  # three AA cells at 1.1 V, less the diode's drop

CONSOLE_RING = 0  # USB holds the sender back, so no input is ever lost
