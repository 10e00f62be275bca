"""Lay the firmware out as it goes on a board: main.py, board.py and strut.mpy."""

import ast
import shutil
import tempfile
from collections.abc import Iterator
from pathlib import Path

import mpy_cross

from tools.pack import names_file, pack

ROOT = Path(__file__).parents[1]
FIRMWARE = ROOT / "firmware"
PACKAGE = FIRMWARE / "strut"
PACK = "strut.mpy"
HEAD, NAMES = "/device/pack.mpy", "/device/names.bin"
NOT_DATA = (".py", ".toml", ".md")


def compile_module(source: Path, name: str) -> bytes:
    """`name` is the file's name in tracebacks."""
    with tempfile.TemporaryDirectory() as scratch:
        target = Path(scratch, "module.mpy")
        if mpy_cross.run("-s", name, "-o", str(target), str(source)).wait():
            raise RuntimeError(f"mpy-cross could not compile {name}")
        return target.read_bytes()


def module_names(package: Path = PACKAGE) -> list[str]:
    return [_module_name(path, package) for path in sorted(package.rglob("*.py"))]


def _module_name(path: Path, package: Path) -> str:
    parts = path.relative_to(package).with_suffix("").parts
    return ".".join(("strut", *parts)).removesuffix(".__init__")


def compile_package(package: Path = PACKAGE) -> dict[str, bytes]:
    """Every file of the pack, by its path there."""
    modules, data = {}, {}
    for path in sorted(package.rglob("*")):
        name = "/" + path.relative_to(package).as_posix()
        if path.suffix == ".py":
            for fault in fragile_imports(path, package):
                raise RuntimeError(f"strut{name}, {fault}")
            modules[name.removesuffix(".py") + ".mpy"] = compile_module(path, "strut" + name)
        elif path.is_file() and path.suffix not in NOT_DATA and "__pycache__" not in path.parts:
            data[name] = path.read_bytes()
    return modules | data | {NAMES: names_file(modules)}


def fragile_imports(path: Path, package: Path) -> Iterator[str]:
    """Those that reach a module as its package's attribute, which the loader may delete."""
    tree, own = ast.parse(path.read_bytes()), _module_name(path, package)
    for node in ast.walk(tree):
        for alias in node.names if isinstance(node, ast.Import) else ():
            if alias.name.startswith("strut.") and not alias.asname:
                yield f"line {alias.lineno}: use `from ... import` for {alias.name}"
    for node in tree.body if path.stem == "__init__" else ():
        if isinstance(node, ast.ImportFrom) and node.module in (own, None):
            for alias in node.names:
                if not alias.asname:
                    yield f"line {alias.lineno}: import names from {alias.name}, not the module"


def compile_firmware(folder: Path, board: str, package: Path = PACKAGE) -> None:
    """main.py and board.py stay source: MicroPython runs the first, and people edit the second."""
    files = compile_package(package)
    folder.mkdir(parents=True, exist_ok=True)
    (folder / PACK).write_bytes(pack(files.pop(HEAD), files))
    shutil.copy(FIRMWARE / "main.py", folder)
    shutil.copy(ROOT / "boards" / board / "board.py", folder)
