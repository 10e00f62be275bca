"""Lines that carry their own format version and checksum, as docs/log.md sets out."""

import os
from binascii import crc32


def seal(version: str, fields: "tuple[str, ...] | list[str]") -> bytes:
    if any("\t" in field or "\n" in field or "\r" in field for field in fields):
        raise ValueError("a field would break out of its line")
    body = (version + "\t" + "\t".join(fields) + "\t").encode()
    return body + _checksum(body)


def unseal(version: str, line: bytes) -> list[str] | None:
    """The fields, or None if the line is damaged or of another version."""
    body = line[:-8]
    if line[-8:] != _checksum(body) or not body.startswith((version + "\t").encode()):
        return None
    try:
        return body.decode().split("\t")[1:-1]
    except UnicodeError:
        return None


def _checksum(body: bytes) -> bytes:
    return ("%08x" % crc32(body)).encode()


def write_through(path: str, mode: str, data: bytes) -> None:
    """littlefs commits a file when it is closed. A laptop needs telling."""
    with open(path, mode) as file:
        file.write(data)
        if hasattr(os, "fsync"):
            file.flush()
            os.fsync(file.fileno())
