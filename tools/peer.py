"""Hands a steelpy shape to pyaisc360, the independent implementation that Strut is held against."""

import re
from math import sqrt
from types import SimpleNamespace
from typing import Any

from pyaisc360.chapter_b import AxialElement
from pyaisc360.chapter_e import CompressionMember, SlenderElement, Symmetry, compressive_strength
from pyaisc360.materials import Steel


def properties(row: dict[str, str]) -> SimpleNamespace:
    numbers = {key: float(text) for key, text in row.items() if re.fullmatch(r"[\d.]+", text)}
    return SimpleNamespace(Ag=numbers["area"], **numbers)


def _plates(shape: str, p: SimpleNamespace) -> list[Any]:
    if shape == "box":
        wall = AxialElement.RECTANGULAR_HSS_WALL
        return [SlenderElement("wall", wall, side - 3 * p.tdes, p.tdes, 2) for side in (p.Ht, p.B)]
    width, count = {"i": (p.bf / 2, 4), "tee": (p.bf / 2, 2), "channel": (p.bf, 2)}[shape]
    flange = SlenderElement("flange", AxialElement.ROLLED_I_FLANGE, width, p.tf, count)
    if shape == "tee":
        return [flange, SlenderElement("stem", AxialElement.TEE_STEM, p.d, p.tw)]
    return [flange, SlenderElement("web", AxialElement.I_WEB, p.d - 2 * p.k, p.tw)]


def member(shape: str, p: SimpleNamespace, Fy: float, Lx: float, Ly: float, Lz: float) -> Any:
    """It assumes a stocky, doubly symmetric section unless it is told otherwise."""
    symmetry: dict[str, Any] = {}
    if shape in ("tee", "channel"):
        offset = p.ro * sqrt(1 - p.H)
        tee = shape == "tee"
        symmetry = {
            "symmetry": Symmetry.SINGLY_Y if tee else Symmetry.SINGLY_X,
            "yo" if tee else "xo": offset,
        }
    steel = Steel("test", Fy, Fy + 15, "none")
    return CompressionMember(p, steel, Lx, Ly, Lz, elements=_plates(shape, p), **symmetry)


def design_strength(column: Any) -> float:
    return float(compressive_strength(column).available)
