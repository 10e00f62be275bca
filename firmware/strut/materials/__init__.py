"""What a material's methods share. Each material is a folder whose module fits `Material`."""

from strut.declared.packed import entry, module_named

TYPE_CHECKING = False
if TYPE_CHECKING:
    from typing import Protocol

    from strut.mechanics.column import Column
    from strut.mechanics.section import Section

    class Material(Protocol):
        def look_up_grade(self, column: Column) -> None:
            """Before any method sees the column."""

        def modulus_and_strength(self, column: Column, s: Section) -> tuple[float, float]:
            """With no factor of any kind. The strength is 0 where it is not known."""


MATERIALS = tuple(entry("materials"))
_MODULES = {name: "strut.materials." + name for name in MATERIALS}


def material_named(name: str) -> "Material":
    module: Material = module_named(_MODULES[name])
    return module


def label_of(material: str) -> str:
    return entry("material " + material)[0]
