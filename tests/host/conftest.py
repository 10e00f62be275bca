import sys
import tempfile
from types import SimpleNamespace

import pytest

from host_sim.cli import main


@pytest.fixture
def run(tmp_path, tmp_path_factory, monkeypatch, capsys):
    """Like `cli`, but in this process, which is quicker and lets a test imitate a fault."""
    monkeypatch.chdir(tmp_path)
    monkeypatch.setattr(sys, "unraisablehook", sys.unraisablehook)
    monkeypatch.setattr(tempfile, "tempdir", str(tmp_path_factory.mktemp("temporary")))

    def run(line, *more):
        status = main([*line.split(), *map(str, more)])
        stdout, stderr = capsys.readouterr()
        return SimpleNamespace(returncode=status, stdout=stdout, stderr=stderr)

    return run
