"""What the tests share: asking through the command language, and the published figures."""

import csv
import json
from itertools import pairwise
from pathlib import Path

import strut

ROOT = Path(__file__).parents[1]
DATA = ROOT / "tests" / "data"


def ask(line):
    reply = json.loads(strut.run(line + " format=json"))
    assert "internal fault" not in reply.get("message", "")
    return reply


def check(line):
    """The unrounded answer to `SECTION key=value ...`."""
    section, *pairs = line.split()
    return strut.check(section, **dict(pair.split("=") for pair in pairs))


def capacity(line):
    return check(line).capacity


def working(line):
    return {step["symbol"]: step["value"] for step in check(line).steps}


def warnings_of(line):
    return [warning["code"] for warning in check(line).warnings]


def refusal(line):
    reply = ask(line)
    assert not reply["ok"], reply
    return reply["error"], reply["key"]


def published(name):
    with (DATA / f"{name}.csv").open(newline="") as file:
        return list(csv.DictReader(file))


def capacities(lines):
    """Of those that are answered."""
    found = []
    for line in lines:
        try:
            found.append(capacity(line))
        except strut.InputError as error:
            assert error.error != "syntax", line
    return found


def never_rises(values):
    return all(b <= a * (1 + 1e-12) for a, b in pairwise(values))
