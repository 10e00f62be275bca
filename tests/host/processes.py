"""For tests that need the `strut` command running beside them, or with odd streams."""

import os
import subprocess
import sys

from tests.support import ROOT


def start(line, *more, environment=None, **settings):
    path = os.pathsep.join([str(ROOT), str(ROOT / "firmware")])
    pipes = dict.fromkeys(("stdin", "stdout", "stderr"), subprocess.PIPE)
    return subprocess.Popen(
        [sys.executable, "-m", "host_sim", *line.split(), *map(str, more)],
        env=os.environ | {"PYTHONPATH": path} | (environment or {}),
        **pipes | settings,
    )


def finish(process):
    stdout, stderr = ((data or b"").decode(errors="replace") for data in process.communicate())
    assert "Traceback" not in stderr and "Exception ignored" not in stderr, stderr
    return process.returncode, stdout, stderr


def type_line(console, line):
    """The one-line reply of a `strut console --json`."""
    console.stdin.write(line.encode() + b"\n")
    console.stdin.flush()
    return console.stdout.readline().decode()
