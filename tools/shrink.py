"""Trim what only readers need from the firmware before it is compiled for a board.

MicroPython keeps every distinct name in RAM for good, argument names included, in pools that
double as they fill. So the type-only blocks go, and the names of arguments, functions, classes
and constants give way to a few that all modules share, as do attributes only `self` ever touches.
"""

import ast
import builtins
from collections.abc import Iterator


def shrink(sources: dict[str, str], public: set[str]) -> dict[str, str]:
    """Sources by module name. The public modules, and all they import, keep their names."""
    trees = {name: _without_type_blocks(ast.parse(text)) for name, text in sources.items()}
    pinned = set(vars(builtins)) | {"self"}
    exposed = {
        node.module
        for name in public
        for node in trees[name].body
        if isinstance(node, ast.ImportFrom)
    }
    for name, tree in trees.items():
        pinned.update(_names_used_from_outside(tree, name in public, name in exposed))
    short_names = {
        name: _numbered(_module_level_names(tree) - pinned, "_n") for name, tree in trees.items()
    }
    for name, tree in trees.items():
        if name not in public:
            _shorten(tree, short_names[name], short_names, pinned)
    return {name: ast.unparse(tree) for name, tree in trees.items()}


def _without_type_blocks(tree: ast.Module) -> ast.Module:
    marks = ("TYPE_CHECKING = False", "if TYPE_CHECKING:")
    return ast.Module([node for node in tree.body if not ast.unparse(node).startswith(marks)], [])


def _private(name: str) -> bool:
    return name.startswith("_") and not name.startswith("__")


def _of_self(node: ast.Attribute) -> bool:
    return isinstance(node.value, ast.Name) and node.value.id == "self" and node.attr[:2] != "__"


def _names_used_from_outside(tree: ast.Module, public: bool, exposed: bool) -> Iterator[str]:
    for node in ast.walk(tree):
        if isinstance(node, ast.alias) and public:
            yield node.name
        elif isinstance(node, ast.keyword) and node.arg:
            yield node.arg
        elif isinstance(node, ast.Attribute) and (exposed or not _of_self(node)):
            if not _private(node.attr):
                yield node.attr
        elif isinstance(node, ast.FunctionDef) and node.name.startswith(("reply_to_", "__")):
            yield node.name  # found by name at run time


def _module_level_names(tree: ast.Module) -> set[str]:
    """What it defines, what it imports by name, and the attributes of its own objects."""
    names = set()
    for node in tree.body:
        if isinstance(node, (ast.FunctionDef, ast.ClassDef)):
            names.add(node.name)
        elif isinstance(node, (ast.Assign, ast.AnnAssign)):
            for target in node.targets if isinstance(node, ast.Assign) else [node.target]:
                names |= {each.id for each in ast.walk(target) if isinstance(each, ast.Name)}
    for inner in ast.walk(tree):
        if isinstance(inner, ast.ImportFrom):
            names |= {alias.asname or alias.name for alias in inner.names}
        elif isinstance(inner, ast.Attribute) and _of_self(inner):
            names.add(inner.attr)
        elif isinstance(inner, ast.FunctionDef):
            names |= {
                node.name
                for node in ast.walk(inner)
                if isinstance(node, ast.FunctionDef) and node is not inner
            }
    return names


def _numbered(names: set[str], prefix: str) -> dict[str, str]:
    return {name: f"{prefix}{number}" for number, name in enumerate(sorted(names))}


def _shorten(
    tree: ast.Module, own: dict[str, str], everyones: dict[str, dict[str, str]], pinned: set[str]
) -> None:
    taken = pinned | _module_level_names(tree)
    taken |= {node.name for node in ast.walk(tree) if isinstance(node, ast.alias)}
    classes = [node for node in tree.body if isinstance(node, ast.ClassDef)]
    for function in (*tree.body, *(node for each in classes for node in each.body)):
        if isinstance(function, ast.FunctionDef):
            arguments = {node.arg for node in ast.walk(function) if isinstance(node, ast.arg)}
            _rename(function, _numbered(arguments - taken, "_a"))
    _rename(tree, own)
    for node in ast.walk(tree):
        if isinstance(node, ast.ImportFrom):
            for alias in node.names:
                bound = alias.asname or alias.name
                alias.name = everyones.get(node.module or "", {}).get(alias.name, alias.name)
                alias.asname = own.get(bound, bound)


def _rename(root: ast.AST, short: dict[str, str]) -> None:
    for node in ast.walk(root):
        if isinstance(node, ast.Name):
            node.id = short.get(node.id, node.id)
        elif isinstance(node, ast.ExceptHandler) and node.name:
            node.name = short.get(node.name, node.name)
        elif isinstance(node, ast.arg):
            node.arg = short.get(node.arg, node.arg)
        elif isinstance(node, (ast.FunctionDef, ast.ClassDef)) and node is not root:
            node.name = short.get(node.name, node.name)
        elif isinstance(node, ast.Attribute) and (_of_self(node) or _private(node.attr)):
            node.attr = short.get(node.attr, node.attr)
