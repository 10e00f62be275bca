"""The battery's voltage, and waiting as cheaply as is safe."""

from time import sleep_ms  # type: ignore[attr-defined]

from machine import ADC, Pin, lightsleep

REFERENCE_VOLTS = 3.3
AWAKE_NAP_MS = 2
ASLEEP_NAP_MS = 25  # shorter than a button press


class Power:
    def __init__(
        self, usb: int | None, battery: int | None, divider: int, low_volts: float
    ) -> None:
        self.usb = None if usb is None else Pin(usb, Pin.IN)
        # Only a Pin argument puts the pad in analogue mode.
        self.battery = None if battery is None else ADC(Pin(battery))
        self.divider, self.low_volts = divider, low_volts

    def volts(self) -> float | None:
        """None where it cannot be sensed, and on USB power, where it is not the battery's."""
        if self.battery is None or (self.usb and self.usb.value()):
            return None
        samples = [self.battery.read_u16() for _ in range(7)]
        return sum(samples[3:]) / 4 / 65535 * REFERENCE_VOLTS * self.divider  # the first read low

    def low(self) -> bool:
        volts = self.volts()
        return volts is not None and volts < self.low_volts

    def unplugged(self) -> bool:
        """False too where it cannot be known."""
        return bool(self.usb and not self.usb.value())

    def nap(self, clocks_may_stop: bool) -> None:
        """Light sleep can stop the console, so it is used only when no cable can be attached."""
        if clocks_may_stop and self.unplugged():
            lightsleep(ASLEEP_NAP_MS)
        else:
            sleep_ms(AWAKE_NAP_MS)
