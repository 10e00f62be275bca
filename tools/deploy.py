"""Compile the firmware and install it through mpremote. The log and the settings are left alone."""

import argparse
import ast
import sys
import tempfile
from pathlib import Path
from typing import Any

from mpremote.transport import TransportError
from mpremote.transport_serial import SerialTransport
from serial.tools import list_ports

from host_sim.failure import Failure
from host_sim.sim.boot import board_names
from tools.compile_firmware import compile_firmware

OLDEST_MICROPYTHON = (1, 23)
MPY_VERSION = 6
# Raspberry Pi, Espressif, MicroPython itself, and the makers of the ESP32 boards' USB bridges.
USB_VENDORS = (0x2E8A, 0x303A, 0xF055, 0x10C4, 0x1A86, 0x0403)
DESCRIBE = """
from sys import implementation as i
print((i.version[:2], getattr(i, '_mpy', 0) & 255, getattr(i, '_machine', '')))
"""
# A board's pins suit only these chips. The ESP32-S2, S3 and C3 number theirs differently.
CHIPS = {"pico": ("RP2040", "RP2350", "RP2350-RISCV"), "esp32": ("ESP32",)}
# With no main.py, a half-done install stops at the REPL instead of running a mix of releases.
CLEAR_OLD = """
import os
def clear(path):
    if os.stat(path)[0] & 0x4000:
        for name in os.listdir(path):
            clear(path + '/' + name)
        os.rmdir(path)
    else:
        os.remove(path)
for name in ('main.py', 'strut'):
    if name in os.listdir():
        clear(name)
"""


def find_port() -> str:
    ports = sorted(port.device for port in list_ports.comports() if port.vid in USB_VENDORS)
    if not ports:
        raise Failure(
            "no board found; plug one in with MicroPython on it, or name its port (PORT=...)"
        )
    if len(ports) > 1:
        raise Failure(f"several boards found ({', '.join(ports)}); name one (PORT=...)")
    return ports[0]


def refuse_unfit(version: tuple[int, ...], mpy_version: int, machine: str, board: str) -> None:
    if version < OLDEST_MICROPYTHON:
        found, needed = (".".join(map(str, each)) for each in (version, OLDEST_MICROPYTHON))
        raise Failure(f"the board's MicroPython {found} is too old; flash {needed} or newer")
    if mpy_version != MPY_VERSION:
        raise Failure(
            f"the board takes .mpy version {mpy_version}, and Strut compiles to {MPY_VERSION}"
        )
    if not machine.endswith(CHIPS.get(board, "")):
        raise Failure(f"the board is a {machine}, and {board}'s pins would be wrong (BOARD=...)")


def install(link: Any, folder: Path, board: str) -> int:
    """Over an mpremote transport. Returns how many files it wrote."""
    link.enter_raw_repl()
    version, mpy_version, machine = ast.literal_eval(link.exec(DESCRIBE).decode())
    refuse_unfit(version, mpy_version, machine, board)
    link.exec(CLEAR_OLD)
    paths = sorted(folder.rglob("*"), key=lambda path: (path.name == "main.py", path))
    for path in paths:
        name = path.relative_to(folder).as_posix()
        if path.is_dir():
            link.fs_mkdir(name)
        else:
            link.fs_writefile(name, path.read_bytes(), chunk_size=1024)
    link.exit_raw_repl()
    link.serial.write(b"\x04")  # a soft reset, which runs main.py
    return sum(path.is_file() for path in paths)


def deploy(board: str, port: str | None) -> None:
    port = port or find_port()
    with tempfile.TemporaryDirectory() as folder:
        compile_firmware(Path(folder), board)
        try:
            link = SerialTransport(port)
        except (TransportError, OSError):
            raise Failure(
                f"no board could be opened on {port}; is another program using it?"
            ) from None
        try:
            print(f"Installed {install(link, Path(folder), board)} files on {port}.")
        except (TransportError, OSError) as error:
            raise Failure(f"installing on {port} failed ({error}); is MicroPython on it?") from None
        finally:
            link.close()


if __name__ == "__main__":
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--board", choices=board_names(), default="pico")
    parser.add_argument("--port", help="default: the one board that is plugged in")
    try:
        deploy(**vars(parser.parse_args()))
    except Failure as failure:
        sys.exit(f"error: {failure}")
