"""Stock MicroPython on an emulated RP2040. `make test-pico` runs these, in about half an hour."""

import shutil

import pytest
import serial

import strut
from tests.agreement import assert_same_to_the_last_digit
from tests.support import DATA
from tools import deploy, emulator
from tools.compile_firmware import compile_firmware
from tools.corpus import corpus
from tools.emulator import EmulatedPico, disk_holding, mounted
from tools.journeys import SCREENS, STEEL

pytestmark = [
    pytest.mark.pico,
    pytest.mark.skipif(not emulator.image(), reason="STRUT_PICO_UF2 names no Pico image"),
]
# The deepest and the hungriest questions.
HARDEST = (
    b"size W6 L=9 dead=9 live=9 Mx=9 ey=1 loss=0.1",
    b"explain 3x12 L=6'9\" species=spfs grade=No2 wet=yes My=0.2kNm ex=20mm loss=1/4in",
    b"maxlen W6x3/8 load=5 bow=0.2 loss=1mm format=json",
    b"table L6x6x5/16 angle=planar Fy=50 loss=0.05 from=2 to=6 step=2",
    b"find W12 d=12.75 bf=12.125",
    b"selftest",
)


@pytest.fixture
def firmware(tmp_path):
    compile_firmware(tmp_path / "firmware", "pico")
    return tmp_path / "firmware"


def power_on(disk):
    pico = EmulatedPico(emulator.image(), disk)
    pico.run_until(lambda: pico.shows("6 Setup"), 20_000)
    return pico


def agree(pico, line):
    assert_same_to_the_last_digit(pico.ask(line), strut.run(line) + "\n")


class Cable(serial.SerialBase):
    """What mpremote needs of a serial port. The emulator runs while mpremote waits."""

    def __init__(self, pico):
        super().__init__()
        self.pico = pico

    def open(self):
        pass

    def write(self, data):
        self.pico.send(data)

    def inWaiting(self):
        if not self.pico.from_device:
            self.pico.run(5)
        return len(self.pico.from_device)

    def read(self, count):
        self.pico.run_until(lambda: len(self.pico.from_device) >= count)
        data = bytes(self.pico.from_device[:count])
        del self.pico.from_device[:count]
        return data


def test_the_hardest_questions_in_128_kib_and_the_picos_stack(firmware, hands):
    """Nothing can be loaded ahead in so little, so each import is made deep in a question."""
    (firmware / "boot.py").write_text(
        "import gc\ngc.collect()\nballast = bytearray(gc.mem_free() - 128 * 1024)\n"
    )
    pico = power_on(disk_holding(firmware))
    for key in "118#31#9#95#D1B1*1##D21":  # a worn W8x31, and then its longest length
        hands.press(key)
        pico.press(key)
        pico.run_until(lambda: pico.display.text() == hands.screen(), 20_000)
    assert pico.shows("Passes up to")
    for line in HARDEST:
        agree(pico, line)


def test_mpremote_installs_over_an_older_release_and_leaves_the_log_and_settings(
    firmware, tmp_path, monkeypatch
):
    old = tmp_path / "old"
    (old / "strut").mkdir(parents=True)
    (old / "strut/stale.py").write_text("")
    (old / "main.py").write_text("import time\nwhile True: time.sleep(1)")
    for name in ("log", "settings"):
        shutil.copy(DATA / f"formats/{name}-1.txt", old / f"{name}.txt")
    pico = EmulatedPico(emulator.image(), disk_holding(old))
    pico.run(200)
    monkeypatch.setattr(serial, "serial_for_url", lambda *_, **__: Cable(pico))
    deploy.deploy("pico", "emulated")
    pico.run_until(lambda: pico.shows("6 Setup"))
    disk = mounted(pico.disk())
    for folder, paths in ((firmware, firmware.rglob("*.*")), (old, old.glob("*.txt"))):
        for path in paths:
            with disk.open(path.relative_to(folder).as_posix(), "rb") as file:
                assert file.read() == path.read_bytes()
    assert "stale.py" not in disk.listdir("strut")
    assert "3 in the log, 0 damaged" in pico.ask(b"log")


def test_keys_from_the_moment_it_starts_the_display_a_save_and_ctrl_c(firmware):
    pico = power_on(disk_holding(firmware))
    pico.press(STEEL.replace(" ", ""))
    pico.run(300)
    assert (
        "\n".join(f"|{row}|" for row in pico.display.text())
        in (SCREENS / "first-check.txt").read_text()
    )
    assert pico.shows("PASS 508.5") and not pico.backpack.setup_faults
    assert "2026-12-20T14:30" in pico.ask(b"set time=2026-12-20T14:30")
    pico.press("*")
    pico.run_until(lambda: pico.shows("Saved #1 C1"))
    assert pico.repl("6 * 7") == "42"
    assert "L=15ft load=300kip; 2026-12-20T14:30" in power_on(pico.disk()).ask(b"log")


def test_a_sample_of_the_corpus_over_usb(firmware):
    pico = power_on(disk_holding(firmware))
    stateless = [
        line for line in corpus() if not line.startswith((b"save", b"set")) and line.strip()
    ]
    for line in stateless[::50]:
        agree(pico, line)
