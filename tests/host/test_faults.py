"""No fault ends in a traceback, or in status 0 or 1, which are verdicts."""

import os
import resource
import threading

import pytest

from host_sim import terminal
from host_sim.office import pull
from tests.host.processes import finish, start
from tests.support import ROOT

SCHEDULE = ROOT / "docs/examples/schedule.csv"
WRITERS = [("batch", "out.csv"), ("batch", "out.xlsx"), ("report", "out.html")]


def test_a_name_outside_the_consoles_code_page_is_printed(tmp_path):
    page = tmp_path / "\u67f1.html"
    report = start("report check B3x1/4 L=5ft -o", page, environment={"PYTHONIOENCODING": "cp437"})
    status, stdout, _ = finish(report)
    assert status == 0 and "\\u67f1.html" in stdout and page.exists()


@pytest.mark.parametrize(
    ("command", "name", "room"),
    [(*writer, 500) for writer in WRITERS] + [("batch", "out.xlsx", 6500)],
)
def test_a_disk_that_fills_leaves_no_file(tmp_path, command, name, room):
    def fill_up():
        resource.setrlimit(resource.RLIMIT_FSIZE, (room, room))

    (tmp_path / "out").mkdir()
    writer = start(
        command, SCHEDULE, "-o", tmp_path / "out" / name,
        environment={"PYTHONDONTWRITEBYTECODE": "1"}, preexec_fn=fill_up,
    )  # fmt: skip
    status, _, stderr = finish(writer)
    assert status == 2 and f"{name} was not written" in stderr
    assert not list((tmp_path / "out").iterdir())


@pytest.mark.skipif(not os.path.exists("/dev/full"), reason="needs /dev/full")
@pytest.mark.parametrize(
    ("line", "streams"),
    [
        ("check W12x96 L=15ft", ["stdout"]),
        ("check W12x96 L=15ft", ["stdout", "stderr"]),
        ("check --bogus", ["stderr"]),
        ("pull --help", ["stdout"]),
    ],
)
def test_output_to_a_full_disk(line, streams):
    with open("/dev/full", "wb") as full:
        assert finish(start(line, **dict.fromkeys(streams, full)))[0] == 2


@pytest.mark.parametrize(("line", "stream"), [("check W12x96 L=15ft", 1), ("console", 0)])
def test_a_closed_stream(line, stream):
    assert finish(start(line, preexec_fn=lambda: os.close(stream)))[0] == 2


@pytest.mark.parametrize(("command", "name"), WRITERS)
def test_a_file_that_excel_holds_is_named_with_what_to_do(
    run, monkeypatch, tmp_path, command, name
):
    def deny(source, target):
        raise PermissionError(13, "Access is denied", str(source), None, str(target))

    run(command, SCHEDULE, "-o", name)
    earlier = (tmp_path / name).read_bytes()
    monkeypatch.setattr(os, "replace", deny)
    done = run(command, SCHEDULE, "-o", name)
    assert done.returncode == 2 and f"error: {name} was not written" in done.stderr
    assert "open in Excel" in done.stderr and (tmp_path / name).read_bytes() == earlier


def test_a_home_that_cannot_be_written_still_checks_and_says_that_it_cannot_save(run, tmp_path):
    (tmp_path / "home").write_text("not a folder")
    assert run("check W12x96 L=15ft load=300").returncode == 0
    done = run("save")
    assert done.returncode == 2 and done.stdout.startswith("error: not saved")


def test_a_bug_is_a_refusal_even_on_another_thread(run, monkeypatch):
    def bug(*_):
        raise KeyError("oops")

    def bug_on_a_thread(_):
        thread = threading.Thread(target=bug)
        thread.start()
        thread.join()
        return 0

    monkeypatch.setattr(terminal, "answer_once", bug)
    monkeypatch.setattr(pull, "main", bug_on_a_thread)
    for line in ("version", "pull"):
        done = run(line)
        assert done.returncode == 2 and "internal fault" in done.stderr and "oops" in done.stderr
