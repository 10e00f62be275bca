"""A handheld built round an emulated RP2040 that runs stock MicroPython.

The keypad and display models are the simulator's, wired to the emulated pins and I2C bus.
"""

import os
import runpy
from collections.abc import Callable
from functools import partial
from pathlib import Path
from typing import Any

from littlefs import LittleFS, UserContext
from rp2040py import RP2040, USBCDC, ConsoleLogger, GPIOPinState, LogLevel, Simulator
from rp2040py.device.bootrom import BOOTROM_B1
from rp2040py.device.load_flash import load_uf2

from host_sim.sim.chips import Hd44780, KeyMatrix, Pcf8574
from tools.compile_firmware import ROOT

FLASH_START = 0x10000000
DISK_START, BLOCK_SIZE, BLOCKS = 0xA0000, 4096, 352
BYTE_NANOSECONDS = 90_000  # nine bits at 100 kHz
USB_PACKET = 64
LOADING_MS = 3000


def image() -> Path | None:
    name = os.environ.get("STRUT_PICO_UF2")
    return Path(name) if name else None


def mounted(data: bytes | None = None) -> Any:
    """The Pico's littlefs: from its bytes, or blank."""
    context = UserContext(buffer=bytearray(data or b"\xff" * (BLOCK_SIZE * BLOCKS)))
    geometry = {"block_size": BLOCK_SIZE, "block_count": BLOCKS, "prog_size": 256}
    return LittleFS(context=context, disk_version=0x20001, **geometry)


def disk_holding(folder: Path) -> bytes:
    disk = mounted()
    for path in sorted(folder.rglob("*")):
        name = path.relative_to(folder).as_posix()
        if path.is_dir():
            disk.mkdir(name)
        else:
            with disk.open(name, "wb") as file:
                file.write(path.read_bytes())
    return bytes(disk.context.buffer)


class EmulatedPico:
    def __init__(self, uf2: Path, disk: bytes) -> None:
        self.simulator = Simulator(rp2040=RP2040())
        self.chip = chip = self.simulator.rp2040
        self.clock = self.simulator.clock
        chip.load_bootrom(BOOTROM_B1)
        chip.logger = ConsoleLogger(LogLevel.ERROR)
        load_uf2(uf2, chip)
        chip.flash[DISK_START : DISK_START + len(disk)] = disk
        chip.core.pc = FLASH_START
        self.board = runpy.run_path(str(ROOT / "boards/pico/board.py"))
        self.keys, self.display = KeyMatrix(), Hd44780()
        self.backpack = Pcf8574(self.display)
        self.to_device, self.from_device = bytearray(), bytearray()
        self.written_at = self.received_at = 0.0  # the last display cell, and the last USB byte
        self._pause = self.clock.create_alarm(self.simulator.stop)
        self._wire_keypad()
        self._wire_display()
        self._wire_usb()

    @property
    def milliseconds(self) -> float:
        return float(self.clock.nanos) / 1e6

    def disk(self) -> bytes:
        return bytes(self.chip.flash[DISK_START : DISK_START + BLOCK_SIZE * BLOCKS])

    def run(self, milliseconds: float) -> None:
        self.simulator.stopped = False
        self._pause.schedule(milliseconds * 1e6)
        while not self.simulator.stopped:
            self.simulator._execute_batch()  # its public loop is asyncio's, on wall time

    def run_until(self, done: Callable[[], object], limit_ms: float = 5000) -> None:
        end = self.milliseconds + limit_ms
        while not done():
            if self.milliseconds > end:
                raise TimeoutError(f"{self.display.text()} {bytes(self.from_device[-400:])!r}")
            self.run(1)

    def start(self) -> None:
        """To the first screen, and on until the parts that load in idle moments have."""
        self.run_until(lambda: self.shows("6 Setup"), 20_000)
        self.first_screen_at = self.milliseconds
        self.run(LOADING_MS)

    def repl(self, statement: str) -> str:
        """Interrupt the firmware, and return what the statement prints."""
        self.send(b"\x03")
        self.run_until(lambda: self.from_device.endswith(b">>> "))
        self.from_device.clear()
        self.send(statement.encode() + b"\r")
        self.run_until(lambda: self.from_device.endswith(b">>> "))
        return self.from_device.decode().splitlines()[-2]

    def shows(self, text: str) -> bool:
        return text in "\n".join(self.display.text())

    def hold(self, key: str, down: bool) -> None:
        (self.keys.closed.add if down else self.keys.closed.discard)(key)
        self._drive_columns()

    def press(self, keys: str) -> None:
        """At ten keys a second."""
        for key in keys:
            self.hold(key, True)
            self.run(60)
            self.hold(key, False)
            self.run(40)

    def send(self, data: bytes) -> None:
        self.to_device += data
        self._offer_packet()

    def ask(self, line: bytes) -> str:
        """One command with no echo, and its whole reply."""

        def finished() -> bool:
            last = self.from_device[:-2].rpartition(b"\n")[2]
            ends = last == b"ok" or last.startswith((b"error: ", b'{"ok":'))
            return ends and self.from_device.endswith(b"\r\n")

        self.from_device.clear()
        self.send(b"\x10" + line + b"\r")
        self.run_until(finished, 30_000)
        return self.from_device.decode().replace("\r\n", "\n")

    def _wire_keypad(self) -> None:
        for number in self.board["KEYPAD_ROWS"]:
            self.chip.gpio[number].add_listener(lambda *_: self._drive_columns())
        self._drive_columns()
        self.chip.gpio[self.board["USB_SENSE"]].set_input_value(True)

    def _drive_columns(self) -> None:
        rows = [self.chip.gpio[number].value for number in self.board["KEYPAD_ROWS"]]
        low = self.keys.low_columns(
            sum(1 << at for at, row in enumerate(rows) if row == GPIOPinState.LOW)
        )
        for at, number in enumerate(self.board["KEYPAD_COLUMNS"]):
            self.chip.gpio[number].set_input_value(not low >> at & 1)

    def _wire_display(self) -> None:
        """Each byte takes its real time on the bus; the emulator's own would take none."""
        bus = self.chip.i2c[self.board["I2C_BUS"]]

        def after_a_byte(action: Callable[[], None]) -> None:
            self.clock.create_alarm(action).schedule(BYTE_NANOSECONDS)

        def take(value: int) -> None:
            cells = self.display.cells_written
            self.backpack.write(value, int(self.clock.micros))
            if self.display.cells_written != cells:
                self.written_at = self.milliseconds
            bus.complete_write(True)

        bus.on_connect = lambda address, _: after_a_byte(
            partial(bus.complete_connect, address == self.backpack.address)
        )
        bus.on_write_byte = lambda value: after_a_byte(partial(take, value))

    def _wire_usb(self) -> None:
        """A real host sends nothing while it has nothing; the emulator's sends empty packets."""
        usb = self.chip.usb_ctrl
        self.cdc = USBCDC(usb)
        self._waiting: int | None = None
        control_read = usb.on_endpoint_read

        def on_read(endpoint: int, size: int) -> None:
            if endpoint:
                self._waiting = endpoint
                self._offer_packet()
            else:
                control_read(endpoint, size)

        def on_data(data: bytes | bytearray) -> None:
            self.from_device += data
            self.received_at = self.milliseconds

        usb.on_endpoint_read, self.cdc.on_serial_data = on_read, on_data

    def _offer_packet(self) -> None:
        if self._waiting and self.to_device:
            endpoint, self._waiting = self._waiting, None
            self.chip.usb_ctrl.endpoint_read_done(endpoint, self.to_device[:USB_PACKET])
            del self.to_device[:USB_PACKET]
