"""What the laptop leaves behind on a handheld: its format, its clock and its records."""

import csv
import json
import shutil
from types import SimpleNamespace

import pytest
import serial
import serial.tools.list_ports

from host_sim import serial_port
from host_sim.link import Link
from host_sim.office import pull
from tests.support import DATA


@pytest.fixture
def port(run, live, disk):
    """A handheld with three records."""
    shutil.copy(DATA / "formats/log-1.txt", disk / "log.txt")
    return f"--port {live.ports.names[1]}"


@pytest.fixture
def sent(monkeypatch):
    """Every line that goes to the handheld."""
    lines, send = [], Link._send
    monkeypatch.setattr(Link, "_send", lambda link, line: (lines.append(line), send(link, line)))
    return lines


def numbers_in(path):
    return [row["Record"] for row in csv.DictReader(path.read_text("utf-8-sig").splitlines())]


def numbers_on(run, port):
    return [record["record"] for record in json.loads(run(f"{port} log --json").stdout)["records"]]


def test_no_line_is_sent_that_could_leave_a_handheld_in_json(run, port, sent):
    run(f"pull {port}")
    run(f"{port} set --json")
    settings = json.loads(run(f"{port} SET units=si sleep=60 --json").stdout)
    assert settings.items() >= {"ok": True, "format": "text", "units": "si", "sleep": 60}.items()
    assert [b"format" in line for line in sent if line.lower().startswith(b"set")] == [False] * 3
    assert run(f"{port} version").stdout.endswith("\nok\n")


@pytest.mark.parametrize(
    ("keys", "kind", "key"),
    [("units=cubits", "unknown", "units"), ("time=noon format=text", "syntax", "time")],
)
def test_a_refused_setting_is_refused_in_json(run, port, keys, kind, key):
    done = run(f"{port} set {keys} --json")
    reply = json.loads(done.stdout)
    assert (done.returncode, reply["ok"], reply["error"], reply["key"]) == (2, False, kind, key)


def test_json_that_was_asked_for_lasts_until_text_is(run, port):
    run(f"{port} set format=json")
    assert "set format=text" in run(f"pull {port}").stderr
    assert json.loads(run(f"{port} set units=si --json").stdout)["format"] == "json"
    assert json.loads(run(f"{port} set format=text --json").stdout)["format"] == "text"
    assert run(f"{port} version").stdout.endswith("\nok\n")


def test_a_refused_clock_setting_keeps_what_was_fetched(run, port, tmp_path, monkeypatch):
    monkeypatch.setattr(pull.SystemClock, "now", lambda _: "1999-01-01T00:00:00")
    done = run(f"pull {port} -o day.csv")
    assert done.returncode == 2 and "day.csv is complete" in done.stderr
    assert "clock is set" not in done.stdout and numbers_in(tmp_path / "day.csv") == ["1", "2", "3"]


@pytest.mark.parametrize("name", ["day.csv", "day.xlsx"])
def test_force_never_replaces_records_that_the_handheld_has_lost(run, port, tmp_path, name):
    def save_one():
        run(f"{port} check W12x96 L=15ft")
        assert run(f"{port} save note==1+1").returncode == 0

    save_one()
    run(f"pull {port} -o {name}")
    save_one()
    assert "Pulled 5 records" in run(f"pull {port} -o {name} --force").stdout
    earlier = (tmp_path / name).read_bytes()
    run(f"{port} log clear confirm=yes")
    for _ in range(2):  # empty, and then with a new record 1
        done = run(f"pull {port} -o {name} --force --clear")
        assert done.returncode == 2 and "holds 5 records" in done.stderr
        save_one()
    assert (tmp_path / name).read_bytes() == earlier and len(numbers_on(run, port)) == 2


def test_clear_keeps_a_record_that_is_saved_during_the_pull(run, port, tmp_path, monkeypatch):
    fetch = pull._fetch

    def fetch_then_save(link):
        lines = fetch(link)
        link.ask_json("check W12x96 L=15ft")
        link.ask_json("save")
        return lines

    monkeypatch.setattr(pull, "_fetch", fetch_then_save)
    assert "keeps 1 saved since" in run(f"pull {port} -o day.csv --clear").stdout
    assert numbers_in(tmp_path / "day.csv") == ["1", "2", "3"] and numbers_on(run, port) == [4]


def test_clear_waits_for_the_file(run, port, monkeypatch):
    def fail(*_):
        raise OSError(5, "Input/output error")

    monkeypatch.setattr("os.fsync", fail)
    assert "day.csv was not written" in run(f"pull {port} -o day.csv --clear").stderr
    assert numbers_on(run, port) == [1, 2, 3]


def test_clear_erases_nothing_that_the_cable_may_have_spoilt(run, port, monkeypatch):
    fetch = pull._fetch
    monkeypatch.setattr(pull, "_fetch", lambda link: [b"LOG1\t1", *fetch(link)[1:]])
    assert "arrived damaged" in run(f"pull {port} --clear").stderr
    assert numbers_on(run, port) == [1, 2, 3]


def test_clear_says_so_when_the_firmware_is_too_old(run, port, monkeypatch):
    ask_json = Link.ask_json
    refusal = {"ok": False, "error": "unknown", "key": "through", "message": "there is no key"}

    def as_version_1_0(link, line, *rest):
        return refusal if "through=" in line else ask_json(link, line, *rest)

    monkeypatch.setattr(Link, "ask_json", as_version_1_0)
    done = run(f"pull {port} --clear")
    assert done.returncode == 2 and "nothing was erased" in done.stderr
    assert numbers_on(run, port) == [1, 2, 3]


class Esp32OnWindows:
    """A driver that moves RTS first on opening and DTR first on closing; the board's reset pin."""

    def __init__(self):
        vars(self).update(rts=True, dtr=True, is_open=False, restarts=0)
        self.wires = {"rts": False, "dtr": False}

    def __setattr__(self, name, value):
        vars(self)[name] = value
        if name in ("rts", "dtr") and self.is_open:
            self.drive(name, value)

    def drive(self, wire, level):
        self.wires[wire] = level
        self.restarts += self.wires["rts"] and not self.wires["dtr"]

    def open(self):
        self.is_open = True
        self.drive("rts", self.rts)
        self.drive("dtr", self.dtr)

    def close(self):
        self.drive("dtr", False)
        self.drive("rts", False)
        self.is_open = False


def test_neither_opening_nor_closing_restarts_an_esp32_on_windows(monkeypatch):
    board, unprotected = Esp32OnWindows(), Esp32OnWindows()
    unprotected.open()
    unprotected.close()
    assert unprotected.restarts == 2
    bridge = SimpleNamespace(device="COM5", vid=0x10C4)
    monkeypatch.setattr(serial_port, "sys", SimpleNamespace(platform="win32"))
    monkeypatch.setattr(serial.tools.list_ports, "comports", lambda: [bridge])
    monkeypatch.setattr(serial, "serial_for_url", lambda *_, **__: board)
    with serial_port.exclusive_port("com5", 1):
        assert board.wires == {"rts": True, "dtr": True}  # a Pico sends nothing without DTR
    assert (board.restarts, board.is_open) == (0, False)


def test_a_port_that_windows_denies_is_in_use(run, monkeypatch):
    def deny(*_, **__):
        cause = PermissionError(13, "Access is denied.")
        raise serial.SerialException(f"could not open port 'COM5': {cause!r}")

    monkeypatch.setattr(serial, "serial_for_url", deny)
    assert "COM5 is in use" in run("version --port COM5 --timeout 0.1").stderr
