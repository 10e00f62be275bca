"""Classic ESP32, by GPIO number, clear of its strapping and flash pins. Wiring: README.md."""

KEYPAD_ROWS = (13, 14, 27, 26)
KEYPAD_COLUMNS = (25, 33, 32, 4)
I2C_BUS, I2C_SDA, I2C_SCL = 0, 21, 22

USB_SENSE = None  # so it never light-sleeps, which would lose console input
BATTERY_SENSE = None
BATTERY_DIVIDER = 0
BATTERY_LOW_VOLTS = 0.0

CONSOLE_RING = 259  # the UART silently drops what does not fit in this many bytes
