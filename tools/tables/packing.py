"""Lays entries out as the hash table that declared/packed.py reads."""

import struct
from binascii import crc32
from collections.abc import Iterable
from itertools import accumulate

from tools.tables.schema import BadDeclaration

ENTRIES_TO_A_BUCKET = 3  # a look-up reads one bucket, of some 200 bytes


def packed(entries: Iterable[tuple[str, list[object]]]) -> bytes:
    lines: dict[bytes, bytes] = {}
    for key, fields in entries:
        texts = [key, *map(str, fields or [""])]
        if not all(text.isascii() and text.isprintable() for text in texts):
            raise BadDeclaration(f"{key} must be plain ASCII, with no tabs or line breaks")
        if key.encode() in lines:
            raise BadDeclaration(f"{key} is declared twice")
        lines[key.encode()] = "\t".join(texts).encode() + b"\n"
    buckets = [b"\n"] * (len(lines) // ENTRIES_TO_A_BUCKET)
    for name, line in sorted(lines.items()):
        buckets[crc32(name.lower()) % len(buckets)] += line
    offsets = list(accumulate(map(len, buckets), initial=4 * (len(buckets) + 1)))
    return struct.pack(f">{len(offsets)}I", *offsets) + b"".join(buckets)
