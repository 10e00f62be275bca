"""Lay the firmware out as it goes on a board: main.py, board.py and strut.mpy."""

import ast
import shutil
import tempfile
from pathlib import Path

import mpy_cross

from tools.imports import fragile_imports, needs
from tools.pack import names_file, pack, with_needs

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
    """Every file of the firmware, by its path in the pack."""
    files, modules = {}, set(module_names(package))
    for path in sorted(package.rglob("*")):
        name = "/" + path.relative_to(package).as_posix()
        if path.suffix == ".py":
            module, tree = _module_name(path, package), ast.parse(path.read_bytes())
            for fault in fragile_imports(module if path.stem == "__init__" else None, tree):
                raise RuntimeError(f"strut{name}, {fault}")
            code = compile_module(path, "strut" + name)
            files[name.removesuffix(".py") + ".mpy"] = with_needs(
                code, needs(module, tree, modules)
            )
        elif path.is_file() and path.suffix not in NOT_DATA and "__pycache__" not in path.parts:
            files[name] = path.read_bytes()
    return files


def compile_firmware(folder: Path, board: str, package: Path = PACKAGE) -> None:
    """main.py and board.py stay source: MicroPython runs the first, and people edit the second."""
    files = compile_package(package)
    files[NAMES] = names_file(files)
    folder.mkdir(parents=True, exist_ok=True)
    (folder / PACK).write_bytes(pack(files.pop(HEAD), files))
    shutil.copy(FIRMWARE / "main.py", folder)
    shutil.copy(ROOT / "boards" / board / "board.py", folder)
