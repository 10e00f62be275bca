"""Several programs at one log, or at one port."""

import json
import socket
import time

import pytest
import serial
from filelock import FileLock

from host_sim import home, terminal
from host_sim.link import Link
from host_sim.port_names import true_name
from tests.host.processes import finish, start, type_line


def test_saves_at_once_are_numbered_and_tagged_in_turn(run):
    run("check W12x96 L=15ft load=300")
    with FileLock(home.lock_file()):  # so that they queue up, and then rush it together
        savers = [start("save --json") for _ in range(8)]
        time.sleep(1)
        assert json.loads(run("log --json").stdout)["records"] == []
    told = [json.loads(finish(saver)[1]) for saver in savers]
    stored = json.loads(run("log --json").stdout)["records"]
    for records in (told, stored):
        found = sorted((record["record"], record["tag"]) for record in records)
        assert found == [(number, f"C{number}") for number in range(1, 9)]


def test_every_write_waits_for_the_lock_and_no_read_does(run, monkeypatch):
    monkeypatch.setattr(terminal, "LOCK_WAIT_SECONDS", 0.05)
    run("check W12x96 L=15ft")
    run("save")
    with FileLock(home.lock_file()):
        for line in ("save", "SET units=si", "log clear CONFIRM=yes"):
            done = run(line + " --json")
            assert (done.returncode, json.loads(done.stdout)["error"]) == (2, "storage")
        assert "units=us" in run("set").stdout and "1 in the log" in run("log").stdout


def test_an_open_console_does_not_undo_a_setting(run):
    console = start("console --json")
    type_line(console, "set sleep=60")
    assert run("set units=si").returncode == 0
    type_line(console, "set backlight=5")
    finish(console)
    assert "backlight=5, format=text, sleep=60, units=si" in run("set").stdout


def test_a_port_in_use_is_refused_under_any_of_its_names(run, live, tmp_path):
    address, device = live.ports.names
    (tmp_path / "by-id").symlink_to(device)
    names = [address, address.replace("127.0.0.1", "localhost"), device, tmp_path / "by-id"]
    with Link(device):
        for name in names:
            done = run("version --timeout 0.1 --port", name)
            assert done.returncode == 2 and "in use by another program" in done.stderr
    assert run("version --port", tmp_path / "by-id").returncode == 0


def test_a_device_that_another_tool_has_locked_is_waited_for(run, live):
    with serial.Serial(live.ports.names[1], exclusive=True):
        assert "in use" in run("version --timeout 0.1 --port", live.ports.names[1]).stderr


def test_windows_names_for_one_port():
    assert {true_name(name) for name in ("COM12", "com12", "COM12:", r"\\.\COM12")} == {"COM12"}


def test_programs_with_different_homes_each_get_their_own_reply(live, tmp_path):
    sections = ["W8X10", "W8X31", "W10X49", "W12X96", "W14X90", "W14X132"]
    programs = [
        start(
            f"explain {section} L=10ft --json --timeout 60 --port {live.ports.names[place % 2]}",
            environment={"STRUT_HOME": str(tmp_path / section)},
        )
        for place, section in enumerate(sections)
    ]
    assert [json.loads(finish(program)[1])["section"] for program in programs] == sections


@pytest.mark.parametrize("first", [0, 1])
def test_the_simulators_two_ports_take_turns_even_with_no_lock(live, first):
    address, device = live.ports.names
    with (
        socket.create_connection(("127.0.0.1", int(address.rpartition(":")[2])), 10) as client,
        client.makefile("rwb", 0) as over_socket,
        serial.Serial(device, timeout=10) as over_terminal,
    ):
        one, other = (over_terminal, over_socket) if first else (over_socket, over_terminal)
        one.write(b"\x10show W8x10")
        time.sleep(0.05)
        other.write(b"\x10show W8x31 format=json\r")
        time.sleep(0.05)
        one.write(b" format=json\r")
        assert b"W8X10" in one.readline() and b"W8X31" in other.readline()
