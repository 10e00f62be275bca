"""An import hook that rounds every float operation in the firmware to 32 bits, as a board does.

Run as a script, it replays the commands in a file.
"""

import ast
import builtins
import ctypes
import operator
import sys
from importlib.machinery import SourceFileLoader


def single(value):
    return ctypes.c_float(value).value if type(value) is float else value


def operand(value, other, dividing):
    """A board turns a whole number into a float before mixing it with one."""
    return (
        single(float(value)) if type(value) is int and (dividing or type(other) is float) else value
    )


def operate(name, left, right):
    dividing = name == "truediv"
    left, right = operand(left, right, dividing), operand(right, left, dividing)
    return single(getattr(operator, name)(single(left), single(right)))


OPERATIONS = {ast.Add: "add", ast.Sub: "sub", ast.Mult: "mul", ast.Div: "truediv", ast.Pow: "pow"}


def call(name, *arguments):
    return ast.Call(ast.Name(name, ast.Load()), list(arguments), [])


class Rounding(ast.NodeTransformer):
    def visit_Constant(self, node):
        return ast.Constant(single(node.value))

    def visit_BinOp(self, node):
        self.generic_visit(node)
        name = OPERATIONS.get(type(node.op))
        return call("_operate", ast.Constant(name), node.left, node.right) if name else node

    def visit_AugAssign(self, node):
        self.generic_visit(node)
        if type(node.op) not in OPERATIONS:
            return node
        target = ast.parse(ast.unparse(node.target), mode="eval").body
        return [node, ast.Assign([node.target], call("_single", target))]

    def visit_Call(self, node):
        self.generic_visit(node)
        return call("_single", node) if getattr(node.func, "id", "") == "sqrt" else node


def install():
    plain = SourceFileLoader.get_code

    def get_code(loader, name):
        if name.split(".")[0] != "strut":
            return plain(loader, name)
        tree = Rounding().visit(ast.parse(loader.get_data(loader.path)))
        return compile(ast.fix_missing_locations(tree), loader.path, "exec")

    builtins._single, builtins._operate = single, operate
    SourceFileLoader.get_code = get_code


if __name__ == "__main__":
    install()
    import strut

    with open(sys.argv[1], "rb") as commands:
        for line in commands:
            print(strut.run(line) + "\n~")
    print(repr(strut.check("W12x96", L=15).capacity))
