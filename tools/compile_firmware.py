"""Lay the firmware out as it goes on a board: .mpy files, the catalog and the text."""

import shutil
import tempfile
from pathlib import Path

import mpy_cross

from tools.shrink import shrink

ROOT = Path(__file__).parents[1]
FIRMWARE = ROOT / "firmware"


def compile_module(source: str, target: Path) -> None:
    """Without line numbers and assertions, which would take a tenth of the code's RAM."""
    target = target.with_suffix(".mpy")
    target.parent.mkdir(parents=True, exist_ok=True)
    with tempfile.TemporaryDirectory() as scratch:
        path = Path(scratch, "module.py")
        path.write_text(source, encoding="utf-8")
        if mpy_cross.run("-O3", "-s", "strut", "-o", str(target), str(path)).wait():
            raise RuntimeError(f"mpy-cross could not compile {target.stem}")


def _module_name(path: Path) -> str:
    return ".".join(path.relative_to(FIRMWARE).with_suffix("").parts).removesuffix(".__init__")


def compile_firmware(folder: Path, board: str) -> None:
    """main.py and board.py stay source: MicroPython runs the first, and people edit the second."""
    paths = {_module_name(path): path for path in FIRMWARE.rglob("*.py")}
    sources = {name: path.read_text("utf-8") for name, path in paths.items()}
    for name, source in shrink(sources, public={"main", "strut"}).items():
        if name != "main":
            compile_module(source, folder / paths[name].relative_to(FIRMWARE))
    for path in (*FIRMWARE.rglob("*.bin"), *FIRMWARE.rglob("*.txt")):
        (folder / path.relative_to(FIRMWARE)).parent.mkdir(exist_ok=True)
        shutil.copy(path, folder / path.relative_to(FIRMWARE))
    shutil.copy(FIRMWARE / "main.py", folder)
    shutil.copy(ROOT / "boards" / board / "board.py", folder)
