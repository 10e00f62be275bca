"""What import-linter cannot hold: the firmware's own imports, and who may name a method."""

import ast
import re
import tomllib

import pytest

from tests.support import ROOT

FIRMWARE = ROOT / "firmware/strut"
IN_MICROPYTHON = {
    "array", "binascii", "builtins", "collections", "gc", "io", "machine", "math", "micropython",
    "os", "select", "struct", "sys", "time", "vfs",
}  # fmt: skip


def run_time_imports(path):
    for statement in ast.parse(path.read_text()).body:
        if not ast.unparse(statement).startswith("if TYPE_CHECKING"):
            for node in ast.walk(statement):
                if isinstance(node, ast.ImportFrom):
                    yield node.module
                elif isinstance(node, ast.Import):
                    yield from (alias.name for alias in node.names)


def test_the_firmware_imports_only_what_stock_micropython_has():
    used = {name.split(".")[0] for p in FIRMWARE.rglob("*.py") for name in run_time_imports(p)}
    assert used - IN_MICROPYTHON == {"strut"}


@pytest.mark.parametrize(
    "declaration", sorted(FIRMWARE.glob("methods/*/method.toml")), ids=lambda path: path.parent.name
)
def test_no_python_outside_a_methods_folder_names_it(declaration):
    names = [declaration.parent.name, *tomllib.loads(declaration.read_text())["methods"]]
    naming = re.compile(r"""(["'=.])(%s)(?![\w-])""" % "|".join(names))  # noqa: UP031
    for path in (*FIRMWARE.rglob("*.py"), *(ROOT / "host_sim").rglob("*.py")):
        own = path.parent / "method.toml"
        declares = tomllib.loads(own.read_text())["methods"] if own.exists() else {}
        if path.parent != declaration.parent:
            found = {match[2] for match in naming.finditer(path.read_text("utf-8"))}
            assert found <= set(declares), path
