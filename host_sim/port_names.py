"""A port can go by many names, and programs must agree on one to take turns at it."""

import contextlib
import os
import re
import socket
from pathlib import Path
from urllib.parse import urlsplit

from host_sim import home

_WINDOWS_PORT = re.compile(r"(?i)(?:\\\\\.\\)?(COM\d+):?")


def true_name(name: str) -> str:
    if windows_port := _WINDOWS_PORT.fullmatch(name):
        return windows_port[1].upper()
    if "://" in name:
        return _true_address(name)
    device = os.path.realpath(name)
    with contextlib.suppress(OSError):
        return alias_file(device).read_text() or device
    return device


def alias_file(device: str) -> Path:
    """Where the simulator says which socket leads to the same console as its pseudo-terminal."""
    return Path(home.temporary_file("alias", device))


def _true_address(url: str) -> str:
    with contextlib.suppress(OSError, ValueError):  # opening it will say what is wrong
        parts = urlsplit(url)
        if parts.hostname and parts.port:
            return f"{parts.scheme}://{socket.gethostbyname(parts.hostname)}:{parts.port}"
    return url
