import functools
import json
import shlex
from dataclasses import dataclass

import pytest

from host_sim.failure import Failure
from host_sim.office import batch, report
from tests.support import ask

COMPARED = ("section", "method", "capacity", "demand", "verdict")


@dataclass
class Run:
    status: int
    out: str
    err: str

    @property
    def replies(self):
        return [json.loads(line) for line in self.out.splitlines()]

    @property
    def results(self):
        return [
            tuple(reply[name] for name in COMPARED) if reply["ok"] else "refused"
            for reply in self.replies
        ]


class Office:
    """Runs the commands in this process, in an empty folder."""

    def __init__(self, folder, capsys):
        self.folder, self.capsys = folder, capsys

    def run(self, line):
        command, *arguments = shlex.split(line)
        try:
            status, stopped = {"batch": batch, "report": report}[command].main(arguments), ""
        except Failure as failure:
            status, stopped = 2, f"error: {failure}"
        out, err = self.capsys.readouterr()
        return Run(status, out, err + stopped)

    def file(self, content):
        """Lines may be parted by |. A workbook's name stands for itself."""
        if content.endswith(".xlsx"):
            return content
        (self.folder / "s.csv").write_text(content.replace("|", "\n") + "\n", "utf-8")
        return "s.csv"

    def text(self, name):
        return (self.folder / name).read_text("utf-8-sig")

    def reads(self, content, meaning, flags=""):
        """As these checks, by both commands, and again from what it writes."""
        name, lines = self.file(content), meaning.split("|")
        done = self.run(f"batch {name} --json -o out.csv {flags}")
        assert done.out, done.err
        units = "si" if any(reply.get("unit") == "kN" for reply in done.replies) else "us"
        clean = [
            line if line == "refused" else ask(f"check {line} units={units}") for line in lines
        ]
        expected = [
            each if each == "refused" else tuple(map(each.__getitem__, COMPARED)) for each in clean
        ]
        assert done.results == expected, done.out
        verdicts = [each if each == "refused" else each[-1] for each in expected]
        status = 2 if "refused" in verdicts else int("fail" in verdicts)
        again = self.run("batch out.csv --json -o out.xlsx")
        assert again.results == expected, again.err
        assert self.run("batch out.xlsx --json").results == expected
        assert (done.status, self.run(f"report {name} {flags}").status) == (status, status)
        return done

    def stops(self, content, *causes, flags=""):
        """With no verdict at all, by both commands, and a message that holds every cause."""
        name = self.file(content)
        done = self.run(f"batch {name} --json {flags}")
        assert done.status == 2 and set(done.results) <= {"refused"}, done.out
        said = done.err + " ".join(f"{r['message']} {r.get('cell')}" for r in done.replies)
        assert [cause for cause in causes if cause not in said] == [], said
        assert self.run(f"report {name} {flags}").status == 2


@pytest.fixture
def office(tmp_path, capsys, monkeypatch):
    monkeypatch.chdir(tmp_path)
    # Compiling the page takes longer than all the rest of a report.
    monkeypatch.setattr(report, "_template", _compiled_page)
    return Office(tmp_path, capsys)


_compiled_page = functools.cache(report._template)
