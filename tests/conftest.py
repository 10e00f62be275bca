import os
import subprocess
import sys

import pytest

from host_sim.sim.bench import Bench
from host_sim.sim.boot import boot
from host_sim.sim.live import LiveHandheld
from tests.support import ROOT
from tools import unix_port


@pytest.fixture(autouse=True)
def strut_home(tmp_path, monkeypatch):
    monkeypatch.setenv("STRUT_HOME", str(tmp_path / "home"))


@pytest.fixture
def disk(tmp_path):
    (tmp_path / "disk").mkdir()
    return tmp_path / "disk"


@pytest.fixture
def power_on(disk):
    """Boots a handheld on the same flash each time."""

    def power_on(board="pico", **bench_settings):
        bench = Bench(str(disk))
        vars(bench).update(bench_settings)
        hands = boot(bench, board)
        hands.settle()
        return hands

    return power_on


@pytest.fixture
def hands(power_on):
    return power_on()


@pytest.fixture
def live(disk):
    with LiveHandheld(disk) as handheld:
        yield handheld


@pytest.fixture(scope="session")
def compiled(tmp_path_factory):
    folder = tmp_path_factory.mktemp("compiled")
    unix_port.compile_with_rig(folder)
    return folder


@pytest.fixture
def cli(tmp_path):
    """Runs the `strut` command in a process of its own, in an empty folder."""

    def cli(*arguments, stdin=b""):
        done = subprocess.run(
            [sys.executable, "-m", "host_sim", *map(str, arguments)],
            cwd=tmp_path,
            env=os.environ | {"PYTHONPATH": os.pathsep.join([str(ROOT), str(ROOT / "firmware")])},
            input=stdin,
            capture_output=True,
            check=False,
        )
        done.stdout, done.stderr = done.stdout.decode(), done.stderr.decode()
        assert "Traceback" not in done.stderr, done.stderr
        return done

    return cli
