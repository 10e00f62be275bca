"""The quick, seeded form of `make fuzz`."""

import random

import pytest

from tools import fuzz_targets

SPLICES = [
    b"0",
    b"9" * 30,
    b"e99",
    b"/",
    b",",
    b".",
    b"=",
    b":",
    b"'",
    b'"',
    b" ",
    b"\n",
    b"\t",
    b"x",
    b"-",
    "²".encode(),
]


def mutated(chance, data):
    data = bytearray(data)
    for _ in range(chance.randrange(1, 4)):
        at = chance.randrange(len(data) + 1)
        data[at : at + chance.randrange(3)] = chance.choice([*SPLICES, b"", chance.randbytes(2)])
    return bytes(data)


@pytest.mark.parametrize("name", fuzz_targets.TARGETS)
def test_mutated_and_random_bytes(name):
    chance, seeds, target = (
        random.Random(name),
        fuzz_targets.seeds(name),
        fuzz_targets.TARGETS[name],
    )
    for _ in range(600 if name in ("log", "schedule") else 6000):
        target(mutated(chance, chance.choice(seeds)))
    for _ in range(300):
        target(chance.randbytes(chance.randrange(300)))
