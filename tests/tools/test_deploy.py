from types import SimpleNamespace

import pytest

from host_sim.failure import Failure
from tools import deploy


@pytest.mark.parametrize(
    ("version", "mpy", "machine", "board", "cause"),
    [
        ((1, 22), 6, "Raspberry Pi Pico with RP2040", "pico", "1.22 is too old; flash 1.23"),
        ((2, 0), 7, "Raspberry Pi Pico with RP2040", "pico", "version 7"),
        ((1, 25), 6, "Generic ESP32 module with ESP32", "pico", "pins would be wrong"),
        ((1, 25), 6, "Generic ESP32S3 module with ESP32S3", "esp32", "pins would be wrong"),
    ],
)
def test_an_unfit_board_is_refused_before_anything_is_touched(
    version, mpy, machine, board, cause, tmp_path
):
    ran = []
    link = SimpleNamespace(
        enter_raw_repl=lambda: None,
        exit_raw_repl=lambda: None,
        serial=SimpleNamespace(write=lambda _: None),
        exec=lambda code: ran.append(code) or repr((version, mpy, machine)).encode(),
    )
    with pytest.raises(Failure, match=cause):
        deploy.install(link, tmp_path, board)
    assert ran == [deploy.DESCRIBE]


@pytest.mark.parametrize(
    ("vendors", "cause"), [([None], "no board found"), ([0x2E8A, 0x10C4], "several boards")]
)
def test_it_says_when_there_is_not_exactly_one_board(monkeypatch, vendors, cause):
    ports = [SimpleNamespace(device=f"port{vendor}", vid=vendor) for vendor in vendors]
    monkeypatch.setattr(deploy.list_ports, "comports", lambda: ports)
    with pytest.raises(Failure, match=cause):
        deploy.deploy("pico", None)


def test_a_port_that_does_not_open(tmp_path):
    with pytest.raises(Failure, match="no board could be opened"):
        deploy.deploy("pico", str(tmp_path / "absent"))
